import type { PlacedData } from '../model/data.ts';
import { remember } from '../model/lazy.ts';
import { folderOf } from '../model/url.ts';
import type { Overlay } from '../source/overlay.ts';
import type { Project } from '../source/project.ts';
import type { PageSettings, SettingsCascade } from '../source/settings.ts';

/** The layers that a folder adds to those of the folder above it. */
export const ownLayers = (settings: SettingsCascade, folder: string): PlacedData[] =>
  settings.layers(folder).slice(settings.layers(folderOf(folder)).length);

interface Stacking {
  layersOf(folder: string): PlacedData[];
  /** Transforms the settings layer of a page's front matter. */
  adapt?(own: PlacedData): PlacedData;
}

/** The same project as one edition sees it: its files through an overlay, and its settings files in another order. */
export function editionProject(project: Project, overlay: Overlay, { layersOf, adapt }: Stacking): Project {
  const { problems, languageFolders } = project.settings;
  const resolve = (layers: PlacedData[]): PageSettings => project.settings.resolve(layers);
  const stacks = new Map<string, PlacedData[]>();
  const byFolder = new Map<string, PageSettings>();
  const layers = (folder: string): PlacedData[] => remember(stacks, folder, () => layersOf(folder));
  const at = (folder: string, own?: PlacedData): PageSettings =>
    own ? resolve([...layers(folder), adapt?.(own) ?? own]) : remember(byFolder, folder, () => resolve(layers(folder)));
  return {
    ...project,
    files: project.files.through(overlay),
    settings: { problems, languageFolders, resolve, layers, at },
    top: at(project.source),
  };
}
