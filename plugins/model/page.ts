import type { Data } from './data.ts';
import type { Place } from './diagnostic.ts';

/** Front matter. The known keys are in lower case. */
export type Meta = Record<string, Data>;

export interface Heading {
  level: number;
  id: string;
  /** What a list of contents shows. */
  text: string;
  byDirective: boolean;
}

/** A link, image or other reference to something in the project, as written. */
export interface Link {
  target: string;
  place: Place;
  /** The file that a relative target starts from, if it is not the one in which it is written. */
  from?: string;
  /** The words that a link in a page's own text shows. */
  text?: string;
  /** The target is not a URL, but the name of a directive that shows a part of the library. */
  toLibrary?: true;
  /** It names a symbol, and its brackets are not shown even if nothing has that name. */
  isMeant?: true;
}

/**
 * A wildcard among a page's anchors: another tool would add ids that we cannot know. It has a space, which no real id
 * has.
 */
export const ANY_ANCHOR = 'any anchor';

/** Where each formula of a page was written, by the text of its MathML. HTML has no lines, and a book needs them. */
export type FormulaPlaces = Map<string, Place | undefined>;

/** A mark for the back-of-book index. */
export interface Term {
  /** The entry, then its sub-entries. */
  path: string[];
  see?: string;
  /** The id of the marked place. */
  id: string;
  /** The heading above that place. */
  section: string;
}

/** The plain text under one heading: the unit of search. The text before the first heading has an empty `id`. */
export interface Section {
  id: string;
  heading: string;
  text: string;
  /** Its code spans that hold signs, such as `??=`. */
  code?: string;
  /** The names that put it first in search. */
  names?: string[];
}

/** Something on a page that needs styles or scripts which other pages do without. */
export type Feature =
  | 'blocks'
  | 'carousel'
  | 'images'
  | 'library'
  | 'math'
  | 'mermaid'
  | 'bootstrap'
  | 'notes'
  | 'slides'
  | 'editions'
  | 'annotations'
  | 'cards'
  | 'citations'
  | 'changes'
  | 'icons'
  | 'api'
  | 'previews'
  | 'requests'
  | 'notebook'
  | 'tabs'
  | 'announcement'
  | 'hero'
  | 'blog';

/** A file of the built site. */
export interface OutputFile {
  path: string;
  content: string | Uint8Array;
}

/** A file that stays in the output as an earlier build wrote it. */
export interface KeptFile {
  path: string;
  content?: undefined;
}

/** All that a layout needs to print a page. */
export interface View {
  output: string;
  layout: string;
  data: object;
}
