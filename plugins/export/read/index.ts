// Reads converted pages into the model of a book.
import { accentColor } from '../../../config/accents.ts';
import type { BookFormat } from '../../../config/formats.ts';
import { directionOf } from '../../compose/assets.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { printable } from '../../model/escape.ts';
import { titleText } from '../../model/title.ts';
import type { Progress } from '../../output/make.ts';
import { inkOf } from '../design.ts';
import { FORMATS } from '../formats.ts';
import type { Manuscript } from '../manuscript.ts';
import type { Block, Book, Chapter } from '../model.ts';
import { coverOf, fontsOf, referenceOf, titlesOf } from '../title-page.ts';
import { plainText } from '../walk.ts';
import { Anchors } from './anchors.ts';
import { Bibliography } from './bibliography.ts';
import { Painter } from './browser.ts';
import { asBook, asDocument, asSection, isHeading } from './chapters.ts';
import { ImageFiles } from './image-files.ts';
import { contentsOf, indexOf, numberHeadings, numberNotes } from './numbering.ts';
import { type BookScope, readPage } from './page.ts';
import { Pictures } from './pictures.ts';

async function readChapters({ form, pages }: Manuscript, scope: BookScope, progress?: Progress): Promise<Chapter[]> {
  const shape = form === 'document' ? asDocument : pages.length === 1 ? asBook : asSection;
  const chapters: Chapter[] = [];
  for (const [done, page] of pages.entries()) {
    const { settings, place, placeOf } = page;
    const parts = shape(await readPage(page, scope), page, scope.anchors.next());
    const start = parts[0]?.find(isHeading);
    if (start) scope.anchors.startPage(page.key, start.id);
    for (const blocks of parts) {
      const title = plainText(blocks.find(isHeading)?.content ?? []) || printable(titleText(page.title));
      chapters.push({ title, blocks, lang: settings.lang, direction: directionOf(settings), place, placeOf });
    }
    progress?.('binding', done + 1, pages.length);
  }
  return chapters;
}

function lastChapter(
  works: Block[],
  before: Chapter[],
  { settings: { values } }: Manuscript,
  anchors: Anchors,
): Chapter {
  const title = printable(values.strings.references);
  const heading: Block = {
    type: 'heading',
    id: anchors.next(),
    level: 1,
    content: [{ type: 'text', text: title, marks: [] }],
  };
  return {
    ...(before.at(-1) as Chapter),
    title,
    blocks: [heading, ...works],
    lang: values.lang,
    direction: directionOf(values),
  };
}

/** Resolves what spans chapters: notes, links, numbering, the contents and the index. */
function bind(
  chapters: Chapter[],
  { settings: { values } }: Manuscript,
  anchors: Anchors,
): Pick<Book, 'chapters' | 'notes' | 'contents' | 'index'> {
  const blocks = chapters.flatMap((chapter) => chapter.blocks);
  const headings = blocks.filter(isHeading);
  const notes = numberNotes(blocks);
  anchors.settle([...blocks, ...notes.flatMap((note) => note.blocks)]);
  if (values.book.numbers) numberHeadings(headings);
  const titles = new Set(chapters.map((chapter) => chapter.blocks[0] as Block));
  return {
    chapters,
    notes,
    contents: contentsOf(headings, titles),
    index: indexOf(blocks, values.lang, () => anchors.next()),
  };
}

export async function readBook(
  manuscript: Manuscript,
  format: BookFormat,
  problems: Problems,
  progress?: Progress,
): Promise<Book> {
  const { values } = manuscript.settings;
  const { book_contents, terms, notes, see } = values.strings;
  const { paper } = values.book;
  const cover = coverOf(manuscript);
  const reference = referenceOf(manuscript, format);
  const fonts = format === 'pdf' ? fontsOf(manuscript).map(({ bytes }) => bytes) : [];

  const painter = new Painter();
  const images = new ImageFiles(FORMATS[format], painter);
  const pictures = new Pictures({ files: manuscript.files, images, painter, paper, problems });
  const anchors = new Anchors();
  const members = new Set(manuscript.pages.map(({ key }) => key).filter(Boolean));
  try {
    const bibliography = manuscript.pages.length > 1 ? new Bibliography(anchors) : undefined;
    const scope = { members, paper, problems, anchors, pictures, bibliography, explained: new Set<string>() };
    const chapters = await readChapters(manuscript, scope, progress);
    const works = bibliography?.sorted(values.lang) ?? [];
    if (works.length > 0) chapters.push(lastChapter(works, chapters, manuscript, anchors));
    return {
      form: manuscript.form,
      ...titlesOf(manuscript),
      cover: cover && (await pictures.fileOf(cover.bytes, cover.place, cover.file)),
      lang: values.lang,
      direction: directionOf(values),
      paper,
      accent: inkOf(accentColor(values.accent ?? '')),
      words: {
        contents: printable(book_contents),
        index: printable(terms),
        notes: printable(notes),
        see: printable(see),
      },
      ...bind(chapters, manuscript, anchors),
      images: images.all,
      fonts,
      reference,
    };
  } finally {
    await painter.close();
  }
}
