import { slug } from 'github-slugger';
import { taxonomyKeys, taxonomyOf } from '../../config/taxonomies.ts';
import { titleFrom } from '../convert/patterns.ts';
import { textsOf } from '../model/data.ts';
import { formatDate } from '../model/dates.ts';
import { remember } from '../model/lazy.ts';
import { naturally } from '../model/order.ts';
import { folderOf, joinPath, within } from '../model/url.ts';
import type { Project } from '../source/project.ts';
import { placeOfSetting } from '../source/settings.ts';
import type { Archive, Library, Page, SourcePage } from './types.ts';

/** Values that differ only in letter case are one. */
export const valueKey = (name: string): string => name.trim().normalize().toLowerCase();

function valuesOf({ content: { facts } }: SourcePage, key: string, { settings: { values } }: Library): string[] {
  if (key === 'date') return facts.date ? [formatDate(facts.date, values.dates.library, values.lang)] : [];
  const typed = Object.keys(facts.meta).find((name) => name.toLowerCase() === key);
  return textsOf(facts.meta[typed ?? key]).filter((name) => name.trim() !== '');
}

/** `+` and `#` are spelled out, so that the address of `C++` does not depend on whether there is a `C`. */
const fileWord = (name: string): string =>
  [...slug(name.replaceAll('+', '-plus').replaceAll('#', '-sharp').replaceAll('/', '-'))].slice(0, 50).join('') || '_';

function gatherArchives(library: Library, key: string, taken: Set<string>): Map<string, Archive> {
  const found = new Map<string, Archive>();
  for (const page of library.pages) {
    for (const name of valuesOf(page, key, library)) {
      const { pages } = remember(found, valueKey(name), () => ({ name: name.trim(), pages: [], outputs: [] }));
      if (pages.at(-1) !== page) pages.push(page);
    }
  }
  const sorted = key === 'date' ? [...found] : naturally([...found], ([value]) => value, library.settings.values.lang);
  // A value that is already a valid file name keeps it. Other values that would get the same name are numbered.
  const plainFirst = [...sorted].sort(([a], [b]) => Number(fileWord(a) !== a) - Number(fileWord(b) !== b));
  for (const [value, archive] of plainFirst) {
    const wanted = `${fileWord(key)}-${fileWord(value)}`;
    let stem = wanted;
    for (let number = 2; taken.has(stem); number++) stem = `${wanted}~${number}`;
    taken.add(stem);
    const length = Math.ceil(archive.pages.length / library.settings.values.library.digest.count);
    archive.outputs = Array.from({ length }, (_, part) =>
      joinPath(library.folder, part === 0 ? `${stem}.html` : `${stem}.${part + 1}.html`),
    );
  }
  return new Map(sorted);
}

/** The library of the whole site and those of sub-folders, outermost first. `pages` are in tree order. */
export function findLibraries(project: Project, folders: string[], pages: SourcePage[]): Library[] {
  const instant = (page: SourcePage): number => page.content.facts.date?.instant ?? -Number.MAX_VALUE;
  const libraries: Library[] = [];
  for (const scope of [...folders].sort()) {
    const naming = project.settings.at(joinPath(project.source, scope));
    const name = naming.values.library.folder;
    const namedIn = project.files.overlay.plainPath(folderOf(placeOfSetting(naming, 'library', 'folder').file));
    const namedHere = namedIn === joinPath(project.source, scope);
    if (!name || (scope !== '' && (!namedHere || libraries.some(({ folder }) => folder === scope)))) continue;

    const folder = joinPath(scope, name);
    const own = pages.filter((page) => within(scope, page.content.facts.path) !== undefined);
    const settings = project.settings.at(joinPath(project.source, folder));
    const library: Library = {
      scope,
      folder,
      settings,
      pages: own.sort((a, b) => instant(b) - instant(a)),
      archives: new Map(),
    };
    const taken = new Set<string>();
    for (const key of ['date', ...taxonomyKeys(settings.values)])
      library.archives.set(key, gatherArchives(library, key, taken));
    libraries.push(library);
  }
  return libraries;
}

export const libraryOutput = (library: Library, type: 'digest' | 'sitemap' | 'terms'): string =>
  joinPath(library.folder, `${type === 'digest' ? 'index' : type}.html`);

export function libraryPages(library: Library): Page[] {
  const { settings } = library;
  const { values } = settings;
  const page = (type: 'digest' | 'sitemap' | 'terms', title: string): Page => ({
    output: libraryOutput(library, type),
    title,
    settings,
    content: { type, library },
  });
  const archives = [...library.archives].flatMap(([key, byValue]) =>
    [...byValue.values()].flatMap((archive) => {
      const named =
        key === 'date' ? (values.metalist.date?.title ?? values.strings.dates) : taxonomyOf(values, key).title;
      const title = titleFrom(named, 'name', archive.name);
      return archive.outputs.map(
        (output, part): Page => ({ output, title, settings, content: { type: 'archive', library, archive, part } }),
      );
    }),
  );
  const terms = library.pages.some(({ content }) => content.facts.hasTerms)
    ? [page('terms', values.strings.terms)]
    : [];
  return [
    page('digest', values.library.digest.title),
    page('sitemap', values.library.sitemap.title),
    ...terms,
    ...archives,
  ];
}

/** The innermost library that a file of the site belongs to. */
export const libraryFor = (libraries: Library[], output: string): Library | undefined =>
  libraries.findLast(({ scope }) => within(scope, output) !== undefined);
