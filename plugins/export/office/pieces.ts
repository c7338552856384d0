// A book as a word processor holds it: styled paragraphs, lists and tables. Lengths are in points.
import type {
  Block,
  CalloutKind,
  Direction,
  Formula,
  Heading,
  Id,
  ImageFile,
  Note,
  Target,
  TermMark,
} from '../model.ts';
import type { Placement, Style, Stylesheet } from './stylesheet.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Words {
  type: 'text';
  text: string;
  style?: Style;
}

export interface Picture extends Size {
  type: 'picture';
  file: ImageFile;
  description: string;
}

export type Span =
  | Words
  | Picture
  | Formula
  | TermMark
  | Target
  | { type: 'link'; url?: string; target?: Id; content: Span[] }
  | { type: 'note'; note: Note; body: Opened }
  | { type: 'note-again'; note: Note }
  /** The page number of a target. Only the word processor knows it, so there is a placeholder text. */
  | { type: 'page'; target: Id; standIn: string }
  | { type: 'break' | 'tab' };

export interface Line {
  type: 'line';
  style: Style;
  /** The indent of the enclosing blocks plus that of its style. */
  indent: number;
  content: Span[];
  heading?: Pick<Heading, 'id' | 'level' | 'number'>;
}

export interface Items {
  type: 'items';
  /** One of `1aAiI`, or the character of a bullet. */
  marker: string;
  /** Without it, the marker is a bullet. */
  start?: number;
  /** How many lists are around it. */
  level: number;
  /** Where the text of its items starts. */
  indent: number;
  items: Opened[];
}

export interface GridCell {
  content: Piece[];
  columnSpan: number;
  rowSpan: number;
  /** It is covered by a row-spanning cell above, and is empty. */
  covered: boolean;
}

export interface GridRow {
  cells: GridCell[];
  repeated: boolean;
  /** It is short enough to be kept on one page. */
  whole: boolean;
}

/** A table, or the frame of a callout. */
export interface Grid {
  type: 'grid';
  look: 'table' | CalloutKind;
  indent: number;
  direction: Direction;
  widths: number[];
  rows: GridRow[];
}

export type Piece = Line | Items | Grid;

/** Pieces that start with a line, for the marker of an item or the number of a note to stand before. */
export type Opened = [Line, ...Piece[]];

/** The context in which blocks are laid out. */
export interface Setting extends Placement {
  styles: Stylesheet;
  /** The room in the page or cell, before any indent. */
  room: Size;
  /** The style of plain paragraphs. */
  body: string;
  listLevel: number;
  inNote?: boolean;
  hasTables: boolean;
  /** Lays out the blocks of a note, which inherit nothing from the place that cites it. */
  setNote(note: Note): Opened;
  /** Reports that these blocks were replaced by something simpler. */
  notice(blocks: Block[], message: string, hint: string): void;
}

/** As large as fits in `room`, but at most `limit` times its size. */
export function scaledInto(room: Size, { width, height }: Size, limit = Infinity): Size {
  const scale = Math.min(limit, room.width / width, room.height / height);
  return { width: width * scale, height: height * scale };
}
