import { hash } from '../model/hash.ts';
import type { KeptFile, OutputFile } from '../model/page.ts';
import { type About, countTerms } from './count-terms.ts';
import { type Content, compounds, cutTexts, shards, spellings, textsOf } from './files.ts';
import { CATALOG, type Catalog, FOLDER, RECEIVER } from './format.ts';
import { COMPOUNDING } from './languages.ts';
import { type Merged, merge } from './merge.ts';
import { NO_COUNTS, type PageText, unpackText } from './share.ts';
import { Tally } from './tally.ts';
import { GONE, update } from './update.ts';

const NAME_LENGTH = 10;

function script(content: Content): Uint8Array {
  const pieces = [`${RECEIVER}(`, ...content, ')\n'];
  return Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)));
}

export interface IndexedPage {
  /** From the root of the site. */
  url: string;
  /** Stands for its text. */
  key: string;
  about?: About;
  /** The labels of the sections of the tree that it stands in. */
  trail?: string[];
  boost?: number;
}

/** What the next build needs, to do only the work that the changed pages cause. */
export interface IndexMemo extends Omit<Merged, 'terms'> {
  /** Joined by spaces. */
  terms: string;
  /** What was counted of each page, in their order. */
  counted: string[];
  /** The size of each unit, by the key of the page. */
  sizes: Map<string, number[]>;
  /** The names of the files of text, by what they hold. */
  names: Map<string, string>;
}

export interface IndexJob {
  pages: IndexedPage[];
  /** The languages of the pages, each with the script of its stemmer if it has one. */
  languages?: Map<string, Uint8Array | undefined>;
  earlier?: IndexMemo;
  /** The paths that the output has from an earlier index. */
  present?: ReadonlySet<string>;
}

export interface SearchIndex {
  files: (OutputFile | KeptFile)[];
  memo: IndexMemo;
}

/** Gives the result of `pageText` for a key. */
type TextOf = (key: string) => Uint8Array;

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

export function buildIndex(job: IndexJob, textOf: TextOf): SearchIndex {
  const { pages, earlier, present } = job;
  const pathOf = (name: string): string => `${FOLDER}${name}.js`;
  // By name, since two parts of a page that repeats itself can be the same file.
  const files = new Map<string, OutputFile | KeptFile>();
  const kept = (name: string | undefined): string | undefined => {
    if (!name || !present?.has(pathOf(name))) return undefined;
    files.set(name, { path: pathOf(name) });
    return name;
  };
  const stored = (content: Uint8Array): string => {
    const name = hash(content).slice(0, NAME_LENGTH);
    if (!kept(name)) files.set(name, { path: pathOf(name), content });
    return name;
  };
  const named = (pieces: Content): string => stored(script(pieces));

  const counted = pages.map(countedOf);
  const merged = postingsOf(job, counted, textOf);
  const sized = pages.map(({ url, key, trail }) => ({
    url,
    key,
    trail,
    sizes: earlier?.sizes.get(key) ?? unpackText(textOf(key)).units.map((unit) => unit.length),
  }));
  const catalog: Catalog = {
    units: sized.map(({ sizes }) => sizes.length),
    shards: { starts: [], files: [] },
    texts: { starts: [], files: [] },
    spellings: {},
    stemmers: {},
    boosts: Object.fromEntries(pages.flatMap(({ boost = 1 }, page) => (boost === 1 ? [] : [[page, boost]]))),
  };
  for (const [language, stemmer] of job.languages ?? []) if (stemmer) catalog.stemmers[language] = stored(stemmer);
  if (COMPOUNDING.some((language) => job.languages?.has(language))) catalog.compounds = named(compounds(merged.terms));
  for (const [length, content] of spellings(merged.terms)) catalog.spellings[length] = named(content);
  for (const [start, content] of shards(merged)) {
    catalog.shards.starts.push(start);
    catalog.shards.files.push(named(content));
  }
  // A huge page fills many files, and is unpacked once for all of them.
  let last: { key: string; text: PageText } | undefined;
  const unpacked = (key: string): PageText => {
    if (last?.key !== key) last = { key, text: unpackText(textOf(key)) };
    return last.text;
  };
  const names = new Map<string, string>();
  for (const [start, stretches] of cutTexts(sized)) {
    const held = JSON.stringify(stretches);
    const name = kept(earlier?.names.get(held)) ?? named(textsOf(stretches, unpacked));
    names.set(held, name);
    catalog.texts.starts.push(start);
    catalog.texts.files.push(name);
  }
  files.set(CATALOG, { path: pathOf(CATALOG), content: script([JSON.stringify(catalog)]) });

  const sizes = new Map(sized.map((page) => [page.key, page.sizes]));
  return { files: [...files.values()], memo: { ...merged, terms: merged.terms.join(' '), counted, sizes, names } };
}
