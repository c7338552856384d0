// Builds one version, as any site is built. It has a thread of its own, whose memory and plugins go when it ends.

import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { packageBuild } from '../../compose/assets.ts';
import { listingOf } from '../../editions/listing.ts';
import { environmentKey, type Stamps, type StoredVersion, stampOf } from '../../editions/stored-version.ts';
import { isError } from '../../model/diagnostic.ts';
import { variablesRead } from '../../model/environment.ts';
import { hash } from '../../model/hash.ts';
import { scratchFolder } from '../../model/scratch.ts';
import { statOf } from '../../model/stat.ts';
import { within } from '../../model/url.ts';
import { readManifest } from '../../output/manifest.ts';
import { cloneIgnoreFile, GIT_IGNORE } from '../../source/git-ignores.ts';
import { contains } from '../../source/guard.ts';
import { LAYOUTS_FOLDER } from '../../source/naming.ts';
import { loadDialects } from '../load-dialects.ts';
import { asDiagnostic, type Plan, Session } from '../session.ts';
import { openWorkspace, type Workspace } from '../workspace.ts';
import { projectAtCommit, projectInFolder, settingsFilesOf } from './old-project.ts';
import { keyOfToday, type VersionJob, type VersionMessage, type VersionResult } from './version-job.ts';

const tell = (message: VersionMessage): void => parentPort?.postMessage(message);

/** A file that has changed since the build began gets no stamp, so the next build looks at it again. */
const stamped = (paths: string[], since: number): Stamps =>
  [...new Set(paths)].map((path) => [path, Number(statOf(path)?.ctimeMs ?? 0) < since ? stampOf(path) : '']);

/** The real paths that a build of a folder has looked at. */
function pathsRead(session: Session, { project, plugins, layouts }: Workspace): string[] {
  const templates = ['', ...layouts.own.keys()].map((name) => join(LAYOUTS_FOLDER, name));
  const walked = session.inputs()?.walked() ?? [];
  const read = [...project.files.seen(), ...templates].map((file) => resolve(project.guard.root, file));
  return [...walked, ...read, ...plugins.files];
}

function contentsOf({ site: { editions }, workspace }: Plan, prefix: string): StoredVersion['contents'] {
  const listings = editions.map(({ build: { site, edition } }) =>
    listingOf(site, edition?.language ?? '', within(prefix, edition?.prefix ?? '') ?? ''),
  );
  return { listings, pretty: workspace.project.top.values.urls === 'pretty' };
}

function filesIn(output: string): Pick<StoredVersion, 'files' | 'filesKey' | 'redirectRules'> {
  const paths = new Set(readManifest(output)?.files);
  const redirectRules = paths.delete('_redirects') ? readFileSync(join(output, '_redirects'), 'utf8') : '';
  const files = new Map([...paths].map((path) => [path, hash(readFileSync(join(output, path)))]));
  return { files, filesKey: hash([...files].join('\n')), redirectRules };
}

async function buildVersion(job: VersionJob, scratch: string): Promise<VersionResult> {
  const { name, prefix, origin, key, cacheDir, output } = job;
  const started = Date.now();
  const today = await openWorkspace(job.today);
  await loadDialects(today);
  const todaysFiles = settingsFilesOf(today);
  const isFolder = 'folder' in origin;
  const { options, lent } = isFolder
    ? projectInFolder(today, origin.folder)
    : projectAtCommit(today, origin.repository, origin.commit, scratch);

  const secret = `composer${hash(name, JSON.stringify(origin), packageBuild().id)}`;
  const flags = { ...options.flags, url: today.project.top.values.url };
  const session = new Session({
    ...options,
    flags,
    cacheDir,
    output,
    force: true,
    progress: (...progress) => tell({ progress }),
    asVersion: { name, prefix, secret },
  });
  let contents: StoredVersion['contents'] | undefined;
  const { ok, pages, diagnostics, workspace } = await session.run((plan) => {
    contents = contentsOf(plan, prefix);
    return session.write(plan);
  });
  session.save();

  const top = options.standsFor ?? scratch;
  const ignoreFiles = [
    cloneIgnoreFile(top),
    join(top, GIT_IGNORE),
    join(workspace?.project.guard.root ?? top, GIT_IGNORE),
  ];
  // A version from git uses the packages that are installed today.
  const packages = workspace?.plugins.files.filter((file) => !contains(scratch, file)) ?? [];
  const read = isFolder && workspace ? [origin.folder, ...ignoreFiles, ...pathsRead(session, workspace)] : packages;
  // Today's settings count by what they mean, so a version that is added to them changes nothing here.
  const paths = [...read, ...(lent ?? [])].filter((path) => !todaysFiles.includes(path));
  const inputs = stamped(paths, started);
  if (!ok || !contents) return { errors: diagnostics.filter(isError), inputs };
  const todaysSettings = lent && keyOfToday(today);
  const environment: StoredVersion['environment'] = [[...variablesRead], environmentKey([...variablesRead])];
  const stored = { key, todaysSettings, environment, inputs, secret, contents, pages, warnings: diagnostics.length };
  return { stored: { ...stored, ...filesIn(output) }, errors: [], inputs };
}

const scratch = scratchFolder('version');
// A fault of ours is left unhandled, which makes it the worker's error.
void buildVersion(workerData as VersionJob, scratch)
  .catch((error): VersionResult => ({ errors: [asDiagnostic(error)], inputs: [] }))
  .finally(() => rmSync(scratch, { recursive: true, force: true }))
  .then(tell);
