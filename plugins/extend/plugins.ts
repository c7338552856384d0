import type { Resolved } from '../../config/cascade.ts';
import type { Plugin } from '../model/api.ts';
import type { Generator } from '../model/generator.ts';
import type { Project } from '../source/project.ts';

export interface Plugins {
  list: Plugin[];
  generators: Generator[];
  /** The real paths of their code. */
  files: string[];
  /** Changes when that code does. */
  key: string;
}

export const NO_PLUGINS: Plugins = { list: [], generators: [], files: [], key: '' };

export async function loadPlugins(project: Pick<Project, 'guard' | 'files'> & { top: Resolved }): Promise<Plugins> {
  if (project.top.values.plugins.length === 0) return NO_PLUGINS;
  const { importPlugins } = await import('./plugin-loader.ts');
  return importPlugins(project, project.top);
}
