// `{% include-markdown "file" start="…" end="…" %}` and `{% include "file" %}`, on one line or on several.

import type { Line } from '../../convert/context.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { Failure } from '../../model/diagnostic.ts';
import { folderOf } from '../../model/url.ts';
import { dedent, inFences } from '../shared/lines.ts';
import { splice, withoutFrontMatter } from '../shared/splice.ts';
import { findIn } from './included-files.ts';

const TAG = /\{%-?\s*include(-markdown)?\s+(?:"([^"]+)"|'([^']+)')((?:"(?:\\.|[^"\\])*"|'[^']*'|[^"'%])*)%\}/;
const ARGUMENT = /([a-z-]+)=(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([\w-]+))/g;
const MOST_LINES = 16;

function argumentsIn(text: string): Record<string, string | undefined> {
  const unescaped = (value: string): string => value.replace(/\\(.)/g, (_, one) => (one === 'n' ? '\n' : one));
  return Object.fromEntries(
    [...text.matchAll(ARGUMENT)].map(([, name, double, single, bare]) => [
      name,
      bare ?? unescaped(double ?? single ?? ''),
    ]),
  );
}

/** What stands between each `start` and the `end` after it. */
function between(lines: Line[], start: string | undefined, end: string | undefined): Line[] {
  const text = lines.map((line) => line.text).join('\n');
  if (start && !text.includes(start)) throw new Failure(undefined, `"${lines[0]?.file}" does not hold "${start}"`);
  const pieces = start ? text.split(start) : ['', text];
  const breaks = (piece = ''): number => piece.split('\n').length - 1;
  let row = 0;
  return pieces.flatMap((piece, index) => {
    const first = row;
    row += breaks(piece) + breaks(start);
    const [kept = ''] = end ? piece.split(end, 1) : [piece];
    return index === 0 ? [] : kept.split('\n').map((one, at) => ({ ...(lines[first + at] as Line), text: one }));
  });
}

function withHeadingsMoved(lines: Line[], offset: number): Line[] {
  const isCode = inFences(lines);
  const moved = (marks: string): string => '#'.repeat(Math.min(6, Math.max(1, marks.length + offset)));
  return lines.map((line, index) => (isCode[index] ? line : { ...line, text: line.text.replace(/^#+/, moved) }));
}

function included([, markdown, double, single, rest = '']: RegExpExecArray, at: Line, host: TextHost): Line[] {
  const path = double ?? single ?? '';
  const given = argumentsIn(rest);
  const folders = [folderOf(at.file), host.document.files.resolve('/', at.file)];
  const file = findIn(path.startsWith('.') ? folders : folders.reverse(), path, at, host);
  if (!file) return [];
  const lines = host.include(file, at, {
    select: (all) => (given.start || given.end ? between(all, given.start, given.end) : withoutFrontMatter(all)),
    part: given.start,
    literal: given.recursive === 'false',
    ownLinks: Boolean(markdown) && given['rewrite-relative-urls'] !== 'false',
  });
  const offset = Number(given['heading-offset']);
  const moved = offset ? withHeadingsMoved(lines, offset) : lines;
  return given.dedent === 'true' ? dedent(moved) : moved;
}

export const tagInclude: TextRule = {
  mark: /\{%-?\s*include/,
  rewrite(lines, host) {
    const parts: Line[][] = [];
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index] as Line;
      const following = line.text.includes('{%') ? lines.slice(index, index + MOST_LINES) : [];
      const text = following.map((one) => one.text).join('\n');
      const tag = TAG.exec(text);
      if (!tag || tag.index >= line.text.length) {
        parts.push([line]);
        continue;
      }
      const height = tag[0].split('\n').length;
      const whole = { ...line, text: text.split('\n', height).join('\n') };
      parts.push(splice(whole, new RegExp(TAG, 'g'), (found) => included(found, line, host)));
      index += height - 1;
    }
    return parts.flat();
  },
};
