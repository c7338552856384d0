// `nav` as `tree`. What it leaves to MkDocs or a plugin is written out here, in their order.
import picomatch from 'picomatch';
import { itemsOf, type PlacedData } from '../../../model/data.ts';
import type { Place } from '../../../model/diagnostic.ts';
import { remember } from '../../../model/lazy.ts';
import { naturally } from '../../../model/order.ts';
import { folderOf, isExternal, joinPath, nameOf, relativePath, splitUrl } from '../../../model/url.ts';
import { entriesOf, labelText, textAt } from '../../shared/values.ts';
import { type FolderNav, folderNav, navFileNames } from './folder-nav.ts';
import { isIndex, type Pages } from './published.ts';
import { autoReference } from './reference.ts';
import { featuresOf } from './theme.ts';
import type { Translation } from './translation.ts';

/** `...` stands for all that is not named, and `... | intro-*.md` for some of it. */
const REST = /^\.\.\.(?: *\| *flat)?(?: *\| *(?:glob=)?(.+))?$/;

/** Another site's pages, or those that a regular expression picks. */
const UNREAD = /^[!*](?:include|import) |^\.\.\..*\| *(?=regex=)/;

const labelled = (label: string, child: PlacedData): PlacedData => ({
  place: child.place,
  value: new Map([[labelText(label), child]]),
});

/** As MkDocs names a section after its folder. */
function folderTitle(path: string): string {
  const words = nameOf(path).replace(/[-_]/g, ' ');
  return words === words.toLowerCase() ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}

class Navigation {
  /** The first label of each page, by its file. */
  readonly titles = new Map<string, string>();
  /** The addresses from the top of the host that lead to nothing in `docs_dir`. */
  readonly outside: string[] = [];
  readonly #site: Translation;
  readonly #pages: Pages;
  readonly #hasIndexes: boolean;
  readonly #folders = new Map<string, FolderNav>();
  /** The pages and folders that have their place. */
  readonly #named = new Set<string>();
  readonly #entered = new Set<string>();

  constructor(site: Translation, pages: Pages) {
    this.#site = site;
    this.#pages = pages;
    this.#hasIndexes = site.plugins.has('section-index') || Boolean(featuresOf(site)?.has('navigation.indexes'));
  }

  own(folder: string): FolderNav {
    return remember(this.#folders, folder, () => folderNav(this.#site, this.#pages.fileOf(folder)));
  }

  /** A list in the form of `nav`, whose paths start from `folder`. */
  list(items: PlacedData[], folder: string): PlacedData[] {
    const note = (item: PlacedData): void => {
      if (typeof item.value === 'string') this.#named.add(joinPath(folder, item.value));
      else for (const child of Array.isArray(item.value) ? item.value : (item.value?.values() ?? [])) note(child);
    };
    for (const item of items) note(item);
    return items.flatMap((item) => this.#entry(undefined, item, folder));
  }

  /** All that is in a folder. */
  contents(folder: string, place: Place): PlacedData[] {
    // Two lists may name each other's folders.
    if (this.#entered.has(folder)) return [];
    this.#entered.add(folder);
    const { nav } = this.own(folder);
    return nav ? this.list(nav, folder) : this.#rest(folder, place, () => true);
  }

  #entry(label: string | undefined, item: PlacedData, folder: string): PlacedData[] {
    const { place, value } = item;
    if (value instanceof Map) return entriesOf(item).flatMap(([key, child]) => this.#entry(key, child, folder));
    if (typeof value !== 'string') {
      const children = itemsOf(item).flatMap((child) => this.#entry(undefined, child, folder));
      return label === undefined ? children : this.#section(label, children, place);
    }
    // A `reference` setting may fill it, and until then the glob gets a notice.
    if (this.#isGenerated(value, folder)) {
      const glob = { place, value: `${joinPath(folder, value)}/**` };
      return [label === undefined ? glob : labelled(label, glob)];
    }
    if (UNREAD.test(value) || item.tag === '!include') {
      this.#site.leaveOut(`the pages of ${value.replace(UNREAD, '')}`, item);
      return [];
    }
    const [isRest, filter] = REST.exec(value) ?? [];
    if (isRest || (value.includes('*') && !isExternal(value))) {
      const children = this.#matching(folder, place, isRest ? filter : value);
      return label === undefined ? children : this.#section(label, children, place);
    }
    const isElsewhere = isExternal(value) || (value.startsWith('/') && !value.endsWith('.md'));
    const path = isElsewhere ? value : joinPath(folder, value);
    if (!isElsewhere && this.#isFolder(path)) return this.#folder(label, path, place);
    if (label && /\.(?:md|ipynb)$/.test(path)) remember(this.titles, this.#pages.fileOf(path), () => labelText(label));
    if (/^\/[^/]/.test(path) && !this.#isOwn(path)) this.outside.push(path);
    const target = { place, value: path || './' };
    return [label === undefined ? target : labelled(label, target)];
  }

  #isOwn(address: string): boolean {
    const path = joinPath(splitUrl(address).path);
    const isFile = [path, `${path}.md`].some((one) => this.#site.files.exists(this.#pages.fileOf(one)));
    return isFile || this.#pages.list(path).length > 0;
  }

  /** A folder that a script would fill during the build. */
  #isGenerated(target: string, folder: string): boolean {
    const isFolder = /^\w[^:*]*\/$/.test(target);
    return isFolder && this.#site.plugins.has('gen-files') && !this.#isOwn(joinPath(folder, target));
  }

  /** Without a plugin that reads folders, `guide/` is a link like any other. */
  #isFolder(path: string): boolean {
    return navFileNames(this.#site).length > 0 && !path.endsWith('.md') && this.#pages.list(path).length > 0;
  }

  #folder(label: string | undefined, path: string, place: Place): PlacedData[] {
    return this.#section(label ?? this.own(path).title ?? folderTitle(path), this.contents(path, place), place);
  }

  #section(label: string, children: PlacedData[], place: Place): PlacedData[] {
    const targetOf = (item: PlacedData): PlacedData => entriesOf(item)[0]?.[1] ?? item;
    const isOwn = (item: PlacedData, index: number): boolean =>
      isIndex(textAt(targetOf(item)) ?? '') ||
      (index === 0 && typeof item.value === 'string' && this.#site.plugins.has('section-index'));
    const own = this.#hasIndexes ? children.find(isOwn) : undefined;
    const value = children.map((item) => (item === own ? labelled('_', targetOf(item)) : item));
    return value.length > 0 ? [labelled(label, { place, value })] : [];
  }

  #matching(folder: string, place: Place, glob = '**'): PlacedData[] {
    const start = glob.replace(/\/?[^/]*\*.*|^[^*]*$/, '');
    const matches = picomatch(glob.replace(/\/$/, '/**'), { nonegate: true });
    const wanted = (path: string): boolean => {
      const way = relativePath(folder, path.replace(/\/$/, ''));
      return path.endsWith('/') ? matches(way) : !glob.endsWith('/') && matches(way);
    };
    return this.#rest(joinPath(folder, start), place, wanted);
  }

  #inherited<K extends keyof FolderNav>(folder: string, key: K): FolderNav[K] {
    const own = this.own(folder)[key];
    if (own !== undefined || folder === '' || !this.#site.plugins.has('awesome-nav')) return own;
    return this.#inherited(folderOf(folder), key);
  }

  #sorted(folder: string): string[] {
    const { plugins } = this.#site;
    const isIgnored = picomatch(
      (this.#inherited(folder, 'ignored') ?? [])
        .filter((glob) => glob !== '$inherit')
        .map((glob) => glob.replace(/^\/|\/$/g, ''))
        .filter(Boolean),
      { nonegate: true },
    );
    const names = this.#pages
      .list(folder)
      .filter(
        (name) =>
          !navFileNames(this.#site).includes(name) && !isIgnored(joinPath(name)) && !isIgnored(joinPath(folder, name)),
      );
    const isNatural =
      this.#inherited(folder, 'isNatural') ??
      (plugins.has('awesome-nav') || textAt(plugins.get('awesome-pages'), 'sort_type') === 'natural');
    const rank = (name: string): number =>
      isIndex(name) ? 0 : name.endsWith('/') && plugins.has('awesome-nav') ? 2 : 1;
    const sorted = isNatural ? naturally(names, (name) => name).sort((a, b) => rank(a) - rank(b)) : names;
    return this.#inherited(folder, 'isReversed') ? sorted.reverse() : sorted;
  }

  /** What has no place yet in a folder. A folder that is not `wanted` as a whole may hold pages that are. */
  #rest(folder: string, place: Place, wanted: (path: string) => boolean): PlacedData[] {
    return this.#sorted(folder).flatMap((name) => {
      const path = joinPath(folder, name);
      if (this.#named.has(path)) return [];
      if (name.endsWith('/') && this.own(path).isHidden) return [];
      if (name.endsWith('/') && !wanted(`${path}/`))
        return this.#section(this.own(path).title ?? folderTitle(path), this.#rest(path, place, wanted), place);
      if (!name.endsWith('/') && !wanted(path)) return [];
      this.#named.add(path);
      return name.endsWith('/') ? this.#folder(undefined, path, place) : [{ place, value: path }];
    });
  }
}

export function readNav(site: Translation, pages: Pages): void {
  const navigation = new Navigation(site, pages);
  const given = site.at('nav');
  const { place } = given ?? site.config;
  const isExplicit = itemsOf(given).length > 0 && !navigation.own('').nav;
  const entries = isExplicit ? navigation.list(itemsOf(given), '') : navigation.contents('', place);
  const generated = [...autoReference(site).keys()].map((folder) => ({ place, value: `${folder}/` }));
  const title = textAt(site.plugins.get('api-autonav'), 'nav_section_title') ?? 'API Reference';
  if (generated.length > 0) entries.push(labelled(title, { place, value: generated }));
  site.settings.set('tree', { place, value: entries });
  site.set('markdown.mkdocs.titles', Object.fromEntries(navigation.titles), given);
  if (navigation.outside.length > 0) site.set('links.outside', navigation.outside, given);
}
