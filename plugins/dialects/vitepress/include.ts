// `<!--@include: ./file.md#part{3,10}-->`, in prose and code alike.

import type { Line } from '../../convert/context.ts';
import { inRanges, rangeOf } from '../../convert/line-ranges.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { splice, withoutFrontMatter } from '../shared/splice.ts';
import { fileAt, namedPart } from './parts.ts';

const INCLUDE = /<!-- *@include: *([^\s<>{#][^<>{#]*?)(?:#([^\s<>{]+?))?(?:\{(\d*),(\d*)\})? ?-->/g;

function linesFor([, path = '', name, from, to]: RegExpExecArray, at: Line, host: TextHost): Line[] {
  const file = fileAt(path.trim(), at, host.document.files);
  const select = (all: Line[]): Line[] => {
    const part = name ? namedPart(all, name) : all;
    return from === undefined
      ? withoutFrontMatter(part)
      : inRanges(part, [rangeOf(from, to)], name ? `${file}#${name}` : file);
  };
  return host.include(file, at, { select, part: [name, from, to].join(''), ownLinks: true });
}

export const include: TextRule = {
  mark: /@include:/,
  rewrite: (lines, host) => lines.flatMap((at) => splice(at, INCLUDE, (match) => linesFor(match, at, host))),
};
