// mdBook's book.toml.

import { readToml } from '../../../../config/toml.ts';
import { childAt, type PlacedData, withPlace } from '../../../model/data.ts';
import { folderOf, isExternal, joinPath } from '../../../model/url.ts';
import type { ForeignReader } from '../../../source/dialect.ts';
import { entriesOf, switchAt, textAt } from '../../shared/values.ts';
import { noteLeftOut } from './left-out.ts';

type Layer = Map<string, PlacedData>;

/** Our settings that take their value as it is. */
const SAME: [ours: string, theirs: string][] = [
  ['brand', 'book.title'],
  ['description', 'book.description'],
  ['lang', 'book.language'],
  ['dir', 'book.text-direction'],
  ['css', 'output.html.additional-css'],
  ['repo.url', 'output.html.git-repository-url'],
  ['markdown.smart', 'output.html.curly-quotes'],
  ['markdown.smart', 'output.html.smart-punctuation'],
];

/** An old address is from the top of the book, and the new one is from the old. */
function redirects(table: PlacedData | undefined): Layer {
  const layer: Layer = new Map();
  for (const [old, { place, value }] of entriesOf(table)) {
    // A redirect of one part of a page needs a script of mdBook's.
    if (typeof value !== 'string' || old.includes('#')) continue;
    const isRelative = !isExternal(value) && !value.startsWith('/');
    const target = isRelative ? `/${joinPath(folderOf(joinPath(old)), value)}` : value;
    if (!target.startsWith('/../')) layer.set(`/${joinPath(old)}`, { place, value: target });
  }
  return layer;
}

/** Their `{path}` is from the folder of book.toml, and ours is from the project. */
const editUrl = (template: string, folder: string): string => template.replace(joinPath(folder, '{path}'), '<path>');

export const readBook: ForeignReader = (file, files, problems) => {
  const book = readToml(files.text(file), file);
  const html = childAt(book, 'output', 'html');
  const folder = folderOf(file);
  const layer: Layer = new Map();
  const set = (key: string, value: unknown, from: PlacedData = book): void => {
    if (value !== undefined) layer.set(key, withPlace(value, from.place));
  };

  const source = childAt(book, 'book', 'src');
  set('source', joinPath(folder, textAt(source) ?? 'src') || '.', source);
  set('tree', 'SUMMARY.md');
  set('navigation.numbers', !switchAt(html, 'no-section-label'));
  // Other books are often served beside this one.
  set('links.outside', ['../**']);
  set('markdown.dialect', 'mdbook');
  set('markdown.figures', false);
  set('markdown.math', Boolean(childAt(book, 'preprocessor', 'katex') ?? switchAt(html, 'mathjax-support')));
  for (const [ours, theirs] of SAME) {
    const given = childAt(book, ...theirs.split('.'));
    if (given?.value) layer.set(ours, given);
  }

  const edit = childAt(html, 'edit-url-template');
  if (edit) set('edit_url', editUrl(textAt(edit) ?? '', folder), edit);
  if (switchAt(html, 'search', 'enable') === false) set('search', null, childAt(html, 'search'));
  const icons = ['svg', 'png'].map((ending) => `${textAt(html, 'theme') ?? 'theme'}/favicon.${ending}`);
  set(
    'icon',
    icons.find((icon) => files.exists(joinPath(folder, icon))),
  );
  const moved = childAt(html, 'redirect');
  if (moved) layer.set('redirects', { place: moved.place, value: redirects(moved) });

  noteLeftOut(book, layer.get('redirects'), problems);
  return { place: book.place, value: layer };
};
