// `{{#include file}}`, `{{#rustdoc_include file}}` and `{{#playground file}}`, whole or with `:2:10` or `:anchor`.

import type { Line } from '../../convert/context.ts';
import { inRanges, rangeOf } from '../../convert/line-ranges.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { fenced } from '../shared/lines.ts';
import { type MarkerSyntax, markedPart } from '../shared/marked-part.ts';
import { splice } from '../shared/splice.ts';

const HELPER = /(\\?)\{\{\s*#(include|rustdoc_include|playground|playpen|title)\s([^{}]+)\}\}/g;
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

const ANCHORS: MarkerSyntax = {
  noun: 'anchor',
  markersIn: (lines) =>
    lines.map(({ text }) => {
      const [, end, name] = ANCHOR.exec(text) ?? [];
      return name ? { name, isEnd: Boolean(end) } : undefined;
    }),
  hint: (name) => `mark its first line with "ANCHOR: ${name}"`,
};

function partOf(lines: Line[], part: string, file: string): Line[] {
  if (part === '') return lines;
  const [isRange, from, to = from] = /^(\d*)(?::(\d*))?$/.exec(part) ?? [];
  return isRange ? inRanges(lines, [rangeOf(from, to)], file) : markedPart(lines, part, ANCHORS);
}

function linesFor([typed, escaped, name, argument = '']: RegExpExecArray, at: Line, host: TextHost): Line[] {
  if (escaped) return [{ ...at, text: typed.slice(1) }];
  // This names only the browser's tab, which has the page's title here.
  if (name === 'title') return [];
  const [, quoted, path = quoted ?? '', part = ''] = /^\s*(?:"([^":]*)"?|([^\s:]*)):?([^\s"]*)/.exec(argument) ?? [];
  const file = host.document.files.resolve(path, at.file);
  // What `rustdoc_include` has beyond the part is hidden, and so is left out.
  const lines = host.include(file, at, { part, select: (all) => partOf(all, part, file) });
  return name?.startsWith('play') ? fenced(lines, 'rust', { ...at, text: '' }) : lines;
}

export const includes: TextRule = {
  mark: /\{\{\s*#/,
  rewrite: (lines, host) => lines.flatMap((at) => splice(at, HELPER, (match) => linesFor(match, at, host))),
};
