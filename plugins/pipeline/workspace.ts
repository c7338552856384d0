import { Converter } from '../convert/converter.ts';
import { DIALECTS } from '../dialects/index.ts';
import { DIRECTIVES } from '../directives/index.ts';
import { type EditionOptions, type OpenedProject, openEditions } from '../editions/open.ts';
import { loadPlugins, type Plugins } from '../extend/plugins.ts';
import type { Generator } from '../model/generator.ts';
import { Readers } from '../readers/index.ts';
import { referenceGenerators } from '../reference/index.ts';
import { Layouts } from '../render/layouts.ts';
import type { RenderThread } from '../render/render-thread.ts';

/** A project with all that converting its pages takes. Each thread opens its own. */
export interface Workspace extends OpenedProject {
  options: EditionOptions;
  plugins: Plugins;
  readers: Readers;
  generators: Generator[];
  layouts: Layouts;
  converter: Converter;
}

export async function openWorkspace(options: EditionOptions, renderThread?: RenderThread): Promise<Workspace> {
  const opened = await openEditions(options);
  const { project } = opened;
  const plugins = await loadPlugins(project);
  const layouts = new Layouts(project.guard.root, renderThread);
  const converter = new Converter(DIRECTIVES, layouts, plugins.list, DIALECTS);
  const generators = [...plugins.generators, ...referenceGenerators(project)];
  return { ...opened, options, plugins, readers: new Readers(plugins.list), generators, layouts, converter };
}
