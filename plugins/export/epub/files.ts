import type { Block, Book, Chapter, Id, Note } from '../model.ts';
import { inlinesIn } from '../walk.ts';

/** One XHTML file of the text. An e-reader starts a new page with each, and loads one at a time. */
export interface TextFile extends Pick<Chapter, 'title' | 'blocks' | 'lang' | 'direction'> {
  name: string;
  /** The notes that are first cited in this file. */
  notes: Note[];
  hasMath: boolean;
}

export type HrefOf = (id: Id) => string;

export const NAVIGATION_FILE = 'nav.xhtml';
export const INDEX_FILE = 'index.xhtml';

/** A long page of the site is cut where the other formats start a new page. */
function cutAtChapters(blocks: Block[]): Block[][] {
  const parts: Block[][] = [[]];
  for (const block of blocks) {
    const startsPage = block.type === 'heading' && block.level === 1 && block !== blocks[0];
    if (startsPage) parts.push([]);
    parts.at(-1)?.push(block);
  }
  return parts;
}

/** The files of a book's text, and where each id is. */
export class TextFiles {
  readonly all: TextFile[] = [];
  readonly #fileOf = new Map<Id, string>();

  constructor({ chapters, form }: Book) {
    for (const chapter of chapters) {
      for (const blocks of form === 'book' ? cutAtChapters(chapter.blocks) : [chapter.blocks]) {
        const file = { ...chapter, blocks, name: `text${this.all.length + 1}.xhtml`, notes: [], hasMath: false };
        this.all.push(file);
        this.#listed(blocks, file);
      }
    }
  }

  #listed(blocks: Block[], file: TextFile): void {
    for (const block of blocks) if (block.type === 'heading') this.#fileOf.set(block.id, file.name);
    for (const inline of inlinesIn(blocks)) {
      if (inline.type === 'math') file.hasMath = true;
      if (inline.type === 'target' || inline.type === 'term') this.#fileOf.set(inline.id, file.name);
      if (inline.type !== 'note' || inline.again) continue;
      this.#fileOf.set(inline.note.id, file.name);
      file.notes.push(inline.note);
      this.#listed(inline.note.blocks, file);
    }
  }

  /** Some e-readers recognise a link to a note only if it has no file name. */
  linksFrom(name: string): HrefOf {
    return (id) => {
      // Any id that is not in the text is that of an entry in the index.
      const file = this.#fileOf.get(id) ?? INDEX_FILE;
      return `${file === name ? '' : file}#${id}`;
    };
  }
}
