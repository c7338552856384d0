import type { Page } from '../graph/types.ts';

/** What layouts print as `edition`. */
export interface EditionView {
  /** The menus of versions and languages, as HTML. */
  switchers: string;
  /** The lines that say that a page is of another version, or is not translated, as HTML. */
  banners: string;
  /** The page in each language that has it, for search engines. */
  alternates: { lang: string; url: string }[];
  /** Set if the text is in another language than its page chrome. */
  text?: { lang: string; dir: 'ltr' | 'rtl' };
  /** Set if search engines are to list another page in place of this one. */
  canonical?: string;
}

/** How the build of one language and version relates to the others. */
export interface Edition {
  language: string;
  /** Its folder, from the root of the whole site. */
  prefix: string;
  /** The path of an output file from this edition's root. Files that editions share are above that root. */
  placeOf(output: string): string;
  view(page: Page, href: (output: string) => string): EditionView;
  /** A cache key for what a page shows of other editions. */
  keyOf(page: Page): string;
}
