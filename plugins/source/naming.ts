// What a file in the source is, and where it goes, judged by its name.
import { folderOf, joinPath, nameOf } from '../model/url.ts';

/** The project's own templates. */
export const LAYOUTS_FOLDER = 'layouts';

export const MARKDOWN = /\.(?:md|markdown)$/i;

export const SCRIPT = /\.[cm]?[jt]s$/i;

export const NOTEBOOK = /\.ipynb$/i;
export const MDX = /\.mdx$/i;

export const MAN_PAGE = /\.(?:[1-9][a-z\d]*|n|man)(?:\.gz)?$/;

/** The names that can be a folder's index, best first. */
export const INDEX_NAMES = ['index', '_index', 'readme'];

export const isFragment = (name: string): boolean =>
  /\.md\.cms$/i.test(name) || (name.startsWith('_') && (MARKDOWN.test(name) || MDX.test(name)));

/** A page's path without its ending. A man page keeps its section, since `open.2` and `open.n` are two pages. */
export const stemOf = (path: string): string =>
  MAN_PAGE.test(path) ? path.replace(/\.gz$/, '') : path.replace(/\.[^./]*$/, '');

export const indexOf = (folder: string): string => joinPath(folder, 'index.html');

export function outputOf(path: string, urls: 'html' | 'pretty'): string {
  const stem = stemOf(path);
  if (nameOf(stem).toLowerCase() === 'index') return indexOf(folderOf(path));
  return urls === 'pretty' && stem !== '404' ? indexOf(stem) : `${stem}.html`;
}
