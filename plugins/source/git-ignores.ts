// Reads the .gitignore files themselves, so that the answer needs no git and is the same on every machine.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { Problems } from '../model/diagnostic.ts';
import { remember } from '../model/lazy.ts';
import { LIMITS } from '../model/limits.ts';
import { lstatOf } from '../model/stat.ts';
import { folderOf } from '../model/url.ts';
import { decode } from './decode.ts';

export const GIT_IGNORE = '.gitignore';

/** What one clone ignores besides, where people name their private notes. Its work trees share the file. */
export function cloneIgnoreFile(top: string): string {
  const pointedAt = (file: string): string | undefined =>
    lstatOf(file)?.isFile()
      ? resolve(
          dirname(file),
          readFileSync(file, 'utf8')
            .replace(/^gitdir:/, '')
            .trim(),
        )
      : undefined;
  const own = pointedAt(join(top, '.git')) ?? join(top, '.git');
  return join(pointedAt(join(own, 'commondir')) ?? own, 'info/exclude');
}

function patternsIn(file: string): string[] {
  const stats = lstatOf(file);
  if (!stats?.isFile() || stats.size > LIMITS.pageBytes) return [];
  const lines = decode(readFileSync(file), file, new Problems()).split('\n');
  return lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
}

/** A pattern of the .gitignore in `folder`, as the one at the top would have to say it. */
function fromTop(folder: string, pattern: string): string {
  if (folder === '') return pattern;
  const [, negation, glob = ''] = /^(!?)(.*)/s.exec(pattern) ?? [];
  const isAnchored = /\/./.test(glob.trimEnd());
  const way = folder.replace(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${way}/${isAnchored ? glob.replace(/^\//, '') : `**/${glob}`}`;
}

/** A test of paths from the top of a work tree. Those of folders end in `/`. */
export function gitIgnores(top: string): (path: string) => boolean {
  const byFolder = new Map<string, Ignore | undefined>();
  const rulesIn = (folder: string): Ignore | undefined =>
    remember(byFolder, folder, () => {
      const outer = folder === '' ? undefined : rulesIn(folderOf(folder));
      const own = [...(folder === '' ? [cloneIgnoreFile(top)] : []), join(top, folder, GIT_IGNORE)].flatMap(patternsIn);
      if (own.length === 0) return outer;
      return ignore({ ignoreCase: false, allowRelativePaths: true })
        .add(outer ?? [])
        .add(own.map((pattern) => fromTop(folder, pattern)));
    });
  return (path) => rulesIn(folderOf(path.replace(/\/$/, '')))?.ignores(path) ?? false;
}
