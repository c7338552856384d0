// `{{#include file}}`, `{{#rustdoc_include file}}` and `{{#playground file}}`, whole or with `:2:10` or `:anchor`.

import type { Line } from '../../convert/context.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { Failure } from '../../model/diagnostic.ts';
import { didYouMean } from '../../model/suggest.ts';
import { fenced } from '../shared/lines.ts';
import { lineRange, splice } from '../shared/splice.ts';

const HELPER = /(\\?)\{\{\s*#(include|rustdoc_include|playground|playpen|title)\s([^{}]+)\}\}/g;
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

function anchored(lines: Line[], name: string): Line[] {
  const marks = lines.map(({ text }) => ANCHOR.exec(text));
  const start = marks.findIndex((mark) => mark?.[2] === name && !mark[1]);
  if (start < 0) {
    const names = marks.flatMap((mark) => mark?.[2] ?? []);
    const hint = didYouMean(name, names) ?? `mark its first line with "ANCHOR: ${name}"`;
    throw new Failure(undefined, `no anchor "${name}" in "${lines[0]?.file}"`, hint);
  }
  const end = marks.findIndex((mark, index) => index > start && mark?.[2] === name && mark[1]);
  return lines.filter((_, index) => index > start && (end < 0 || index < end) && !marks[index]);
}

function partOf(lines: Line[], part: string): Line[] {
  if (part === '') return lines;
  const [isRange, from, to = from] = /^(\d*)(?::(\d*))?$/.exec(part) ?? [];
  return isRange ? lineRange(lines, from, to) : anchored(lines, part);
}

function linesFor([typed, escaped, name, argument = '']: RegExpExecArray, at: Line, host: TextHost): Line[] {
  if (escaped) return [{ ...at, text: typed.slice(1) }];
  // This names only the browser's tab, which has the page's title here.
  if (name === 'title') return [];
  const [, path = '', part = ''] = /^\s*([^\s:]*):?(\S*)/.exec(argument) ?? [];
  const file = host.document.files.resolve(path, at.file);
  // What `rustdoc_include` has beyond the part is hidden, and so is left out.
  const lines = host.include(file, at, { part, select: (all) => partOf(all, part) });
  return name?.startsWith('play') ? fenced(lines, 'rust', { ...at, text: '' }) : lines;
}

export const includes: TextRule = {
  mark: /\{\{\s*#/,
  rewrite: (lines, host) => lines.flatMap((at) => splice(at, HELPER, (match) => linesFor(match, at, host))),
};
