import { existsSync, type FSWatcher, readdirSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../model/diagnostic.ts';
import { lstatOf } from '../model/stat.ts';
import type { Inputs } from '../pipeline/inputs.ts';
import { contains } from '../source/guard.ts';
import { type Change, judge } from './changes.ts';

/**
 * In milliseconds: the wait for all events of one save, the quiet time after a save that may be incomplete, and the
 * longest wait.
 */
const WAIT = { gather: 5, quiet: 120, most: 1000 };

/** File times come from a coarser clock than ours. */
const CLOCK_SLACK_MS = 20;

interface WatcherHooks {
  /** Not called again until its promise has settled. */
  changed(changes: Change[]): Promise<void>;
  unwatchable(folder: string, code: string | undefined): void;
}

/**
 * Watches folders and not files, which survives every way of saving and takes few handles. A change is never dropped:
 * one that comes during a build is handed over after it.
 */
export class Watcher {
  readonly #hooks: WatcherHooks;
  readonly #recursive: boolean;
  /** A folder has none of its own if a recursive one above it covers it. */
  readonly #handles = new Map<string, FSWatcher | undefined>();
  /** By path: whether it came or went, and when it was first and last touched. */
  readonly #touched = new Map<string, { renamed: boolean; first: number; last: number }>();
  #inputs?: Inputs;
  #timer?: NodeJS.Timeout;
  #busy = false;

  /** On Windows a folder cannot be renamed while one below it is watched, so there one handle watches all. */
  constructor(hooks: WatcherHooks, recursive = process.platform === 'win32') {
    this.#hooks = hooks;
    this.#recursive = recursive;
  }

  /** Watches the inputs of the build that began at the time `since`. */
  follow(inputs: Inputs, since: number): void {
    this.#inputs = inputs;
    for (const folder of this.#handles.keys()) if (!inputs.folders.has(folder)) this.#drop(folder);
    const fresh = [...inputs.folders].filter((folder) => !this.#handles.has(folder));
    for (const folder of fresh.sort((a, b) => a.length - b.length)) this.#open(folder, since);
  }

  close(): void {
    this.#inputs = undefined;
    for (const folder of this.#handles.keys()) this.#drop(folder);
  }

  #isCovered(folder: string): boolean {
    const above = dirname(folder);
    return this.#recursive && above !== folder && (this.#handles.has(above) || this.#isCovered(above));
  }

  #watch(folder: string): FSWatcher {
    const handle = watch(folder, { recursive: this.#recursive }, (event, name) => {
      const path = join(folder, name ?? '');
      // A recursive watcher also reports changes to the output and to excluded files.
      if (name && this.#inputs?.folders.has(dirname(path))) this.#touch(path, event === 'rename');
      // The deletion of the watched folder is reported under its own name.
      if (!name || (event === 'rename' && name === basename(folder))) this.#touch(folder, true);
    });
    return handle.on('error', () => this.#touch(folder, true));
  }

  #open(folder: string, since: number): void {
    // A folder that is not there yet will show in its parent.
    if (!existsSync(folder)) return;
    try {
      this.#handles.set(folder, this.#isCovered(folder) ? undefined : this.#watch(folder));
      this.#catchUp(folder, since);
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) this.#hooks.unwatchable(folder, codeOf(error));
    }
  }

  /** Finds what changed in a folder after the build began but before it was watched. */
  #catchUp(folder: string, since: number): void {
    const isRecent = (path: string): boolean => {
      const time = lstatOf(path)?.ctimeMs ?? 0;
      return time >= since - CLOCK_SLACK_MS && time <= Date.now() + CLOCK_SLACK_MS;
    };
    const paths = new Set(readdirSync(folder).map((name) => join(folder, name)));
    for (const path of paths) if (isRecent(path)) this.#touch(path, false);
    if (isRecent(folder))
      for (const path of this.#inputs?.filesIn(folder) ?? []) if (!paths.has(path)) this.#touch(path, true);
  }

  #drop(folder: string): void {
    const handle = this.#handles.get(folder);
    handle?.close();
    this.#handles.delete(folder);
    if (handle && this.#recursive)
      for (const below of this.#handles.keys()) if (contains(folder, below)) this.#drop(below);
  }

  #touch(path: string, renamed: boolean): void {
    const now = performance.now();
    const before = this.#touched.get(path);
    this.#touched.set(path, { renamed: renamed || !!before?.renamed, first: before?.first ?? now, last: now });
    this.#schedule(WAIT.gather);
  }

  #schedule(delay: number): void {
    if (!this.#busy) this.#timer ??= setTimeout(() => this.#flush(), delay);
  }

  async #flush(): Promise<void> {
    this.#timer = undefined;
    const now = performance.now();
    const changes: Change[] = [];
    let [settling, overdue] = [false, false];
    for (const [path, { renamed, first, last }] of this.#touched) {
      const change = this.#inputs && judge(path, renamed, this.#inputs);
      if (!change) this.#touched.delete(path);
      else {
        changes.push(change);
        settling ||= change.unsettled && now - last < WAIT.quiet;
        overdue ||= now - first > WAIT.most;
      }
    }
    if (changes.length === 0) return;
    if (settling && !overdue) return this.#schedule(WAIT.quiet / 6);

    this.#touched.clear();
    // A watcher follows the original folder, even after another folder has taken its name.
    for (const { path } of changes.filter((change) => this.#handles.has(change.path)))
      for (const folder of this.#handles.keys()) if (contains(path, folder)) this.#drop(folder);
    this.#busy = true;
    await this.#hooks.changed(changes);
    this.#busy = false;
    if (this.#touched.size > 0) this.#schedule(WAIT.gather);
  }
}
