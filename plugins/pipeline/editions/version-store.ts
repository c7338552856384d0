import { accessSync, constants, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { commitsOf, filesOfRef, missingRef, repositoryAround } from '../../editions/git.ts';
import { environmentKey, type StoredVersion, stampOf } from '../../editions/stored-version.ts';
import type { Version } from '../../editions/versions.ts';
import { type Diagnostic, Failure, Problems } from '../../model/diagnostic.ts';
import { hash } from '../../model/hash.ts';
import { once } from '../../model/lazy.ts';
import { scratchFolder } from '../../model/scratch.ts';
import { startWorker } from '../../model/threads.ts';
import type { Cache } from '../../output/cache.ts';
import type { Progress } from '../../output/make.ts';
import type { Workspace } from '../workspace.ts';
import { keyOfToday, type VersionJob, type VersionMessage, type VersionResult } from './version-job.ts';

const ERRORS_SHOWN = 5;

/** What is known of the versions for as long as the project stays open. */
interface Round {
  workspace: Workspace;
  jobs: Map<string, VersionJob>;
  results: Map<string, VersionResult>;
  refFiles: string[];
  problems: Problems;
}

/** The lines of an old version are in no file that could be shown, so its errors point at its entry in the settings. */
function errorOf({ name, place }: Version, { file, line, message, hint }: Diagnostic): Diagnostic {
  const where = file ? `${[file, line].filter(Boolean).join(':')}: ` : '';
  const fix = hint ?? 'fix that in a branch or a copy, and name it here';
  return {
    severity: 'error',
    ...place,
    message: `the version "${name}" cannot be built: ${where}${message}`,
    hint: fix,
  };
}

async function inThread(job: VersionJob, progress?: Progress): Promise<VersionResult> {
  const worker = startWorker('version-worker', job);
  const result = await new Promise<VersionResult>((resolve, reject) => {
    const receive = (told: VersionMessage): void => ('progress' in told ? progress?.(...told.progress) : resolve(told));
    worker.on('message', receive).on('error', reject);
    worker.on('exit', () => reject(new Failure(undefined, `the build of the version "${job.name}" ended early`)));
  });
  // Its memory has to be gone before the next one starts.
  await worker.terminate();
  return result;
}

/** Builds the versions that are not the working folder, one after another, and keeps them for later builds. */
export class VersionStore {
  readonly #cache: Cache;
  readonly #cacheFolder: string | undefined;
  #temporary?: string;
  #round?: Round;
  #trusted = true;

  constructor(cache: Cache, cacheFolder: string | undefined) {
    this.#cache = cache;
    this.#cacheFolder = cacheFolder;
  }

  readonly #folder = once((): string => {
    try {
      if (this.#cacheFolder) {
        const folder = join(this.#cacheFolder, 'composer-versions');
        mkdirSync(folder, { recursive: true });
        accessSync(folder, constants.W_OK);
        return folder;
      }
    } catch {
      // A cache that cannot be written is done without.
    }
    this.#temporary = scratchFolder('versions');
    return this.#temporary;
  });

  /** The folder that holds the files of a version. */
  outputOf(name: string): string {
    return join(this.#folder(), hash(name), 'site');
  }

  #dropOthers(versions: Version[]): void {
    const kept = versions.map(({ name }) => hash(name));
    for (const name of readdirSync(this.#folder()).filter((one) => !kept.includes(one)))
      rmSync(join(this.#folder(), name), { recursive: true, force: true });
  }

  #begin(workspace: Workspace, versions: Version[]): Round {
    const { guard, top } = workspace.project;
    const round: Round = { workspace, jobs: new Map(), results: new Map(), refFiles: [], problems: new Problems() };
    const refs = versions.flatMap(({ origin, place }) => (origin.type === 'ref' ? { ref: origin.ref, place } : []));
    const [first] = refs;
    const repository = first && round.problems.attempt(() => repositoryAround(guard.root, first.place));
    const commits =
      repository &&
      commitsOf(
        refs.map(({ ref }) => ref),
        guard.root,
      );

    const originOf = ({ origin, place }: Version): VersionJob['origin'] | undefined => {
      if (origin.type === 'folder') return { folder: origin.folder };
      if (origin.type === 'working' || !repository) return undefined;
      round.refFiles.push(...filesOfRef(origin.ref, repository));
      const commit = commits?.get(origin.ref);
      if (!commit) throw missingRef(origin.ref, place, repository);
      return { commit, repository };
    };
    for (const version of versions) {
      const { name, prefix } = version;
      const origin = round.problems.attempt(() => originOf(version));
      if (!origin) continue;
      const key = hash(name, prefix, 'commit' in origin ? origin.commit : origin.folder, top.values.url ?? '');
      const cacheDir = join(this.#folder(), hash(name), 'cache');
      round.jobs.set(name, {
        name,
        prefix,
        origin,
        today: workspace.options,
        key,
        cacheDir,
        output: this.outputOf(name),
      });
      const stored = this.#current(name, key, workspace);
      if (stored) round.results.set(name, { stored, errors: [], inputs: stored.inputs });
    }
    if (!round.problems.failed) this.#dropOthers(versions);
    this.#trusted = true;
    return round;
  }

  #current(name: string, key: string, workspace: Workspace): StoredVersion | undefined {
    const stored = this.#trusted ? this.#cache.load<StoredVersion>(`version-${hash(name)}`) : undefined;
    if (stored?.key !== key || (stored.todaysSettings && stored.todaysSettings !== keyOfToday(workspace)))
      return undefined;
    if (environmentKey(stored.environment[0]) !== stored.environment[1]) return undefined;
    return stored.inputs.every(([path, stamp]) => stampOf(path) === stamp) ? stored : undefined;
  }

  /** Gives the versions that are built, by name. Those that are `wanted` are among them, or have errors. */
  async refresh(
    workspace: Workspace,
    versions: Version[],
    wanted: (version: Version) => boolean,
    problems: Problems,
    progress?: Progress,
  ): Promise<Map<string, StoredVersion>> {
    if (this.#round?.workspace !== workspace) this.#round = this.#begin(workspace, versions);
    const { jobs, results } = this.#round;
    problems.add(this.#round.problems.list());
    for (const version of versions) {
      const job = jobs.get(version.name);
      if (job && !results.has(job.name) && wanted(version) && !problems.failed) {
        const result = await inThread(job, progress);
        results.set(job.name, result);
        if (result.stored) this.#cache.save(`version-${hash(job.name)}`, result.stored);
      }
      const errors = results.get(version.name)?.errors ?? [];
      problems.add(errors.slice(0, ERRORS_SHOWN).map((error) => errorOf(version, error)));
    }
    return new Map([...results].flatMap(([name, { stored }]) => (stored ? [[name, stored]] : [])));
  }

  /** The real paths at which a change may concern a version. */
  inputs(): string[] {
    const { refFiles = [], results } = this.#round ?? {};
    return [...refFiles, ...[...(results?.values() ?? [])].flatMap(({ inputs }) => inputs.map(([path]) => path))];
  }

  /** Has the versions built again, since their files are not as they were stored. */
  forget(): void {
    this.#round = undefined;
    this.#trusted = false;
  }

  close(): void {
    if (this.#temporary) rmSync(this.#temporary, { recursive: true, force: true });
  }
}
