// What the ways of including a file share.

import type { Line } from '../../convert/context.ts';
import { placeOfText, type TextHost } from '../../convert/text-rules.ts';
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
