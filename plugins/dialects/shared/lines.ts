// What text rules do with lines.
import type { Line } from '../../convert/context.ts';

const FENCE = /^[\s>]*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

/** The spaces and quote marks that a line starts with. */
export const marginOf = ({ text }: Line): string => /^[ \t>]*/.exec(text)?.[0] ?? '';

export const withMargin = (margin: string, lines: Line[]): Line[] =>
  margin === '' ? lines : lines.map((line) => ({ ...line, text: margin + line.text }));

/** Without the indentation that all lines share. */
export function dedent(lines: Line[]): Line[] {
  let shared = Number.POSITIVE_INFINITY;
  for (const { text } of lines) if (text.trim() !== '') shared = Math.min(shared, text.search(/\S/));
  return lines.map((line) => ({ ...line, text: line.text.slice(shared) }));
}

/** The lines as a code block in the place of the line `at`. `info` is what follows the opening fence. */
export function fenced(lines: Line[], info: string, at: Line): Line[] {
  let length = 3;
  for (const { text } of lines) length = Math.max(length, (/^\s*(`*)/.exec(text)?.[1]?.length ?? 0) + 1);
  const fence = '`'.repeat(length);
  return withMargin(marginOf(at), [
    { ...at, text: fence + info.replaceAll('`', '') },
    ...lines,
    { ...at, text: fence },
  ]);
}

/** For each line, whether it is part of a fenced code block. */
export function inFences(lines: Line[]): boolean[] {
  let open: string | undefined;
  return lines.map(({ text }) => {
    const [, marks, rest = ''] = FENCE.exec(text) ?? [];
    if (open === undefined) {
      open = marks;
      return open !== undefined;
    }
    if (marks?.startsWith(open) && rest.trim() === '') open = undefined;
    return true;
  });
}

/** `titleAt` sees each line of prose, and may give the title of the next fence. The empty text takes one back. */
export function withFenceTitles(lines: Line[], titleAt: (line: Line) => string | undefined): Line[] {
  const isCode = inFences(lines);
  let title = '';
  return lines.map((line, index) => {
    const text = isCode[index] && title ? `${line.text} title="${title}"` : line.text;
    title = isCode[index] ? '' : (titleAt(line) ?? title);
    return { ...line, text };
  });
}
