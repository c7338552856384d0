import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { statOf } from '../model/stat.ts';

export const SETTINGS_FILES = ['.composer.yml', '.composer.yaml'];

/** The dot files and folders of other tools that may be read. */
export interface DotNames {
  /** As settings only. */
  settings: string[];
  /** Folders that hold content. */
  content: string[];
}

/** Dot names that are meant to hold content. */
const OPEN_NAMES = ['.well-known', '.Composer', '.authors.yml'];

/** A README keeps its logo there. All else in that folder is for GitHub. */
const GITHUB_IMAGE = /^(?:\.\.\/)*\.github\/(?:[^./][^/]*\/)*[^./][^/]*\.(?:png|jpe?g|gif|svg|webp|avif)$/i;

export const toPosix = (path: string, separator: string = sep): string => path.split(separator).join('/');

export function contains(folder: string, path: string): boolean {
  // `relative` is slow, and this is asked for every file several times.
  if (path.startsWith(folder + sep) && !path.includes('..')) return true;
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** With every symbolic link resolved, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function workTreeAround(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : workTreeAround(dirname(folder));
}

/** A project is named by its folder, or by a settings file in it. */
export const projectFolder = (project: string): string => (statOf(project)?.isFile() ? dirname(project) : project);

/** The one judge of which files content may reach. */
export class Guard {
  readonly root: string;
  readonly #boundary: string;
  readonly #dotNames: DotNames;
  /** A real folder in which `.md` and `.txt` files may have a dot in their path. */
  hiddenTextIn?: string;
  /** The dot names that the settings file of another tool publishes. */
  publishedDotNames: string[] = [];

  constructor(project: string, dotNames: DotNames = { settings: [], content: [] }) {
    this.#dotNames = dotNames;
    this.root = realPath(resolve(projectFolder(project)));
    this.#boundary = workTreeAround(this.root) ?? this.root;
  }

  /** A path as messages and caches name it: from the project, with `/`. */
  name(absolute: string): string {
    return toPosix(relative(this.root, absolute));
  }

  #isHiddenText(real: string): boolean {
    if (!this.hiddenTextIn || !/\.(?:md|txt)$/i.test(real) || !contains(this.hiddenTextIn, real)) return false;
    return !/(?:^|\/)\.git\//i.test(this.name(real));
  }

  /** The path of a project file from the top of its git work tree, or of the project. Undefined outside that. */
  inRepository(file: string): string | undefined {
    const { real } = this.locate(file);
    return contains(this.#boundary, real) ? toPosix(relative(this.#boundary, real)) : undefined;
  }

  /** Where a project file really is, and why content may not use it, if it may not. */
  locate(file: string, { settings = false } = {}): { real: string; refusal?: string } {
    const real = realPath(resolve(this.root, file));
    if (!contains(this.#boundary, real)) return { real, refusal: 'is outside the project' };
    // A path with no dot at the start of a step needs no closer look, and nearly all are such.
    if (!real.includes(`${sep}.`)) return { real };
    if (this.#isHiddenText(real) || GITHUB_IMAGE.test(this.name(real))) return { real };
    const open = [...OPEN_NAMES, ...this.#dotNames.content, ...this.publishedDotNames];
    const allowed = settings ? [...open, ...SETTINGS_FILES, ...this.#dotNames.settings] : open;
    const hidden = (step: string): boolean => step.startsWith('.') && step !== '..' && !allowed.includes(step);
    return this.name(real).split('/').some(hidden) ? { real, refusal: 'is a dot file, or in a dot folder' } : { real };
  }
}
