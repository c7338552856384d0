export const all = <T extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): T[] => [
  ...within.querySelectorAll<T>(selector),
];

/** The link that an event happened in. */
export const linkOf = ({ target }: Event): HTMLAnchorElement | undefined => {
  const link = target instanceof Element ? target.closest('a[href]') : null;
  return link instanceof HTMLAnchorElement ? link : undefined;
};

const pathOf = ({ pathname }: { pathname: string }): string => pathname.replace(/\/index\.html$/, '/');

/** Some hosts serve `a.html` at `/a`. */
export const leadsHere = (link: HTMLAnchorElement): boolean =>
  link.host === location.host && [pathOf(location), `${location.pathname}.html`].includes(pathOf(link));

/** The element that a `#fragment` names. */
export function targetOf(hash: string): HTMLElement | undefined {
  const find = (id: string): HTMLElement | undefined =>
    document.getElementById(id) ?? document.getElementsByName(id)[0];
  if (hash.length < 2) return undefined;
  try {
    return find(hash.slice(1)) ?? find(decodeURIComponent(hash.slice(1)));
  } catch {
    // A stray `%` cannot be decoded, so the fragment matches no element.
    return undefined;
  }
}
