// A book, as every writer sees it. Nothing here is HTML, and all text is printable: no character is one that XML forbids.
import type { Place, Problems } from '../model/diagnostic.ts';

/** The id of a link target. It is unique in the book, and is a letter followed by digits, which every format allows. */
export type Id = string;

export type Direction = 'ltr' | 'rtl';
export type Alignment = 'start' | 'center' | 'end';

export type Mark = 'emphasis' | 'strong' | 'code' | 'key' | 'strike' | 'underline' | 'highlight' | 'sub' | 'sup';

/** White space is collapsed already, and no line starts or ends with a space. */
export interface Text {
  type: 'text';
  text: string;
  marks: readonly Mark[];
}

/** Links are never nested and hold no notes. A `target` is always in the book, and a `url` is absolute and encoded. */
export type Link = { type: 'link'; content: Inline[] } & (
  | { url: string; target?: undefined }
  | { target: Id; url?: undefined }
);

/** Its blocks hold no heading, and their references to other notes all have `again` set. */
export interface Note {
  id: Id;
  /** Counts from 1 through the book, in the order of first citation. */
  number: number;
  blocks: Block[];
}

/** Each note has exactly one reference that is not `again`, and that one stands outside all notes. */
export interface NoteReference {
  type: 'note';
  note: Note;
  again: boolean;
}

/** A mark for the index. It shows nothing. */
export interface TermMark {
  type: 'term';
  id: Id;
  /** The entry, then its sub-entries. */
  path: string[];
  /** The path of the entry to look up instead. */
  see?: string[];
}

export type ImageType = 'png' | 'jpeg' | 'gif' | 'webp' | 'svg';

/** A file, which is the same object wherever it is shown. Its type is one that the format can hold. */
export interface ImageFile {
  /** Unique in the book, such as `image3.png`. */
  name: string;
  type: ImageType;
  bytes: Uint8Array;
  /** Its own size, in CSS pixels of 1/96 inch. */
  width: number;
  height: number;
  /** An SVG as PNG, where the format wants one and a browser was found to draw it. */
  fallback?: Uint8Array;
}

export interface Image {
  type: 'image';
  file: ImageFile;
  description: string;
  /** The size asked for, in CSS pixels. `fitted()` makes it fit the page. */
  width: number;
  height: number;
  place: Place;
}

/** A node of MathML. A string is text. */
export type MathNode = string | MathElement;

export interface MathElement {
  name: string;
  attributes: Record<string, string>;
  children: MathNode[];
}

export interface Formula {
  type: 'math';
  /** The `math` element, without `xmlns`, `semantics` or `annotation`. */
  root: MathElement;
  /** Its characters in a row: a description, and the stand-in for a formula that will not convert. */
  text: string;
  /** A display formula is the only visible content of its paragraph. */
  display: boolean;
  place: Place;
}

/** A place that a link leads to. It shows nothing. */
export interface Target {
  type: 'target';
  id: Id;
}

export type Inline = Text | Link | NoteReference | TermMark | Image | Formula | Target | { type: 'break' };

export interface Heading {
  type: 'heading';
  id: Id;
  /** From 1 to 6, following the tree; no level is skipped. In a book, level 1 starts a new page. */
  level: number;
  /** Such as `2.1`, if headings are numbered. It is not part of the content. */
  number?: string;
  content: Inline[];
}

export interface Paragraph {
  type: 'paragraph';
  content: Inline[];
  /** A `label` is bold and stays with what follows: the title of a tab or fold. A `reference` is in a bibliography. */
  role?: 'label' | 'reference';
  align?: Alignment;
}

export interface List {
  type: 'list';
  /** Without it the list has bullets. */
  numbering?: { style: '1' | 'a' | 'A' | 'i' | 'I'; start: number };
  /** No space is wanted between the items. */
  tight: boolean;
  /** An item with `checked` is a task. Every item has a block. */
  items: { blocks: Block[]; checked?: boolean }[];
}

export interface Definitions {
  type: 'definitions';
  items: { terms: Inline[][]; blocks: Block[] }[];
}

export type CodeColor = 'comment' | 'keyword' | 'string' | 'constant' | 'function' | 'type' | 'tag';

export interface CodeLine {
  /** Tabs have become spaces. An empty line has no runs. */
  runs: { text: string; color?: CodeColor }[];
  marked: boolean;
  number?: number;
}

export interface Code {
  type: 'code';
  title?: string;
  lines: CodeLine[];
}

export interface Cell {
  blocks: Block[];
  /** Where it starts, from 0. */
  column: number;
  columnSpan: number;
  rowSpan: number;
  header: boolean;
  align?: Alignment;
}

/** The cells cover the grid exactly. A row lists only those that start in it, and none reaches from `head` into `body`. */
export interface Table {
  type: 'table';
  caption?: Inline[];
  /** The share of the text's width that each column takes. The sum is at most 1. */
  widths: number[];
  /** The rows that are repeated on each page. */
  head: Cell[][];
  body: Cell[][];
}

export type CalloutKind = 'note' | 'tip' | 'important' | 'warning' | 'caution' | 'danger' | 'box';

/** A `box` is a plain frame, as around a card. */
export interface Callout {
  type: 'callout';
  kind: CalloutKind;
  title?: Inline[];
  blocks: Block[];
}

export interface Figure {
  type: 'figure';
  blocks: Block[];
  caption?: Inline[];
}

/** Headings stand only at the top level of a chapter. Within another block they have become labels. */
export type Block =
  | Heading
  | Paragraph
  | List
  | Definitions
  | Code
  | Table
  | Callout
  | Figure
  | { type: 'quote'; blocks: Block[] }
  | { type: 'rule' };

/** A page of the site, or a section of the tree that has none. In a book, its first block is its heading. */
export interface Chapter {
  title: string;
  blocks: Block[];
  lang: string;
  direction: Direction;
  place: Place;
  /** The line on which a piece of its text was written. */
  placeOf(text: string): Place;
}

export interface ContentsEntry {
  id: Id;
  level: number;
  number?: string;
  text: string;
}

export interface IndexEntry {
  id: Id;
  name: string;
  /** The marks, in reading order, each with the heading above it for formats that have no page numbers. */
  places: { target: Id; section: string }[];
  /** `target` is the id of that entry, if there is one. */
  see: { name: string; target?: Id }[];
  below: IndexEntry[];
}

export interface IndexGroup {
  letter: string;
  entries: IndexEntry[];
}

export type Paper = 'a4' | 'letter' | 'a5';

export interface Book {
  /** A `document` is one converted file: it has no title page and no contents, and its headings start no new page. */
  form: 'book' | 'document';
  title: string;
  subtitle?: string;
  authors: string[];
  cover?: ImageFile;
  lang: string;
  direction: Direction;
  paper: Paper;
  /** The colour of links and ornaments, as `#rrggbb`. */
  accent: string;
  words: Record<'contents' | 'index' | 'notes' | 'see', string>;
  chapters: Chapter[];
  /** The headings that the list of contents shows. The index is not among them. */
  contents: ContentsEntry[];
  /** Sorted for the language. It is empty if no term is marked. */
  index: IndexGroup[];
  notes: Note[];
  images: ImageFile[];
  /** The fonts of `book.fonts`. */
  fonts: Uint8Array[];
  /** The file of `book.reference`, if it is of the format that is being written. */
  reference?: { bytes: Uint8Array; place: Place };
}

/** The same book must give the same bytes. What cannot be shown gets a notice; only a Failure ends the work. */
export type Writer = (book: Book, problems: Problems) => Uint8Array | Promise<Uint8Array>;
