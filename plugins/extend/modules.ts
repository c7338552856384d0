// JavaScript modules of the user's: what they consist of, and how to import them again once they have changed.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve as resolveImport } from 'import-meta-resolve';
import { once } from '../model/lazy.ts';
import { statOf } from '../model/stat.ts';

/** What follows `from`, `import`, `require(` or `new URL(`. A false match does no harm. */
const SPECIFIER = /\b(?:from|import|require|URL)\s*(?:\(\s*)?['"`]([^'"`\n]+)['"`]/g;
const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/;

/** The file that `import` or else `require` would find. */
export function resolveModule(specifier: string, from: string): string | undefined {
  const ways = [
    () => fileURLToPath(resolveImport(specifier, pathToFileURL(from).href)),
    () => createRequire(from).resolve(specifier),
  ];
  for (const way of ways) {
    try {
      const file = way();
      if (isAbsolute(file) && statOf(file)?.isFile()) return file;
    } catch {
      // The other way may know it.
    }
  }
  return undefined;
}

/** The content of these files and of all that they import. An installed package counts as its package.json. */
export function codeOfModules(entries: string[]): Map<string, Buffer> {
  const code = new Map<string, Buffer>();
  const add = (file: string): void => {
    if (code.has(file) || !statOf(file)?.isFile()) return;
    const content = readFileSync(file);
    code.set(file, content);
    const installed = PACKAGE_FOLDER.exec(file)?.[0];
    if (installed) add(join(installed, 'package.json'));
    else if (/\.[cm]?[jt]s$/.test(file)) {
      for (const [, specifier = ''] of content.toString().matchAll(SPECIFIER))
        if (specifier !== 'composer-site') add(resolveModule(specifier, file) ?? '');
    }
  };
  for (const entry of entries) add(entry);
  return code;
}

interface Resolved {
  url: string;
}
type Context = { parentURL?: string };
type ResolveHook = (
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Resolved,
) => Resolved;

/**
 * Node keeps a module for as long as it runs, by its URL. This hands a version on to the user's own imports. Its text is
 * sent to another thread, so it may use nothing around it.
 */
function withVersion(found: Resolved, { parentURL = '' }: Context): Resolved {
  const version = /[?]composer=\w+$/.exec(parentURL)?.[0];
  const isOwn = /^file:[^?#]*$/.test(found.url) && !found.url.includes('/node_modules/');
  return version && isOwn ? { ...found, url: found.url + version } : found;
}

const handVersionsOn = once(() => {
  // Node 20 has only `register`, which Node 26 deprecates.
  const { registerHooks } = Module as { registerHooks?: (hooks: { resolve: ResolveHook }) => void };
  if (registerHooks)
    return registerHooks({ resolve: (specifier, context, next) => withVersion(next(specifier, context), context) });
  const hook = `export const resolve = async (name, context, next) => (${withVersion})(await next(name, context), context);`;
  Module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
});

const imported = new Map<string, string>();

/** Imports `entry` as it is now, with the `files` that it consists of. `version` changes whenever they do. */
export async function importVersion(entry: string, version: string, files: string[]): Promise<{ default?: unknown }> {
  const outdated = files.filter((file) => (imported.get(file) ?? version) !== version);
  // The hook may start a thread, which a single build is spared.
  if (outdated.length > 0) handVersionsOn();
  const load = createRequire(entry);
  const commonJs = outdated.filter((file) => file in load.cache);
  for (const file of commonJs) delete load.cache[file];
  // Left to `import`, a dropped module that another passes on as its exports would come back empty.
  for (const file of commonJs) load(file);
  for (const file of files) imported.set(file, version);
  return import(`${pathToFileURL(entry)}?composer=${version}`).catch(async (error) => {
    // Node 20 reports the failure of a CommonJS import a second time, as a rejection that would end the process.
    const absorb = (again: unknown): void => {
      if (again !== error) throw again;
    };
    process.on('unhandledRejection', absorb);
    await setImmediate();
    process.off('unhandledRejection', absorb);
    throw error;
  });
}
