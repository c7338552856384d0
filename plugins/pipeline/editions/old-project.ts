// Finds or lays out the project that an old version is built from.
import { copyFileSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { makePageChrome } from '../../compose/page-chrome.ts';
import { checkOut, type Repository } from '../../editions/git.ts';
import type { EditionOptions } from '../../editions/open.ts';
import { Failure } from '../../model/diagnostic.ts';
import { lstatOf, statOf } from '../../model/stat.ts';
import { decodeUrl, splitUrl } from '../../model/url.ts';
import { USUAL_SOURCES } from '../../source/around.ts';
import { contains, realPath, SETTINGS_FILES } from '../../source/guard.ts';
import { LAYOUTS_FOLDER, MARKDOWN } from '../../source/naming.ts';
import { fromSource } from '../../source/publishing.ts';
import { LEGACY_FOLDERS } from '../../source/settings.ts';
import type { Workspace } from '../workspace.ts';

export interface OldProject {
  options: Pick<EditionOptions, 'dir' | 'flags' | 'copyOf' | 'standsFor'>;
  /** Set if it has no settings of its own: the real paths of the other files of today's that it was given. */
  lent?: string[];
}

const SETTINGS_FOLDERS = ['', ...LEGACY_FOLDERS, ...USUAL_SOURCES];

/** The project in a folder, if that has settings. Today's may be named by another generator's file. */
function projectWithSettings(folder: string, today: Workspace): string | undefined {
  const named = statOf(today.options.dir)?.isFile() && join(folder, basename(today.options.dir));
  if (named && existsSync(named)) return named;
  const files = SETTINGS_FOLDERS.flatMap((below) => SETTINGS_FILES.map((name) => join(folder, below, name)));
  return files.some((file) => existsSync(file)) ? folder : undefined;
}

/** The real paths of the files that today's settings are in. */
export function settingsFilesOf({ project, languages, projectIn }: Workspace): string[] {
  for (const { tag } of languages) projectIn(tag);
  return [...project.files.readForSettings].map((file) => resolve(project.guard.root, file));
}

/** What today's settings cannot do without: layouts, plugins, fragments, styles and logos. Pages are not among them. */
function filesNeeded({ project, languages, projectIn, converter, plugins, layouts }: Workspace): string[] {
  const named = [project, ...languages.map(({ tag }) => projectIn(tag))].flatMap(({ top, files }) => {
    const { dependencies, links } = makePageChrome(top, converter, files);
    const linked = links.map(({ target, place }) =>
      files.reader().resolve(decodeUrl(splitUrl(target).path), place.file),
    );
    return [...dependencies.keys(), ...linked.filter((file) => !MARKDOWN.test(file))];
  });
  const templates = [...layouts.own.keys()].map((name) => join(LAYOUTS_FOLDER, name));
  const isAllowed = (file: string): boolean => {
    const { real, refusal } = project.guard.locate(file);
    return !refusal && !statOf(real)?.isDirectory();
  };
  const allowed = [...named, ...templates].filter(isAllowed);
  return [...allowed.map((file) => resolve(project.guard.root, file)), ...plugins.files];
}

/** Copies those of today's files that an old tree lacks, and gives their paths, whether they exist today or not. */
function lend(files: string[], root: string, oldRoot: string, tree: string): string[] {
  const copyOf = (file: string): string => join(oldRoot, relative(root, file));
  // A symbolic link in the tree must not lead a copy out of it.
  const lacking = [...new Set(files)].filter(
    (file) => !lstatOf(copyOf(file)) && contains(tree, realPath(copyOf(file))),
  );
  for (const file of lacking.filter((one) => statOf(one)?.isFile())) {
    mkdirSync(dirname(copyOf(file)), { recursive: true });
    copyFileSync(file, copyOf(file));
  }
  return lacking;
}

/** Git has no packages, so an old version's plugins get those that are installed today. */
function linkPackages(root: string, oldRoot: string, tree: string): void {
  for (let [folder, old] = [root, oldRoot]; ; [folder, old] = [dirname(folder), dirname(old)]) {
    const [packages, link] = [join(folder, 'node_modules'), join(old, 'node_modules')];
    if (existsSync(packages) && !lstatOf(link)) symlinkSync(packages, link, 'junction');
    if (!contains(tree, old)) return;
  }
}

/** Writes the files of a commit below `scratch`. */
export function projectAtCommit(today: Workspace, repository: Repository, commit: string, scratch: string): OldProject {
  const { root } = today.project.guard;
  const tree = join(scratch, 'tree');
  const oldRoot = resolve(tree, repository.toProject);
  const settingsFiles = settingsFilesOf(today);
  checkOut(repository, commit, tree);
  if (!statOf(oldRoot)?.isDirectory() || !contains(tree, realPath(oldRoot)))
    throw new Failure(undefined, `it has no folder "${repository.toProject}"`, 'keep a copy, and use { folder: PATH }');
  // An edit link would lead to today's file, or to none.
  const flags = { edit_url: null };
  const own = projectWithSettings(oldRoot, today);
  const lent = own ? undefined : lend([...settingsFiles, ...filesNeeded(today)], root, oldRoot, tree);
  linkPackages(root, oldRoot, tree);
  const dir = own ?? projectWithSettings(oldRoot, today) ?? oldRoot;
  return { options: { dir, flags }, lent: lent?.filter((file) => !settingsFiles.includes(file)) };
}

/** A copy without settings is one of the source, or of a project that has its source where today's is. */
export function projectInFolder(today: Workspace, folder: string): OldProject {
  const own = projectWithSettings(folder, today);
  const { guard, source, top } = today.project;
  const standsFor = guard.locate(source).real;
  if (own) return { options: { dir: own, standsFor } };
  const pages = statOf(join(folder, source))?.isDirectory() ? join(folder, source) : folder;
  const globs = (key: 'exclude' | 'include'): string[] => top.values[key].flatMap((glob) => fromSource(glob, source));
  const flags = { source: guard.name(pages), exclude: globs('exclude'), include: globs('include') };
  return { options: { dir: today.options.dir, flags, copyOf: source, standsFor }, lent: [] };
}
