// Spares a build that has nothing to do the loading of the program, which would be most of its time. It compares whole
// folders, so it errs on the side of building.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageBuild } from '../compose/assets.ts';
import type { BuildOptions, BuildResult } from '../model/api.ts';
import { hash } from '../model/hash.ts';
import { isSettled, lstatOf, stampOf, statOf } from '../model/stat.ts';
import { Cache, cacheFolderOf } from '../output/cache.ts';
import { cloneIgnoreFile } from '../source/git-ignores.ts';
import { Guard, workTreeAround } from '../source/guard.ts';

/** What the command tells of a build. */
export interface Summary extends BuildResult {
  /** The absolute path of the folder of pages. */
  source: string;
  copies: number;
  hasUrl: boolean;
}

/** What a build that succeeded has read and written, by absolute paths. */
export interface Footprint {
  folders: string[];
  written: string[];
}

interface Stored extends Footprint {
  summary: Summary;
  state: string;
}

const NAME = 'last-build';

const namesIn = (folder: string): string[] => (statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : []);

export class LastBuild {
  readonly #root: string;
  readonly #cacheFolder: string;
  readonly #version: string;
  readonly #started = Date.now();
  readonly #namesAtStart: string[];

  constructor(options: BuildOptions) {
    this.#root = new Guard(options.dir ?? '.').root;
    this.#cacheFolder = cacheFolderOf(this.#root, options.cacheDir);
    this.#namesAtStart = namesIn(this.#root);
    // Another tool's settings may read the environment.
    const circumstances = hash(JSON.stringify([options, process.cwd(), process.env, process.version]));
    this.#version = packageBuild().id + circumstances;
  }

  #cache(): Cache {
    return new Cache(this.#cacheFolder, this.#version);
  }

  /** The entries of a folder, less those that builds write. */
  #entries(folder: string, names: string[], { output }: Summary): string[] {
    return names.map((name) => join(folder, name)).filter((path) => path !== output && path !== this.#cacheFolder);
  }

  #inputs({ folders }: Footprint, summary: Summary): string[] {
    return folders.flatMap((folder) => this.#entries(folder, namesIn(folder), summary));
  }

  #state(paths: string[]): string {
    const stamps = paths.map((path) => {
      const stats = lstatOf(path);
      return `${path} ${stats && !stats.isDirectory() ? stampOf(stats) : Boolean(stats)}`;
    });
    return hash(stamps.join('\n'));
  }

  /** The summary of the last build, if this one would be the same and its output is as it was left. */
  summary(): Summary | undefined {
    const stored = statOf(this.#cacheFolder) && this.#cache().load<Stored>(NAME);
    const state = stored && this.#state([...this.#inputs(stored, stored.summary), ...stored.written]);
    return stored && state === stored.state ? stored.summary : undefined;
  }

  /** A change during the build may or may not be in it, so nothing is stored then. */
  #wasAtRest(folders: Set<string>, inputs: string[], summary: Summary): boolean {
    const isOld = (path: string): boolean => {
      const stats = lstatOf(path);
      return !stats || (stats.isDirectory() && !folders.has(path)) || isSettled(stats, this.#started);
    };
    // A first build changes the project's own folder, by making the output and the cache in it.
    const [before, after] = [this.#namesAtStart, namesIn(this.#root)].map((names) =>
      this.#entries(this.#root, names, summary).join(),
    );
    return before === after && inputs.every((path) => path === this.#root || isOld(path));
  }

  store(summary: Summary, footprint: Footprint): void {
    const folders = new Set(footprint.folders).add(this.#root);
    // Their .gitignore files count too.
    const top = workTreeAround(this.#root) ?? this.#root;
    for (let folder = this.#root; folder !== top; folder = dirname(folder)) folders.add(dirname(folder));
    folders.add(dirname(cloneIgnoreFile(top)));
    const stored = { summary, written: footprint.written, folders: [...folders] };
    const inputs = this.#inputs(stored, summary);
    if (!this.#wasAtRest(folders, inputs, summary)) return;
    this.#cache().save(NAME, { ...stored, state: this.#state([...inputs, ...stored.written]) });
  }
}
