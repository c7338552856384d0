// Previews the symbols that links lead to. Beside each page that describes some is a script with their signatures.
import { linkOf } from './parts/dom.ts';
import { type Preview, setUpPreviews } from './parts/previews.ts';

type Previews = Record<string, string>;
const loading = new Map<string, Promise<Previews>>();

function load(src: string): Promise<Previews> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement('script'), { src, resolve, onerror: () => resolve({}) });
    document.head.append(script);
  });
}

Object.assign(window, {
  composerPreviews: (previews: Previews): void =>
    (document.currentScript as unknown as { resolve(previews: Previews): void }).resolve(previews),
});

async function previewOf(link: HTMLElement): Promise<Preview | undefined> {
  const { href, hash } = link as HTMLAnchorElement;
  const src = `${href
    .replace(/#.*/, '')
    .replace(/\/$/, '/index.html')
    .replace(/\.html$/, '')}.previews.js`;
  if (!loading.has(src)) loading.set(src, load(src));
  const html = (await loading.get(src))?.[decodeURIComponent(hash.slice(1))];
  return html
    ? { nodes: [Object.assign(document.createElement('div'), { className: 'api-preview', innerHTML: html })] }
    : undefined;
}

setUpPreviews({
  id: 'composer:symbol-preview',
  // A summary says the same beside its links.
  referenceOf: (event) => (linkOf(event)?.matches('[data-api]:not(.api-summary a)') ? linkOf(event) : undefined),
  previewOf,
});
