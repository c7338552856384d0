import { join } from 'node:path';
import type Picomatch from 'picomatch';
import type { Problems } from '../model/diagnostic.ts';
import type { FileReader } from '../model/files.ts';
import { requireLibrary } from '../model/lazy.ts';
import { statOf } from '../model/stat.ts';
import { joinPath } from '../model/url.ts';
import { isSecret } from './private-names.ts';
import type { Project } from './project.ts';
import { MARKS_OF_TOOLS } from './walk.ts';

/** The files that match a glob from the project folder, sorted. Wildcards do not lead into what tools have made. */
export function listFiles({ guard, output }: Project, files: FileReader, typed: string, problems: Problems): string[] {
  const picomatch = requireLibrary<typeof Picomatch>('picomatch');
  const pattern = typed.replace(/^\.?\//, '');
  const { base, glob, isGlob } = picomatch.scan(pattern, { unescape: true });
  if (!isGlob) return files.exists(joinPath(base)) ? [joinPath(base)] : [];
  const matches = picomatch(glob);

  function isMadeByTool(folder: string): boolean {
    const { real } = guard.locate(folder);
    return real === output || MARKS_OF_TOOLS.some((mark) => statOf(join(real, mark)));
  }
  function mayBeListed(file: string, name: string): boolean {
    if (isSecret(name))
      problems.notice({ file }, 'not listed, in case of a key or a password', 'read it by its name', file);
    return !isSecret(name);
  }
  const below = (path: string, depth: number): string[] =>
    files.list(joinPath(base, path)).flatMap((name) => {
      const [inBase, file] = [joinPath(path, name), joinPath(base, path, name)];
      if (!name.endsWith('/')) return matches(inBase) && mayBeListed(file, name) ? file : [];
      return depth > 1 && name !== 'node_modules/' && !isMadeByTool(file) ? below(inBase, depth - 1) : [];
    });
  return below('', glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length).sort();
}
