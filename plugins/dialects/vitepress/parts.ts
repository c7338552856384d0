// The part of a file that `#name` stands for: its regions of that name, or the section under such a heading.

import type { Line } from '../../convert/context.ts';
import { Failure } from '../../model/diagnostic.ts';
import type { FileReader } from '../../model/files.ts';
import { inFences } from '../shared/lines.ts';
import { fromToolRoot } from '../shared/splice.ts';
import { VITEPRESS_IDS } from './ids.ts';

/** As editors fold them, in the comments of any language: `// #region name`, `<!-- #endregion -->`, `#pragma region`. */
const REGION = /^\s*(?:\/\/|\/\*|<!--|--|::|REM |#pragma |#) ?#?(end ?)?region\b ?([\w.-]*\w)?/i;
const HEADING = /^(#{1,6}) +(.*?)(?:\{#([^{}\s]+)\})?$/;

export const fileAt = (path: string, at: Line, files: FileReader): string =>
  path.startsWith('@') ? fromToolRoot(path.slice(1), files) : files.resolve(path, at.file);

function regions(lines: Line[], name: string): Line[] | undefined {
  const open: string[] = [];
  let depth = 0;
  let found: Line[] | undefined;
  for (const line of lines) {
    const [isMark, ends, label = ''] = REGION.exec(line.text) ?? [];
    if (!isMark) {
      if (depth > 0) found?.push(line);
    } else if (ends) depth -= Number(open.pop() === name);
    else {
      open.push(label);
      depth += Number(label === name);
      if (label === name) found ??= [];
    }
  }
  return found;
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

export function namedPart(lines: Line[], name: string): Line[] {
  const part = regions(lines, name) ?? section(lines, name);
  if (part) return part;
  const hint = `put comments that say "#region ${name}" and "#endregion ${name}" around it`;
  throw new Failure(undefined, `no region or section "#${name}" in "${lines[0]?.file}"`, hint);
}
