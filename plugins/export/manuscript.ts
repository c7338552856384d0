// What a book is made from: converted pages, whether of a site or of one file.
import type { Resolved } from '../../config/cascade.ts';
import type { Settings } from '../../config/schema.ts';
import type { Place } from '../model/diagnostic.ts';
import type { FileReader } from '../model/files.ts';
import type { FormulaPlaces, Term } from '../model/page.ts';
import { decodeUrl } from '../model/url.ts';
import type { Book } from './model.ts';

/** What an address within the project stands for. */
export interface Located {
  /** The `key` of a page, which may be one outside the book. */
  page: string;
  /** The project file, if it names one that is no page. */
  file?: string;
  /** The public address, if the site has one. */
  url?: string;
}

export interface ManuscriptPage {
  key: string;
  title: string;
  /** 1 for a chapter, 2 for a page within it, and so on. */
  level: number;
  /** With every slot filled. It is empty for a section of the tree that has no page. */
  html(): string;
  opensWithTitle: boolean;
  terms: Term[];
  formulas?: FormulaPlaces;
  settings: Settings;
  place: Place;
  /** `address` is from the HTML, and has neither a scheme nor a fragment. */
  locate(address: string): Located;
  /** Where an address from the HTML, or else a piece of the text, was written. */
  placeOf(text: string): Place;
}

export interface Manuscript {
  /** The folder of its version and language in the site. */
  edition?: string;
  form: Book['form'];
  /** The defaults for the `book.*` settings. */
  title: string;
  subtitle?: string;
  authors: string[];
  settings: Resolved;
  pages: ManuscriptPage[];
  files: FileReader;
  /** The names in a folder of the project. */
  namesIn(folder: string): string[];
}

/**
 * The first line of these files that holds `text`. Converted HTML has no source lines, so notices find theirs this way.
 */
export function findLine(text: string, names: Iterable<string>, files: FileReader): Place | undefined {
  for (const file of names) {
    const source = Buffer.from(files.bytes(file) ?? []).toString();
    const at = source.includes('\0') ? -1 : source.indexOf(source.includes(text) ? text : decodeUrl(text));
    if (at >= 0) return { file, line: source.slice(0, at).split('\n').length };
  }
  return undefined;
}
