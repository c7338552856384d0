import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cascade, keepKeys, type Resolved } from '../../config/cascade.ts';
import { checkSettings } from '../../config/check.ts';
import { PROJECT_KEYS } from '../../config/schema.ts';
import { readYaml } from '../../config/yaml.ts';
import { asSwitch, childAt, itemsOf, type PlacedData, placedJson, toData } from '../model/data.ts';
import { type Place, Problems } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { remember } from '../model/lazy.ts';
import { folderOf, joinPath } from '../model/url.ts';
import type { SourceDialects } from './dialect.ts';
import type { ProjectFiles } from './files.ts';
import { foreignLayer } from './foreign-layer.ts';
import { SETTINGS_FILES } from './guard.ts';
import { readPreset } from './presets.ts';

export interface PageSettings extends Resolved {
  /** Equal for equal settings. */
  key: string;
}

/** Where Composer CMS keeps the settings of a whole site. */
export const LEGACY_FOLDERS = ['.Composer', '_Composer'];

/** Stand-ins for a file, in the places of settings that come from none. */
export const FLAGS: Place = { file: '<flags>' };
export const isPreset = ({ file }: Place): boolean => file.startsWith('<preset');

/** Where a setting was written. Paths in it are relative to that file. */
export const placeOfSetting = ({ placed }: Resolved, ...keys: string[]): Place =>
  childAt(placed, ...keys)?.place ?? { file: '<defaults>' };

/** Settings that hold no path or Markdown. Where they were written makes no difference once they are checked. */
const PLACELESS = ['lang', 'dir', 'markdown', 'notes', 'cols', 'color_mode', 'css_overlay', 'copy_protect'];

/** Pages that only set their own language, say, get the same fingerprint and so share one page chrome. */
function fingerprint(layer: PlacedData): string {
  return placedJson([
    toData(layer),
    keepKeys(layer, (key) => !PLACELESS.includes(key) && childAt(layer, key)?.value !== null).value,
  ]);
}

/** A list of ours replaces another tool's, but not this one: that would publish what the tool keeps private. */
function withForeignExclusions(layers: PlacedData[], foreign: PlacedData | undefined): PlacedData[] {
  const theirs = childAt(foreign, 'exclude');
  const ours = theirs && layers.map((layer) => childAt(layer, 'exclude')).findLast(Boolean);
  if (!ours || ours === theirs) return layers;
  const { place } = ours;
  return [
    ...layers,
    { place, value: new Map([['exclude', { place, value: [...itemsOf(theirs), ...itemsOf(ours)] }]]) },
  ];
}

/** The keys that have no effect in the settings of a folder within the source. */
export const barredBelow = (isLanguage: boolean): string[] =>
  PROJECT_KEYS.filter((key) => !isLanguage || key !== 'tree');

/** The settings of each folder of a project. */
export interface SettingsCascade {
  /** What is wrong in the files that have been read so far. */
  problems: Problems;
  /** The project folders that hold a language each. They are known once the settings above them are read. */
  languageFolders: Set<string>;
  /** The checked files that apply to a project folder, outermost first. */
  layers(folder: string): PlacedData[];
  resolve(layers: PlacedData[]): PageSettings;
  /** The settings of a project folder, with the checked `composer:` front matter of a page on top. */
  at(folder: string, own?: PlacedData): PageSettings;
}

/** Finds the settings files of a project and cascades them. */
export class SettingsFiles implements SettingsCascade {
  readonly problems = new Problems();
  readonly languageFolders = new Set<string>();
  readonly #root: string;
  readonly #files: ProjectFiles;
  readonly #flags: PlacedData;
  readonly #dialects: SourceDialects;
  readonly #layers = new Map<string, PlacedData[]>();
  readonly #byFolder = new Map<string, PageSettings>();
  readonly #byKey = new Map<string, PageSettings>();

  #foreign?: PlacedData;

  constructor(root: string, files: ProjectFiles, flags: PlacedData, dialects: SourceDialects) {
    this.#dialects = dialects;
    this.#root = root;
    this.#files = files;
    this.#flags = checkSettings(flags, this.problems);
  }

  #read(folder: string): PlacedData[] {
    const present = (name: string): boolean =>
      existsSync(join(this.#root, folder, name)) || this.#files.unsaved.has(joinPath(folder, name));
    const [file, second] = SETTINGS_FILES.filter(present).map((name) => joinPath(folder, name));
    if (second) this.problems.warn({ file: second }, `not read, because "${file}" is there too`, 'keep one of the two');
    if (present('.composer.mk'))
      this.problems.warn(undefined, '.composer.mk files are not read', 'move what they set to .composer.yml');
    const placed = file && this.problems.attempt(() => readYaml(this.#files.settingsText(file, this.problems), file));
    return placed ? [checkSettings(placed, this.problems)] : [];
  }

  /** Another generator's file comes first, so that ours overrides it key by key. */
  #outermost(): PlacedData[] {
    const own = [...LEGACY_FOLDERS, ''].flatMap((top) => this.#read(top));
    const from = [...own, this.#flags].map((layer) => childAt(layer, 'from')).findLast(Boolean);
    const foreign =
      from?.value && this.problems.attempt(() => foreignLayer(from, this.#files, this.#dialects, this.problems));
    this.#foreign = foreign || undefined;
    return foreign ? [foreign, ...own] : own;
  }

  layers(folder: string): PlacedData[] {
    return remember(this.#layers, folder, () => {
      if (folder === '') return this.#outermost();
      const barred =
        folder === this.#files.source ? ['from', 'source', 'output'] : barredBelow(this.languageFolders.has(folder));
      return [
        ...this.layers(folderOf(folder)),
        ...this.#read(folder).map((layer) => without(barred, layer, this.problems)),
      ];
    });
  }

  resolve(layers: PlacedData[]): PageSettings {
    const all = withForeignExclusions([...layers, this.#flags], this.#foreign);
    const key = hash(...all.map(fingerprint));
    return remember(this.#byKey, key, () => ({ key, ...cascade(all, readPreset) }));
  }

  at(folder: string, own?: PlacedData): PageSettings {
    if (own) return this.resolve([...this.layers(folder), own]);
    return remember(this.#byFolder, folder, () => this.resolve(this.layers(folder)));
  }
}

/** Templates can run code, so whoever may only write pages and folders must not be able to turn them on. */
function withoutTemplates(layer: PlacedData, problems: Problems): PlacedData {
  const markdown = childAt(layer, 'markdown');
  const given = childAt(markdown, 'templates');
  if (!markdown || !given || !asSwitch(toData(given))) return layer;
  problems.warn(
    given.place,
    '"markdown.templates" cannot be turned on here',
    'move it to the .composer.yml at the top of the project',
  );
  const rest = keepKeys(markdown, (key) => key !== 'templates');
  return { ...layer, value: new Map([...(layer.value as Map<string, PlacedData>), ['markdown', rest]]) };
}

/** A layer less the keys that may not be set in it. */
export function without(keys: string[], layer: PlacedData, problems: Problems): PlacedData {
  for (const key of keys) {
    const given = childAt(layer, key);
    if (given)
      problems.warn(
        given.place,
        `"${key}" has no effect here`,
        'move it to the .composer.yml at the top of the project',
      );
  }
  return withoutTemplates(
    keepKeys(layer, (key) => !keys.includes(key)),
    problems,
  );
}
