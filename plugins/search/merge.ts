import { MOST_DIGITS, writeNumber } from './format.ts';
import { type Counts, SPACE } from './share.ts';

export interface Merged {
  /** Sorted. */
  terms: string[];
  /** Of each term in turn, each ended by a space. */
  postings: Uint8Array;
  /** Where the postings of each term start, and where the last ones end. */
  offsets: Uint32Array;
}

/** Joins the postings of all pages by term: one pass to measure them, and one to copy them into place. */
export function merge(shares: Counts[], numbers: ReadonlyMap<string, { number: number }>): Merged {
  const sizes = new Uint32Array(numbers.size);
  const lastPage = new Uint32Array(numbers.size);
  const scratch = new Uint8Array(MOST_DIGITS);
  shares.forEach(({ terms: own, postings }, page) => {
    let from = 0;
    for (const number of own) {
      let size = writeNumber(scratch, 0, page - (lastPage[number] as number));
      while (postings[from++] !== SPACE) size++;
      sizes[number] = (sizes[number] as number) + size;
      lastPage[number] = page;
    }
  });

  const terms = [...numbers.keys()].sort();
  const offsets = new Uint32Array(terms.length + 1);
  const cursors = new Uint32Array(terms.length);
  let total = 0;
  terms.forEach((term, index) => {
    const number = numbers.get(term)?.number as number;
    cursors[number] = total;
    total += (sizes[number] as number) + 1;
    offsets[index + 1] = total;
  });

  const merged = new Uint8Array(total).fill(SPACE);
  lastPage.fill(0);
  shares.forEach(({ terms: own, postings }, page) => {
    let from = 0;
    for (const number of own) {
      let to = writeNumber(merged, cursors[number] as number, page - (lastPage[number] as number));
      for (let byte = postings[from++]; byte !== SPACE; byte = postings[from++]) merged[to++] = byte as number;
      cursors[number] = to;
      lastPage[number] = page;
    }
  });
  return { terms, postings: merged, offsets };
}
