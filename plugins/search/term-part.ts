// The inverted index: which units each term occurs in.
import { hash } from '../model/hash.ts';
import { countTerms } from './count-terms.ts';
import { compounds, shards, spellings } from './files.ts';
import { type IndexedPage, type IndexJob, type IndexPart, NamedFiles, script, type TextOf } from './index-part.ts';
import { COMPOUNDING } from './languages.ts';
import { type Merged, merge } from './merge.ts';
import { isNameTerm } from './names.ts';
import { NO_COUNTS } from './share.ts';
import { Tally } from './tally.ts';
import { GONE, update } from './update.ts';

export type TermPart = IndexPart<
  'shards' | 'spellings' | 'stemmers' | 'compounds' | 'hasNames',
  keyof Merged | 'counted'
>;

const countedOf = ({ key, about }: IndexedPage): string => key + (about ? hash(JSON.stringify(about)) : '');

/** Counts only the pages that the earlier index lacks, or has in another order. */
function postingsOf({ pages, earlier }: IndexJob, counted: string[], textOf: TextOf): Merged {
  const numbers = new Map(earlier?.counted.map((key, number) => [key, number]));
  const renumbered = new Int32Array(earlier?.counted.length ?? 0).fill(GONE);
  let last = GONE;
  const tally = new Tally();
  const counts = pages.map(({ key, about }, page) => {
    const number = numbers.get(counted[page] as string) ?? GONE;
    if (number <= last) return countTerms(textOf(key), about, tally);
    renumbered[number] = page;
    last = number;
    return NO_COUNTS;
  });
  const added = merge(counts, tally.entries);
  return earlier?.terms && last !== GONE
    ? update({ ...earlier, terms: earlier.terms.split(' ') }, renumbered, added)
    : added;
}

export function termPart(job: IndexJob, textOf: TextOf): TermPart {
  const files = new NamedFiles(job.present);
  const counted = job.pages.map(countedOf);
  const merged = postingsOf(job, counted, textOf);
  const catalog: TermPart['catalog'] = { shards: { starts: [], files: [] }, spellings: {}, stemmers: {} };
  for (const [language, stemmer] of job.languages ?? []) if (stemmer) catalog.stemmers[language] = files.add(stemmer);
  if (COMPOUNDING.some((language) => job.languages?.has(language)))
    catalog.compounds = files.add(script(compounds(merged.terms)));
  if (merged.terms.some(isNameTerm)) catalog.hasNames = true;
  for (const [length, content] of spellings(merged.terms)) catalog.spellings[length] = files.add(script(content));
  for (const [start, content] of shards(merged)) {
    catalog.shards.starts.push(start);
    catalog.shards.files.push(files.add(script(content)));
  }
  return { files: files.list(), catalog, memo: { ...merged, terms: merged.terms.join(' '), counted } };
}
