// `{* file.py ln[3:9] hl[4,6:7] title["Name"] *}` of markdown-include-variants: a file as a code block.

import type { Line } from '../../convert/context.ts';
import { inRanges, rangesIn } from '../../convert/line-ranges.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { nameOf } from '../../model/url.ts';
import { fenced, inFences } from '../shared/lines.ts';
import { findSnippet } from './included-files.ts';

const INCLUDE = /^\s*\{\* +(\S+) (.*)\*\}\s*$/;

/** With a line that shows where some were left out. */
const withGaps = (lines: Line[]): Line[] =>
  lines.flatMap((line, index) => {
    const before = lines[index - 1];
    return before && before.line + 1 !== line.line ? [{ ...line, line: -1, text: '...' }, line] : [line];
  });

function codeBlock(path: string, options: string, at: Line, host: TextHost): Line[] {
  const option = (name: string): string => new RegExp(`\\b${name}\\[([^\\]]*)\\]`).exec(options)?.[1] ?? '';
  const select = (all: Line[]): Line[] => (option('ln') ? withGaps(inRanges(all, rangesIn(option('ln')), path)) : all);
  const file = findSnippet(path, at, host);
  const lines = file ? host.include(file, at, { select, literal: true }) : [];
  if (lines.length === 0) return [];

  // `hl` counts the lines of the file, and `hl_lines` those of the block.
  const marks = rangesIn(option('hl'));
  const isMarked = ({ line }: Line): boolean => marks.some(([from = 1, to = line]) => from <= line && line <= to);
  const marked = lines.flatMap((line, index) => (isMarked(line) ? index + 1 : []));
  const title = option('title').replaceAll('"', '');
  const info = [
    /\.(\w+)$/.exec(nameOf(path))?.[1] ?? 'text',
    marked.length > 0 ? `hl_lines="${marked.join(' ')}"` : '',
    title ? `title="${title}"` : '',
  ];
  return fenced(lines, info.join(' '), at);
}

export const codeInclude: TextRule = {
  mark: /\{\* /,
  rewrite(lines, host) {
    const isCode = inFences(lines);
    return lines.flatMap((line, index) => {
      const [, path, options = ''] = (!isCode[index] && INCLUDE.exec(line.text)) || [];
      return path ? codeBlock(path, options, line, host) : [line];
    });
  },
};
