import { DIALECTS } from '../dialects/index.ts';
import type { PlacedData } from '../model/data.ts';
import { remember } from '../model/lazy.ts';
import { whenLoaded } from '../model/on-demand.ts';
import { joinPath, within } from '../model/url.ts';
import { AS_NAMED } from '../source/overlay.ts';
import { openProject, type Project, type ProjectOptions } from '../source/project.ts';
import { editionProject, ownLayers } from './edition-project.ts';
import { LanguagePaths } from './language-paths.ts';
import { projectIn } from './language-project.ts';
import { type Language, readLanguages } from './languages.ts';

export interface EditionOptions extends ProjectOptions {
  /** Set if the source is an old version's copy of this folder. Paths in the settings refer to this folder. */
  copyOf?: string;
}

export interface OpenedProject {
  project: Project;
  /** Empty without the setting. */
  languages: Language[];
  /** The project as the pages of a language see it. */
  projectIn(tag: string | undefined): Project;
  /** The project as one of its files or folders sees it. */
  projectAt(file: string): Project;
}

/** Makes an old version's folder stand in for the working source folder, with the same settings and paths. */
function asCopyOf(today: string, project: Project): Project {
  const { source, settings } = project;
  function plainPath(path: string): string {
    const inToday = within(source, path) === undefined ? within(today, path) : undefined;
    return inToday === undefined ? path : joinPath(source, inToday);
  }
  const standIns = (path: string): string[] => [plainPath(path), path];
  const atTheTop = [...settings.layers(today), ...ownLayers(settings, source)];
  const layersOf = (folder: string): PlacedData[] =>
    within(source, folder) === undefined
      ? settings.layers(folder)
      : [...atTheTop, ...settings.layers(folder).slice(settings.layers(source).length)];
  return editionProject(project, { ...AS_NAMED, plainPath, standIns, meanings: standIns }, { layersOf });
}

export async function openEditions(options: EditionOptions): Promise<OpenedProject> {
  const opened = await whenLoaded(() => openProject(options, DIALECTS));
  const project = options.copyOf === undefined ? opened : asCopyOf(options.copyOf, opened);
  const languages = readLanguages(project.top, project.settings.problems);
  const paths = new LanguagePaths(languages, project.source);
  for (const folder of languages.flatMap((one) => paths.inFolder(one, project.source)))
    project.settings.languageFolders.add(folder);
  const views = new Map<string | undefined, Project>();
  const viewOf = (tag: string | undefined): Project => {
    const language = languages.find((one) => one.tag === tag);
    return language ? projectIn(project, paths, language) : project;
  };
  const inLanguage = (tag: string | undefined): Project => remember(views, tag, () => viewOf(tag));
  const projectAt = (file: string): Project =>
    languages.length > 0 ? inLanguage(paths.languageOf(file).tag) : project;
  return { project, languages, projectIn: inLanguage, projectAt };
}
