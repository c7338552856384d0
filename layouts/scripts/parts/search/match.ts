// Finds where each word of a query occurs.
import { hashOfWord, UNKNOWN } from '../../../../plugins/search/followers.ts';
import { HEADING, readPostings } from '../../../../plugins/search/format.ts';
import { nameTerms } from '../../../../plugins/search/names.ts';
import { type Span, symbolsOf, type Word, wordsOf } from '../../../../plugins/search/words.ts';
import type { Store } from './store.ts';
import { type Typed, variantsOf } from './variants.ts';

/** How well one word matches one unit (a section, or a page's names). All numbers are from 0 to 1. */
export interface Hit {
  /** 1 for the word as typed; less for a longer word, a correction or an identifier's loose parts. */
  likeness: number;
  /** How much the word matters in the unit. */
  weight: number;
  /** The share of the heading, or of the page's name, that the word makes up. */
  heading: number;
  /** Below 1 where only the parts of an identifier were found, which ranks after every unit that has it whole. */
  credit: number;
  /** The word form nearest to the typed one. Phrase matching uses it, even where another form scores higher. */
  nearest: { likeness: number; followers: number };
}

export interface Match {
  /** By unit. */
  hits: Map<number, Hit>;
  /** The terms to mark in the results. */
  terms: string[];
  /** It is an identifier, which is better found whole than in its parts. */
  isName?: boolean;
  /** It names a kind of page, such as "documentation", and not a topic. */
  isGeneric?: boolean;
  /** The five-bit hash of the query's next word. See plugins/search/followers.ts. */
  next?: number;
}

const MOST_WORDS = 24;
/**
 * Words that name a kind of page, as in "the cache documentation". In other languages they count less only by being
 * common.
 */
const GENERIC_WORDS =
  /^(?:an?|the|of|on|for|to|in|our|this|docs?|documentation|guides?|pages?|sections?|chapters?|articles?)$/;
const LIKENESS_OF_PARTS = 0.75;
const CREDIT_FOR_PARTS = 0.9;

const worth = ({ likeness, weight, heading }: Hit): number => likeness ** 2 * (weight + heading + Number(heading > 0));

function keepBetter(hits: Match['hits'], unit: number, hit: Hit): void {
  const known = hits.get(unit);
  if (!known) hits.set(unit, hit);
  else {
    const { nearest } = hit.nearest.likeness > known.nearest.likeness ? hit : known;
    hits.set(unit, { ...(worth(hit) > worth(known) ? hit : known), nearest });
  }
}

async function matchTerm(store: Store, typed: Typed): Promise<Match> {
  const variants = await variantsOf(store, typed);
  const hits: Match['hits'] = new Map();
  for (const { postings, likeness } of variants) {
    readPostings(postings, (page, unit, code, followers) => {
      const heading = code < HEADING ? 0 : 1 / (code - HEADING + 1);
      const weight = Math.min(1, (code + 1) / HEADING);
      const hit = { likeness, weight, heading, credit: 1, nearest: { likeness, followers } };
      keepBetter(hits, (store.firstUnits[page] as number) + unit, hit);
    });
  }
  return { hits, terms: variants.map(({ term }) => term) };
}

/**
 * An identifier matches whole, or else in a unit that has all its parts. Failing both, each part is searched as a word.
 */
async function matchWord(store: Store, word: Word, query: string): Promise<Match[]> {
  const { term, parts } = word;
  const match = ({ term, start, end }: Span): Promise<Match> =>
    matchTerm(store, { term, text: query.slice(start, end), open: end === query.length });
  const [whole, ofParts] = await Promise.all([match(word), Promise.all(parts.map(match))]);
  // `built-in` is prose as often as it is a name.
  const credit = /^[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)+$/u.test(term) ? 1 : CREDIT_FOR_PARTS;
  for (const hit of whole.hits.values()) hit.heading *= Math.max(1, parts.length);
  for (const unit of ofParts[0]?.hits.keys() ?? []) {
    const found = ofParts.map(({ hits }) => hits.get(unit));
    if (!found.every((hit) => hit !== undefined) || (credit < 1 && whole.hits.has(unit))) continue;
    const least = (key: Exclude<keyof Hit, 'nearest'>): number => Math.min(...found.map((hit) => hit[key]));
    const likeness = LIKENESS_OF_PARTS * least('likeness');
    keepBetter(whole.hits, unit, {
      likeness,
      weight: LIKENESS_OF_PARTS * least('weight'),
      heading: least('heading') * parts.length,
      credit,
      nearest: { likeness, followers: UNKNOWN },
    });
  }
  if (whole.hits.size === 0 && parts.length > 1) return ofParts;
  const terms = [whole, ...ofParts].flatMap((one) => one.terms);
  return [{ hits: whole.hits, terms, isName: parts.length > 0 && credit < 1, isGeneric: GENERIC_WORDS.test(term) }];
}

export async function matchQuery(store: Store, query: string): Promise<Match[]> {
  // The lone character that ends a run of Chinese is already in the pair before it.
  const plain = wordsOf(query).filter((word, index, all) => word.end !== all[index - 1]?.end);
  // Between words, a lone dash or slash is only punctuation.
  const symbols = symbolsOf(query).filter(({ term }) => plain.length === 0 || !/^[-&/:+.|]$/.test(term));
  const words = [
    ...plain,
    ...symbols.filter(({ start }) => !plain.some((word) => word.start <= start && start < word.end)),
  ];
  const matches = await Promise.all(
    words.slice(0, MOST_WORDS).map(async (word, index) => {
      const next = plain[index + 1];
      return (await matchWord(store, word, query)).map((match) => ({ ...match, next: next && hashOfWord(next.term) }));
    }),
  );
  return matches.flat();
}

/** The units of the symbols that the whole query names, each with 2 if its letter case is the same, and else with 1. */
export async function matchNames(store: Store, query: string): Promise<Map<number, number>> {
  const units = new Map<number, number>();
  for (const [index, term] of store.hasNames ? nameTerms(query).reverse().entries() : []) {
    const postings = (await store.startingWith(term, 1)).get(term) ?? '';
    readPostings(postings, (page, unit) => units.set((store.firstUnits[page] as number) + unit, index + 1));
  }
  return units;
}
