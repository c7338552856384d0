// The index has two parts, its terms and its texts. Neither needs the other, so two threads can make them.
import { hash } from '../model/hash.ts';
import type { KeptFile, OutputFile } from '../model/page.ts';
import type { About } from './count-terms.ts';
import type { Content } from './files.ts';
import { type Catalog, FOLDER, RECEIVER } from './format.ts';
import type { Merged } from './merge.ts';

export interface IndexedPage {
  /** From the root of the site. */
  url: string;
  /** The cache key of its text. */
  key: string;
  about?: About;
  /** Its breadcrumbs. */
  trail?: string[];
  boost?: number;
}

/** What the next build needs, to do only the work that the changed pages cause. */
export interface IndexMemo extends Omit<Merged, 'terms'> {
  /** Joined by spaces. */
  terms: string;
  /** What was counted of each page, in their order. */
  counted: string[];
  /** The size of each unit, by the key of the page. */
  sizes: Map<string, number[]>;
  /** The names of the files of text, by what they hold. */
  names: Map<string, string>;
}

export interface IndexJob {
  pages: IndexedPage[];
  /** The languages of the pages, each with the script of its stemmer if it has one. */
  languages?: Map<string, Uint8Array | undefined>;
  earlier?: IndexMemo;
  /** The paths that the output has from an earlier index. */
  present?: ReadonlySet<string>;
}

/** Gives the result of `pageText` for a key. */
export type TextOf = (key: string) => Uint8Array;

export interface IndexPart<Listed extends keyof Catalog, Kept extends keyof IndexMemo> {
  files: (OutputFile | KeptFile)[];
  catalog: Pick<Catalog, Listed>;
  memo: Pick<IndexMemo, Kept>;
}

const NAME_LENGTH = 10;

export const pathOf = (name: string): string => `${FOLDER}${name}.js`;

export function script(content: Content): Uint8Array {
  const pieces = [`${RECEIVER}(`, ...content, ')\n'];
  return Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)));
}

/** Gathers files that are named for their content. */
export class NamedFiles {
  /** By name, since two parts of a page that repeats itself can be the same file. */
  readonly #files = new Map<string, OutputFile | KeptFile>();
  readonly #present: IndexJob['present'];

  constructor(present: IndexJob['present']) {
    this.#present = present;
  }

  /** The name, if the output has that file. */
  keep(name: string | undefined): string | undefined {
    if (!name || !this.#present?.has(pathOf(name))) return undefined;
    this.#files.set(name, { path: pathOf(name) });
    return name;
  }

  add(content: Uint8Array): string {
    const name = hash(content).slice(0, NAME_LENGTH);
    if (!this.keep(name)) this.#files.set(name, { path: pathOf(name), content });
    return name;
  }

  list(): (OutputFile | KeptFile)[] {
    return [...this.#files.values()];
  }
}
