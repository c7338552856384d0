// The part of a file that `#name` stands for: its regions of that name, or the section under such a heading.

import type { Line } from '../../convert/context.ts';
import type { FileReader } from '../../model/files.ts';
import { inFences } from '../shared/lines.ts';
import { type Marker, type MarkerSyntax, markedPart } from '../shared/marked-part.ts';
import { fromToolRoot } from '../shared/splice.ts';
import { VITEPRESS_IDS } from './ids.ts';

/** As editors fold them, in the comments of any language: `// #region name`, `<!-- #endregion -->`, `#pragma region`. */
const REGION = /^\s*(?:\/\/|\/\*|<!--|--|::|REM |#pragma |#) ?#?(end ?)?region\b ?([\w.-]*\w)?/i;
const HEADING = /^(#{1,6}) +(.*?)(?:\{#([^{}\s]+)\})?$/;

export const fileAt = (path: string, at: Line, files: FileReader): string =>
  path.startsWith('@') ? fromToolRoot(path.slice(1), files) : files.resolve(path, at.file);

/** An end closes the innermost region, whatever name it gives. */
function markersIn(lines: Line[]): (Marker | undefined)[] {
  const open: string[] = [];
  return lines.map(({ text }) => {
    const [isMarker, end, name = ''] = REGION.exec(text) ?? [];
    if (!isMarker) return undefined;
    if (end) return { name: open.pop() ?? '', isEnd: true };
    open.push(name);
    return { name, isEnd: false };
  });
}

function section(lines: Line[], id: string): Line[] | undefined {
  const isCode = inFences(lines);
  const headings = lines.flatMap(({ text }, index) => {
    const [, marks, words = '', own] = (!isCode[index] && HEADING.exec(text.trimEnd())) || [];
    return marks ? { index, level: marks.length, id: own ?? VITEPRESS_IDS.slug(words) } : [];
  });
  const first = headings.find((heading) => heading.id === id);
  const next = first && headings.find(({ index, level }) => index > first.index && level <= first.level);
  return first && lines.slice(first.index + 1, next?.index);
}

const REGIONS: MarkerSyntax = {
  noun: 'region or section',
  markersIn,
  hint: (name) => `put comments that say "#region ${name}" and "#endregion ${name}" around it`,
  repeats: true,
  otherwise: section,
};

export const namedPart = (lines: Line[], name: string): Line[] => markedPart(lines, name, REGIONS);
