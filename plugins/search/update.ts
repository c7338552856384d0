// Brings the postings of an earlier build up to date, which is far less work than merging those of every page again.
import { EARLIER_DIGIT, LAST_DIGIT, MOST_DIGITS, writeNumber } from './format.ts';
import type { Merged } from './merge.ts';
import { SPACE } from './share.ts';

export const GONE = -1;
const END = 2 ** 30;

/** Steps through the pages in the postings of one term. */
class Cursor {
  page = END;
  readonly #bytes: Uint8Array;
  readonly #renumbered: Int32Array | undefined;
  #storedPage = 0;
  #from = 0;
  #at = 0;

  constructor(bytes: Uint8Array, renumbered?: Int32Array) {
    this.#bytes = bytes;
    this.#renumbered = renumbered;
  }

  open(offset: number): void {
    this.#at = offset;
    this.#storedPage = 0;
    this.#advance();
  }

  #number(): number {
    for (let number = 0, shift = 0; ; shift += 5) {
      const code = this.#bytes[this.#at++] as number;
      if (code < EARLIER_DIGIT) return number | ((code - LAST_DIGIT) << shift);
      number |= (code - EARLIER_DIGIT) << shift;
    }
  }

  #advance(): void {
    for (this.page = GONE; this.page === GONE; ) {
      if (this.#bytes[this.#at] === SPACE) {
        this.page = END;
        return;
      }
      this.#storedPage += this.#number();
      this.#from = this.#at;
      for (let more = 1; more; this.#number()) {
        this.#number();
        more = this.#number() & 1;
      }
      this.page = this.#renumbered?.[this.#storedPage] ?? this.#storedPage;
    }
  }

  /** Copies the units of its page, and goes on to the next. Gives the place after them. */
  copyTo(target: Uint8Array, start: number): number {
    let to = start;
    for (let from = this.#from; from < this.#at; from++) target[to++] = this.#bytes[from] as number;
    this.#advance();
    return to;
  }
}

/** `renumbered` has the new number of each earlier page, in rising order, or `GONE`. `added` has the other pages. */
export function update(earlier: Merged, renumbered: Int32Array, added: Merged): Merged {
  const kept = new Cursor(earlier.postings, renumbered);
  const fresh = new Cursor(added.postings);
  // Room for the worst case: each page delta, at most one digit in four, may grow to its full length.
  const postings = Buffer.allocUnsafe(
    Math.ceil(earlier.postings.length * (1 + MOST_DIGITS / 4)) + added.postings.length,
  );
  const terms: string[] = [];
  const offsets = [0];
  let end = 0;
  for (let one = 0, other = 0; one < earlier.terms.length || other < added.terms.length; ) {
    const a = earlier.terms[one];
    const b = added.terms[other];
    const term = (b === undefined || (a !== undefined && a < b) ? a : b) as string;
    if (a === term) kept.open(earlier.offsets[one++] as number);
    if (b === term) fresh.open(added.offsets[other++] as number);
    for (let before = 0; kept.page < END || fresh.page < END; ) {
      const next = kept.page < fresh.page ? kept : fresh;
      end = writeNumber(postings, end, next.page - before);
      before = next.page;
      end = next.copyTo(postings, end);
    }
    if (end === offsets.at(-1)) continue;
    postings[end++] = SPACE;
    terms.push(term);
    offsets.push(end);
  }
  return { terms, postings: postings.subarray(0, end), offsets: Uint32Array.from(offsets) };
}
