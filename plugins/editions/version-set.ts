// The versions of a site as one build knows them: the working folder's, and those that are stored.
import type { Problems } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { once } from '../model/lazy.ts';
import { joinPath } from '../model/url.ts';
import type { Product } from '../output/product.ts';
import type { Layouts } from '../render/layouts.ts';
import type { OwnVersion } from './edition.ts';
import type { Listing } from './listing.ts';
import { textProduct } from './placing.ts';
import { type StoredVersion, storedProducts } from './stored-version.ts';
import { aliasProducts } from './version-aliases.ts';
import { type KnownVersion, VersionLinks } from './version-links.ts';
import { type Version, versionsJson } from './versions.ts';

interface Setup {
  versions: Version[];
  stored: ReadonlyMap<string, StoredVersion>;
  /** Of the working folder. */
  contents: KnownVersion['contents'];
  layouts: Layouts;
  url: string | null;
}

export class VersionSet {
  readonly links: VersionLinks;
  readonly #setup: Setup;
  readonly #known: KnownVersion[];
  readonly #working?: KnownVersion;

  constructor(setup: Setup) {
    const { versions, stored, contents, layouts, url } = setup;
    this.#setup = setup;
    this.#known = versions.map(({ name, prefix, origin }) => ({
      name,
      prefix,
      contents: origin.type === 'working' ? contents : stored.get(name)?.contents,
    }));
    this.#working = this.#known[versions.findIndex(({ origin }) => origin.type === 'working')];
    this.links = new VersionLinks(this.#known, layouts, url);
  }

  /** A cache key for all that a page shows of the stored versions. */
  readonly #key = once(() => {
    const { versions, stored, layouts, url } = this.#setup;
    return hash(layouts.key, url ?? '', ...versions.flatMap(({ name }) => [name, stored.get(name)?.filesKey ?? '']));
  });

  /** The version that the working folder is, if any. */
  own(): OwnVersion | undefined {
    if (!this.#working) return undefined;
    const { name, prefix, contents } = this.#working;
    // A page finds its counterparts also through the redirects of its own version.
    const key = once(() =>
      hash(this.#key(), ...(contents?.listings ?? []).map(({ redirects }) => [...redirects].join())),
    );
    return { name, prefix, key, fill: (slot) => this.links.fill(slot) };
  }

  /**
   * The key covers only where its own pages lead, so a new page in the working folder does not rewrite a stored
   * version.
   */
  #linksKey({ name: version, contents }: KnownVersion): string {
    const working = this.#working;
    const targetsOf = ({ language, pages }: Listing): string[] =>
      [...pages].map((output) => {
        const page = { version, language, output };
        return `${working && this.links.counterpart(page, working)} ${this.links.canonical(page).path}`;
      });
    return hash(this.#key(), String(working?.contents?.pretty), contents?.listings.flatMap(targetsOf).join('\n') ?? '');
  }

  /** `versions.json`, and the stored versions for which `folderOf` gives the folder of their files. */
  products(folderOf: (version: Version) => string | undefined): Product[] {
    const { versions, stored } = this.#setup;
    const copied = versions.flatMap((version, index) => {
      const [known, built, folder] = [this.#known[index], stored.get(version.name), folderOf(version)];
      return known && built && folder
        ? storedProducts(known, built, folder, this.links, () => this.#linksKey(known))
        : [];
    });
    const { layouts, url } = this.#setup;
    // A folder of the site that has such a name keeps its place.
    const atRoot = this.#known[0]?.contents?.listings.flatMap(({ prefix, pages }) =>
      [...pages].map((page) => joinPath(prefix, page)),
    );
    const isFree = (folder: string): boolean => !atRoot?.some((page) => page.startsWith(`${folder}/`));
    for (const [index, { name, prefix, aliases }] of versions.entries())
      copied.push(
        ...aliasProducts(
          this.#known[index] as KnownVersion,
          [...(prefix ? [] : [name]), ...aliases].filter(isFree),
          layouts,
          url,
        ),
      );
    const hasOwnList = stored.get(versions[0]?.name ?? '')?.files.has('versions.json');
    return hasOwnList ? copied : [...copied, textProduct('versions.json', versionsJson(versions))];
  }

  /** `isInWorking` says whether the working folder's site has a file or folder of a name at its top. */
  report(isInWorking: (name: string) => boolean, problems: Problems): void {
    const { versions, stored } = this.#setup;
    const ofFirst = stored.get(versions[0]?.name ?? '')?.files;
    const tops = new Set([...(ofFirst?.keys() ?? [])].map((path) => path.toLowerCase().replace(/\/.*/, '')));
    for (const { name, prefix, place } of versions) {
      if (prefix && (ofFirst ? tops.has(prefix.toLowerCase()) : isInWorking(prefix)))
        problems.error(place, `the version "${name}" has the name of a folder of the site`, 'rename one of the two');
      const warnings = stored.get(name)?.warnings;
      const hint = 'to see them, build that version by itself';
      if (warnings)
        problems.notice(place, 'the warnings of other versions are only counted', hint, `${warnings} in ${name}`);
    }
  }
}
