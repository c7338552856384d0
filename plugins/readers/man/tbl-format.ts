// The lines at the top of a table that say how its cells are set.
import type { Cell } from './tree.ts';

export interface CellFormat {
  /** `left` and `above` belong to a neighbouring cell; a `rule` is a line in the place of a cell. */
  kind: 'text' | 'left' | 'above' | 'rule';
  align?: Cell['align'];
  font: string;
}

const KEYS: Record<string, Omit<CellFormat, 'font'>> = {
  l: { kind: 'text' },
  a: { kind: 'text' },
  c: { kind: 'text', align: 'center' },
  r: { kind: 'text', align: 'right' },
  n: { kind: 'text', align: 'right' },
  s: { kind: 'left' },
  '^': { kind: 'above' },
  _: { kind: 'rule' },
  '-': { kind: 'rule' },
  '=': { kind: 'rule' },
};

/** A font, a width or a size, whose arguments must not be taken for keys; else one character. */
const PART = /f ?(?:\(\w\w\)?|\(\w+\)|\[\w*\]|C[WRBI]|BI|\w)|w ?\([^()]*\)|w[\d.]+[icnmp]?|[pv][+-]?\d+|./gi;

/** The options end at a semicolon, and the format may begin on the same line. */
export function splitOptions(line: string): { options: string; format: string } {
  const end = line.lastIndexOf(';') + 1;
  return { options: line.slice(0, end), format: line.slice(end) };
}

export const isFormat = (line: string): boolean => /^[\s|]*(?:[lacrns^_=-]|\.?$)/i.test(line);

export const endsFormat = (line: string): boolean => line.trimEnd().endsWith('.');

/** The character between cells, given the line of options. */
export const separatorIn = (options: string): string => /tab *\((.)\)/i.exec(options)?.[1] ?? '\t';

/** The rows that one line of a format describes. */
export function parseFormat(line: string): CellFormat[][] {
  const rows = line.split(',').map((row) => {
    const cells: CellFormat[] = [];
    for (const [part] of row.matchAll(PART)) {
      const [key, last] = [KEYS[part.toLowerCase()], cells.at(-1)];
      if (key) cells.push({ ...key, font: 'R' });
      else if (last && /^[bi]$/i.test(part)) last.font = part.toUpperCase();
      else if (last && /^f./i.test(part)) last.font = part.slice(1).replace(/\W/g, '');
    }
    return cells;
  });
  return rows.filter((cells) => cells.length > 0);
}
