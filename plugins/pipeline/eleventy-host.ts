// Runs the stages inside the build of someone else's Eleventy site.

import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SETTINGS_ONLY } from '../dialects/settings-only.ts';
import { foldersOf, readVersions } from '../editions/versions.ts';
import type { EleventyOptions } from '../model/api.ts';
import { Problems } from '../model/diagnostic.ts';
import { decodeUrl, joinPath, leavesRoot, within } from '../model/url.ts';
import { completeHostOutput, type Prepared, prepare } from '../output/host-output.ts';
import { addPages, type HostConfig } from '../output/hosted-pages.ts';
import { allBelow } from '../render/eleventy.ts';
import { contains, realPath, SETTINGS_FILES, toPosix } from '../source/guard.ts';
import { LAYOUTS_FOLDER } from '../source/naming.ts';
import { openProject } from '../source/project.ts';
import { countProblems, printReport } from './messages.ts';
import { buildOnce } from './session.ts';

interface Build {
  directories: { output: string };
  runMode: 'build' | 'watch' | 'serve';
  outputMode: 'fs' | 'json' | 'ndjson';
}

/** The part of Eleventy's configuration API that a guest needs. */
export interface Host extends HostConfig {
  directories: { input: string };
  versionCheck(range: string): void;
  watchIgnores: Set<string>;
  addWatchTarget(path: string): void;
  addUrlTransform(transform: (page: { url: string }) => undefined): void;
  on(event: 'eleventy.before' | 'eleventy.after', listener: (build: Build) => Promise<void>): void;
  on(event: 'eleventy.passthrough', listener: (copied: { map: Record<string, string> }) => void): void;
}

/** Eleventy prints the stack of any error that does not ask it not to. */
const plainError = (message: string): Error => Object.assign(new Error(message), { skipOriginalStack: true });

const fromHere = (path: string): string => toPosix(relative(realPath('.'), path)) || '.';

/** Keeps the host from rendering the project's files as its own templates, and has it watch them. */
function claimFolders(host: Host, dir: string): void {
  const root = realPath(resolve(dir));
  const input = realPath(resolve(host.directories.input));
  // A project that cannot be opened is reported by the build.
  const ignoredProblems = new Problems();
  const project = ignoredProblems.attempt(() => openProject({ dir }, SETTINGS_ONLY));
  const source = join(root, project?.source ?? '');
  const copies = project ? foldersOf(readVersions(project, ignoredProblems)) : [];
  if (contains(source, input))
    throw plainError(`Composer's pages in "${fromHere(source)}" need a folder that does not hold Eleventy's input.`);
  for (const folder of [source, ...copies, contains(root, input) ? join(root, LAYOUTS_FOLDER) : root]) {
    host.ignores.add(allBelow(fromHere(folder)));
    host.addWatchTarget(allBelow(fromHere(folder)));
  }
  for (const name of SETTINGS_FILES) host.addWatchTarget(fromHere(join(root, name)));
  host.watchIgnores.add(allBelow(fromHere(join(root, '.composer-cache'))));
}

/**
 * Templates that page through all others are mapped in the order in which their data was read, and ours must come last
 * to see their addresses. Eleventy has no event for that, so this waits until no file is being read.
 */
async function afterOtherTemplates(): Promise<object> {
  const isReading = (): boolean => process.getActiveResourcesInfo().some((name) => /^FSReq|CloseReq$/.test(name));
  const deadline = Date.now() + 5000;
  do await setTimeout(10);
  while (isReading() && Date.now() < deadline);
  return {};
}

/** Eleventy 3.0 finds a cycle in a template that waits for all others, as ours does. */
function requireVersion(host: Host): void {
  try {
    host.versionCheck('>=3.1');
  } catch {
    throw plainError('Composer needs Eleventy 3.1 or later as its host: npm install @11ty/eleventy@3');
  }
}

export function addToHost(host: Host, options: EleventyOptions | undefined): void {
  if (typeof options?.dir !== 'string')
    throw plainError('Composer needs the folder of its pages: addPlugin(composer, { dir: "docs" }).');
  requireVersion(host);
  const { dir, url, strict, drafts } = options;
  const prefix = joinPath(options.prefix ?? '');
  if (leavesRoot(prefix)) throw plainError(`Composer's prefix "${prefix}" is outside Eleventy's output.`);
  claimFolders(host, dir);

  let site: Prepared | undefined;
  const addressed = new Set<string>();
  const copied = new Map<string, string>();
  let rendered: string[] = [];
  const underPrefix = (address: string): string[] => {
    const path = within(prefix, joinPath(address.replace(/\/$/, '/index.html')));
    return path ? [path] : [];
  };

  host.on('eleventy.before', async ({ directories, runMode }) => {
    site = undefined;
    addressed.clear();
    // An incremental build names only the copies that it makes anew.
    for (const [path, source] of copied) if (!existsSync(source)) copied.delete(path);
    const output = resolve(directories.output, prefix);
    const { ok, diagnostics, notices } = await buildOnce({ dir, output, url, strict, drafts }, async (plan) => {
      site = await prepare(plan.products, plan.workspace.layouts, output);
      return [];
    });
    printReport({ diagnostics, notices }, dir);
    // An error would end Eleventy's watching. The pages of the last good build stay instead.
    if (!ok && runMode === 'build') throw plainError(`Composer found ${countProblems(diagnostics)} in "${dir}".`);
  });

  // The only hook that sees the address of every page, also of those that are in no collection.
  host.addUrlTransform((page) => void addressed.add(page.url));
  host.on('eleventy.passthrough', ({ map }) => {
    for (const [address, source] of Object.entries(map))
      for (const path of underPrefix(decodeUrl(address))) copied.set(path, source);
  });
  addPages(
    host,
    () => {
      rendered = [...addressed].flatMap(underPrefix);
      const taken = new Set(rendered);
      return site?.pages.filter(({ path }) => !taken.has(path)) ?? [];
    },
    prefix && `${prefix}/`,
    afterOtherTemplates,
  );

  host.on('eleventy.after', async ({ outputMode }) => {
    if (site && outputMode === 'fs')
      await completeHostOutput(site, new Map([...copied, ...rendered.map((path) => [path, undefined] as const)]));
  });
}
