import { Argument, InvalidArgumentError } from 'commander';
import { SETTINGS_NAMES } from '../plugins/dialects/tools.ts';
import { statOf } from '../plugins/model/stat.ts';

export const SETTINGS_FILE = /\.(?:ya?ml|toml)$/i;

function existingProject(path: string): string {
  const stats = statOf(path);
  const isSettings = SETTINGS_FILE.test(path);
  if (!stats) throw new InvalidArgumentError(`There is no such ${isSettings ? 'file' : 'folder'}.`);
  if (!stats.isDirectory() && !isSettings)
    throw new InvalidArgumentError('Give its folder, or use "composer convert" for one file.');
  return path;
}

export const projectArgument = (): Argument =>
  new Argument('[dir]', `the project folder, or a settings file such as ${SETTINGS_NAMES[0]}`)
    .default('.')
    .argParser(existingProject);
