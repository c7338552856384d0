// Divides the files of a site among its languages.
import { hash } from '../model/hash.ts';
import type { PageFile } from '../model/record.ts';
import { within } from '../model/url.ts';
import type { Copy, Inventory } from '../source/inventory.ts';
import type { Project } from '../source/project.ts';
import { readTree } from '../source/tree/index.ts';
import type { LanguagePaths } from './language-paths.ts';
import type { Language } from './languages.ts';

/** A translation keeps its original's URL, even if it would otherwise be the index of a partly translated folder. */
function atAddressesOf(originals: PageFile[], translations: PageFile[]): PageFile[] {
  const outputs = new Map(originals.map(({ path, output }) => [path, output]));
  const taken = new Set(translations.map(({ output }) => output));
  return translations.map((page) => {
    const output = outputs.get(page.path);
    return output && !taken.has(output) ? { ...page, output } : page;
  });
}

/**
 * The files that are in one language, with paths from its own root. `project` is that language's view, and `original`
 * the inventory of the original language, unless this is it.
 */
export function ownInventory(
  whole: Inventory,
  project: Project,
  paths: LanguagePaths,
  language: Language,
  original?: Inventory,
): Inventory {
  const fromRoot = (path: string): string => within(language.prefix, path) ?? path;
  const own = <T extends Copy>(entries: T[]): T[] =>
    entries
      .filter(({ file }) => paths.languageOf(file) === language)
      .map((entry) => ({ ...entry, output: fromRoot(entry.output) }));
  const { plainPath } = project.files.overlay;

  const explicit = readTree(project);
  const pages = own(whole.pages)
    .filter(({ file }) => file !== explicit?.file)
    .map((page) => ({ ...page, path: fromRoot(page.path), language: language.tag }));
  const found = {
    pages: original ? atAddressesOf(original.pages, pages) : pages,
    copies: own(whole.copies),
    // A symbolic link to the original is one way to say that there is no translation.
    shortcuts: own(whole.shortcuts).filter(({ file, target }) => plainPath(file) !== plainPath(target)),
    configured: whole.configured.filter((folder) => [language, paths.original].includes(paths.languageOf(folder))),
    tree: explicit && { ...explicit, base: plainPath(explicit.base) },
  };
  const findings = [...whole.findings, ...(explicit?.findings ?? [])];
  return { ...whole, ...found, findings, key: hash(whole.key, language.tag, JSON.stringify(found.tree ?? '')) };
}

/** Fills the gaps of a translation with the original's files. Its `drafts`, which are not published, count as gaps. */
export function withOriginals(own: Inventory, original: Inventory, drafts: string[], borrowsPages: boolean): Inventory {
  const pages = own.pages.filter(({ file }) => !drafts.includes(file));
  const outputs = new Set([...pages, ...own.copies, ...own.shortcuts].map(({ output }) => output));
  const paths = new Set(pages.map(({ path }) => path));
  const isGap = ({ output }: Copy): boolean => !outputs.has(output);
  return {
    ...own,
    pages: [...own.pages, ...original.pages.filter((page) => borrowsPages && isGap(page) && !paths.has(page.path))],
    copies: [...own.copies, ...original.copies.filter(isGap)],
    shortcuts: [...own.shortcuts, ...original.shortcuts.filter(isGap)],
    key: hash(own.key, ...drafts),
  };
}

/** Finds the original of a translation. */
export function originalsIn({ pages }: Inventory): (translation: PageFile) => PageFile | undefined {
  const byPath = new Map(pages.map((page) => [page.path, page]));
  const byOutput = new Map(pages.map((page) => [page.output, page]));
  return ({ path, output }) => byPath.get(path) ?? byOutput.get(output);
}
