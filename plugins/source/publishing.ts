// The one judge of which files are published. The manual's page on that has the same rules, in the same order.
import { existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { INVENTORIES_FOLDER } from '../../config/api.ts';
import type { Settings } from '../../config/schema.ts';
import { globMatcher, tidyGlob } from '../model/globs.ts';
import { joinPath, nameOf, relativePath, within } from '../model/url.ts';
import { USUAL_SOURCES } from './around.ts';
import type { SourceDialects } from './dialect.ts';
import { isExportedBook } from './exported-books.ts';
import { gitIgnores } from './git-ignores.ts';
import { type Guard, toPosix, workTreeAround } from './guard.ts';
import { LAYOUTS_FOLDER } from './naming.ts';
import { isHidden, isLeaving, isSecret, isWellKnown, PACKAGE_FILES } from './private-names.ts';
import { LEGACY_FOLDERS } from './settings.ts';

/** Why something is left out. */
export interface Omission {
  /** It is published after all if a page or a setting uses it. */
  unlessUsed: boolean;
  notice?: string;
}

export const FIRM: Omission = { unlessUsed: false };
const LEAVING: Omission = { unlessUsed: true };
const SECRET: Omission = { unlessUsed: true, notice: 'left out, in case of a key or a password' };
const IGNORED: Omission = { unlessUsed: true, notice: 'left out, as ignored by git' };
const BOOK: Omission = { unlessUsed: true, notice: 'left out, as an exported book may hold drafts' };
const FOREIGN: Omission = { unlessUsed: true, notice: "left out, as another generator's working folders" };
const FOREIGN_DRAFTS: Omission = { ...FOREIGN, unlessUsed: false };

/** A file or a folder of the source. */
export interface Candidate {
  /** From the project. */
  file: string;
  /** From the source, in Unicode's composed form. */
  path: string;
  isFolder: boolean;
}

/** The path as globs take it. */
export const globPath = ({ path, isFolder }: Omit<Candidate, 'file'>): string => (isFolder ? `${path}/` : path);

/** A glob starts at the source, but may as well start at the project: `docs/old` for `old`. */
export function fromSource(glob: string, source: string): string[] {
  const [, negation, rest = ''] = /^(!?)(?:\*\*\/|\/)?(.*)/s.exec(tidyGlob(glob)) ?? [];
  const inside = source && within(source, rest);
  return inside ? [glob, `${negation}/${inside}`] : [glob];
}

/** The folders at the top of the source in which these globs name something by its path. */
const entrances = (globs: string[]): string[] =>
  globs.flatMap((glob) => /^\/?([^!/][^/]*)\/./.exec(tidyGlob(glob))?.[1] ?? []).map((step) => `/${step}`);

const isRepositoryTop = (folder: string, top: string): boolean =>
  existsSync(join(folder, '.git')) || (folder === top && !USUAL_SOURCES.includes(basename(top)));

export class Publishing {
  readonly #source: string;
  readonly #dialects: SourceDialects;
  readonly #own: Set<string>;
  readonly #excluded: (path: string) => boolean;
  readonly #included: (path: string) => boolean;
  readonly #entered: (path: string) => boolean;
  readonly #gitIgnores: (path: string) => boolean;
  /** The way from the top of the repository to the source. */
  readonly #fromRepository: string;
  /** Among docs, what git ignores is made to be published. At the top of a repository it is anything at all. */
  readonly #isRepositoryTop: boolean;

  readonly #guard: Guard;
  /** Set for a version in a folder. */
  readonly #ignoredInWorking?: (path: string) => boolean;

  constructor(
    guard: Guard,
    source: string,
    { exclude, include, output }: Settings,
    dialects: SourceDialects,
    standsFor?: string,
  ) {
    this.#guard = guard;
    if (standsFor && isRepositoryTop(standsFor, workTreeAround(standsFor) ?? guard.root))
      this.#ignoredInWorking = gitIgnores(standsFor);
    this.#dialects = dialects;
    const included = include.flatMap((glob) => fromSource(glob, source));
    this.#source = source;
    this.#own = new Set([...LEGACY_FOLDERS, '_site', INVENTORIES_FOLDER, joinPath(output.replaceAll('\\', '/'))]);
    this.#excluded = globMatcher(exclude.flatMap((glob) => fromSource(glob, source)));
    this.#included = globMatcher(included);
    this.#entered = globMatcher(entrances(included));

    const folder = join(guard.root, source);
    // A download of a repository has no .git, and the project then stands for its top.
    const top = workTreeAround(guard.root) ?? guard.root;
    this.#gitIgnores = gitIgnores(top);
    this.#fromRepository = toPosix(relative(top, folder));
    this.#isRepositoryTop = isRepositoryTop(folder, top);
  }

  #isIgnored({ path, isFolder }: Candidate): boolean {
    return this.#gitIgnores(globPath({ path: joinPath(this.#fromRepository, path), isFolder }));
  }

  /** A version's folder may be ignored as a whole, which says nothing of the files in it. */
  #isIgnoredWithin(candidate: Candidate): boolean {
    return this.#isIgnored(candidate) && !this.#gitIgnores(`${this.#fromRepository}/`);
  }

  #workingFolder(name: string, beside: string[]): Omission | undefined {
    const found = this.#dialects.workingFolders.find(
      ({ names, sign }) => names.includes(name) && beside.some((other) => other !== name && sign.test(other)),
    );
    return found && (found.drafts?.includes(name) ? FOREIGN_DRAFTS : FOREIGN);
  }

  /** Undefined for what is published. `beside` has the names in its folder, and `above` is why that is left out. */
  omission(candidate: Candidate, beside: string[], above?: Omission): Omission | undefined {
    const { file, path, isFolder } = candidate;
    const name = nameOf(file);
    const isLayout = file.startsWith(`${LAYOUTS_FOLDER}/`) && name.endsWith('.njk');
    const isDotted = isHidden(name) && !this.#guard.publishedDotNames.includes(name);
    if (isDotted || isLayout || this.#own.has(file) || this.#excluded(globPath(candidate))) return FIRM;
    if (this.#included(globPath(candidate))) return undefined;
    if (PACKAGE_FILES.includes(file)) return FIRM;
    // `notes.old` may well be a folder of pages.
    if (isLeaving(name) && !(isFolder && name.includes('.'))) return LEAVING;
    if (!isFolder && isSecret(name) && !isWellKnown(path)) return SECRET;
    if (above) return above;
    if (!isFolder && isExportedBook(join(this.#guard.root, file))) return BOOK;
    if (this.#ignoredInWorking && (this.#ignoredInWorking(globPath(candidate)) || this.#isIgnoredWithin(candidate)))
      return IGNORED;
    const working = isFolder && this.#workingFolder(name, beside);
    if (working) return working;
    return this.#isRepositoryTop && this.#isIgnored(candidate) ? IGNORED : undefined;
  }

  /** Whether `include` may name something in a folder that is left out. */
  reachesInto(folder: Candidate): boolean {
    return this.#entered(globPath(folder));
  }

  /** Whether a file is published by default, although it is not in the repository. */
  isGenerated(candidate: Candidate): boolean {
    return !this.#isRepositoryTop && this.#isIgnored(candidate) && !this.#included(candidate.path);
  }

  /** Whether a project file is where the walk never goes, and so can be published only as an asset that is used. */
  isOutside(file: string): boolean {
    const inside = within(this.#source, file);
    if (inside === undefined || LEGACY_FOLDERS.some((folder) => within(folder, file))) return true;
    return ['.github', ...this.#dialects.dotNames.content].some((folder) => `/${inside}`.includes(`/${folder}/`));
  }

  /** Whether `include` names a project file. */
  includes(file: string): boolean {
    return this.#included(within(this.#source, file)?.normalize() ?? '');
  }

  /** Whether `exclude` names a project file, in the source or outside it. */
  excludes(file: string): boolean {
    const inside = within(this.#source, file);
    const paths = inside === undefined ? [file, relativePath(this.#source, file)] : [inside];
    return paths.some((path) => this.#excluded(path.normalize()));
  }
}
