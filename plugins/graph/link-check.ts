import type { Diagnostic, Finding } from '../model/diagnostic.ts';
import { once, remember } from '../model/lazy.ts';
import { ANY_ANCHOR, type Link } from '../model/page.ts';
import type { PageRecord } from '../model/record.ts';
import { didYouMean } from '../model/suggest.ts';
import { symbolIn } from '../model/symbol.ts';
import {
  anchorOnGitHub,
  decodeUrl,
  folderOf,
  isExternal,
  nameOf,
  relativePath,
  splitUrl,
  within,
} from '../model/url.ts';
import type { Copy } from '../source/inventory.ts';
import type { Project } from '../source/project.ts';
import { libraryFor } from './library.ts';
import type { Site } from './site.ts';
import { unknownApiName } from './symbols/api.ts';
import { unknownWikiName } from './symbols/wiki.ts';

export interface Checked {
  findings: Finding[];
  /** The files outside the source that the links lead to. */
  assets: Copy[];
  /** The pages whose anchors were looked at, as they were then. */
  consulted: PageRecord[];
  /** Output paths with a fragment that matches only by GitHub's looser rules. */
  lenient: string[];
  /** The URLs of links that are served from outside the site. */
  elsewhere: string[];
}

const idIn = (fragment: string): string => decodeUrl(fragment.slice(1)).replace(/:~:.*/, '');

/** Finds links that lead nowhere. Results are kept while the pages on both ends stay the same. */
export class LinkChecker {
  readonly #project: Project;
  readonly #site: Site;
  readonly #checked = new WeakMap<Link[], Checked>();
  readonly #anchors = new WeakMap<PageRecord, Set<string>>();
  readonly #hints = new Map<string, string | undefined>();

  readonly #names = once(() => {
    const byFolder = new Map<string, string[]>();
    const byName = new Map<string, string[]>();
    for (const path of this.#site.addresses.names()) {
      remember(byFolder, folderOf(path), () => []).push(nameOf(path));
      remember(byName, nameOf(path).toLowerCase(), () => []).push(path);
    }
    return { byFolder, byName };
  });

  constructor(project: Project, site: Site) {
    this.#project = project;
    this.#site = site;
  }

  /** `own` is the page that the links are on; a region's links are on none in particular. */
  check(links: Link[], records: ReadonlyMap<string, PageRecord>, own?: PageRecord): Checked {
    const known = this.#checked.get(links);
    if (known?.consulted.every((record) => records.get(record.facts.file) === record)) return known;

    const checked: Checked = { findings: [], assets: [], consulted: [], lenient: [], elsewhere: [] };
    for (const link of links) {
      const { target, place, from = place.file } = link;
      // A region may ask for a library that only some of its pages have.
      if (link.toLibrary && own && !libraryFor(this.#site.libraries, own.facts.output))
        checked.findings.push({
          severity: 'warning',
          ...place,
          message: `"${target}" shows nothing, because this page is in no library`,
          hint: 'set "library.folder", for example to _library',
        });
      if (link.toLibrary || isExternal(target)) continue;
      const resolution = target.startsWith('#') ? undefined : this.#site.addresses.resolve(target, from);
      if (resolution?.elsewhere) checked.elsewhere.push(resolution.elsewhere);
      if (resolution?.elsewhere && !records.get(resolution.path)?.facts.draft) continue;
      const unknown = resolution && !resolution.destination && symbolIn(target);
      if (unknown) {
        const { symbols } = this.#site.addresses;
        if (unknown.kind === 'api') checked.findings.push(...unknownApiName(unknown.name, link, symbols));
        else checked.findings.push(unknownWikiName(unknown.name, place));
        continue;
      }
      const { output, asset } = resolution?.destination ?? {};
      if (output && asset) checked.assets.push({ output, file: asset });
      const page = resolution ? records.get(resolution.destination?.file ?? '') : own;
      const { fragment } = splitUrl(resolution?.suffix ?? target);
      if (page && fragment) checked.consulted.push(page);
      let fault = resolution && !resolution.destination ? this.#missing(link, resolution.path, records) : undefined;
      if (page && !this.#hasAnchor(page, fragment)) {
        if (this.#anchorsOf(page).has(anchorOnGitHub(fragment)))
          checked.lenient.push((output ?? page.facts.address ?? page.facts.output) + fragment);
        else fault = this.#missingAnchor(fragment, page, page === own);
      }
      if (fault) checked.findings.push({ severity: 'warning', ...place, ...fault });
    }
    this.#checked.set(links, checked);
    return checked;
  }

  #anchorsOf(page: PageRecord): Set<string> {
    return remember(this.#anchors, page, () => new Set(page.anchors));
  }

  #hasAnchor(page: PageRecord, fragment: string): boolean {
    const id = idIn(fragment);
    // Browsers know `#` and `#top`, and a deck has addresses of its own for its slides.
    if (page.bodyKey === '' || /^(?:top)?$/i.test(id) || (page.facts.slides && id.startsWith('/'))) return true;
    return [id, fragment.slice(1), ANY_ANCHOR].some((one) => this.#anchorsOf(page).has(one));
  }

  #missingAnchor(fragment: string, page: PageRecord, isOwn: boolean): Pick<Diagnostic, 'message' | 'hint'> {
    const id = idIn(fragment);
    const hint =
      page.anchors.length < 2000
        ? didYouMean(
            `#${id}`,
            page.anchors.map((anchor) => `#${anchor}`),
          )
        : undefined;
    return { message: `no anchor "#${id}" ${isOwn ? 'on this page' : `in "${page.facts.path}"`}`, hint };
  }

  #missing(
    { target, place, from = place.file }: Link,
    path: string,
    records: ReadonlyMap<string, PageRecord>,
  ): Pick<Diagnostic, 'message' | 'hint'> {
    const typed = decodeUrl(splitUrl(target).path);
    const kind = /\.(?!(?:md|markdown|html?)$)\w+$/i.test(typed) ? 'file' : 'page';
    const hint = remember(this.#hints, `${path}\0${typed}`, () => {
      const { source, files, publishing } = this.#project;
      if (/^www\./i.test(typed)) return 'the address of another site starts with https://';
      if (records.get(path)?.facts.draft) return 'that page is a draft';
      if (files.reader().exists(path)) {
        if (publishing.excludes(path)) return 'that file is excluded, so it is not in the site';
        return within(source, path) === undefined
          ? 'it is outside the source folder; link to it by its full address, move it in, or set "source: ."'
          : 'that file is a fragment or is left out, so it is not in the site';
      }
      const { byFolder, byName } = this.#names();
      const [only, other] = byName.get(nameOf(path).toLowerCase()) ?? [];
      if (only && !other) return `did you mean "${relativePath(folderOf(from), only)}"?`;
      const before = typed.slice(0, typed.lastIndexOf('/') + 1);
      return didYouMean(nameOf(path), byFolder.get(folderOf(path)) ?? [])?.replace('"', () => `"${before}`);
    });
    return { message: `no ${kind} "${typed}"`, hint };
  }
}
