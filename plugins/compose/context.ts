import type { Settings } from '../../config/schema.ts';
import type { Phrase } from '../convert/patterns.ts';
import type { Site } from '../graph/site.ts';
import type { Page, SourcePage } from '../graph/types.ts';
import type { PageDate } from '../model/dates.ts';
import type { Link, Meta, Section } from '../model/page.ts';
import type { PageBody, PageRecord } from '../model/record.ts';
import type { Project } from '../source/project.ts';
import type { PageSettings } from '../source/settings.ts';
import type { Edition } from './edition.ts';
import type { PageChrome } from './page-chrome.ts';

/** What is needed to fill the slots that depend on one page alone. `composer convert` has only this. */
export interface DocumentContext {
  settings: Settings;
  meta: Meta;
  body: PageBody;
  /** The page's own text, without markup. */
  sections(): Section[];
  partial(name: string, data: object): string;
  /** Converts the patterns of one setting, whose links are relative to the file that sets it. */
  phrase(...keys: string[]): Phrase;
  /** The address of the archive of one value, if there is one. */
  archiveUrl(key: string, value: string): string | undefined;
}

/** Everything about a build that composing a page can use. */
export interface Build {
  project: Project;
  site: Site;
  /** Absent if the site has one language and one version. */
  edition?: Edition;
  /** Link targets whose fragment matches only by GitHub's looser rules. */
  lenient: ReadonlySet<string>;
  record(page: SourcePage): PageRecord;
  body(page: SourcePage): PageBody;
  sections(page: SourcePage): Section[];
  chrome(settings: PageSettings): PageChrome;
  partial(name: string, data: object): string;
  phrase(settings: PageSettings, ...keys: string[]): Phrase;
  lastUpdated(page: SourcePage): PageDate | undefined;
}

/** One page of a site, being composed. */
export interface PageContext extends DocumentContext {
  build: Build;
  page: Page;
  /** The address of an output file, as seen from the file that is being written. */
  href(output: string): string;
  /** The address that a link leads to, not yet escaped. */
  addressOf(link: Link): string;
  /** The same context with the facts of another page, for rendering that page's excerpt. */
  about(page: SourcePage): PageContext;
  fill(html: string): string;
}
