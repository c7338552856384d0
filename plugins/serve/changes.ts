// Classifies a changed path by what the preview has to redo.
import { basename, dirname } from 'node:path';
import { lstatOf } from '../model/stat.ts';
import type { Inputs } from '../pipeline/inputs.ts';
import { GIT_IGNORE } from '../source/git-ignores.ts';
import { SETTINGS_FILES } from '../source/guard.ts';
import { isHidden, isLeaving } from '../source/private-names.ts';

export interface Change {
  path: string;
  /** `content` and `file` are edits that leave the list of files, and the settings, as they were. */
  kind: 'content' | 'file' | 'structure';
  /** A save may still be under way: editors move a file aside or empty it first. */
  unsettled: boolean;
}

const canJoin = (name: string): boolean => !isHidden(name) && !isLeaving(name);

/** Undefined if it does not concern the site. `renamed` says that the path itself came or went. */
export function judge(path: string, renamed: boolean, inputs: Inputs): Change | undefined {
  const stats = lstatOf(path);
  const unsettled = !stats || stats.size === 0;
  if ([...SETTINGS_FILES, GIT_IGNORE].includes(basename(path))) return { path, kind: 'structure', unsettled };
  // Some systems report a folder as changed whenever a file in it is.
  if (inputs.folders.has(path)) return renamed ? { path, kind: 'structure', unsettled: true } : undefined;

  const role = inputs.roleOf(path);
  if (role === 'left out') return undefined;
  if (role === 'content' || role === 'file') return { path, kind: stats?.isFile() ? role : 'structure', unsettled };
  if (role) return { path, kind: 'structure', unsettled };
  const joins = stats && inputs.roleOf(dirname(path)) === 'folder' && canJoin(basename(path));
  return joins ? { path, kind: 'structure', unsettled: true } : undefined;
}
