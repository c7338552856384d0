import type { Book, Direction } from '../model.ts';
import type { Opened } from '../office/pieces.ts';
import type { Content } from '../xml.ts';
import type { Numbering } from './numbering.ts';
import type { Relations } from './package.ts';
import type { StyleIds } from './styles.ts';

/**
 * A "story" is Word's term for a flow of text: the body, or the footnotes. Only the relationships are its own; the rest
 * is shared.
 */
export interface Story {
  relations: Relations;
  book: Book;
  /** The text direction of the current paragraph. */
  direction: Direction;
  styleId: StyleIds;
  numbering: Numbering;
  /** For bookmarks and drawings. */
  nextId(): number;
  addFootnote(number: number, body: Opened): void;
}

/** What a paragraph holds besides its line. */
export interface Additions {
  numbering?: Content;
  before?: Content;
  after?: Content;
  /** The section that ends with it. */
  section?: Content;
}
