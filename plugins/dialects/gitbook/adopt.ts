import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';
import { beside, literal, sourceOf } from '../shared/adoption.ts';

export function adopt(file: string, files: ForeignFiles): Adoption {
  const books = [beside(file, 'book.json'), 'book.json'];
  return {
    source: sourceOf(file),
    brand: books.map((book) => literal(files, book, /^\s{0,4}"title": *"(?<value>[^"\\]+)"/m)).find(Boolean),
    tree: 'SUMMARY.md',
    markdown: { dialect: 'gitbook' },
  };
}
