// A project as one of its languages sees it: its own files first, and the original's where it has none.
import { keepKeys, mergeLayers } from '../../config/cascade.ts';
import { childAt, type PlacedData } from '../model/data.ts';
import { folderOf, joinPath, relativePath, within } from '../model/url.ts';
import type { InOtherEdition, Overlay } from '../source/overlay.ts';
import type { Project } from '../source/project.ts';
import { editionProject, ownLayers } from './edition-project.ts';
import type { LanguagePaths } from './language-paths.ts';
import type { Language } from './languages.ts';

const LANGUAGE_KEYS = ['lang', 'dir'];

/** Finds a plain path in another language. */
export type FindElsewhere = (language: Language, plain: string) => InOtherEdition | undefined;

function overlayOf(project: Project, paths: LanguagePaths, language: Language, elsewhere?: FindElsewhere): Overlay {
  const below = project.files.overlay;
  const plainPath = (path: string): string => paths.split(below.plainPath(path)).plain;

  /**
   * A path is a deliberate link to another language if it names a language other than that of the file it is written
   * in.
   */
  function read(written: string, from: string): { plain: string; other?: Language } {
    const { named, plain } = paths.split(below.plainPath(written));
    const stays = !named || named === language || named === paths.languageOf(below.plainPath(from));
    return { plain, other: stays ? undefined : named };
  }
  /**
   * A relative path that was copied from the original is resolved from the original's folder, which may be less deep.
   */
  const asInOriginal = (path: string, from: string): string =>
    joinPath(plainPath(folderOf(from)), relativePath(folderOf(from), path));

  return {
    plainPath,
    standIns(path, from) {
      const { plain, other } = read(path, from);
      if (other) return [];
      const marked = [language, paths.original].flatMap((one) => paths.marked(one, plain));
      // A translated fragment may include its original.
      return [...new Set([...marked, plain, path, asInOriginal(path, from)])].filter((file) => file !== from);
    },
    meanings(path, from) {
      const { plain, other } = read(path, from);
      if (other) return [elsewhere?.(other, plain) ?? path];
      // `de/guide` in `de/index.md` would resolve to `de/de/guide`, but means `de/guide`.
      const twice = paths.split(plain);
      return [...new Set([plain, asInOriginal(path, from), twice.named === language ? twice.plain : path])];
    },
    sitePath(path) {
      const { named = paths.original, plain } = paths.split(joinPath(project.source, path));
      return joinPath(named.prefix, within(project.source, plain) || path);
    },
    ownOutput(output) {
      const [top = '', ...rest] = output.split('/');
      const { named } = paths.split(joinPath(project.source, top));
      if (named?.prefix !== top) return output;
      return named === language ? rest.join('/') : undefined;
    },
  };
}

export function projectIn(
  project: Project,
  paths: LanguagePaths,
  language: Language,
  elsewhere?: FindElsewhere,
): Project {
  const { source, settings } = project;
  const layersIn = (one: Language, folder: string): PlacedData[] =>
    paths.inFolder(one, folder).flatMap((own) => ownLayers(settings, own));

  /** The original's language settings do not apply to this language, whose own settings survive `inherit: false`. */
  function adapt(layer: PlacedData): PlacedData {
    const isOwn = paths.languageOf(layer.place.file) === language;
    const kept = isOwn ? layer : keepKeys(layer, (key) => !LANGUAGE_KEYS.includes(key));
    if (!childAt(layer, 'inherit')) return kept;
    return mergeLayers(
      keepKeys(language.layer, (key) => LANGUAGE_KEYS.includes(key)),
      kept,
    );
  }

  function layersOf(folder: string): PlacedData[] {
    if (within(source, folder) === undefined) return settings.layers(folder);
    // The settings file at the top of the original's folder holds its name and menus, so it is not shared. Deeper ones
    // are.
    if (folder === source)
      return [...settings.layers(source), language.layer, ...layersIn(language, source).map(adapt)];
    const translated = [...new Set([paths.original, language])].flatMap((one) => layersIn(one, folder));
    return [...layersOf(folderOf(folder)), ...[...ownLayers(settings, folder), ...translated].map(adapt)];
  }
  const overlay = overlayOf(project, paths, language, elsewhere);
  return editionProject(project, overlay, { layersOf: (folder) => layersOf(paths.split(folder).plain), adapt });
}
