// PyMdown's `--8<-- "file"`, with `file:3:8` for lines and `file:name` for a section. It works in code too.

import type { Line } from '../../convert/context.ts';
import { inRanges, type Range, rangeOf } from '../../convert/line-ranges.ts';
import type { TextHost, TextRule } from '../../convert/text-rules.ts';
import { dedent, inFences, withMargin } from '../shared/lines.ts';
import { type MarkerSyntax, markedPart } from '../shared/marked-part.ts';
import { withoutFrontMatter } from '../shared/splice.ts';
import { findSnippet } from './included-files.ts';
import { optionsOf } from './options.ts';

/** Without a file it begins or ends a list of them. A semicolon before it makes it text. */
const SCISSORS = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(?:"([^"]+)"|'([^']+)'))?[ \t]*$/;
const SECTION_MARK = /(;?)(?<!-)-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i;
const PART = /^(.*?):(?:([a-z][\w-]*)|(-?\d*(?::-?\d*)?(?:,-?\d*(?::-?\d*)?)*))$/i;

const SECTIONS: MarkerSyntax = {
  noun: 'section',
  markersIn: (lines) =>
    lines.map(({ text }) => {
      const [, escaped, edge = '', name] = (text.includes('8<') && SECTION_MARK.exec(text)) || [];
      return name && !escaped ? { name, isEnd: edge.toLowerCase() === 'end' } : undefined;
    }),
  hint: (name) => `mark its start with --8<-- [start:${name}]`,
  keepsMarkers: true,
};

/** `3` is from line 3 on, and `:3` up to it. As in Python's slices, `:-2` leaves out the last two lines. */
const rangesOf = (text: string): Range[] =>
  text.split(',').map((range) => {
    const [from, to] = rangeOf(...range.split(':'));
    return [from, to !== undefined && to < 0 ? to - 1 : to];
  });

function snippet(written: string, at: Line, host: TextHost, isCode: boolean): Line[] {
  if (written.startsWith(';')) return [];
  const [, path = written, name, ranges] = PART.exec(written) ?? [];
  const file = findSnippet(path, at, host);
  const select = (lines: Line[]): Line[] => {
    if (!name && !ranges) return isCode ? lines : withoutFrontMatter(lines);
    const part = name ? markedPart(lines, name, SECTIONS) : inRanges(lines, rangesOf(ranges ?? ''), path);
    return optionsOf(host.document).dedent ? dedent(part) : part;
  };
  return file ? host.include(file, at, { select, part: name ?? ranges }) : [];
}

/** A line with no snippet: itself, unless it only marks a section. */
function plain(line: Line): Line[] {
  if (!line.text.includes('8<') || !(SCISSORS.test(line.text) || SECTION_MARK.test(line.text))) return [line];
  const text = line.text.replace(/;(?=-+8<)/, '');
  return text === line.text ? [] : [{ ...line, text }];
}

export const snippets: TextRule = {
  mark: /-8<-/,
  rewrite(lines, host) {
    let inList = false;
    const isCode = inFences(lines);
    return lines.flatMap((line, index) => {
      const [scissors, margin = '', escaped, double, single] = SCISSORS.exec(line.text) ?? [];
      const written = double ?? single;
      if (scissors && !escaped) {
        if (written) return withMargin(margin, snippet(written.trim(), line, host, isCode[index] === true));
        inList = !inList;
        return [];
      }
      const listed = inList && line.text.trim();
      return listed
        ? withMargin(/^\s*/.exec(line.text)?.[0] ?? '', snippet(listed, line, host, isCode[index] === true))
        : plain(line);
    });
  },
};

/** The snippets of `auto_append`, as if each page ended with them. They usually define links and abbreviations. */
export const appendedSnippets: TextRule = {
  mark: /^/,
  rewrite(lines, { document, source }) {
    const at = { file: source.file, line: source.line };
    const names = source.file === document.file ? optionsOf(document).auto_append : [];
    return lines.concat(names.flatMap((name) => ['', `--8<-- "${name}"`].map((text) => ({ ...at, text }))));
  },
};
