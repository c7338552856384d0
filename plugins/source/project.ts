import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { childAt, itemsOf, withPlace } from '../model/data.ts';
import { Failure, type Place } from '../model/diagnostic.ts';
import { nameOf } from '../model/url.ts';
import { USUAL_SOURCES } from './around.ts';
import type { SourceDialects } from './dialect.ts';
import { ProjectFiles } from './files.ts';
import { contains, Guard, realPath, SETTINGS_FILES } from './guard.ts';
import { MARKDOWN } from './naming.ts';
import { Publishing } from './publishing.ts';
import { FLAGS, type PageSettings, placeOfSetting, type SettingsCascade, SettingsFiles } from './settings.ts';

/** Plain data, so that a worker can open the same project. */
export interface ProjectOptions {
  /** The project folder, or a settings file in it. */
  dir: string;
  /** Settings that outrank every file. */
  flags?: Record<string, unknown>;
  output?: string;
  /** Set for a version in a folder: the real path of the working source, whose ignored files are left out here too. */
  standsFor?: string;
  /** The design panel's texts of files, which are not on disk yet. */
  unsaved?: ReadonlyMap<string, string>;
}

export interface Project {
  guard: Guard;
  files: ProjectFiles;
  settings: SettingsCascade;
  /** The settings at the top of the source. */
  top: PageSettings;
  publishing: Publishing;
  dialects: SourceDialects;
  /** The folder of pages, from the project. */
  source: string;
  /** The real, absolute output folder. */
  output: string;
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function holdsMarkdown(folder: string): boolean {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith('.') && name !== 'node_modules',
  );
  return (
    entries.some((entry) => MARKDOWN.test(entry.name)) ||
    entries.some((entry) => entry.isDirectory() && holdsMarkdown(join(folder, entry.name)))
  );
}

function usualSource(root: string): string {
  if (readdirSync(root).some((name) => /^index\.(?:md|markdown)$/i.test(name))) return '';
  return USUAL_SOURCES.find((name) => isFolder(join(root, name)) && holdsMarkdown(join(root, name))) ?? '';
}

function guardedFolder(guard: Guard, path: string, key: string, place: Place): string {
  const { real, refusal } = guard.locate(path);
  if (refusal)
    throw new Failure(
      place,
      `the ${key} "${path}" ${refusal}`,
      key === 'output' ? 'pass such a folder with --output' : undefined,
    );
  return real;
}

/** Finds the source, the output and the settings. Faults in settings files are in `settings.problems`. */
export function openProject(options: ProjectOptions, dialects: SourceDialects): Project {
  if (!existsSync(options.dir)) throw new Failure(undefined, `"${options.dir}" is not a folder`);
  const name = basename(options.dir);
  const from = isFolder(options.dir) || SETTINGS_FILES.includes(name) ? undefined : name;
  const guard = new Guard(options.dir, dialects.dotNames);
  const files = new ProjectFiles(guard);
  if (options.unsaved) files.unsaved = options.unsaved;
  const settings = new SettingsFiles(guard.root, files, withPlace({ ...options.flags, from }, FLAGS), dialects);
  const outer = settings.at('');

  const named = outer.values.source?.replaceAll('\\', '/') ?? usualSource(guard.root);
  const sourcePlace = placeOfSetting(outer, 'source');
  const sourceFolder = guardedFolder(guard, named, 'source', sourcePlace);
  if (!isFolder(sourceFolder))
    throw new Failure(sourcePlace, `the source "${named}" is not a folder`, 'name the folder that holds the pages');
  files.source = guard.name(sourceFolder);
  if (dialects.named(outer.values.markdown.dialect).includesHiddenText) guard.hiddenTextIn = sourceFolder;

  const outputPlace = options.output ? undefined : placeOfSetting(outer, 'output');
  const output = outputPlace
    ? guardedFolder(guard, outer.values.output.replaceAll('\\', '/'), 'output', outputPlace)
    : realPath(resolve(options.output ?? ''));
  const shown = options.output ?? outer.values.output;
  if (contains(output, sourceFolder))
    throw new Failure(
      outputPlace,
      `the output folder "${shown}" is, or contains, the source`,
      'choose another folder, such as _site',
    );
  if (existsSync(output) && !isFolder(output)) throw new Failure(outputPlace, `the output "${shown}" is not a folder`);

  const top = settings.at(files.source);
  const foreign = itemsOf(childAt(top.placed, 'include')).filter(({ place }) => place.file === top.values.from);
  guard.publishedDotNames = foreign
    .map(({ value }) => nameOf(String(value)))
    .filter((name) => /^\.(?!git$)/i.test(name));
  const publishing = new Publishing(guard, files.source, top.values, dialects, options.standsFor);
  return { guard, files, settings, top, publishing, dialects, source: files.source, output };
}
