// The cells of a notebook, nbformat 4. Whatever has the wrong type counts as absent.
import type { Place } from '../../model/diagnostic.ts';

export type Fields = Record<string, unknown>;

export interface Cell {
  type: string;
  source: string;
  tags: string[];
  outputs: Fields[];
  attachments: Fields;
  place: Place;
}

export const fieldsIn = (value: unknown): Fields =>
  typeof value === 'object' && value !== null ? (value as Fields) : {};
export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A text, or a list of its lines. */
export const textIn = (value: unknown): string =>
  [value]
    .flat()
    .filter((line) => typeof line === 'string')
    .join('')
    .replaceAll('\0', '\ufffd');

/** Jupyter writes each line of a cell on a line of the file, so a message can point at it. */
function firstLines(text: string, count: number): number[] {
  let [line, done] = [1, 0];
  const lines = [...text.matchAll(/"source"\s*:\s*(?:\[[ \t]*\n?|")/g)].map(({ 0: found, index }) => {
    for (const end = index + found.length; done < end; done++) if (text[done] === '\n') line++;
    return line;
  });
  return lines.length === count ? lines : [];
}

export function cellsOf(notebook: Fields, text: string, file: string): Cell[] {
  const cells = listIn(notebook.cells).map(fieldsIn);
  const lines = firstLines(text, cells.length);
  return cells.map((cell, index) => ({
    type: String(cell.cell_type),
    source: textIn(cell.source).replace(/\r\n?/g, '\n'),
    tags: listIn(fieldsIn(cell.metadata).tags).map((tag) => textIn(tag).replaceAll('_', '-')),
    outputs: listIn(cell.outputs).map(fieldsIn),
    attachments: fieldsIn(cell.attachments),
    place: { file, line: lines[index], cell: index + 1 },
  }));
}
