// Lays a book out once for both DOCX and ODT, whose writers then only serialise it.
import type { Problems } from '../../model/diagnostic.ts';
import { PAGES } from '../design.ts';
import type { Book, Chapter, ContentsEntry, IndexEntry } from '../model.ts';
import { linesIn, plainText } from '../walk.ts';
import { setBlocks, startingWithLine } from './blocks.ts';
import { plainLine, styledLine } from './lines.ts';
import { type Line, type Piece, type Setting, type Size, type Span, scaledInto } from './pieces.ts';
import { LEVELS } from './styles.ts';
import { Stylesheet } from './stylesheet.ts';

export interface Page extends Size {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Layout {
  styles: Stylesheet;
  cover?: Line;
  title: Line[];
  /** `depth` is the deepest level that is listed. */
  contents?: { heading: Line; entries: Line[]; depth: number };
  body: Piece[];
  /** The levels of headings that are numbered, from the highest. */
  numberedLevels: number[];
  index?: { heading: Line; entries: Line[] };
}

interface Options {
  problems: Problems;
  hasTablesInNotes: boolean;
}

/** It has no digit, so it cannot clash with any id in the book. */
const INDEX_ID = 'index';

/** Leaves room for a heading above the tallest image, and for its caption. */
const TALLEST_IMAGE = 0.8;

/** The line that holds the cover is a little taller than its picture. */
const COVER_SLACK = 4;

export function pageOf({ paper }: Book): Page {
  const { side, ...page } = PAGES[paper];
  return { ...page, left: side, right: side };
}

export const textWidth = ({ width, left, right }: Page): number => width - left - right;

function settingFor(
  chapter: Chapter | undefined,
  book: Book,
  styles: Stylesheet,
  page: Page,
  options: Options,
): Setting {
  const { lang, direction } = chapter ?? book;
  const room = { width: textWidth(page), height: (page.height - page.top - page.bottom) * TALLEST_IMAGE };
  const inNote = {
    body: 'footnote text',
    inNote: true,
    hasTables: options.hasTablesInNotes,
    room: { ...room, height: room.height / 2 },
  };
  const setting: Setting = {
    styles,
    lang,
    direction,
    room,
    indent: 0,
    listLevel: 0,
    body: 'Body Text',
    hasTables: true,
    setNote({ blocks }) {
      const body = startingWithLine(blocks, { ...setting, ...inNote });
      body[0].content.unshift({ type: 'text', text: ' ' });
      return body;
    },
    notice(blocks, message, hint) {
      const [firstLine = []] = linesIn(blocks);
      options.problems.notice(chapter?.placeOf(plainText(firstLine)), message, hint);
    },
  };
  return setting;
}

function coverOf({ cover, title }: Book, page: Page, setting: Setting): Line | undefined {
  if (!cover) return undefined;
  const size = scaledInto({ width: page.width, height: page.height - COVER_SLACK }, cover);
  return styledLine('Cover', [{ type: 'picture', file: cover, description: title, ...size }], setting);
}

function titleOf({ form, title, subtitle, authors }: Book, setting: Setting): Line[] {
  if (form === 'document') return [];
  return [
    plainLine('Title', title, setting),
    ...(subtitle ? [plainLine('Subtitle', subtitle, setting)] : []),
    ...authors.map((author) => plainLine('Author', author, setting)),
  ];
}

function contentsOf(book: Book, setting: Setting): Layout['contents'] {
  if (book.form === 'document' || book.contents.length === 0) return undefined;
  const index: ContentsEntry[] = book.index.length > 0 ? [{ id: INDEX_ID, level: 1, text: book.words.index }] : [];
  const entries = [...book.contents, ...index].map(({ id, level, number, text }) => {
    const label: Span = { type: 'text', text: number ? `${number} ${text}` : text };
    const content: Span[] = [label, { type: 'tab' }, { type: 'page', target: id, standIn: '→' }];
    return styledLine(`toc ${level}`, [{ type: 'link', target: id, content }], setting);
  });
  const depth = book.contents.reduce((deepest, { level }) => Math.max(deepest, level), 1);
  return { heading: plainLine('TOC Heading', book.words.contents, setting), entries, depth };
}

function entryLines({ name, places, see, below }: IndexEntry, level: number, book: Book, setting: Setting): Line[] {
  const words = (text: string): Span => ({ type: 'text', text });
  // Marks under one heading are mostly on one page, whose number would be repeated.
  const distinct = places.filter(({ section }, index) => section !== places[index - 1]?.section);
  const content = [
    words(name),
    ...distinct.flatMap(({ target, section }): Span[] => [
      words(', '),
      { type: 'link', target, content: [{ type: 'page', target, standIn: section || book.title }] },
    ]),
    ...see.map((other) => words(`, ${book.words.see} ${other.name}`)),
  ];
  const own = styledLine(`index ${Math.min(level, LEVELS.length)}`, content, setting);
  return [own, ...below.flatMap((entry) => entryLines(entry, level + 1, book, setting))];
}

function indexOf(book: Book, setting: Setting): Layout['index'] {
  if (book.index.length === 0) return undefined;
  const heading = { ...plainLine('heading 1', book.words.index, setting), heading: { id: INDEX_ID, level: 1 } };
  const entries = book.index.flatMap((group) => [
    plainLine('index heading', group.letter, setting),
    ...group.entries.flatMap((entry) => entryLines(entry, 1, book, setting)),
  ]);
  return { heading, entries };
}

function numberedLevels({ chapters }: Book): number[] {
  const first = chapters.flatMap(({ blocks }) => blocks).find((block) => block.type === 'heading' && block.number);
  return first?.type === 'heading' ? LEVELS.slice(first.level - 1) : [];
}

export function layOut(book: Book, page: Page, options: Options): Layout {
  const styles = new Stylesheet(book);
  const setting = settingFor(undefined, book, styles, page, options);
  return {
    styles,
    cover: coverOf(book, page, setting),
    title: titleOf(book, setting),
    contents: contentsOf(book, setting),
    body: book.chapters.flatMap((chapter) =>
      setBlocks(chapter.blocks, settingFor(chapter, book, styles, page, options)),
    ),
    numberedLevels: numberedLevels(book),
    index: indexOf(book, setting),
  };
}
