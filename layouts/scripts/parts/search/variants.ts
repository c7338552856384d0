// The terms of the index that a typed word may stand for.
import type { Stemmer } from '../../../../plugins/search/format.ts';
import { fold, isSymbol, isUnspaced } from '../../../../plugins/search/words.ts';
import type { Store } from './store.ts';
import { corrections } from './typos.ts';

export interface Variant {
  term: string;
  postings: string;
  /** 1 for the word as typed, and less the further it is from that. */
  likeness: number;
}

/** A word of the query. `open` says that the reader may not have finished it. */
export interface Typed {
  term: string;
  text: string;
  open: boolean;
}

const LIKENESS = { respelled: 0.97, form: 0.92, likelyForm: 0.8, correction: 0.7, compound: 0.6, prefix: 0.55 };
const MOST_SHARDS_OF_PREFIX = 3;
/** Each may be in a shard of its own. */
const MOST_COMPOUNDS = 8;
const SHORTEST_STEM = 3;

async function exactly(store: Store, terms: string[], likeness: number): Promise<Variant[]> {
  const found = await Promise.all(terms.map(async (term) => (await store.startingWith(term, 1)).get(term)));
  return terms.flatMap((term, index) => (found[index] ? { term, postings: found[index], likeness } : []));
}

async function starting(store: Store, prefix: string, likenessOf: (term: string) => number): Promise<Variant[]> {
  const found = await store.startingWith(prefix, prefix.length < 3 ? 1 : MOST_SHARDS_OF_PREFIX);
  const all = [...found].map(([term, postings]) => ({ term, postings, likeness: likenessOf(term) }));
  return all.filter(({ likeness }) => likeness > 0);
}

function longer(store: Store, { term: typed, open }: Typed): Promise<Variant[]> {
  // 2.1 is a prefix of the version 2.1.4, but not of 2.14.
  const isWhole = /^[\d.]+$/.test(typed) && (!open || typed.includes('.'));
  return starting(store, typed, (term) => {
    if (term === typed) return 1;
    return isWhole && /\d/.test(term.charAt(typed.length)) ? 0 : LIKENESS.prefix + (0.1 * typed.length) / term.length;
  });
}

/** English stems differ in a last `y`, as those of "deploys" and "deployment" do. */
const stemOf = (word: string, stemmer: Stemmer): string => fold(stemmer(word.toLowerCase())).replace(/y$/, 'i');

/** Indexing folds й to и, but Russian and Ukrainian stemmers need the й. After a vowel, и was usually й. */
const withShortI = (term: string): string => term.replace(/(?<=[аеиоуыюяі])и/g, 'й');

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** The index is not stemmed, so a word's forms are found among the terms with a similar start and the same stem. */
function forms(store: Store, { term: typed, text }: Typed, [language, stemmer]: [string, Stemmer]): Promise<Variant[]> {
  const stems = [stemOf(text, stemmer), stemOf(typed, stemmer)];
  const start = sharedStart(typed, stems[0] ?? '').replace(/(?<=...)i$/, '');
  // Terms have lost their accents, without which a stemmer misses some endings. So a short ending is enough.
  const longest = language === 'en' || start.length <= SHORTEST_STEM ? 0 : Math.max(start.length + 2, typed.length);
  return starting(store, start.length < 2 ? typed : start, (term) => {
    if (stems.includes(stemOf(withShortI(term), stemmer))) return LIKENESS.form;
    return term.length <= longest ? LIKENESS.likelyForm : 0;
  });
}

/** `tuer` as `tur`, which is the term of "Tür". Not every such pair stands for one letter, so each choice is tried. */
function respellings(typed: string): string[] {
  const pieces = typed.split(/(?<=[aou])e|(?<=a)a/, 5);
  let spellings = [''];
  let at = 0;
  for (const piece of pieces.slice(0, -1)) {
    at += piece.length + 1;
    spellings = spellings.flatMap((start) => [start + piece + typed[at - 1], start + piece]);
  }
  return spellings.slice(1).map((start) => start + typed.slice(at));
}

async function inCompounds(store: Store, compounds: string[], stem: string): Promise<Variant[]> {
  const holding = stem.length < SHORTEST_STEM ? [] : compounds.filter((term) => term.includes(stem, SHORTEST_STEM));
  // The last part of a compound carries its main meaning.
  const rest = (term: string): number => term.length - term.lastIndexOf(stem);
  const best = holding.sort((a, b) => rest(a) - rest(b) || a.length - b.length).slice(0, MOST_COMPOUNDS);
  return exactly(store, best, LIKENESS.compound);
}

async function related(store: Store, typed: Typed): Promise<Variant[]> {
  const isWord = /^[\p{L}\p{M}]{3,}$/u.test(typed.term);
  const [stemmers, compounds] = isWord ? await Promise.all([store.stemmers(), store.compounds()]) : [[]];
  const stemmer = stemmers[0]?.[1];
  const stem = stemmer ? sharedStart(typed.term, stemOf(typed.text, stemmer)) : typed.term;
  const found = await Promise.all([
    longer(store, typed),
    ...stemmers.map((one) => forms(store, typed, one)),
    compounds ? inCompounds(store, compounds, stem) : [],
  ]);
  return found.flat();
}

export async function variantsOf(store: Store, typed: Typed): Promise<Variant[]> {
  const { term, open } = typed;
  // A short word in the middle of a query is not expanded as a prefix, since it would match too many others.
  if (isUnspaced(term) || isSymbol(term) || (term.length < 3 && !open)) return exactly(store, [term], 1);

  const others = respellings(term).length > 0 && (await store.compounds()) ? respellings(term) : [];
  const [own, ...respelled] = await Promise.all([
    related(store, typed),
    ...others.map((other) => related(store, { term: other, text: other, open })),
  ]);
  const found = [...own, ...respelled.flat().map((one) => ({ ...one, likeness: one.likeness * LIKENESS.respelled }))];
  if (found.length === 0) return exactly(store, await corrections(store, term), LIKENESS.correction);
  // A term that was found in two ways keeps the higher score.
  return [...new Map(found.sort((a, b) => a.likeness - b.likeness).map((one) => [one.term, one])).values()];
}
