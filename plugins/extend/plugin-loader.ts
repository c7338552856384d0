// Finds, imports and checks the plugins that the settings name.
import { spawnSync } from 'node:child_process';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Resolved } from '../../config/cascade.ts';
import type { Plugin } from '../model/api.ts';
import { childAt, itemsOf } from '../model/data.ts';
import { Failure, messageOf, type Place } from '../model/diagnostic.ts';
import type { Generator } from '../model/generator.ts';
import { hash } from '../model/hash.ts';
import type { Project } from '../source/project.ts';
import { placeOfSetting } from '../source/settings.ts';
import { codeOfModules, importVersion, resolveModule } from './modules.ts';
import { checkPlugin } from './plugin-check.ts';
import { generatorOf } from './plugin-pages.ts';

type Host = Pick<Project, 'guard' | 'files'>;

function locate({ guard, files }: Host, name: string, place: Place): string {
  const reader = files.reader();
  const file = reader.resolve(name, place.file);
  const { real, refusal } = guard.locate(file);
  if (reader.exists(file)) return real;
  if (/^[./<]/.test(name))
    throw new Failure(
      place,
      `the plugin "${name}" ${refusal ?? 'does not exist'}`,
      'give the path of a JavaScript file in the project, from the file that names it',
    );
  const installed = resolveModule(name, join(guard.root, 'package.json'));
  if (installed) return installed;
  throw new Failure(place, `the plugin "${name}" is neither a file nor an installed package`);
}

/** A failed import does not say where a syntax error is, but Node's own check does. */
function syntaxErrorIn(files: string[]): { file: string; line: number } | undefined {
  for (const file of files.filter((one) => /\.[cm]?js$/.test(one))) {
    const { stderr } = spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' });
    const line = stderr.split('\n').find((one) => one.startsWith(`${file}:`));
    if (line) return { file, line: Number(line.slice(file.length + 1)) };
  }
  return undefined;
}

function loadFailure({ guard }: Host, entry: string, error: unknown): Failure {
  const files = [...codeOfModules([entry]).keys()];
  const stack = (error instanceof Error && error.stack) || '';
  const thrown = files.flatMap((file) => {
    const places = [pathToFileURL(file).href, file].flatMap((name) => stack.split(name).slice(1));
    const line = places.map((after) => /^(?:\?\w+=\w+)?:(\d+)/.exec(after)?.[1]).find(Boolean);
    return line ? [{ file, line: Number(line) }] : [];
  });
  const fault = (error instanceof SyntaxError && syntaxErrorIn(files)) || thrown.at(-1);
  const cause = messageOf(error)
    .replace(/\nRequire stack:.*/s, '')
    .replaceAll(guard.root + sep, '');
  return new Failure(
    { file: guard.name(fault?.file ?? entry), line: fault?.line },
    `the plugin "${guard.name(entry)}" could not be loaded: ${cause}`,
    undefined,
    error,
  );
}

export async function importPlugins(
  project: Host,
  settings: Resolved,
): Promise<{ list: Plugin[]; generators: Generator[]; files: string[]; key: string }> {
  const places = itemsOf(childAt(settings.placed, 'plugins')).map(({ place }) => place);
  const entries = settings.values.plugins.map((name, index) =>
    locate(project, name, places[index] ?? placeOfSetting(settings, 'plugins')),
  );
  const code = codeOfModules(entries);
  const files = [...code.keys()];
  const key = hash(...entries.map((entry) => String(files.indexOf(entry))), ...code.values());
  const list: Plugin[] = [];
  const generators: Generator[] = [];
  for (const entry of entries) {
    const loaded = await importVersion(entry, key, files).catch((error) => {
      throw loadFailure(project, entry, error);
    });
    const file = project.guard.name(entry);
    const plugin = checkPlugin(loaded.default, file);
    list.push(plugin);
    if (typeof plugin.pages === 'function') generators.push(generatorOf(plugin, { file }, key));
  }
  return { list, generators, files, key };
}
