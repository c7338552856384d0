// What the ways of including a file share.

import type { Line } from '../../convert/context.ts';
import { placeOfText, type TextHost } from '../../convert/text-rules.ts';
import { Failure } from '../../model/diagnostic.ts';
import { folderOf, isExternal, joinPath, nameOf } from '../../model/url.ts';
import { optionsOf } from './options.ts';

/** The first of the `folders` that holds `path`, with that path. None, after a notice, for a web address. */
export function findIn(folders: string[], path: string, at: Line, { document }: TextHost): string | undefined {
  if (isExternal(path)) {
    const hint = 'put a copy in the project, and include that';
    document.problems.notice(placeOfText(at), 'text from other sites is not included', hint, path);
    return undefined;
  }
  const candidates = folders.map((folder) => joinPath(nameOf(folder) === path ? folderOf(folder) : folder, path));
  return candidates.find((file) => document.files.exists(file)) ?? candidates[0] ?? path;
}

/** An entry of `base_path` may also be a file, which is then known by its name. Last comes the line's own folder. */
export const findSnippet = (path: string, at: Line, host: TextHost): string | undefined =>
  findIn([...optionsOf(host.document).base_path, folderOf(at.file)], path, at, host);

/** Counted from 1, with both ends included. A negative number counts from the last line. */
export type Range = [from: number | undefined, to: number | undefined];

export function inRanges(lines: Line[], ranges: Range[]): Line[] {
  const picked = ranges.flatMap(([from = 1, to = -1]) =>
    lines.slice(from < 0 ? from : Math.max(0, from - 1), to < 0 ? lines.length + to + 1 : to),
  );
  if (picked.length > 0) return picked;
  throw new Failure(undefined, `"${lines[0]?.file}" has no such lines`, `it has ${lines.length}`);
}

/** `3`, `5-8`, `5:8` or `10-`, parted by commas or spaces. */
export const rangesIn = (text: string): Range[] =>
  [...text.matchAll(/(\d*)[-:](\d*)|\d+/g)].map(([whole, from = whole, to = whole]) => [
    from ? Number(from) : undefined,
    to ? Number(to) : undefined,
  ]);
