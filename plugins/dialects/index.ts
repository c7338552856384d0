// Other generators' settings files. They are data: nothing in them is ever run.

import { nameOf } from '../model/url.ts';
import type { ForeignReader } from '../source/dialect.ts';
import { readBook } from './mdbook/settings/index.ts';
import { readMkdocs } from './mkdocs/settings/index.ts';

/** By the names that their files may have. The first that matches reads it. */
const READERS: [name: RegExp, reader: ForeignReader][] = [
  [/^(?:.*(?:mk|proper)docs.*\.ya?ml|zensical.*\.toml)$/i, readMkdocs],
  [/^book\.toml$/, readBook],
];

export const FOREIGN_NAMES = 'mkdocs.yml, zensical.toml or book.toml';

export const foreignReaderFor = (file: string): ForeignReader | undefined =>
  READERS.find(([name]) => name.test(nameOf(file)))?.[1];
