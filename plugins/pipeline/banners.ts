// A heading that opens most pages is a banner, not their title. No page can tell that by itself.
import { matchesName } from '../convert/titles.ts';
import { remember } from '../model/lazy.ts';
import type { PageFile, PageRecord } from '../model/record.ts';
import { fileTitleOf } from './convert-page.ts';

/** Pages are counted by name, so the `install.md` of each version of a product is one. */
const FEWEST_NAMES = 3;

/** The pages to convert again, since their opening heading has turned out to be a banner, or to be none any more. */
export function misjudgedBanners(pages: PageFile[], records: ReadonlyMap<string, PageRecord>): PageFile[] {
  const byOpening = new Map<string, PageFile[]>();
  for (const page of pages) {
    const opening = records.get(page.file)?.opening;
    if (opening) remember(byOpening, opening, () => []).push(page);
  }
  const nameOf = (page: PageFile): string => fileTitleOf(page, '');
  return [...byOpening].flatMap(([opening, alike]) => {
    const isBanner = 2 * alike.length > pages.length && new Set(alike.map(nameOf)).size >= FEWEST_NAMES;
    return alike.flatMap((page) => {
      const hasBanner = isBanner && page.output !== 'index.html' && !matchesName(opening, nameOf(page));
      if (hasBanner === Boolean(records.get(page.file)?.facts.hasBanner)) return [];
      return hasBanner ? { ...page, hasBanner } : page;
    });
  });
}
