import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { join } from 'node:path';
import { codeOf, Failure, messageOf } from '../model/diagnostic.ts';
import { remember } from '../model/lazy.ts';
import { folderOf } from '../model/url.ts';
import { isLocked, PartlyWritten, retryWhileLocked } from './locked-files.ts';

function sameBytes(a: string, b: string, size: number): boolean {
  const sides = [a, b].map((file) => ({
    descriptor: openSync(file, 'r'),
    chunk: Buffer.allocUnsafe(Math.min(size, 1 << 20)),
  }));
  const next = (): Buffer[] => sides.map(({ descriptor, chunk }) => chunk.subarray(0, readSync(descriptor, chunk)));
  try {
    for (let [one, other] = next(); one && other && one.length > 0; [one, other] = next())
      if (!one.equals(other)) return false;
    return true;
  } finally {
    for (const { descriptor } of sides) closeSync(descriptor);
  }
}

/** An output folder. Nothing here follows a symbolic link, so nothing outside the folder can be touched. */
export class OutputFolder {
  readonly #root: string;
  readonly #obstacles = new Map<string, string | undefined>();
  /** Without this, a first build would stat each of its files three times. */
  readonly #absent = new Set<string>();
  #isChanged = false;

  constructor(root: string) {
    this.#root = root;
  }

  #lstat(path: string): Stats | undefined {
    if (this.#absent.has(path) || this.#absent.has(folderOf(path))) return undefined;
    const stats = lstatSync(join(this.#root, path), { throwIfNoEntry: false });
    if (!stats) this.#absent.add(path);
    return stats;
  }

  /** The file or link that stands where `path` needs a folder. */
  obstacleTo(path: string): string | undefined {
    const folder = folderOf(path);
    if (folder === '') return undefined;
    return remember(
      this.#obstacles,
      folder,
      () => this.obstacleTo(folder) ?? (this.#lstat(folder)?.isDirectory() === false ? folder : undefined),
    );
  }

  stat(path: string): Stats | undefined {
    return this.obstacleTo(path) ? undefined : this.#lstat(path);
  }

  /** Changes whenever the file does. */
  stamp(path: string): string {
    const stats = this.stat(path);
    return stats?.isFile() ? `${stats.size} ${stats.mtimeMs} ${stats.ino}` : '';
  }

  holds(path: string, file: string): boolean {
    const stats = this.stat(path);
    return (
      stats?.isFile() === true &&
      stats.size === lstatSync(file).size &&
      sameBytes(join(this.#root, path), file, stats.size)
    );
  }

  /** The files at or below `path`. */
  filesAt(path: string): string[] {
    const stats = this.stat(path);
    if (!stats?.isDirectory()) return stats ? [path] : [];
    return readdirSync(join(this.#root, path)).flatMap((name) => this.filesAt(`${path}/${name}`));
  }

  #change(path: string, change: () => void): void {
    try {
      retryWhileLocked(change);
      this.#isChanged = true;
    } catch (error) {
      const hint = isLocked(error) ? 'close the program that has it open, and build again' : undefined;
      const cause = this.#isChanged ? new PartlyWritten(messageOf(error), { cause: error }) : error;
      throw new Failure(undefined, `"${join(this.#root, path)}" cannot be replaced (${codeOf(error)})`, hint, cause);
    }
  }

  /** Removes a file, and the folders that this leaves empty. */
  remove(path: string): void {
    if (this.obstacleTo(path) || this.#lstat(path)?.isDirectory()) return;
    this.#change(path, () => rmSync(join(this.#root, path), { force: true }));
    this.#obstacles.delete(path);
    try {
      for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) rmdirSync(join(this.#root, folder));
    } catch {
      // Stop at the first folder that is not empty.
    }
  }

  moveIn(moves: { path: string; file: string }[]): void {
    this.#obstacles.clear();
    for (const folder of new Set(moves.map(({ path }) => folderOf(path))))
      mkdirSync(join(this.#root, folder), { recursive: true });
    for (const { path, file } of moves) {
      // By now it can hold only other empty folders.
      if (this.#lstat(path)?.isDirectory()) rmSync(join(this.#root, path), { recursive: true });
      this.#change(path, () => renameSync(file, join(this.#root, path)));
    }
    this.#absent.clear();
  }
}
