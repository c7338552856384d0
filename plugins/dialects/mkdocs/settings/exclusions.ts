// `exclude_docs` and `draft_docs`, as our globs. They are nearly a .gitignore.
import ignore from 'ignore';
import type { PlacedData } from '../../../model/data.ts';
import { textsAt } from '../../shared/values.ts';

/** Braces and bars are plain there. A wildcard keeps them from being read here. */
const literal = (pattern: string): string =>
  pattern.replace(/(?<=\{[^{}]*)(?:,|\.(?=\.))(?=[^{}]*\})|\||(?<=[@!+])\((?=.*\))/g, '?');

/** A `#` within a line is part of a name. Many write a comment so, and what stands before it is held back too. */
export const patternsIn = (placed: PlacedData | undefined): string[] =>
  textsAt(placed)
    .flatMap((text) => text.split('\n'))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .flatMap((line) => (/^[^!].*\s#\s/.test(line) ? [line, line.replace(/\s+#\s.*/, '')] : line))
    .map(literal);

/** Unlike git, MkDocs can take a file back from a folder that is left out. */
export function withReturns(patterns: string[]): string[] {
  const lines: string[] = [];
  for (const pattern of patterns) {
    const steps = /^!\/?([^*?[]+)\/./.exec(pattern)?.[1]?.split('/') ?? [];
    for (const depth of steps.keys()) {
      const folder = `${steps.slice(0, depth + 1).join('/')}/`;
      if (ignore.isPathValid(folder) && ignore().add(lines).ignores(folder)) lines.push(`!/${folder}`, `/${folder}*`);
    }
    lines.push(pattern);
  }
  return lines;
}

/** The dot files that patterns take back, since MkDocs leaves out all by default. */
export const returnedDotNames = (patterns: string[]): string[] =>
  patterns.flatMap((pattern) => /^!(\/?(?:[\w-]+\/)*\.[\w-][\w.-]*)\/?$/.exec(pattern)?.[1] ?? []);
