import { readlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Finding, Problems } from '../model/diagnostic.ts';
import { globMatcher } from '../model/globs.ts';
import { hash } from '../model/hash.ts';
import { once, remember } from '../model/lazy.ts';
import { byCodeUnit } from '../model/order.ts';
import type { PageFile } from '../model/record.ts';
import { statOf } from '../model/stat.ts';
import type { ExplicitNavigation } from '../model/tree-entry.ts';
import { folderOf, nameOf } from '../model/url.ts';
import { reportProjectAbove } from './around.ts';
import type { FileRules } from './dialect.ts';
import { noteHiddenReadmes } from './hidden-readmes.ts';
import { onlyListed } from './listed-pages.ts';
import { INDEX_NAMES, indexOf, isFragment, MAN_PAGE, MARKDOWN, NOTEBOOK, outputOf, stemOf } from './naming.ts';
import { isWellKnown } from './private-names.ts';
import type { Project } from './project.ts';
import { unnamedSite } from './repository-name.ts';
import { readTree } from './tree/index.ts';
import { type Entry, type Trail, walkSource } from './walk.ts';

export interface Copy {
  file: string;
  output: string;
}

/** A symbolic link that stands for a redirect to the project file `target`. */
export interface Shortcut extends Copy {
  target: string;
}

/** What each file of the source is to become. */
export interface Inventory {
  pages: PageFile[];
  copies: Copy[];
  shortcuts: Shortcut[];
  /** The folders that have a settings file, with pages or without. */
  configured: string[];
  tree?: ExplicitNavigation;
  /** The name of a site that has no index page. */
  name?: string;
  /** The files and folders that are published only as far as they are used. */
  publishIfUsed: ReadonlySet<string>;
  /** The files among them that are in use, and so are listed above. */
  used: readonly string[];
  findings: Finding[];
  trail: Trail;
  /** Equal for equal inventories. */
  key: string;
}

/** The name of the reader of a file, if it is a page. `text` is asked for only when the path leaves that open. */
export type ReaderFor = (path: string, text: () => string) => string | undefined;

function readerOf({ file, path }: Entry, project: Project, readerFor: ReaderFor): string | undefined {
  const { dialect } = project.settings.at(folderOf(file)).values.markdown;
  if (project.dialects.named(dialect).pageEndings?.test(path)) return 'markdown';
  const ignoredProblems = new Problems();
  return readerFor(path, () => ignoredProblems.attempt(() => project.files.reader().text(file, ignoredProblems)) ?? '');
}

const isPart = (path: string, rules: FileRules): boolean => (rules.isFragment ?? isFragment)(nameOf(path));

/**
 * Gives `index.html` to the best-named page of each folder. As on GitHub Pages, a README yields to a file of that name.
 * A `_index.md` that does not get it is a fragment.
 */
function withIndexes(pages: PageFile[], copies: Copy[], rulesFor: (file: string) => FileRules): PageFile[] {
  const rank = ({ file, path }: PageFile): number => {
    const stem = nameOf(stemOf(path));
    return rulesFor(file).indexNames?.test(stem) === false ? -1 : INDEX_NAMES.indexOf(stem.toLowerCase());
  };
  const ready = copies.filter(({ output }) => nameOf(output) === 'index.html');
  const best = new Map(ready.map(({ output }) => [folderOf(output), INDEX_NAMES.indexOf('_index')]));
  for (const page of pages.filter((one) => rank(one) >= 0)) {
    best.set(folderOf(page.path), Math.min(rank(page), best.get(folderOf(page.path)) ?? INDEX_NAMES.length));
  }
  return pages.flatMap((page) => {
    if (rank(page) === best.get(folderOf(page.path))) return [{ ...page, output: indexOf(folderOf(page.path)) }];
    return isPart(page.path, rulesFor(page.file)) ? [] : [page];
  });
}

/**
 * `nan(3)` and `NAN(3)` are two man pages, and neither can be renamed; but on macOS and Windows their outputs would be
 * one file. The name in lower case keeps its address, and the others are numbered: `NAN.3-2.html`.
 */
function separateManPages(entries: Copy[]): void {
  const spellings = new Map<string, string[]>();
  for (const entry of entries
    .filter(({ file }) => MAN_PAGE.test(file))
    .sort((a, b) => byCodeUnit(b.output, a.output))) {
    const known = remember(spellings, entry.output.toLowerCase(), () => []);
    if (!known.includes(entry.output)) known.push(entry.output);
    const rank = known.indexOf(entry.output);
    if (rank > 0) entry.output = entry.output.replace(/(?:\/index)?\.html$/, `-${rank + 1}$&`);
  }
}

export function takeInventory(
  project: Project,
  readerFor: ReaderFor,
  skipped: string[],
  used: string[] = [],
): Inventory {
  const { guard, settings, source, top } = project;
  const problems = new Problems();
  reportProjectAbove(guard.root, problems);
  const tree = readTree(project);
  problems.add(tree?.findings ?? []);
  const walked = walkSource(project, skipped, problems, used);
  const { configured, publishIfUsed, trail } = walked;
  const placed = walked.entries.map((entry) => ({ ...entry, path: project.files.overlay.sitePath(entry.path) }));
  const rulesAt = (file: string): FileRules =>
    project.dialects.named(settings.at(folderOf(file)).values.markdown.dialect);
  const isListed = tree?.file !== undefined && top.values.from !== null && rulesAt(tree.file).onlyListed === true;
  const rules = (file: string): FileRules => (isListed ? { isFragment: () => false } : rulesAt(file));
  const entries = (isListed ? onlyListed(placed, tree, project.files.overlay, problems) : placed).filter(
    ({ file, path }) =>
      isWellKnown(path) || !isPart(path, rules(file)) || /^_index\.(?:md|markdown)$/i.test(nameOf(path)),
  );
  const pages: PageFile[] = [];
  const copies: Copy[] = [];
  const shortcuts: Shortcut[] = [];

  const add = (entry: Entry, linkedTo?: string): void => {
    const { file, path } = entry;
    const reader = !isWellKnown(path) && readerOf(entry, project, readerFor);
    const generated = project.files.generated.files.get(file)?.from;
    if (reader) pages.push({ file, path, reader, linkedTo, generated, output: outputOf(path, top.values.urls) });
    if (!reader || reader === 'notebook') copies.push({ file, output: path });
    if (!reader && NOTEBOOK.test(path))
      problems.notice(
        { file },
        'a notebook that cannot be read is only copied',
        'open it in Jupyter, and save it in format 4',
        path,
      );
  };
  const isGenerated = ({ file }: Entry): boolean => project.files.generated.files.has(file);
  for (const entry of entries) if (!entry.isLink && !isGenerated(entry) && entry.file !== tree?.file) add(entry);
  const written = once(
    () => new Set([...pages.filter(({ reader }) => reader !== 'notebook'), ...copies].map(({ output }) => output)),
  );
  for (const page of pages.filter(({ reader, output }) => reader === 'notebook' && written().has(output)))
    pages.splice(pages.indexOf(page), 1);
  // What the user has written wins, also under another name: `README.md` over a generated `index.md`.
  const taken = once(() => new Set([...withIndexes(pages, copies, rules), ...copies].map(({ output }) => output)));
  const isFree = ({ path }: Entry): boolean =>
    !taken().has(MARKDOWN.test(path) ? outputOf(path, top.values.urls) : path);
  for (const entry of entries.filter(isGenerated).filter(isFree)) add(entry);

  const links = entries.filter((entry) => entry.isLink);
  const inSource = (path: string): string => (source ? `${source}/${path}` : path);
  const pageNames = new Set(
    withIndexes(pages, copies, rules).flatMap(({ file, path, output }) => [
      file,
      inSource(output),
      inSource(`${stemOf(path)}.html`),
    ]),
  );
  const linkFiles = new Set(links.map(({ file }) => file));
  const matchers = new Map<string, (path: string) => boolean>();
  for (const link of links) {
    const { file, path, absolute } = link;
    const { key, values } = settings.at(folderOf(file));
    const redirects = remember(matchers, key, () => {
      const [match, exclude] = [globMatcher(values.redirect.match), globMatcher(values.redirect.exclude)];
      return (name) => match(name) && !exclude(name);
    });
    const { real, refusal } = guard.locate(file);
    const present = statOf(absolute)?.isFile();
    const target = guard.name(present ? real : resolve(dirname(absolute), readlinkSync(absolute)));
    const isHtml = /\.html?$/i.test(path);
    if (
      redirects(path) &&
      (pageNames.has(target) || (!present && linkFiles.has(target))) &&
      (isHtml || MARKDOWN.test(path) || MAN_PAGE.test(path))
    ) {
      shortcuts.push({ file, target, output: isHtml ? path : outputOf(path, values.urls) });
    } else if (present && !refusal) add(link, target);
    else
      problems.warn({ file }, `the symbolic link is left out: it leads to ${present ? `what ${refusal}` : 'nothing'}`);
  }

  separateManPages([...pages, ...shortcuts]);
  const indexed = withIndexes(pages, copies, rules);
  project.dialects.noteUnread(project, copies, problems);
  noteHiddenReadmes(indexed, copies, problems);
  const hasHome = indexed.some(({ output }) => output === 'index.html');
  const name = hasHome
    ? undefined
    : unnamedSite(top, (file, ignoredProblems) => project.files.settingsText(file, ignoredProblems));
  const found = { pages: indexed, copies, shortcuts, configured, name, tree };
  return {
    ...found,
    publishIfUsed,
    used,
    trail,
    findings: problems.list(),
    key: hash(JSON.stringify(found), project.files.generated.key),
  };
}
