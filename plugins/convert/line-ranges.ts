// Ranges of lines, for every way to include a part of a file.
import { Failure } from '../model/diagnostic.ts';

/** Counted from 1, with both ends included. A negative number counts from the last line, and a missing one is open. */
export type Range = [from: number | undefined, to: number | undefined];

/** From its ends as they were typed. Either may be empty. */
export const rangeOf = (from = '', to = ''): Range => [from ? Number(from) : undefined, to ? Number(to) : undefined];

/** `3`, `5-8`, `5:8` or `10-`, parted by commas or spaces. */
export const rangesIn = (text: string): Range[] =>
  [...text.matchAll(/(\d*)[-:–—](\d*)|\d+/g)].map(([whole, from = whole, to = whole]) => rangeOf(from, to));

export function noSuchLines(file: string, count: number, ranges: Range[]): Failure {
  const asked = ranges.map(([from = 1, to = '']) => (from === to ? from : `${from}-${to}`)).join(', ');
  return new Failure(undefined, `"${file}" has no lines ${asked}`, `there are ${count}, counted from 1`);
}

/** Fails if the ranges hold no line at all. */
export function inRanges<T>(lines: T[], ranges: Range[], file: string): T[] {
  const picked = ranges.flatMap(([from = 1, to = -1]) =>
    lines.slice(from < 0 ? from : Math.max(0, from - 1), to < 0 ? lines.length + to + 1 : to),
  );
  if (picked.length === 0) throw noSuchLines(file, lines.length, ranges);
  return picked;
}
