// The files of the index, as the build writes them and the browser reads them.
//
// Each file is a script that hands its data to one function, because a page opened from disk cannot fetch. All but the
// catalog are named for their content, so files of two builds are never mixed.
//
// The unit of search is a section. Unit 0 of each page stands for the page itself: its names, and what is said about it.

export const FOLDER = '_composer/search/';
export const CATALOG = 'index';
export const RECEIVER = 'composerSearch';

export interface Catalog {
  /** How many units each page has. */
  units: number[];
  /** A shard holds the terms from its start up to the start of the next. */
  shards: { starts: string[]; files: string[] };
  /** The same for the text of the units, which are numbered through the whole site. */
  texts: { starts: number[]; files: string[] };
  /** Files of `Spellings`, by the length of their words. */
  spellings: Record<number, string>;
  /** The files of the `Stemmer` of each language of the pages that has one. */
  stemmers: Record<string, string>;
  /** A file of `Spellings` that may be compounds, if a language of the pages joins its words. */
  compounds?: string;
  /** Set if it has the names of symbols. */
  hasNames?: true;
  /** By page, where it is not 1. */
  boosts: Record<number, number>;
}

/**
 * Sorted terms and the postings of each, both joined by spaces. Postings are numbers: for each page, the step from the
 * page before; then for each unit, the step from the unit before, twice the weight (plus 1 if another unit comes),
 * and the term's followers.
 */
export type Shard = [terms: string, postings: string];

export type UnitText = [id: string, heading: string, text: string];

/** Units in a row, by page. */
export type Texts = [url: string, title: string, trail: string[], units: UnitText[]][];

export type Stemmer = (word: string) => string;

/** The words that a typo may have been meant for, joined by spaces. */
export type Spellings = string;

export const isSpelled = (term: string): boolean => /^[\p{L}\p{M}_]{4,32}$/u.test(term);

/**
 * A weight below this says how much a term matters in the text. From here on the term is in the heading, or the name of
 * the page, and the weight counts the other words there.
 */
export const HEADING = 10;

// A number is written in base 32, low digits first, in characters that need no escape in a string.
const BASE = 32;
export const LAST_DIGIT = 48;
export const EARLIER_DIGIT = 93;

export const MOST_DIGITS = 7;

/** Gives the place after the number. */
export function writeNumber(bytes: Uint8Array, start: number, number: number): number {
  let at = start;
  let rest = number;
  for (; rest >= BASE; rest >>>= 5) bytes[at++] = EARLIER_DIGIT + (rest % BASE);
  bytes[at] = LAST_DIGIT + rest;
  return at + 1;
}

type Visit = (page: number, unit: number, weight: number, followers: number) => void;

export function readPostings(postings: string, visit: Visit): void {
  let at = 0;
  const next = (): number => {
    for (let number = 0, scale = 1; ; scale *= BASE) {
      const code = postings.charCodeAt(at++);
      if (code >= EARLIER_DIGIT) number += (code - EARLIER_DIGIT) * scale;
      else return number + (code - LAST_DIGIT) * scale;
    }
  };
  for (let page = 0; at < postings.length; ) {
    page += next();
    for (let unit = 0, more = 1; more; ) {
      unit += next();
      const packed = next();
      more = packed & 1;
      visit(page, unit, packed >> 1, next());
    }
  }
}
