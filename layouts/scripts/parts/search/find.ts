// Turns a query into results. The index stores no word positions, so phrases are checked in the text of the results.
import { partsOf, type Word, wordsOf } from '../../../../plugins/search/words.ts';
import { matchNames, matchQuery } from './match.ts';
import { byRank, phraseScore, type Ranked, type RankedPage, rankPages } from './rank.ts';
import type { Store, Unit } from './store.ts';

export interface Results {
  /** For each page, the sections to show. */
  pages: Unit[][];
  /** How many pages match. */
  total: number;
  /** The terms to mark. */
  terms: Set<string>;
}

/** Text is loaded, and results are put in their final order, in batches of this many pages. */
export const BATCH = 6;
const SECTIONS_OF_PAGE = 3;
/** How many extra files a batch may load, for sections other than the best of each page. */
const SPARE_FILES = 1;

/** The units to read of each page of a batch. */
function choose(store: Store, batch: RankedPage[]): RankedPage[] {
  const files = new Set(batch.map(({ units }) => store.fileOf(units[0]?.unit ?? 0)));
  const most = files.size + SPARE_FILES;
  const isAffordable = (unit: number): boolean => {
    if (files.size < most) files.add(store.fileOf(unit));
    return files.has(store.fileOf(unit));
  };
  return batch.map((page) => {
    const fitting = page.units
      .filter(({ present }) => present >= (page.units[0]?.present ?? 0) - 0.001)
      .slice(0, 3 * SECTIONS_OF_PAGE);
    return { ...page, units: fitting.filter(({ unit }) => isAffordable(unit)) };
  });
}

/** The query's words in order: as typed, and as the terms that each may stand for. */
interface Phrase {
  typed: string[];
  forms: Set<string>[];
}

/** Words in a row count for less if they are not in the form that was typed. */
const WORTH_OF_FORMS = 0.8;

function phraseIn({ typed, forms }: Phrase, texts: string[]): number {
  if (typed.length < 2) return 0;
  const rows = texts.map(wordsOf);
  if (rows.some((words) => ` ${partsOf(words).join(' ')}`.includes(` ${typed.join(' ')}`)))
    return phraseScore(typed.length);
  const holds = (words: Word[]): boolean =>
    words.some((_, start) => forms.every((terms, index) => terms.has(words[start + index]?.term ?? '')));
  return rows.some(holds) ? WORTH_OF_FORMS * phraseScore(forms.length) : 0;
}

async function read(store: Store, page: RankedPage, phrase: Phrase): Promise<Ranked & { units: Unit[] }> {
  const units = await Promise.all(
    page.units.map(async ({ unit, whole, score, hope }) => {
      const text = await store.unit(unit);
      // A page's own result shows its opening lines, but a phrase in them counts for the first section.
      const inRow = phraseIn(phrase, unit === page.top ? [text.title, text.url] : [text.heading, text.text]);
      // A first section without a heading would only repeat the page's own result.
      const place = unit === page.top + 1 && text.heading === text.title ? '' : text.id;
      return { ...text, place, whole, score: score - hope + inRow };
    }),
  );
  const gain = Math.max(...units.map(({ score }) => score)) - (page.units[0]?.score ?? 0);
  const distinct = units
    .sort(byRank)
    .filter(({ place }, index) => units.findIndex((other) => other.place === place) === index);
  return { units: distinct.slice(0, SECTIONS_OF_PAGE), whole: page.whole, score: page.score + page.boost * gain };
}

/** The first results. Their order is the same however many are asked for. */
export async function find(store: Store, query: string, count: number): Promise<Results> {
  const [matches, named] = await Promise.all([matchQuery(store, query), matchNames(store, query)]);
  const ranked = rankPages(store, matches, named);
  const phrase = { typed: partsOf(wordsOf(query)), forms: matches.map(({ terms }) => new Set(terms)) };
  const batches: RankedPage[][] = [];
  for (let start = 0; start < Math.min(count, ranked.length); start += BATCH)
    batches.push(ranked.slice(start, start + BATCH));
  const pages = await Promise.all(
    batches.map(async (batch) =>
      (await Promise.all(choose(store, batch).map((page) => read(store, page, phrase)))).sort(byRank),
    ),
  );
  return {
    pages: pages
      .flat()
      .slice(0, count)
      .map(({ units }) => units),
    total: ranked.length,
    terms: new Set(matches.flatMap(({ terms }) => terms)),
  };
}
