// The design panel of `composer serve --design`. It is never part of a built site.
import { type Action, DESIGN, type PanelState, type Scope } from '../../plugins/model/design.ts';
import { columns } from './parts/design/columns.ts';
import { button, element, type Panel, section } from './parts/design/elements.ts';
import { region, tree } from './parts/design/lists.ts';
import { accents, plain, themes } from './parts/design/values.ts';

const SCOPES: Record<Scope, string> = { site: 'Site', folder: 'This folder', page: 'This page' };
const WIDTHS = { Desktop: 1280, Tablet: 820, Phone: 375 };
const REGIONS = {
  'nav-top': 'Top menu',
  'info-top': 'Top bar, end',
  'nav-left': 'Tree column',
  'nav-above': 'Above the text',
  'nav-below': 'Below the text',
  'nav-right': 'Contents column',
  'nav-bottom': 'Bottom menu',
  'info-bottom': 'Bottom bar, end',
};

const { token = '', base = '/' } = document.currentScript?.dataset ?? {};
const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const frame = byId('page') as HTMLIFrameElement;
const review = byId('review') as HTMLDialogElement;
let scope: Scope = 'site';
let device: keyof typeof WIDTHS = 'Desktop';
let address = /^#\/(?![/\\])/.test(location.hash) ? location.hash.slice(1) : base;
let drawn = '';
let queue = Promise.resolve();

/** A desktop page is scaled down rather than shown in its narrow layout. */
function fitFrame(): void {
  const { clientWidth, clientHeight } = byId('stage');
  const width = device === 'Desktop' ? Math.max(clientWidth, WIDTHS.Desktop) : WIDTHS[device];
  const scale = Math.min(1, clientWidth / width);
  frame.style.cssText = `width: ${width}px; height: ${clientHeight / scale}px; scale: ${scale}; left: ${(clientWidth - width * scale) / 2}px`;
  for (const choice of byId('widths').children) choice.ariaPressed = String(choice.textContent === device);
}

function showChanges({ changes, stamp, refusal }: PanelState): void {
  const lineOf = (line: string): HTMLElement =>
    element(line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'span', {}, `${line}\n`);
  review.replaceChildren(
    element('h2', {}, 'The lines that change'),
    refusal ? element('p', { role: 'alert' }, refusal) : '',
    ...changes.flatMap(({ file, lines }) => [
      element('h3', {}, file),
      element('pre', { tabindex: 0 }, ...lines.map(lineOf)),
    ]),
    element(
      'div',
      {},
      button('cancel', { onclick: () => review.close() }, 'Cancel'),
      button(
        'write',
        { class: 'primary', autofocus: true, onclick: () => send({ type: 'save', stamp }) },
        'Save these lines',
      ),
    ),
  );
  review.showModal();
}

function draw(state: PanelState, focus: string | undefined): void {
  const panel: Panel = { state, send };
  const focused = focus ?? (document.activeElement as HTMLElement | null)?.dataset.key;
  const choose = (name: Scope): void => {
    scope = name;
    send({ type: 'look' });
  };
  const scopes = (Object.keys(SCOPES) as Scope[]).map((name) =>
    button(
      `scope ${name}`,
      {
        'aria-pressed': name === scope,
        disabled: state.scopes[name] === undefined,
        title: state.scopes[name],
        onclick: () => choose(name),
      },
      SCOPES[name],
    ),
  );
  byId('scopes').replaceChildren(...scopes);
  const regions = Object.entries(REGIONS).map(
    ([name, title]) => state.regions[name] && region(panel, name, title, state.regions[name]),
  );
  byId('controls').replaceChildren(
    section(
      'colours',
      'Colours',
      true,
      themes(panel),
      accents(panel),
      plain(panel, 'css_overlay', 'Bars'),
      plain(panel, 'color_mode', 'Colour mode'),
    ),
    section(
      'columns',
      'Columns',
      true,
      columns(panel, true),
      columns(panel, false),
      plain(panel, 'cols.break', 'Wide from'),
    ),
    section(
      'navigation',
      'Navigation',
      true,
      plain(panel, 'navigation.tabs', 'Tabs'),
      plain(panel, 'navigation.sections', 'Sections'),
      plain(panel, 'navigation.numbers', 'Numbers'),
    ),
    section('regions', 'Menus and regions', true, ...regions),
    section('order', 'Order of pages', true, tree(panel, state.tree)),
  );
  byId('actions').replaceChildren(
    button('undo', { disabled: !state.canUndo, onclick: () => send({ type: 'undo' }) }, 'Undo'),
    button('discard', { disabled: !state.canUndo, onclick: () => send({ type: 'discard' }) }, 'Discard'),
    button(
      'save',
      {
        class: 'primary',
        disabled: state.changes.length === 0,
        onclick: () => send({ type: 'look' }, undefined, showChanges),
      },
      'Save…',
    ),
  );
  if (focused)
    document.querySelector<HTMLElement>(`[data-key="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

async function exchange(action: Action, focus?: string, then?: (state: PanelState) => void): Promise<void> {
  const body = JSON.stringify({ address, scope, action });
  const response = await fetch(DESIGN.api, { method: 'POST', headers: { [DESIGN.tokenHeader]: token }, body });
  if (!response.headers.get('content-type')?.includes('json')) throw new Error(await response.text());
  const { refusal, ...state }: PanelState = await response.json();
  if (state.scopes[scope] === undefined) scope = 'site';
  // The page loads again after each change, which must not take a field from under the writer's hands.
  const key = JSON.stringify([state, scope]);
  if (key !== drawn || refusal) draw(state, focus);
  drawn = key;
  const files = state.changes.map(({ file }) => file).join(', ');
  if (refusal || action.type !== 'look' || files)
    byId('message').textContent = refusal ?? (action.type === 'save' ? 'Saved.' : files && `Not saved yet: ${files}`);
  if (action.type === 'save') review.close();
  if (action.type === 'save' && refusal) showChanges({ ...state, refusal });
  then?.({ ...state, refusal });
}

function send(...given: Parameters<typeof exchange>): void {
  queue = queue.then(() => exchange(...given)).catch((error: Error) => byId('message').replaceChildren(error.message));
}

for (const name of Object.keys(WIDTHS) as (keyof typeof WIDTHS)[]) {
  const onclick = (): void => {
    device = name;
    fitFrame();
  };
  byId('widths').append(button(name, { onclick }, name));
}
new ResizeObserver(fitFrame).observe(byId('stage'));
frame.addEventListener('load', () => {
  // A page of another site has no document that can be read.
  address = frame.contentDocument?.location.pathname ?? address;
  history.replaceState(null, '', `#${address}`);
  send({ type: 'look' });
});
frame.src = address;
