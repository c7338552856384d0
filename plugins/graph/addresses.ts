import { remember } from '../model/lazy.ts';
import type { PageFacts } from '../model/record.ts';
import { symbolIn } from '../model/symbol.ts';
import { decodeUrl, folderOf, fromSourceRoot, joinPath, nameOf, splitUrl, within } from '../model/url.ts';
import { MARKDOWN, stemOf } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import { copyPlaceOf } from './outside-files.ts';
import { OutsideLinks } from './outside-links.ts';
import { Symbols } from './symbols/table.ts';
import { wikiNames } from './symbols/wiki.ts';
import type { Destination } from './types.ts';

/** What a link says, and what it leads to. */
interface Resolution {
  /** The project path that it names. */
  path: string;
  /** All the project paths that it may mean, best first. */
  paths: string[];
  destination?: Destination;
  /** Its query and fragment, as written. */
  suffix: string;
  /** Its URL, if the target is served from outside this site. */
  elsewhere?: string;
}

/** Where other generators keep the files that they serve from the root of a site. */
const STATIC_FOLDERS = ['static', 'public'];

/** Resolves links: maps every project path that a link may use to a file of the site. */
export class Addresses {
  readonly #project: Project;
  readonly #outsideLinks: OutsideLinks;
  readonly #exact = new Map<string, Destination>();
  readonly #loose = new Map<string, Destination>();
  readonly #downloads = new Map<string, Destination>();
  readonly #realFiles = new Map<string, string>();
  /** The pages whose address is not that of their file, each with the folder of that address. */
  readonly #moved = new Map<string, string>();
  readonly #resolved = new Map<string, Resolution>();
  readonly symbols = new Symbols();

  constructor(project: Project) {
    this.#project = project;
    this.#outsideLinks = new OutsideLinks(project);
    this.symbols.add('wiki', () => wikiNames(this.#exact));
  }

  #name(path: string): string {
    return joinPath(this.#project.source, path).normalize();
  }

  #addLoose(name: string, destination: Destination): void {
    if (!this.#loose.has(name)) this.#loose.set(name, destination);
  }

  addOutput(destination: Destination): void {
    const name = this.#name(destination.output);
    this.#exact.set(name, destination);
    if (nameOf(name) === 'index.html') this.#exact.set(`${folderOf(name)}/`, destination);
    else if (name.endsWith('.html')) this.#addLoose(name.slice(0, -'.html'.length), destination);
  }

  /** The copy of a file that is a page too. A link means the page, unless it ends in `?download`. */
  addDownload(destination: Destination): void {
    this.#downloads.set(this.#name(destination.output), destination);
  }

  /** A source file with an output of another name. `file` is set if its anchors are known. */
  addSource(
    { path, linkedTo, address }: Pick<PageFacts, 'path' | 'linkedTo' | 'address'>,
    destination: Destination,
  ): void {
    this.addOutput(destination);
    // Links to a moved page's file still lead to the page, not to the redirect at its old URL.
    if (!this.#moved.has(this.#name(path))) this.#exact.set(this.#name(path), destination);
    if (address) this.#moved.set(this.#name(path), this.#name(folderOf(address)));
    for (const ending of ['', '.html']) this.#addLoose(this.#name(stemOf(path)) + ending, destination);
    if (!linkedTo) return;
    this.#addLoose(linkedTo.normalize(), destination);
    this.#realFiles.set(this.#name(path), linkedTo);
  }

  /** The address that another generator gave a page, from the root of the site. Links may still use it. */
  addPermalink(address: string, destination: Destination): void {
    const path = fromSourceRoot(address);
    if (path !== undefined) this.#addLoose(this.#name(path), destination);
  }

  /** The files of the site as links would name them, for suggestions. */
  names(): string[] {
    return [...this.#exact.keys()];
  }

  #find(path: string, wantsFolder: boolean): Destination | undefined {
    const folder = this.#exact.get(`${path}/`);
    const file = this.#exact.get(path) ?? this.#loose.get(path);
    return wantsFolder ? (folder ?? file) : (file ?? folder);
  }

  #outsideAsset(path: string): Destination | undefined {
    const output = this.#project.publishing.isOutside(path) ? copyPlaceOf(path, this.#project) : undefined;
    return output ? { output, asset: path } : undefined;
  }

  /** The project paths that a path from the root may mean, best first. It may repeat the path in `url`. */
  #fromRoot(path: string): string[] {
    const { source, top } = this.#project;
    const hosted = top.values.url ? within(joinPath(new URL(top.values.url).pathname), path) : undefined;
    const owners = ['', source, folderOf(source), 'website'];
    const statics = owners.flatMap((owner) => STATIC_FOLDERS.map((name) => joinPath(owner, name)));
    const bases = [...new Set([source, '', ...statics, folderOf(source)])];
    return [path, hosted ?? []].flat().flatMap((one) => bases.map((base) => joinPath(base, one)));
  }

  /** `target` is a link within the site, as written in the project file `from`. */
  resolve(target: string, from: string): Resolution {
    return remember(this.#resolved, `${from}\0${target}`, () => {
      const { source, top } = this.#project;
      const { path: written, query, fragment } = splitUrl(target);
      const symbol = symbolIn(target);
      if (symbol) {
        const { destination, anchor, address } = this.symbols.find(symbol) ?? {};
        const suffix = anchor ? `#${encodeURIComponent(anchor)}` : fragment;
        return { path: written, paths: [], suffix, destination, elsewhere: address };
      }
      // A glob such as `../**` also matches a link from a sub-folder to a page of this site.
      const isOwn = written.startsWith('../') && within(source, joinPath(folderOf(from), written)) !== undefined;
      if (!isOwn && this.#outsideLinks.serves(written))
        return { path: written, paths: [], suffix: '', elsewhere: target };
      const { overlay } = this.#project.files;
      const real = this.#realFiles.get(overlay.plainPath(from).normalize());
      // Also try the real folder of a symbolic link and, for a file outside the source, the top of the source.
      const bases = [
        folderOf(from),
        ...(real ? [folderOf(real)] : []),
        ...[this.#moved.get(from.normalize()) ?? []].flat(),
        ...(within(source, from) === undefined ? [source] : []),
      ];
      const pathsOf = (text: string): string[] => {
        const rooted = fromSourceRoot(text);
        if (text === '') return [from];
        if (rooted !== undefined) return this.#fromRoot(rooted);
        // MkDocs and Hugo serve a page as a folder, so links that name an address start one level further down.
        const namesAddress = text.endsWith('/') || (top.values.urls === 'pretty' && !MARKDOWN.test(text));
        return [...bases, ...(namesAddress ? [stemOf(from)] : [])].map((base) => joinPath(base, text));
      };
      const lookUp = (text: string): Omit<Resolution, 'suffix'> => {
        const meanings = pathsOf(text.replaceAll('\\', '/')).flatMap((path) =>
          overlay.meanings(path.normalize(), from),
        );
        const paths = meanings.filter((one) => typeof one === 'string');
        const wantsFolder = /(?:^|\/)\.{0,2}$/.test(text) && text !== '';
        let destination: Destination | undefined;
        for (const one of meanings)
          destination ??= typeof one === 'string' ? (this.#find(one, wantsFolder) ?? this.#outsideAsset(one)) : one;
        return { path: paths[0] ?? '', paths, destination };
      };

      const usual = lookUp(decodeUrl(written));
      const download = query === '?download' && usual.paths.map((path) => this.#downloads.get(path)).find(Boolean);
      if (download) return { ...usual, destination: download, suffix: '' };
      // File names may hold `#`, `?` and `%`, and people link to them without escaping those.
      const undecoded = usual.destination ? usual : lookUp(written);
      const whole = undecoded.destination ? undefined : lookUp(decodeUrl(target));
      if (whole?.destination) return { ...whole, suffix: '' };
      if (undecoded.destination) return { ...undecoded, suffix: query + fragment };
      const elsewhere = this.#outsideLinks.find(target, pathsOf(decodeUrl(written)));
      return { ...usual, suffix: query + fragment, elsewhere };
    });
  }
}
