// How the build of one language and version points at the others.
import { directionOf } from '../compose/assets.ts';
import type { Build } from '../compose/context.ts';
import type { Edition, EditionView } from '../compose/edition.ts';
import { NOT_FOUND } from '../graph/site.ts';
import type { Page } from '../graph/types.ts';
import { absoluteUrl, folderOf, joinPath } from '../model/url.ts';
import type { Layouts } from '../render/layouts.ts';
import { indexOf } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import { homeOf, type Listing, nearestPage } from './listing.ts';
import { pathToRoot } from './placing.ts';
import { addressFrom, type VersionSlot } from './version-links.ts';
import type { Version } from './versions.ts';

/** The version that is being built, and what it shows of the others. */
export interface OwnVersion extends Pick<Version, 'name' | 'prefix'> {
  fill(slot: VersionSlot): string;
  /** A cache key for all that `fill` returns for a slot. */
  key(): string;
}

/** What the languages of a version have in common. */
export interface Siblings {
  /** As the original language sees it. */
  project: Project;
  layouts: Layouts;
  /** The original comes first. */
  languages: { listing: Listing; name: string }[];
  version?: OwnVersion;
}

type Href = (output: string) => string;

export class PlacedEdition implements Edition {
  readonly language: string;
  readonly prefix: string;
  readonly placeOf: (output: string) => string;
  readonly #listing: Listing;
  readonly #siblings: Siblings;

  /** `index` is that of its language among the siblings. */
  constructor(index: number, siblings: Siblings, placeOf: (output: string) => string) {
    const listing = siblings.languages[index]?.listing as Listing;
    this.language = listing.language;
    this.prefix = joinPath(siblings.version?.prefix ?? '', listing.prefix);
    this.placeOf = placeOf;
    this.#listing = listing;
    this.#siblings = siblings;
  }

  /** An ordinary build with its edition attached. Its public URL is that of the edition's root. */
  placed<T extends { build: Build }>(analysed: T): T & { edition: Edition } {
    const { project } = analysed.build;
    const { url } = project.top.values;
    const values = { ...project.top.values, url: url && absoluteUrl(url, indexOf(this.prefix)) };
    const build = { ...analysed.build, edition: this, project: { ...project, top: { ...project.top, values } } };
    return { ...analysed, build, edition: this };
  }

  /** For each language: where the switcher leads, and whether that is a real translation of this page. */
  #counterparts({ output }: Page): { path: string; isTranslation: boolean }[] {
    const { languages, version } = this.#siblings;
    return languages.map(({ listing }) => ({
      path: joinPath(version?.prefix ?? '', nearestPage(output, this.#listing, listing)),
      isTranslation: listing.pages.has(output) && !listing.untranslated.has(output),
    }));
  }

  #textOf({ output, content }: Page): EditionView['text'] {
    if (content.type !== 'source' || !this.#listing.untranslated.has(output)) return undefined;
    const { values } = this.#siblings.project.settings.at(folderOf(content.facts.file), content.facts.settings);
    return { lang: values.lang, dir: directionOf(values) };
  }

  keyOf(page: Page): string {
    const { languages, version } = this.#siblings;
    const names = languages.map(({ name }) => name);
    return JSON.stringify([this.prefix, names, this.#counterparts(page), this.#textOf(page), version?.key()]);
  }

  #languageSwitcher(page: Page, address: Href): string {
    const { languages, layouts } = this.#siblings;
    if (languages.length < 2) return '';
    const counterparts = this.#counterparts(page);
    const items = languages.map(({ listing, name }, index) => ({
      label: name,
      lang: listing.language,
      url: address(counterparts[index]?.path ?? ''),
      current: listing === this.#listing,
      notFound:
        page.output === NOT_FOUND &&
        this.prefix === '' &&
        listing.prefix !== '' &&
        address(joinPath(listing.prefix, NOT_FOUND)),
    }));
    const current = items.find((item) => item.current)?.label;
    return layouts.partial('switcher', {
      kind: 'language',
      label: page.settings.values.strings.language,
      current,
      items,
    });
  }

  /** `hreflang` links are valid only between canonical pages. */
  #alternates(page: Page, address: Href): EditionView['alternates'] {
    const { languages, version } = this.#siblings;
    if (version?.prefix || this.#listing.untranslated.has(page.output) || page.content.type === 'search') return [];
    const alternates = this.#counterparts(page).flatMap(({ path, isTranslation }, index) =>
      isTranslation ? { lang: languages[index]?.listing.language ?? '', url: address(path) } : [],
    );
    return alternates.length > 1 ? alternates : [];
  }

  view(page: Page, href: Href): EditionView {
    const { project, layouts, languages, version } = this.#siblings;
    const { url, urls } = project.top.values;
    const { strings } = page.settings.values;
    const root = href(joinPath(pathToRoot(this.prefix), '_')).slice(0, -1);
    const address: Href = (path) => addressFrom(root, path, urls === 'pretty');
    const publicAddress: Href = (path) => (url ? absoluteUrl(url, path) : address(path));

    const words = {
      version: strings.version,
      other_version: strings.other_version,
      to_version: strings.to_version,
      page_elsewhere: strings.page_elsewhere,
    };
    const ofVersion = (part: VersionSlot['part']): string =>
      version?.fill({ part, version: version.name, language: this.language, output: page.output, root, words }) ?? '';
    const text = this.#textOf(page);
    const listings = languages.map(({ listing }) => listing);
    const original = text && publicAddress(homeOf(page.output, this.#listing, listings));
    const untranslated = text && layouts.partial('edition-banner', { kind: 'language', text: strings.untranslated });
    return {
      switchers: ofVersion('switcher') + this.#languageSwitcher(page, address),
      banners: (version?.prefix ? ofVersion('banner') : '') + (untranslated ?? ''),
      alternates: this.#alternates(page, publicAddress),
      text,
      canonical: version?.prefix && this.#listing.pages.has(page.output) ? ofVersion('canonical') : original,
    };
  }
}
