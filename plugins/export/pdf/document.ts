// The whole of a book as a Typst document: title page, contents, chapters and index.
import { CALLOUT_COLORS, CODE_COLORS, COLORS, PAGES, textArea } from '../design.ts';
import type { Book, Chapter, Heading, IndexEntry, Paper } from '../model.ts';
import { plainText } from '../walk.ts';
import { familiesOf } from './fonts.ts';
import { anchor, blocksMarkup, lineMarkup, shortened } from './markup.ts';
import type { Room } from './room.ts';
import { array, call, content, literal, string } from './syntax.ts';

/** In points. */
const TYPE_SIZES: Record<Paper, number> = { a4: 11, letter: 11, a5: 10 };

export const PREAMBLE = '#import "book.typ": *\n#show: book\n';

/** What the template reads as `design.json`. */
export const designOf = (book: Book): object => ({
  form: book.form,
  title: book.title,
  authors: book.authors,
  page: PAGES[book.paper],
  height: textArea(book.paper).height,
  size: TYPE_SIZES[book.paper],
  fonts: familiesOf(book),
  colors: { ...COLORS, accent: book.accent },
  code: CODE_COLORS,
  callouts: CALLOUT_COLORS,
});

function languageOf({ lang, direction }: Pick<Chapter, 'lang' | 'direction'>): string {
  const { language, region = '' } = new Intl.Locale(lang);
  const known = /^[a-z]{2,3}$/.test(language ?? '') ? language : 'en';
  return `#set text(lang:"${known}",region:${/^[A-Z]{2}$/.test(region) ? `"${region}"` : 'none'},dir:${direction});`;
}

const words = (text: string, room: Room, scale = 1): string =>
  lineMarkup([{ type: 'text', text, marks: [] }], { ...room, size: room.size * scale });

/** A generated part, such as the index, set as a chapter. Its id cannot clash with one of the model. */
function part(id: string, title: string, body: string, room: Room): string {
  const heading: Heading = { type: 'heading', id, level: 1, content: [{ type: 'text', text: title, marks: [] }] };
  const markup = blocksMarkup([heading], room) + body;
  return room.book.form === 'book' ? call('chapter', string(id), string(shortened(title)), content(markup)) : markup;
}

function frontMatter(room: Room): string {
  const { title, subtitle, authors, cover, contents, index, words: labels } = room.book;
  const entries = [
    ...contents,
    ...(index.length > 0 ? [{ id: 'index', level: 1, text: labels.index, number: undefined }] : []),
  ];
  const hasLevels = contents.some(({ level }) => level > 1);
  const lines = entries.map(({ id, level, number, text }) => {
    const name = (number ? `${literal(number)}#h(0.6em)` : '') + words(text, room, 1.3);
    return call('entry', level, string(id), hasLevels && level === 1, content(name));
  });
  const names = array(authors.map((author) => content(words(author, room, 1.3))));
  const pages = [
    cover && !room.refused.has(cover) ? call('cover', string(cover.name)) : '',
    call('title-page', content(words(title, room, 3.1)), content(subtitle && words(subtitle, room, 1.6)), names),
    part('contents', labels.contents, lines.join(''), room),
  ];
  return `#[#set page(numbering:"i");${pages.join('')}]#counter(page).update(1)`;
}

function chaptersMarkup(room: Room): string {
  const { chapters, form } = room.book;
  const markupOf = (chapter: Chapter): string => `#[${languageOf(chapter)}${blocksMarkup(chapter.blocks, room)}]`;
  if (form === 'document') return chapters.map(markupOf).join('');
  // A chapter of the model is a page of the site. Here it goes on to the next heading of level 1.
  const runs: { heading: Heading; markup: string }[] = [];
  for (const chapter of chapters) {
    const heading = chapter.blocks[0] as Heading;
    const run = runs.at(-1);
    if (run && heading.level > 1) run.markup += markupOf(chapter);
    else runs.push({ heading, markup: markupOf(chapter) });
  }
  return runs
    .map(({ heading, markup }) =>
      call('chapter', string(heading.id), string(shortened(plainText(heading.content))), content(markup)),
    )
    .join('');
}

function indexMarkup(room: Room): string {
  const { index, words: labels } = room.book;
  const column = { ...room, width: room.width / 3 };
  const entryMarkup = ({ id, name, places, see, below }: IndexEntry, depth: number): string => {
    const others = see.map(({ name: other, target }) => {
      const shown = target ? call('to', string(target), content(words(other, column))) : words(other, column);
      return `${literal(', ')}${call('emph', string(`${labels.see} `))}${shown}`;
    });
    const marks = array(places.map(({ target }) => string(target)));
    const line = call('term', depth, content(anchor(id) + words(name, column)), marks, content(others.join('')));
    return line + below.map((entry) => entryMarkup(entry, depth + 1)).join('');
  };
  const groups = index.map(
    ({ letter, entries }) => call('letter', string(letter)) + entries.map((entry) => entryMarkup(entry, 0)).join(''),
  );
  return index.length === 0 ? '' : part('index', labels.index, call('index', content(groups.join(''))), room);
}

export function documentMarkup(book: Book, refused: Room['refused']): string {
  const room = { book, refused, width: textArea(book.paper).width, size: TYPE_SIZES[book.paper] };
  const front = book.form === 'book' ? frontMatter(room) : '';
  return PREAMBLE + languageOf(book) + front + chaptersMarkup(room) + indexMarkup(room);
}
