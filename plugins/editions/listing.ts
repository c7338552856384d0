// What one edition has to know of another in order to link to it. It is plain data, so an old version's can be stored.
import { NOT_FOUND, type Site } from '../graph/site.ts';
import type { Page } from '../graph/types.ts';
import { folderOf, joinPath } from '../model/url.ts';
import { indexOf } from '../source/naming.ts';

/** The pages of one language of one version, by their outputs. */
export interface Listing {
  language: string;
  /** From the root of its version. */
  prefix: string;
  pages: Set<string>;
  /** The untranslated pages, which show the original's text. */
  untranslated: Set<string>;
  redirects: Map<string, string>;
}

export const isUntranslated = ({ content }: Page, language: string): boolean =>
  content.type === 'source' && (content.facts.language ?? language) !== language;

export function listingOf({ pages, redirects }: Site, language: string, prefix: string): Listing {
  const untranslated = [...pages.values()].filter((page) => isUntranslated(page, language));
  return {
    language,
    prefix,
    pages: new Set([...pages.keys()].filter((output) => output !== NOT_FOUND)),
    untranslated: new Set(untranslated.map(({ output }) => output)),
    redirects: new Map(redirects.flatMap(({ output, to }) => ('output' in to ? [[output, to.output]] : []))),
  };
}

const stemOf = (output: string): string => output.replace(/(?:^|\/)index\.html$|\.html$/, '');

/** Another version may use another `urls` style, or have turned the page into a folder. */
function pageAt(output: string, { pages, redirects }: Listing): string | undefined {
  const stem = stemOf(output);
  const spellings = [output, `${stem}.html`, indexOf(stem)];
  return [...spellings, ...spellings.flatMap((one) => redirects.get(one) ?? [])].find((one) => pages.has(one));
}

/** The same page in another edition. Either of the two may have moved it, and left a redirect. */
export function samePage(output: string, from: Listing | undefined, to: Listing): string | undefined {
  const found = pageAt(output, to);
  if (found || !from) return found;
  const oldAddresses = [...from.redirects].filter(([, target]) => target === output);
  return oldAddresses.map(([old]) => pageAt(old, to)).find(Boolean);
}

/** The same page, or else the nearest section around it, from the root of the other's version. */
export function nearestPage(output: string, from: Listing | undefined, to: Listing): string {
  let found = samePage(output, from, to);
  for (let folder = folderOf(stemOf(output)); !found && folder !== ''; folder = folderOf(folder))
    found = pageAt(indexOf(folder), to);
  return joinPath(to.prefix, found ?? 'index.html');
}

/** The canonical path of a page, from the root of its version. The original language is the first of `listings`. */
export function homeOf(output: string, listing: Listing, [original]: Listing[]): string {
  return joinPath((listing.untranslated.has(output) ? original : listing)?.prefix ?? '', output);
}
