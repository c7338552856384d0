import type { Place, Problems } from './diagnostic.ts';

/** The only way in which content reaches other files. Paths are relative to the project. */
export interface FileReader {
  /** The file that `target` means when it is written in the file `from`. */
  resolve(target: string, from: string): string;
  /** False too for a file that content may not reach. */
  exists(file: string): boolean;
  /** Decoded, with `\n` line ends. Throws a Failure at `place` if the file is missing, too big or out of bounds. */
  text(file: string, problems: Problems, place?: Place): string;
  /** Undefined if the file is missing or out of bounds. */
  bytes(file: string): Uint8Array | undefined;
  /** The names in a folder, sorted, without dot files. Those of folders end in `/`. */
  list(folder: string): string[];
  /** What a generator has made under this name. */
  data(name: string): string | undefined;
  /** A package that the user has installed, in the project or beside Composer. */
  library<T>(name: string): T | undefined;
}

export interface Fingerprint {
  /** A hash of the file, or why it cannot be read. */
  content: string;
  /** Its size and times, if they can be trusted to show a change. */
  stamp?: string;
}

/** The files that a result was made from, each with the fingerprint that it had then. */
export type Dependencies = Map<string, Fingerprint>;
