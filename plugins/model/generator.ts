// A generator runs before conversion, and gives a site more than its folder holds: one source may give many pages.
import type { Place, Problems } from './diagnostic.ts';
import type { FileReader } from './files.ts';
import type { ExternalSymbol } from './symbol.ts';

/** The project file that a generated page is made from. Its edit link, its date and its messages are that file's. */
export interface GeneratedFrom {
  file?: string;
  /** Set if the page holds that file's text: the line of the page on which it starts, and its number of lines. */
  lines?: { first: number; count: number };
}

/** It is treated like a file of the source, so its ending says whether it is a page. */
export interface GeneratedFile {
  /** From the source. */
  path: string;
  content: string | Uint8Array;
  from?: GeneratedFrom;
}

export interface Generated {
  files?: GeneratedFile[];
  /** What pages read with `FileReader.data`, by name. A page is converted again only if a value that it read changes. */
  data?: Map<string, string>;
  symbols?: ExternalSymbol[];
}

export interface GeneratorContext {
  /** The generator runs again when a file or folder that it has looked at changes. */
  files: FileReader;
  /** The project files that match a glob, sorted. */
  list(glob: string): string[];
  problems: Problems;
  /** The names of data that pages have asked for and that this generator `answers`, sorted. */
  asked: string[];
  /** Plain data that is kept from run to run, for as long as its key is used. The key must cover all that it is made from. */
  memo<T>(key: string, make: () => T): T;
}

export interface Generator {
  /** As messages name it, such as `the plugin "parts"`. */
  name: string;
  /** Where it is asked for. */
  place: Place;
  /** Covers what it depends on besides files: its settings, or a plugin's code. */
  key: string;
  /** Set if it makes data on demand, where making all of it would be too much. */
  answers?(name: string): boolean;
  run(context: GeneratorContext): Promise<Generated>;
}
