// Answers requests as a static host would, and puts the reload script into each page on its way out.
import type { IncomingMessage, ServerResponse } from 'node:http';
import send from 'send';
import { asset } from '../compose/assets.ts';
import { NOT_FOUND } from '../graph/site.ts';
import { DESIGN } from '../model/design.ts';
import { escapeHtml } from '../model/escape.ts';
import { once } from '../model/lazy.ts';
import { LIVE, type PageState } from '../model/live.ts';
import { decodeUrl, encodePath, joinPath, splitUrl } from '../model/url.ts';
import { Layouts } from '../render/layouts.ts';
import type { Found, Preview } from './preview.ts';
import type { Tabs } from './tabs.ts';

export interface Host {
  output: string;
  isDesigned: boolean;
  preview: Preview;
  tabs: Tabs;
  /** Like `preview.find`, but a failure is reported and gives null. */
  find(paths: string[]): Promise<Found | undefined | null>;
}

const FOR_EVER = 'max-age=31536000, immutable';

const builtIn = once(() => new Layouts().environment());

export function answerText(response: ServerResponse, status: number, text: string, headers = {}): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store', ...headers });
  response.end(`${text}\n`);
}

const redirect = (response: ServerResponse, status: number, to: string): void =>
  answerText(response, status, `Moved to ${to}`, { Location: to });

function answerPage(
  response: ServerResponse,
  status: number,
  html: Buffer,
  paths: string[],
  { tabs, isDesigned }: Host,
): void {
  const state: PageState = {
    version: tabs.state.version,
    base: tabs.state.base,
    paths,
    ...(isDesigned && { panel: DESIGN.page }),
  };
  const script = `<script src="${LIVE.script}?${asset('live.js').output}" data-state="${escapeHtml(JSON.stringify(state))}"></script>`;
  const end = html.lastIndexOf('</body>');
  const at = end < 0 ? html.length : end;
  const body = Buffer.concat([html.subarray(0, at), Buffer.from(script), html.subarray(at)]);
  response.writeHead(status, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Length': body.length,
    'Cache-Control': 'no-store',
  });
  response.end(body);
}

/** A language or a version has its own. */
const notFoundPages = (path: string): string[] =>
  [2, 1, 0].map((depth) => joinPath(...path.split('/').slice(0, -1).slice(0, depth), NOT_FOUND));

async function answerMissing(response: ServerResponse, paths: string[], host: Host, failed = false): Promise<void> {
  const page = failed ? undefined : await host.find(notFoundPages(paths[0] ?? ''));
  if (page?.html) return answerPage(response, 404, page.html, [...paths, NOT_FOUND], host);
  const html = builtIn().render('unavailable.njk', { errors: host.tabs.state.errors });
  answerPage(response, 500, Buffer.from(html), [...paths, NOT_FOUND, 'index.html'], host);
}

function answerFile(request: IncomingMessage, response: ServerResponse, path: string, host: Host): void {
  // Our assets are named for their content. Dates are left out, since they cannot tell two saves in one second apart.
  response.setHeader('Cache-Control', /^_composer\/[^/]+$/.test(path) ? FOR_EVER : 'no-cache');
  send(request, `/${encodePath(path)}`, {
    root: host.output,
    dotfiles: 'allow',
    index: false,
    lastModified: false,
  }).pipe(response);
}

/** Only paths that the build has planned are ever opened, so no request reaches another file. */
export async function answer(request: IncomingMessage, response: ServerResponse, host: Host): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return answerText(response, 405, 'Only GET and HEAD are served.', { Allow: 'GET, HEAD' });
  const { path: address, query } = splitUrl(request.url ?? '/');
  if (address === LIVE.script) {
    response.writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8', 'Cache-Control': FOR_EVER });
    return void response.end(asset('live.js').read());
  }

  const { base } = host.preview;
  const [typed, top] = [address, base].map((one) => decodeUrl(one).normalize()) as [string, string];
  if (!typed.startsWith(top))
    return typed === '/' || `${typed}/` === top
      ? redirect(response, 302, base + query)
      : answerMissing(response, [], host);

  const path = typed.slice(top.length);
  const isFolder = typed.endsWith('/');
  const paths = isFolder ? [`${path}index.html`] : [path, `${path}.html`, `${path}/index.html`];
  const found = await host.find(paths);
  if (!found) return answerMissing(response, paths, host, found === null);
  if (found.isElsewhere) return redirect(response, 302, base + encodePath(found.path));
  // Without its `/`, the relative links of a folder's index would start one folder too high.
  if (found.path === paths[2]) return redirect(response, 301, `${base}${encodePath(path)}/${query}`);
  if (found.html) answerPage(response, 200, found.html, paths, host);
  else answerFile(request, response, found.path, host);
}
