// `{!file!}` of markdown-include and mdx_include, with `{!file!lines=2-5}` or `{!> file [ln:2-5]!}` for a part.

import type { Line } from '../../convert/context.ts';
import { inRanges, rangesIn } from '../../convert/line-ranges.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { splice } from '../shared/splice.ts';
import { findSnippet } from './included-files.ts';

const INCLUDE =
  /(?<slash>\\?)\{!(?<sign>[-+]?)>? ?(?<path>[^\s!{}|[][^!{}|[]{0,300})(?:\[ln:(?<ln>[\d ,-]+)\] *)?(?:\|[ \w-]*)?!(?:lines=(?<lines>[\d ,-]+))?\}/g;

function included({ 0: typed, groups = {} }: RegExpExecArray, at: Line, host: TextHost): Line[] {
  const { slash, sign, path = '', ln, lines: ranges = ln } = groups;
  if (slash) return [{ ...at, text: typed.slice(1) }];
  const file = findSnippet(path.trim(), at, host);
  if (!file) return [];
  const select = (lines: Line[]): Line[] => (ranges ? inRanges(lines, rangesIn(ranges), file) : lines);
  return host.include(file, at, { select, part: ranges, literal: sign === '-' });
}

export const bangInclude: TextRule = {
  mark: /\{!/,
  rewrite: (lines, host) => lines.flatMap((line) => splice(line, INCLUDE, (found) => included(found, line, host))),
};
