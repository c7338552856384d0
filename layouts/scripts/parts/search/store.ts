import type { Catalog, Shard, Spellings, Stemmer, Texts } from '../../../../plugins/search/format.ts';

/** Gives the data of a file of the index. */
type Load = <Data>(name: string) => Promise<Data>;

export interface Unit {
  url: string;
  title: string;
  /** The breadcrumbs of its page. */
  trail: string[];
  id: string;
  heading: string;
  text: string;
}

/** Binary search: the index of the last range that starts at or before the key. */
function rangeOf<Key>(starts: Key[], key: Key): number {
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((starts[middle] as Key) <= key) low = middle;
    else high = middle;
  }
  return low;
}

/** One build's index, of which it loads only what is asked for. */
export class Store {
  /** The number of each page's first unit, and then the count of all units. */
  readonly firstUnits = [0];
  readonly size: number = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly load: Load,
  ) {
    for (const count of catalog.units) {
      this.size += count;
      this.firstUnits.push(this.size);
    }
  }

  /** The postings of the terms that start with a prefix, from a limited number of shards. */
  async startingWith(prefix: string, mostShards: number): Promise<Map<string, string>> {
    const { starts, files } = this.catalog.shards;
    const first = rangeOf(starts, prefix);
    const names = files.slice(first, Math.min(first + mostShards, rangeOf(starts, `${prefix}\uffff`) + 1));
    const found = new Map<string, string>();
    for (const [terms, postings] of await Promise.all(names.map((name) => this.load<Shard>(name)))) {
      const lists = postings.split(' ');
      for (const [index, term] of terms.split(' ').entries())
        if (term.startsWith(prefix)) found.set(term, lists[index] as string);
    }
    return found;
  }

  async wordsOfLength(length: number): Promise<string[]> {
    const name = this.catalog.spellings[length];
    return name ? (await this.load<Spellings>(name)).split(' ') : [];
  }

  stemmers(): Promise<[language: string, Stemmer][]> {
    const files = Object.entries(this.catalog.stemmers);
    return Promise.all(files.map(async ([language, name]) => [language, await this.load<Stemmer>(name)]));
  }

  /** Undefined if no language of the site writes compounds as one word. */
  async compounds(): Promise<string[] | undefined> {
    const name = this.catalog.compounds;
    return name ? (await this.load<Spellings>(name)).split(' ') : undefined;
  }

  get hasNames(): boolean {
    return this.catalog.hasNames === true;
  }

  boostOf(page: number): number {
    return this.catalog.boosts[page] ?? 1;
  }

  /** The number of the file that holds a unit's text. */
  fileOf(unit: number): number {
    return rangeOf(this.catalog.texts.starts, unit);
  }

  async unit(unit: number): Promise<Unit> {
    const { starts, files } = this.catalog.texts;
    const file = this.fileOf(unit);
    const pages = await this.load<Texts>(files[file] as string);
    const all = pages.flatMap(([url, title, trail, units]) =>
      units.map(([id, heading, text]) => ({ url, title, trail, id, heading, text })),
    );
    return all[unit - (starts[file] as number)] as Unit;
  }
}
