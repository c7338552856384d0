// The cache is disposable: failures to read or write it are ignored.
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hash } from '../model/hash.ts';
import { realPath } from '../source/guard.ts';
import { blobsToRepack, type Places, readBlob, removeOtherPacks, writePack } from './packs.ts';

/** A blob that the cache promised is gone or damaged. The build starts again without trusting it. */
export class DamagedCache extends Error {}

const KEY_LENGTH = hash().length;
const BLOBS = 'composer-blobs';
const PLACES = 'places';

function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The part of the cache that making products needs. */
export type Store = Pick<Cache, 'load' | 'save' | 'get'>;

/** `given` is what --cache-dir names. */
export const cacheFolderOf = (root: string, given?: string): string =>
  given ? realPath(resolve(given)) : join(root, '.composer-cache');

/** Values by name, and blobs by the hash of their content. Without a folder, all of it lives in memory. */
export class Cache {
  readonly #folder: string | undefined;
  readonly #version: string;
  readonly #values = new Map<string, unknown>();
  readonly #unsaved = new Map<string, Uint8Array>();

  /** What another `version` of the program stored is not read. */
  constructor(folder: string | undefined, version: string) {
    this.#version = version;
    this.#folder = quietly(() => {
      if (!folder) return undefined;
      const isNew = mkdirSync(folder, { recursive: true }) !== undefined || readdirSync(folder).length === 0;
      // A folder that holds other files of the user's gets no .gitignore.
      if (isNew) writeFileSync(join(folder, '.gitignore'), '*\n');
      mkdirSync(join(folder, BLOBS), { recursive: true });
      return folder;
    });
  }

  #file(...path: string[]): string {
    if (!this.#folder) throw new Error('no cache folder');
    return join(this.#folder, ...path);
  }

  /** Replaces a file in one step, since another build may be reading it. */
  #write(file: string, ...content: (string | Uint8Array)[]): void {
    const draft = this.#file(BLOBS, `draft-${process.pid}`);
    for (const [index, part] of content.entries()) writeFileSync(draft, part, { flag: index === 0 ? 'w' : 'a' });
    renameSync(draft, file);
  }

  load<T>(name: string): T | undefined {
    if (this.#values.has(name)) return this.#values.get(name) as T;
    return quietly(() => {
      const stored = readFileSync(this.#file(`composer-${name}`));
      const value = stored.subarray(KEY_LENGTH);
      return stored.toString('latin1', 0, KEY_LENGTH) === hash(this.#version, value) ? deserialize(value) : undefined;
    });
  }

  save(name: string, value: unknown): void {
    this.#values.set(name, value);
    quietly(() => {
      const file = this.#file(`composer-${name}`);
      const bytes = serialize(value);
      this.#write(file, hash(this.#version, bytes), bytes);
    });
  }

  put(key: string, blob: Uint8Array): void {
    this.#unsaved.set(key, blob);
  }

  #places(): Places {
    const places = this.load<Places>(PLACES) ?? new Map();
    this.#values.set(PLACES, places);
    return places;
  }

  #read(key: string): Uint8Array | undefined {
    const place = this.#places().get(key);
    const blob = place && quietly(() => readBlob(this.#file(BLOBS), place));
    return blob && hash(blob) === key ? blob : undefined;
  }

  get(key: string): Uint8Array {
    const blob = this.#unsaved.get(key) ?? this.#read(key);
    if (!blob) throw new DamagedCache();
    return blob;
  }

  /** Drops from memory the blobs that are not among `keys`. */
  holdOnly(keys: ReadonlySet<string>): void {
    for (const key of this.#unsaved.keys()) if (!keys.has(key)) this.#unsaved.delete(key);
  }

  /** Writes the new blobs among `keys`, and drops every blob that is not among them. */
  keepOnly(keys: ReadonlySet<string>): void {
    this.holdOnly(keys);
    quietly(() => {
      const folder = this.#file(BLOBS);
      const staying: Places = new Map([...this.#places()].filter(([key]) => keys.has(key) && !this.#unsaved.has(key)));
      for (const key of blobsToRepack(folder, staying)) {
        const blob = this.#read(key);
        if (blob) this.put(key, blob);
      }
      const places = new Map([...staying, ...writePack(folder, this.#unsaved)]);
      this.save(PLACES, places);
      this.#unsaved.clear();
      removeOtherPacks(folder, places);
    });
  }
}
