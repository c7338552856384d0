// Turns what a plugin throws into a message that names it.
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from '../model/api.ts';
import { Failure, messageOf, type Place } from '../model/diagnostic.ts';
import { libraryFile, packageFile } from '../model/package.ts';
import { decodeUrl } from '../model/url.ts';

/** The innermost line of a stack trace that is neither ours nor Node's. */
export function whereThrown(error: unknown): string | undefined {
  // Under --debug our own lines are named by their sources. A markdown-it plugin is called from within that library.
  const folders = [packageFile('dist'), packageFile('plugins'), dirname(libraryFile('markdown-it'))];
  const ours = folders.flatMap((folder) => [folder, pathToFileURL(folder).href]);
  const frames = error instanceof Error ? (error.stack ?? '').split('\n').filter((line) => /^ +at /.test(line)) : [];
  for (const frame of frames.filter((one) => !ours.some((folder) => one.includes(folder)) && !/[( ]node:/.test(one))) {
    const [, file, line] = /([^ (?]+)(?:\?\S*)?:(\d+):\d+\)?$/.exec(frame) ?? [];
    if (file) return `it was thrown in ${decodeUrl(basename(file))}, line ${line}`;
  }
  return undefined;
}

/** What a plugin threw, as a message that names it. */
export const pluginFailure = ({ name }: Plugin, place: Place, error: unknown): Failure =>
  error instanceof Failure
    ? error
    : new Failure(place, `the plugin "${name}" failed: ${messageOf(error)}`, whereThrown(error), error);

function refusePromise(result: unknown): void {
  if (!(result instanceof Promise)) return;
  // Its rejection would end the process.
  result.catch(() => {});
  throw new Error('it returned a promise, but must be synchronous; await at the top level of the file instead');
}

/** Runs a plugin's code, so that a fault in it names the plugin and the page. */
export function guarded<T>(plugin: Plugin, place: Place, work: () => T): T {
  try {
    const result = work();
    refusePromise(result);
    return result;
  } catch (error) {
    throw pluginFailure(plugin, place, error);
  }
}
