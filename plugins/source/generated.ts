import type { Fingerprint } from '../model/files.ts';
import type { GeneratedFrom } from '../model/generator.ts';
import type { ExternalSymbol } from '../model/symbol.ts';

export interface StoredFile {
  content: string | Uint8Array;
  fingerprint: Fingerprint;
  from?: GeneratedFrom;
}

/** No path starts so. */
const DATA = '//';

export const dataFile = (name: string): string => DATA + name;

/** Undefined for a path. */
export const dataNameIn = (file: string): string | undefined =>
  file.startsWith(DATA) ? file.slice(DATA.length) : undefined;

/** What the generators have given. It is read like the files on disk, so pages depend on it in the same way. */
export class GeneratedFiles {
  /** By project path, or by `dataFile`. Plain data, so that a worker can be handed it. */
  files: ReadonlyMap<string, StoredFile> = new Map();
  symbols: readonly ExternalSymbol[] = [];
  /** Changes when the list of files does, or the symbols. */
  key = '';

  /** Gives the names of the files that have come, gone or changed. */
  replace(files: ReadonlyMap<string, StoredFile>): string[] {
    const before = this.files;
    this.files = files;
    const names = new Set([...before.keys(), ...files.keys()]);
    return [...names].filter((name) => before.get(name)?.fingerprint.content !== files.get(name)?.fingerprint.content);
  }

  /** The project paths of the files that join the source. */
  paths(): string[] {
    return [...this.files.keys()].filter((file) => dataNameIn(file) === undefined);
  }
}
