import { leadsHere, linkOf } from './dom.ts';

/** How long the pointer must rest on a link, so that passing over one fetches nothing. */
const RESTING_MS = 60;

const isPage = ({ pathname }: HTMLAnchorElement): boolean => /(?:\.html|\/[^/.]*)$/.test(pathname);

/** Fetches a page of the site while its link is pointed at, so that it is there when the click comes. */
export function prefetchLinks(): void {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  if (location.protocol === 'file:' || connection?.saveData) return;
  const site = new URL(document.documentElement.dataset.root ?? '', document.baseURI).href;
  const fetched = new Set<string>();
  let timer: number | undefined;

  function prefetch(link: HTMLAnchorElement | undefined): void {
    if (!link?.href.startsWith(site) || !isPage(link) || leadsHere(link)) return;
    const href = link.origin + link.pathname + link.search;
    if (fetched.has(href)) return;
    fetched.add(href);
    const hint = Object.assign(document.createElement('link'), { rel: 'prefetch', href });
    // Safari ignores `rel="prefetch"`, but caches what a script has fetched.
    if (hint.relList.supports('prefetch')) document.head.append(hint);
    else fetch(href).catch(() => {});
  }
  for (const type of ['pointerover', 'focusin']) {
    addEventListener(type, (event) => {
      clearTimeout(timer);
      timer = setTimeout(prefetch, RESTING_MS, linkOf(event));
    });
  }
}
