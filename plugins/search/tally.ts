import { remember } from '../model/lazy.ts';
import { hashOfWord, TOO_MANY, UNKNOWN, withFollower } from './followers.ts';
import { HEADING, MOST_DIGITS, writeNumber } from './format.ts';
import { Runs } from './runs.ts';
import { type Counts, SPACE } from './share.ts';
import { isPlain, partsOf, type Span, symbolsOf, type Word, wordsOf } from './words.ts';

/** A term of the site. */
interface Entry {
  number: number;
  wordHash: number;
  /** Its count in the current unit, in tenths. */
  count: number;
  /** The number of words in the current unit's shortest heading that holds the term; 0 if none does. */
  headingSize: number;
  /** Its followers in the current unit. */
  followers: number;
  /** The positions in the log of its first and last postings for the current page. */
  first: number;
  last: number;
}

/** The terms that a run of text stands for. */
interface Run {
  whole: Entry[];
  inner: Entry[];
}

interface Heading {
  run: Run;
  /** In words. */
  size: number;
}

const WHOLE_COUNT = 10;
/** Where a term is only a part of an identifier. */
const INNER_COUNT = 6;
const LONGEST_HEADING = 16;
const USUAL_SECTION_WORDS = 150;
const NONE = -1;

/** BM25's term frequency, from 0 to 1. It takes a fixed usual length, so that no page depends on another. */
const termFrequency = (count: number, words: number): number =>
  count / (count + 1.2 * WHOLE_COUNT * (0.3 + (0.7 * words) / USUAL_SECTION_WORDS));

/** Counts the terms of pages, unit by unit. */
export class Tally {
  readonly entries = new Map<string, Entry>();
  private readonly headings = new Map<string, Heading>();
  private readonly runs = new Runs((run): Entry | Run =>
    isPlain(run) ? this.entry(run.toLowerCase()) : this.runOf(wordsOf(run)),
  );
  private readonly entryAt = ({ term }: Span): Entry => this.entry(term);
  /** Four numbers to a posting: the unit, the weight, the followers, and where the term's next posting is. */
  private log = new Int32Array(1 << 12);
  private logged = 0;
  private bytes = new Uint8Array();
  private inPage: Entry[] = [];
  private open: Entry[] = [];
  private previous: Entry | undefined;
  private unit = 0;
  private words = 0;

  /** Counts the words in the strings of some JSON. */
  addText(json: Buffer): void {
    this.runs.each(json, this);
  }

  addHeading(text: string): void {
    const { run, size } = remember(this.headings, text, () => this.headingOf(text));
    this.addRun(run);
    for (const entry of [...run.whole, ...run.inner]) entry.headingSize = Math.min(entry.headingSize || size, size);
  }

  private headingOf(text: string): Heading {
    const words = wordsOf(text);
    // A number in front, as in `02-setup`, does not count towards the length of a name.
    const parts = partsOf(words).filter((part, index) => index > 0 || !/^\d+$/.test(part));
    const size = Math.min(parts.length, LONGEST_HEADING) || 1;
    const run = this.runOf(words);
    for (const { term } of symbolsOf(text)) run.inner.push(this.entry(term));
    return { run, size };
  }

  addSymbols(code: string): void {
    for (const { term } of symbolsOf(code)) this.count(this.entry(term), WHOLE_COUNT);
  }

  addTerms(terms: string[]): void {
    for (const term of terms) this.count(this.entry(term), WHOLE_COUNT);
  }

  closeUnit(): void {
    const needed = this.logged + 4 * this.open.length;
    if (needed > this.log.length) {
      const grown = new Int32Array(2 * needed);
      grown.set(this.log);
      this.log = grown;
    }
    const { log } = this;
    for (const entry of this.open) {
      const { count, headingSize, followers } = entry;
      const weight = headingSize ? HEADING + headingSize - 1 : Math.floor(HEADING * termFrequency(count, this.words));
      const at = this.logged;
      if (entry.last === NONE) {
        entry.first = at;
        this.inPage.push(entry);
      } else log[entry.last + 3] = at;
      entry.last = at;
      log[at] = this.unit;
      log[at + 1] = weight;
      log[at + 2] = followers === TOO_MANY ? UNKNOWN : followers;
      log[at + 3] = NONE;
      this.logged += 4;
      entry.count = 0;
      entry.headingSize = 0;
      entry.followers = UNKNOWN;
    }
    this.open = [];
    this.previous = undefined;
    this.words = 0;
    this.unit++;
  }

  closePage(): Counts {
    const { log, inPage } = this;
    const terms = new Uint32Array(inPage.length);
    if (this.bytes.length < log.length * MOST_DIGITS) this.bytes = new Uint8Array(log.length * MOST_DIGITS);
    const { bytes } = this;
    let end = 0;
    for (let index = 0; index < inPage.length; index++) {
      const entry = inPage[index] as Entry;
      terms[index] = entry.number;
      entry.last = NONE;
      for (let at = entry.first, before = 0; at !== NONE; at = log[at + 3] as number) {
        end = writeNumber(bytes, end, (log[at] as number) - before);
        end = writeNumber(bytes, end, 2 * (log[at + 1] as number) + (log[at + 3] === NONE ? 0 : 1));
        end = writeNumber(bytes, end, log[at + 2] as number);
        before = log[at] as number;
      }
      bytes[end++] = SPACE;
    }
    this.inPage = [];
    this.logged = 0;
    this.unit = 0;
    return { terms, postings: bytes.slice(0, end) };
  }

  /** Most runs are one term and no more. */
  addRun(run: Entry | Run): void {
    if ('wordHash' in run) this.addWord(run);
    else {
      for (const entry of run.whole) this.addWord(entry);
      for (const entry of run.inner) this.count(entry, INNER_COUNT);
    }
  }

  private addWord(entry: Entry): void {
    if (this.previous) this.previous.followers = withFollower(this.previous.followers, entry.wordHash);
    this.previous = entry;
    this.count(entry, WHOLE_COUNT);
    this.words++;
  }

  private count(entry: Entry, amount: number): void {
    if (entry.count === 0) this.open.push(entry);
    entry.count += amount;
  }

  private entry(term: string): Entry {
    let entry = this.entries.get(term);
    if (!entry) {
      entry = {
        number: this.entries.size,
        wordHash: hashOfWord(term),
        count: 0,
        headingSize: 0,
        followers: UNKNOWN,
        first: NONE,
        last: NONE,
      };
      this.entries.set(term, entry);
    }
    return entry;
  }

  private runOf(words: Word[]): Run {
    const inner = words.length === 1 ? (words[0] as Word).inner : words.flatMap((word) => word.inner);
    return { whole: words.map(this.entryAt), inner: inner.map(this.entryAt) };
  }
}
