// The parts of a page that depend on other versions. A stored version has placeholders for them, so it stays valid when
// they change.
import type { Settings } from '../../config/schema.ts';
import { escapeHtml } from '../model/escape.ts';
import { absoluteUrl, encodePath, joinPath, within } from '../model/url.ts';
import type { Layouts } from '../render/layouts.ts';
import { homeOf, type Listing, nearestPage, samePage } from './listing.ts';
import type { Version } from './versions.ts';

/** A version as the others know it. */
export interface KnownVersion extends Pick<Version, 'name' | 'prefix'> {
  /** Absent while a preview has not built it. The original language comes first. */
  contents?: { listings: Listing[]; pretty: boolean };
}

export interface VersionSlot {
  part: 'switcher' | 'banner' | 'canonical';
  /** The page that it is in. */
  version: string;
  language: string;
  output: string;
  /** The address of the root of the whole site, as seen from that page. */
  root: string;
  words: Pick<Settings['strings'], 'version' | 'other_version' | 'to_version' | 'page_elsewhere'>;
}

type PageOf = Pick<VersionSlot, 'version' | 'language' | 'output'>;

/** The address of a page, given that of the site's root. */
export function addressFrom(root: string, path: string, pretty: boolean): string {
  return root + encodePath(pretty ? path.replace(/(^|\/)index\.html$/, '$1') : path) || './';
}

/**
 * A placeholder has only letters and digits, to survive escaping and plugins' transforms. Text cannot forge one without
 * `secret`.
 */
export const markOf = (slot: VersionSlot, secret: string): string =>
  `${secret}${Buffer.from(JSON.stringify(slot)).toString('hex')}z`;

const listingIn = ({ contents }: KnownVersion, language: string): Listing | undefined =>
  contents?.listings.find((one) => one.language === language);

export class VersionLinks {
  readonly #versions: KnownVersion[];
  readonly #layouts: Layouts;
  readonly #url: string | null;

  constructor(versions: KnownVersion[], layouts: Layouts, url: string | null) {
    this.#versions = versions;
    this.#layouts = layouts;
    this.#url = url;
  }

  #named(name: string): KnownVersion {
    return this.#versions.find((one) => one.name === name) as KnownVersion;
  }

  /** Where the version switcher leads from a page, from the root of the site. */
  counterpart({ version, language, output }: PageOf, other: KnownVersion): string {
    const from = listingIn(this.#named(version), language);
    const to = listingIn(other, language) ?? other.contents?.listings[0];
    return joinPath(other.prefix, to ? nearestPage(output, from, to) : joinPath(from?.prefix ?? '', output));
  }

  #lacks(other: KnownVersion, { version, language, output }: PageOf): boolean {
    const from = listingIn(this.#named(version), language);
    const to = listingIn(other, language) ?? other.contents?.listings[0];
    return Boolean(from?.pages.has(output) && to && !samePage(output, from, to));
  }

  /** The fallback page for a path that its version does not have. */
  nearestTo(path: string): string | undefined {
    const version = this.#versions.findLast(({ prefix }) => within(prefix, path) !== undefined);
    const inVersion = within(version?.prefix ?? '', path) ?? '';
    const listing = version?.contents?.listings.findLast(({ prefix }) => within(prefix, inVersion) !== undefined);
    const output = within(listing?.prefix ?? '', inVersion) ?? '';
    // The link came from the newest version, whose redirects know a page's earlier name.
    const from = this.#versions[0]?.contents?.listings.find(({ language }) => language === listing?.language);
    return version && listing && joinPath(version.prefix, nearestPage(output, from, listing));
  }

  /** The page that search engines are to list in place of this one, and the version that has it. */
  canonical({ version, language, output }: PageOf): { path: string; of: KnownVersion } {
    const own = this.#named(version);
    const [first = own] = this.#versions;
    const listings = own.contents?.listings ?? [];
    const listing = listingIn(own, language) as Listing;
    const textIn = listing.untranslated.has(output) ? (listings[0] as Listing) : listing;
    const newest = listingIn(first, textIn.language);
    const same = newest && samePage(output, textIn, newest);
    if (same) return { path: homeOf(same, newest, first.contents?.listings ?? []), of: first };
    return { path: joinPath(own.prefix, homeOf(output, listing, listings)), of: own };
  }

  fill(slot: VersionSlot): string {
    const { part, version, root, words } = slot;
    const address = (path: string, { contents }: KnownVersion): string =>
      addressFrom(root, path, contents?.pretty ?? false);
    const linkTo = (other: KnownVersion): string => address(this.counterpart(slot, other), other);

    if (part === 'canonical') {
      const { path, of } = this.canonical(slot);
      return this.#url ? absoluteUrl(this.#url, path) : address(path, of);
    }
    if (part === 'switcher') {
      const items = this.#versions.map((one) => ({
        label: one.name,
        url: linkTo(one),
        current: one.name === version,
        note: this.#lacks(one, slot) && words.page_elsewhere,
      }));
      return this.#layouts.partial('switcher', { kind: 'version', label: words.version, current: version, items });
    }
    const first = this.#versions[0] as KnownVersion;
    const link = { label: words.to_version.replace('<version>', first.name), url: linkTo(first) };
    const text = words.other_version.replace('<version>', version);
    return this.#layouts.partial('edition-banner', { kind: 'version', text, link });
  }

  /** Fills the placeholders of a stored page. */
  fillMarks(html: string, secret: string): string {
    return html.replace(new RegExp(`${secret}([\\da-f]+)z`, 'g'), (_, code: string) => {
      const slot: VersionSlot = JSON.parse(Buffer.from(code, 'hex').toString());
      return slot.part === 'canonical' ? escapeHtml(this.fill(slot)) : this.fill(slot);
    });
  }
}
