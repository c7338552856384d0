// The server of the design panel: the only part of `serve` that writes to the project.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import * as z from 'zod';
import { ACCENT_NAMES, accentColor } from '../../../config/accents.ts';
import { DARK_THEMES, THEMES } from '../../../config/themes.ts';
import { asset } from '../../compose/assets.ts';
import { DESIGN, type PanelRequest, type PanelState } from '../../model/design.ts';
import { Failure, isError } from '../../model/diagnostic.ts';
import { once } from '../../model/lazy.ts';
import { splitUrl } from '../../model/url.ts';
import { Layouts } from '../../render/layouts.ts';
import { isSameOrigin } from '../listen.ts';
import type { LiveSite } from '../live-site.ts';
import { answerText } from '../static-host.ts';
import type { UnsavedChanges } from './changes.ts';
import { type Shown, scopesOf, shownAt } from './scope.ts';
import { regionsShown, settingEdit, settingsShown } from './settings.ts';
import { moveEdits, treeShown } from './tree.ts';

export { UnsavedChanges } from './changes.ts';

const MOST_BYTES = 1_000_000;
const position = z.int().min(0);
const REQUEST: z.ZodType<PanelRequest> = z.object({
  address: z.string(),
  scope: z.enum(['site', 'folder', 'page']),
  action: z.union([
    z.object({ type: z.enum(['look', 'undo', 'discard']) }),
    z.object({
      type: z.literal('set'),
      values: z.array(z.object({ path: z.array(z.string()), value: z.unknown().optional() })),
    }),
    z.object({ type: z.literal('move'), parent: z.array(position), from: position, to: position }),
    z.object({ type: z.literal('save'), stamp: z.string() }),
  ]),
});
const FILES = new Map([
  [`${DESIGN.page}/design.js`, { name: 'design.js', type: 'text/javascript' }],
  [`${DESIGN.page}/design.css`, { name: 'design.css', type: 'text/css' }],
]);

const swatches = once((): PanelState['swatches'] =>
  Object.fromEntries(
    THEMES.map((theme) => {
      const css = asset(`${theme}.css`).read().toString();
      const color = (name: string): string => new RegExp(`--bs-${name}: ?([^;]+)`).exec(css)?.[1] ?? '';
      return [theme, [DARK_THEMES.includes(theme) ? color('body-bg') : '#fff', color('primary')]];
    }),
  ),
);

async function requestIn(message: IncomingMessage): Promise<PanelRequest | undefined> {
  if (!(Number(message.headers['content-length']) <= MOST_BYTES)) return undefined;
  try {
    return REQUEST.parse(JSON.parse(Buffer.concat(await message.toArray()).toString()));
  } catch {
    return undefined;
  }
}

export class Panel {
  readonly #token = randomBytes(24).toString('hex');
  readonly #site: LiveSite;
  readonly #changes: UnsavedChanges;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(site: LiveSite, changes: UnsavedChanges) {
    this.#site = site;
    this.#changes = changes;
  }

  async answer(message: IncomingMessage, response: ServerResponse): Promise<void> {
    const { path } = splitUrl(message.url ?? '');
    const send = (type: string, body: string | Buffer, status = 200): void => {
      const guards = { 'Content-Security-Policy': "frame-ancestors 'none'", 'Cache-Control': 'no-store' };
      response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, ...guards }).end(body);
    };
    const file = FILES.get(path);
    if (file) return send(file.type, asset(file.name).read());
    if (path === DESIGN.page)
      return send(
        'text/html',
        new Layouts()
          .environment()
          .render('design.njk', { token: this.#token, root: DESIGN.page, base: this.#site.preview.base }),
      );
    if (path !== DESIGN.api || message.method !== 'POST')
      return answerText(response, 404, 'The design panel has no such address.');
    if (!this.#isOurs(message)) return answerText(response, 403, 'This is not the panel of this run. Load it again.');
    const request = await requestIn(message);
    if (!request) return answerText(response, 400, 'The request cannot be read.');
    const turn = this.#queue.then(() => this.#carryOut(request));
    this.#queue = turn.catch(() => {});
    const state = await turn;
    if (state) send('application/json', JSON.stringify(state), state.refusal ? 409 : 200);
    else answerText(response, 503, 'The site has errors. Fix them first.');
  }

  #isOurs(message: IncomingMessage): boolean {
    const [given, own] = [Buffer.from(String(message.headers[DESIGN.tokenHeader])), Buffer.from(this.#token)];
    return (
      message.headers.origin !== undefined &&
      isSameOrigin(message) &&
      given.length === own.length &&
      timingSafeEqual(given, own)
    );
  }

  #shown({ address }: PanelRequest): Shown | undefined {
    const { plan, base } = this.#site.preview;
    return plan && shownAt(plan, base, address);
  }

  async #act({ action, scope }: PanelRequest, shown: Shown): Promise<void> {
    const changes = this.#changes;
    if (action.type === 'look') return;
    if (action.type === 'set')
      changes.add(action.values.map(({ path, value }) => settingEdit(shown, scope, path, value)));
    else if (action.type === 'move') changes.add(moveEdits(shown, action.parent, action.from, action.to));
    else if (action.type === 'save') changes.save(action.stamp);
    else changes[action.type]();
    const error = (await this.#site.build()).diagnostics.find(isError);
    if (!error || (action.type !== 'set' && action.type !== 'move')) return;
    changes.undo();
    await this.#site.build();
    throw new Failure(undefined, `That is undone, as the site does not build: ${error.message}`);
  }

  async #carryOut(request: PanelRequest): Promise<PanelState | undefined> {
    const before = this.#shown(request);
    if (!before) return undefined;
    const refusal = await this.#act(request, before).catch((error) => {
      if (error instanceof Failure) return error.message;
      throw error;
    });
    const shown = this.#shown(request) ?? before;
    const scopes = scopesOf(shown);
    const scope = scopes[request.scope] === undefined ? 'site' : request.scope;
    return {
      base: this.#site.preview.base,
      scopes,
      settings: settingsShown(shown, scope),
      regions: regionsShown(shown, scope),
      swatches: swatches(),
      accents: Object.fromEntries(ACCENT_NAMES.map((name) => [name, accentColor(name) ?? ''])),
      tree: treeShown(shown),
      changes: this.#changes.list(),
      stamp: this.#changes.stamp,
      canUndo: this.#changes.canUndo,
      refusal: refusal ?? this.#changes.fault,
    };
  }
}
