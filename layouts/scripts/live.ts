// Put into each page by `composer serve`, and never part of a built site.
import { LIVE, type PageState, type Update } from '../../plugins/model/live.ts';
import { showErrors } from './parts/live-errors.ts';
import { keepPosition } from './parts/live-position.ts';

const RECONNECT_MS = 500;

const state: PageState = JSON.parse(document.currentScript?.dataset.state ?? '');
const leave = keepPosition();
performance.setResourceTimingBufferSize(100_000);

function decoded(path: string): string {
  try {
    return decodeURIComponent(path).normalize();
  } catch {
    return path;
  }
}

/** Whether the page is one of these output files, or has loaded one. */
function uses(changed: string[]): boolean {
  const loaded = [
    ...performance.getEntriesByType('resource').map(({ name }) => name),
    ...[...document.querySelectorAll<HTMLMediaElement>('img, audio, video, source')].map(({ src }) => src),
  ];
  const prefix = decoded(location.origin + state.base);
  const used = new Set(loaded.map((url) => decoded(url.replace(/[?#].*/s, ''))));
  return changed.some((path) => state.paths.includes(path) || used.has(prefix + path));
}

function receive({ version, previous, changed, base, errors }: Update): void {
  if (base !== state.base && location.pathname.startsWith(state.base))
    leave(base + location.href.slice((location.origin + state.base).length));
  else if (previous !== state.version || uses(changed)) leave();
  else showErrors(errors);
  state.version = version;
}

function offerPanel(address: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: `${address}#${location.pathname}`,
    textContent: 'Design',
  });
  link.className = 'btn btn-primary position-fixed bottom-0 end-0 m-3 shadow d-print-none';
  link.style.zIndex = '1030';
  document.body.append(link);
}

if (state.panel && window === top) offerPanel(state.panel);

function connect(): void {
  const query = new URLSearchParams(state.paths.map((path) => ['path', path]));
  const socket = new WebSocket(`${location.origin.replace('http', 'ws')}${LIVE.socket}?${query}`);
  socket.addEventListener('message', ({ data }) => receive(JSON.parse(data)));
  socket.addEventListener('close', () => setTimeout(connect, RECONNECT_MS));
}

connect();
