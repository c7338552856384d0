// One page's part of the index, already in the index's byte format, so merging is mostly copying.

/** What there is to search in a page. All of it is JSON. */
export interface PageText {
  title: Buffer;
  /** An `HiddenText`. */
  hidden: Buffer;
  /** Each a `UnitText`. */
  units: Buffer[];
}

/** What is searched but never shown: the page's path, and by unit its code spans that hold signs, and its symbol's names. */
export type HiddenText = [path: string, code: Record<number, string>, names?: Record<number, string[]>];

/** The terms of a page, counted. */
export interface Counts {
  /** As their numbers in the tally. */
  terms: Uint32Array;
  /** Of each term in turn, each ended by a space. */
  postings: Uint8Array;
}

export const NO_COUNTS: Counts = { terms: new Uint32Array(), postings: new Uint8Array() };

export const SPACE = 32;

/** None of the fields can hold this. */
const LINE_END = 10;

function linesOf(data: Uint8Array): [Buffer, Buffer, ...Buffer[]] {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const lines: Buffer[] = [];
  for (let at = 0, end = 0; at <= bytes.length; at = end + 1) {
    end = (bytes.indexOf(LINE_END, at) + 1 || bytes.length + 1) - 1;
    lines.push(bytes.subarray(at, end));
  }
  return lines as [Buffer, Buffer];
}

export const packText = (title: string, hidden: HiddenText, units: string[][]): Uint8Array =>
  Buffer.from([title, hidden, ...units].map((field) => JSON.stringify(field)).join('\n'));

export function unpackText(data: Uint8Array): PageText {
  const [title, hidden, ...units] = linesOf(data);
  return { title, hidden, units };
}
