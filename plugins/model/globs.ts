// Globs, as .gitignore has them, with `{a,b}` besides.
import ignore from 'ignore';
import type Picomatch from 'picomatch';
import { requireLibrary } from './lazy.ts';

/** The innermost `{a,b}` or `{1..3}`. */
const BRACES = /\{(?:(\w)\.\.(\w)|([^{}]*,[^{}]*))\}/;

/** A shell's `@(a|b)`, `!(a)` and their kin, which git does not know. */
const EXTENDED = /[@!+]\(.*\)|\(.*\|.*\)/;

/** Braces multiply, so a short line could stand for millions of patterns. */
const MOST_SPELLINGS = 1024;

function expandBraces(glob: string): string[] {
  const spellings = new Set([glob]);
  for (const spelling of spellings) {
    const found = BRACES.exec(spelling);
    if (!found || spellings.size > MOST_SPELLINGS) continue;
    const [whole, from, to, list] = found;
    for (const choice of list?.split(',') ?? [`[${from}-${to}]`]) spellings.add(spelling.replace(whole, () => choice));
  }
  return [...spellings];
}

/**
 * Normalises a glob: `/` separates folders, and only a leading `/` anchors it. A backslash that escapes a special
 * character stays.
 */
export const tidyGlob = (glob: string): string =>
  glob
    .normalize()
    .replace(/\\(?![#![\] ])/g, '/')
    .replace(/^(!?)(?:\.|<composer_root>)\//, '$1/');

/** The equivalent .gitignore lines. Brackets and braces may also be meant literally. */
function gitLines(glob: string): string[] {
  const spellings = expandBraces(glob.replace(/^#/, '\\#'));
  const literal = spellings.map((one) => one.replace(/(?<!\\)[[\]]/g, '\\$&'));
  return [...new Set([...spellings, ...literal])];
}

function extendedMatcher(globs: string[]): (path: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const bare = glob.replace(/\/$/, '');
    const anchored = bare.includes('/') ? bare.replace(/^\//, '') : `**/${bare}`;
    return [anchored, `${anchored}/**`];
  });
  return requireLibrary<typeof Picomatch>('picomatch')(patterns, { dot: true, nonegate: true });
}

/**
 * A test of paths, of which those of folders may end in `/`. A glob without a `/` matches a name at any depth, a folder
 * stands for all in it, and `!` takes back what an earlier glob matched.
 */
export function globMatcher(typed: string[]): (path: string) => boolean {
  if (typed.length === 0) return () => false;
  const globs = typed.map(tidyGlob);
  const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add(globs.flatMap(gitLines));
  const extended = globs.filter((glob) => EXTENDED.test(glob) && !/^![^(]/.test(glob));
  const matchesExtended = extended.length > 0 ? extendedMatcher(extended) : () => false;
  return (path) => {
    const { ignored, unignored } = rules.test(path);
    return ignored || (!unignored && matchesExtended(path.replace(/\/$/, '')));
  };
}
