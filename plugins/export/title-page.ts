// What front matter and the `book.*` settings say about a book as a whole.
import type { BookFormat } from '../../config/formats.ts';
import { editionSuffix } from '../compose/downloads.ts';
import { textsOf } from '../model/data.ts';
import { Failure, type Place } from '../model/diagnostic.ts';
import { printable } from '../model/escape.ts';
import { inMebibytes, LIMITS } from '../model/limits.ts';
import type { Meta } from '../model/page.ts';
import { titleText } from '../model/title.ts';
import { placeOfSetting } from '../source/settings.ts';
import type { Manuscript } from './manuscript.ts';
import type { Book } from './model.ts';

const FONT = /\.(?:[ot]tf|[ot]tc)$/i;
const FONT_START = /^(?:\0\x01\0\0|true|OTTO|ttcf)/;

/** What a page that is a book by itself adds to the title page. */
export function creditsOf(meta: Meta): Pick<Manuscript, 'authors' | 'subtitle'> {
  const [subtitle] = textsOf(meta.subtitle ?? null);
  return { authors: textsOf(meta.author ?? null), ...(subtitle && { subtitle }) };
}

export function titlesOf({ form, settings, ...own }: Manuscript): Pick<Book, 'title' | 'subtitle' | 'authors'> {
  // One converted file is not the book that the settings name.
  const given = form === 'book' ? settings.values.book : undefined;
  const subtitle = given?.subtitle ?? own.subtitle;
  return {
    title: printable(titleText(given?.title || own.title) + editionSuffix(own.edition)),
    subtitle: subtitle ? printable(titleText(subtitle)) : undefined,
    authors: (given?.author.length ? given.author : own.authors).map(printable),
  };
}

interface NamedFile {
  file: string;
  bytes: Uint8Array;
  place: Place;
}

function named({ settings, files }: Manuscript, key: string, path: string): NamedFile {
  const place = placeOfSetting(settings, 'book', key);
  const file = files.resolve(path, place.file);
  const bytes = files.bytes(file);
  if (bytes) return { file, bytes, place };
  const hint = `it must be a file in the project, of at most ${inMebibytes(LIMITS.pageBytes)}`;
  throw new Failure(place, `book.${key}: "${file}" cannot be read`, hint);
}

export function coverOf(manuscript: Manuscript): NamedFile | undefined {
  const { cover } = manuscript.settings.values.book;
  return cover && manuscript.form === 'book' ? named(manuscript, 'cover', cover) : undefined;
}

export function referenceOf(manuscript: Manuscript, format: BookFormat): NamedFile | undefined {
  const { reference } = manuscript.settings.values.book;
  const odd = reference.find((path) => !/\.(?:docx|odt)$/i.test(path));
  if (odd !== undefined) {
    const place = placeOfSetting(manuscript.settings, 'book', 'reference');
    throw new Failure(place, `book.reference: "${odd}" is no .docx or .odt file`, 'save it in one of these formats');
  }
  const path = reference.find((one) => one.toLowerCase().endsWith(`.${format}`));
  return path === undefined ? undefined : named(manuscript, 'reference', path);
}

export function fontsOf(manuscript: Manuscript): NamedFile[] {
  const { settings, files, namesIn } = manuscript;
  const { fonts } = settings.values.book;
  if (!fonts) return [];
  const place = placeOfSetting(settings, 'book', 'fonts');
  const folder = files.resolve(fonts, place.file);
  const names = namesIn(folder).filter((name) => FONT.test(name));
  if (names.length === 0)
    throw new Failure(place, `book.fonts: "${folder}" holds no fonts`, 'name a folder with .ttf or .otf files');
  const found = names.map((name) => named(manuscript, 'fonts', `${fonts}/${name}`));
  const odd = found.find(({ bytes }) => !FONT_START.test(Buffer.from(bytes.subarray(0, 4)).toString('latin1')));
  if (odd) throw new Failure(place, `book.fonts: "${odd.file}" is no font`, 'it must be TrueType or OpenType');
  return found;
}
