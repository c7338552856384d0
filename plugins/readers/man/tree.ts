// What a man page is made of, between roff and tokens.

export interface Font {
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
}

/** A run of text in one font. A line feed in it is a line break. */
export interface Span {
  text: string;
  font: Font;
  href?: string;
}

export interface Text {
  /** A display keeps its lines and spaces. */
  type: 'paragraph' | 'display' | 'section' | 'subsection';
  line: number;
  spans: Span[];
}

/** A tagged paragraph. Those that follow one another make a list. */
export interface Item {
  type: 'item';
  line: number;
  tag: Span[];
  blocks: Block[];
}

export interface Indent {
  type: 'indent';
  line: number;
  blocks: Block[];
  /** No space parts it from the paragraph above. */
  attached?: boolean;
}

export interface Cell {
  blocks: Block[];
  align?: 'center' | 'right';
  columns: number;
  rows: number;
}

export interface Table {
  type: 'table';
  line: number;
  head: Cell[][];
  body: Cell[][];
}

export type Block = Text | Item | Indent | Table;

export const ROMAN: Font = {};

export const wordsOf = (spans: Span[]): string => spans.map(({ text }) => text).join('');
