// Makes a book of converted pages. Only `import()` leads here, so that a site without books never loads it.
import type { BookFormat } from '../../config/formats.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { Progress } from '../output/make.ts';
import { FORMATS } from './formats.ts';
import type { Manuscript } from './manuscript.ts';
import { readBook } from './read/index.ts';
import { markLeftToRight } from './right-to-left.ts';

export async function makeBook(
  manuscript: Manuscript,
  format: BookFormat,
  problems: Problems,
  progress?: Progress,
): Promise<Uint8Array> {
  const write = await FORMATS[format].writer();
  const book = await readBook(manuscript, format, problems, progress);
  if (book.direction === 'rtl') markLeftToRight(book, format);
  return write(book, problems);
}
