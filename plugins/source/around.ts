import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { readYaml } from '../../config/yaml.ts';
import { childAt } from '../model/data.ts';
import { Problems } from '../model/diagnostic.ts';
import { statOf } from '../model/stat.ts';
import { decode } from './decode.ts';
import { contains, realPath, SETTINGS_FILES, toPosix } from './guard.ts';

export const USUAL_SOURCES = ['site', 'docs'];

const hasSettings = (folder: string): boolean => SETTINGS_FILES.some((name) => existsSync(join(folder, name)));

/** The settings file of the nearest project above `folder`, if `folder` is where that has its pages. */
function settingsAbove(folder: string): string | undefined {
  let project = folder;
  while (!hasSettings(project) && project !== dirname(project) && !existsSync(join(project, '.git')))
    project = dirname(project);
  const file = SETTINGS_FILES.map((name) => join(project, name)).find((path) => statOf(path)?.isFile());
  if (!file || project === folder) return undefined;
  const ignoredProblems = new Problems();
  const placed = ignoredProblems.attempt(() => readYaml(decode(readFileSync(file), file, ignoredProblems), file));
  const named = childAt(placed, 'source')?.value;
  const sources = typeof named === 'string' ? [named] : USUAL_SOURCES;
  return sources.some((source) => resolve(project, source) === folder) ? file : undefined;
}

/** Warns if the source of a project is being built as if it were the project, and so without its settings. */
export function reportProjectAbove(root: string, problems: Problems): void {
  const file = settingsAbove(root);
  if (!file) return;
  const here = realPath(resolve('.'));
  problems.warn(
    undefined,
    `the settings file in the folder above, "${toPosix(relative(here, file))}", is not read`,
    `give the project and not its pages, as in: composer build ${toPosix(relative(here, dirname(file))) || '.'}`,
  );
}

/**
 * The project that a file or folder belongs to, as a path from the current folder. That is the current folder if it
 * holds the file and has settings; else the outermost folder with settings above the file, within its git work tree;
 * else the current folder if it holds the file; else the file's own.
 */
export function projectAround(path = '.'): string {
  if (!existsSync(path)) return '.';
  const here = realPath(resolve('.'));
  const own = realPath(statOf(path)?.isDirectory() ? resolve(path) : dirname(resolve(path)));
  if (contains(here, own) && hasSettings(here)) return '.';
  let found = contains(here, own) ? here : own;
  for (let folder = own; ; folder = dirname(folder)) {
    if (hasSettings(folder)) found = folder;
    if (folder === dirname(folder) || existsSync(join(folder, '.git'))) return relative(here, found) || '.';
  }
}
