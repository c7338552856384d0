// Some files are published only if the site uses them: those in `publishIfUsed`, and those that a draft uses.
import { childAt, itemsOf, textsOf } from '../model/data.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { Dependencies } from '../model/files.ts';
import { once, remember } from '../model/lazy.ts';
import type { Link } from '../model/page.ts';
import type { PageRecord } from '../model/record.ts';
import { statOf } from '../model/stat.ts';
import type { TreeEntry } from '../model/tree-entry.ts';
import { folderOf, isExternal, joinPath, nameOf } from '../model/url.ts';
import type { Inventory } from '../source/inventory.ts';
import { isWellKnown } from '../source/private-names.ts';
import type { Project } from '../source/project.ts';
import { hasLinks, linksOfCopy } from './copy-links.ts';
import type { Site } from './site.ts';

/** Files that hosts and browsers request without any link to them. */
const EXPECTED = /^(?:CNAME|_headers|_redirects|robots\.txt|favicon\.\w+|apple-touch-icon.*|index\.html)$/;

const INDEXES = ['index.md', '_index.md', 'README.md', 'readme.md', 'index.html'];

/** The files that a link to this path would find, were they in the site. */
function spellingsOf(path: string): string[] {
  const stem = path.replace(/(?:\/index)?\.html$/, '');
  const indexes = INDEXES.map((name) => joinPath(stem, name));
  return [path, `${stem}.md`, `${stem}.markdown`, `${stem}.html`, ...indexes];
}

/** Front matter may name a picture for a layout to show. */
function linksInFrontMatter({ facts: { meta, file } }: PageRecord): Link[] {
  const paths = textsOf(Object.values(meta)).filter((text) => /^[^\n]{1,200}\.\w{2,5}$/.test(text));
  return paths.map((target) => ({ target, place: { file } }));
}

/** Reads the explicit navigation, since the built tree lacks the entries whose pages are not yet published. */
function linksInTree({ target, children }: TreeEntry, base: string): Link[] {
  const own = target && target.kind !== 'glob' ? [{ target: target.text, place: { file: joinPath(base, '_') } }] : [];
  return [...own, ...children.flatMap((child) => linksInTree(child, base))];
}

export class FileUse {
  readonly #project: Project;
  readonly #inventory: Inventory;
  readonly #site: Site;
  readonly #byRecord = new WeakMap<PageRecord, string[]>();
  readonly #byCopy = new Map<string, { files: string[]; dependencies: Dependencies }>();
  readonly #fileAt = once(() => {
    const { pages, copies, shortcuts } = this.#inventory;
    return new Map([...pages, ...copies, ...shortcuts].map(({ output, file }) => [output, file]));
  });

  constructor(project: Project, inventory: Inventory, site: Site) {
    this.#project = project;
    this.#inventory = inventory;
    this.#site = site;
  }

  #isPublishedIfUsed(file: string): boolean {
    return this.#inventory.publishIfUsed.has(file) || (file !== '' && this.#isPublishedIfUsed(folderOf(file)));
  }

  /** The project files that links lead to, including those that are not yet published. */
  #targetsOf(links: Link[]): string[] {
    return links.flatMap(({ target, place, toLibrary }) => {
      if (toLibrary || target.startsWith('#') || isExternal(target)) return [];
      const { destination, paths } = this.#site.addresses.resolve(target, place.file);
      if (destination) return this.#fileAt().get(destination.output) ?? [];
      const candidates = paths.flatMap(spellingsOf).filter((file) => this.#isPublishedIfUsed(file));
      return candidates.find((file) => statOf(this.#project.guard.locate(file).real)?.isFile()) ?? [];
    });
  }

  #usedByPage(record: PageRecord): string[] {
    return remember(this.#byRecord, record, () => this.#targetsOf(record.links));
  }

  /** What a page links to, includes or names. Any of that keeps a copy in the site. */
  #mentionedBy(record: PageRecord): string[] {
    return [...this.#usedByPage(record), ...record.dependencies.keys(), ...this.#targetsOf(linksInFrontMatter(record))];
  }

  #usedByCopy(file: string): string[] {
    const { files } = this.#project;
    const known = this.#byCopy.get(file);
    if (known && files.unchanged(known.dependencies)) return known.files;
    const dependencies: Dependencies = new Map();
    const used = this.#targetsOf(linksOfCopy(file, files.reader(dependencies)));
    this.#byCopy.set(file, { files: used, dependencies });
    return used;
  }

  #copiesUsedBy(drafts: PageRecord[]): string[] {
    if (drafts.length === 0) return [];
    const used = new Set(drafts.flatMap((draft) => this.#mentionedBy(draft)));
    const isWanted = (file: string): boolean =>
      EXPECTED.test(nameOf(file)) || isWellKnown(file) || this.#project.publishing.includes(file);
    return this.#inventory.copies.map(({ file }) => file).filter((file) => used.has(file) && !isWanted(file));
  }

  /** The copies that `data` or `head` names in any settings, those of other languages and of drafts too. */
  #copiesReadBy(records: ReadonlyMap<string, PageRecord>): string[] {
    const { top, settings, files, publishing } = this.#project;
    const languages = childAt(top.placed, 'languages')?.value;
    const layers = [
      top.placed,
      ...(languages instanceof Map ? languages.values() : []),
      ...this.#inventory.configured.map((folder) => settings.at(folder).placed),
      ...[...records.values()].flatMap(({ facts }) => facts.settings ?? []),
    ];
    const named = layers.flatMap((layer) => {
      const data = childAt(layer, 'data')?.value;
      return [...(data instanceof Map ? data.values() : []), ...itemsOf(childAt(layer, 'head'))];
    });
    if (named.length === 0) return [];
    const reader = files.reader();
    const read = new Set(named.map(({ value, place }) => reader.resolve(String(value), place.file)));
    return this.#inventory.copies
      .map(({ file }) => file)
      .filter((file) => read.has(file) && !publishing.includes(file));
  }

  /** All that can be reached from the settings, and from the files that are published whether used or not. */
  #reachable(published: PageRecord[], siteLinks: Link[], optional: ReadonlySet<string>): Set<string> {
    const pages = new Map(published.map((record) => [record.facts.file, record]));
    const linking = new Set(this.#inventory.copies.map(({ file }) => file).filter(hasLinks));
    const certain = [...pages.keys(), ...linking].filter((file) => !optional.has(file));
    const { tree } = this.#inventory;
    const treeLinks = tree ? linksInTree(tree.top, tree.base) : [];
    const reached = new Set([...certain, ...this.#targetsOf([...siteLinks, ...treeLinks])]);
    for (const file of reached) {
      const page = pages.get(file);
      if (page) for (const used of this.#usedByPage(page)) reached.add(used);
      else if (linking.has(file)) for (const used of this.#usedByCopy(file)) reached.add(used);
    }
    return reached;
  }

  /** Finds the files of `publishIfUsed` that are in use, and the copies that only unpublished drafts use. */
  find(
    records: ReadonlyMap<string, PageRecord>,
    published: PageRecord[],
    siteLinks: Link[],
    problems: Problems,
  ): { used: string[]; withheld: Set<string> } {
    const { publishIfUsed, used } = this.#inventory;
    const showsDrafts = published.some(({ facts }) => facts.draft);
    const ofDrafts = this.#copiesUsedBy(showsDrafts ? [] : [...records.values()].filter(({ facts }) => facts.draft));
    const ofSettings = this.#copiesReadBy(records);
    if (publishIfUsed.size === 0 && ofDrafts.length + ofSettings.length === 0) return { used: [], withheld: new Set() };

    const reached = this.#reachable(published, siteLinks, new Set([...used, ...ofDrafts, ...ofSettings]));
    const unlinked = ofDrafts.filter((file) => !reached.has(file));
    // The records are those of every language, which share their copies.
    const others = unlinked.length > 0 ? [...records.values()].filter(({ facts }) => !facts.draft) : [];
    const mentioned = new Set(others.flatMap((record) => this.#mentionedBy(record)));
    const withheld = new Set(unlinked.filter((file) => !mentioned.has(file)));
    for (const file of withheld)
      problems.notice({ file }, 'left out, as only a draft uses it', 'to publish one, name it in "include"', file);

    for (const file of ofSettings) if (!reached.has(file)) withheld.add(file);

    const unconditional = new Set(this.#fileAt().values());
    for (const file of used) unconditional.delete(file);
    return { used: [...reached].filter((file) => !unconditional.has(file)).sort(), withheld };
  }
}

/**
 * The `used` files for another inventory, or undefined if the current one has the right ones. Only the first round may
 * drop files, so that the rounds come to an end.
 */
export function nextUsed(current: readonly string[], found: string[], isFirstRound: boolean): string[] | undefined {
  const next = isFirstRound ? found : [...new Set([...current, ...found])].sort();
  return next.join('\0') === current.join('\0') ? undefined : next;
}
