import { slug } from 'github-slugger';

/** How a tool makes the ids of headings. */
export interface IdStyle {
  /** The id for a heading's text. */
  slug(text: string): string;
  /** The id of the `count`th repeat, from 1. Without it a repeat ends in `-1`, `-2` and so on. */
  repeat?(id: string, count: number): string;
}

export const GITHUB_IDS: IdStyle = { slug: (text) => slug(text) || 'section' };

const hyphenated = (id: string, count: number): string => `${id}-${count}`;

/** Hands out the ids of one document, each once. */
export class Ids {
  readonly #prefix: string;
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();
  /** Targets of links that are no ids, such as `<a name>`. */
  readonly names = new Set<string>();

  /** A region has a `prefix`, which keeps its ids apart from those of any page. */
  constructor(prefix = '') {
    this.#prefix = prefix;
  }

  #count(base: string): number {
    const count = (this.#counts.get(base) ?? 0) + 1;
    this.#counts.set(base, count);
    return count;
  }

  /** The id that an author asked for; with `-1`, `-2` and so on, as on GitHub, if it is taken. */
  claim(wanted: string, repeat = hyphenated): string {
    let id = wanted;
    while (this.#taken.has(id)) id = repeat(wanted, this.#count(wanted));
    this.#taken.add(id);
    return id;
  }

  /** Takes an id only if nothing else has it. */
  claimIfFree(id: string): boolean {
    if (id === '' || this.#taken.has(id)) return false;
    this.#taken.add(id);
    return true;
  }

  forHeading(text: string, style = GITHUB_IDS, prefix = ''): string {
    return this.claim(this.#prefix + prefix + (style.slug(text.trim()) || 'section'), style.repeat);
  }

  /** A copy, for finding out which ids another style would hand out from here on. */
  fork(): Ids {
    const copy = new Ids(this.#prefix);
    for (const id of this.#taken) copy.#taken.add(id);
    return copy;
  }

  /** `kind:1`, `kind:2` and so on. No heading gets an id with a colon. */
  next(kind: string): string {
    return this.claim(`${this.#prefix}${kind}:${this.#count(`${kind}:`)}`);
  }

  /** All that a link can point at. */
  anchors(): string[] {
    return [...this.#taken, ...this.names];
  }
}
