// Writes a book as a PDF, through Typst.
import { BOOK_MARK } from '../../../config/formats.ts';
import { Failure, type Problems } from '../../model/diagnostic.ts';
import type { Block, Book, Chapter, Formula, ImageFile, Inline, Writer } from '../model.ts';
import { blocksIn, inlinesIn } from '../walk.ts';
import { documentMarkup, PREAMBLE } from './document.ts';
import { formulaMarkup } from './markup.ts';
import { call, string } from './syntax.ts';
import { Typst } from './typst.ts';

/** The blocks of a chapter, and of the notes that it cites. */
function withNotes({ blocks }: Chapter): Block[] {
  const notes = [...inlinesIn(blocks)].flatMap((one) => (one.type === 'note' && !one.again ? one.note.blocks : []));
  return [...blocks, ...notes];
}

/** Tries each image and formula by itself, since Typst stops at the first that it cannot take. */
function findRefused(book: Book, typst: Typst, problems: Problems): Set<ImageFile | Formula> {
  const fails = (markup: string): boolean => typst.pdf(PREAMBLE + markup) === undefined;
  const refused = new Set<ImageFile | Formula>(book.images.filter(({ name }) => fails(call('image', string(name)))));
  const damaged = 'a damaged image is shown as its description';
  if (book.cover && refused.has(book.cover)) problems.notice(undefined, damaged, 'save it again', 'book.cover');
  for (const inline of inlinesIn(book.chapters.flatMap(withNotes))) {
    if (inline.type === 'image' && refused.has(inline.file)) problems.notice(inline.place, damaged, 'save it again');
    if (inline.type === 'math' && fails(`#${formulaMarkup(inline)}`)) {
      refused.add(inline);
      problems.notice(
        inline.place,
        'a formula that cannot be typeset is shown as plain text',
        'write it more simply',
        inline.text,
      );
    }
  }
  return refused;
}

function textsIn(blocks: Block[]): string[] {
  const code = [...blocksIn(blocks)].flatMap((block) => (block.type === 'code' ? block.lines : []));
  const inlines: (Inline | { text: string })[] = [...inlinesIn(blocks), ...code.flatMap(({ runs }) => runs)];
  return inlines.map((one) => ('text' in one ? one.text : ''));
}

/** Visible characters outside the Latin range, which a font may lack. */
const UNUSUAL = /[^\0-\u017f\p{Default_Ignorable_Code_Point}\p{Z}]/gu;

function reportMissing(book: Book, typst: Typst, problems: Problems): void {
  const firstIn = new Map<string, Chapter | undefined>();
  const note = (texts: string[], chapter?: Chapter): void => {
    for (const [character] of texts.join('').matchAll(UNUSUAL))
      if (!firstIn.has(character)) firstIn.set(character, chapter);
  };
  for (const chapter of book.chapters) note(textsIn(withNotes(chapter)), chapter);
  note([book.title, book.subtitle ?? '', ...book.authors, ...Object.values(book.words)]);
  const missing = new Set(typst.missing([...firstIn.keys()]));
  const letters =
    missing.size > 0
      ? (book.chapters
          .flatMap(({ blocks }) => textsIn(blocks))
          .join('')
          .match(/\p{L}/gu) ?? [])
      : [];
  if (letters.filter((letter) => missing.has(letter)).length > letters.length / 2)
    problems.warn(
      undefined,
      'most letters of the PDF are boxes, as no font has them',
      'install a font for this script, or name one in book.fonts',
    );
  for (const character of missing) {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    const hint = 'install a font that has it, or put one in the folder that book.fonts names';
    const place = firstIn.get(character)?.placeOf(character);
    problems.notice(place, 'a character that no font has is shown as a box', hint, `${character} (U+${code})`);
  }
}

/** Nothing points past `startxref`, so a comment before it moves nothing. */
function marked(pdf: Buffer): Uint8Array {
  const end = pdf.lastIndexOf('startxref');
  return Buffer.concat([pdf.subarray(0, end), Buffer.from(`%${BOOK_MARK}\n`), pdf.subarray(end)]);
}

export const writePdf: Writer = (book, problems) => {
  const typst = new Typst(book);
  try {
    reportMissing(book, typst, problems);
    const pdf =
      typst.pdf(documentMarkup(book, new Set())) ?? typst.pdf(documentMarkup(book, findRefused(book, typst, problems)));
    if (pdf) return marked(Buffer.from(pdf));
    throw new Failure(
      undefined,
      'the PDF could not be typeset',
      'this is a fault in Composer; --debug shows where',
      typst.fault,
    );
  } finally {
    typst.close();
  }
};
