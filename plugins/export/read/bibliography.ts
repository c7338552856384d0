// Gathers the pages' lists of cited works into one, for the end of the book.
import type { CheerioAPI } from 'cheerio/slim';
import { remember } from '../../model/lazy.ts';
import { decodeUrl } from '../../model/url.ts';
import type { Block } from '../model.ts';
import type { Anchors } from './anchors.ts';
import { type Element, textOf } from './dom.ts';

const HEADINGS = 'h1, h2, h3, h4, h5, h6';
const NUMBER = '.citation-number';
/** A list whose numbers are not marked up cannot be renumbered, and so stays on its page. */
const NUMBERED = /^\s*\[?\d+[\].]\s/;

/** Pages may have bibliographies of their own, in which one key stands for different works. */
const identityOf = (entry: Element): string => `${entry.attribs.id} ${textOf(entry).replace(NUMBERED, '').trim()}`;

export class Bibliography {
  readonly #anchors: Anchors;
  readonly #works = new Map<string, { text: string; blocks: Block[] }>();
  readonly #numbers = new Map<string, number>();

  constructor(anchors: Anchors) {
    this.#anchors = anchors;
  }

  /** Each page counts its works from 1. The book counts them once, in the order in which they are first cited. */
  #renumber($: CheerioAPI, works: Map<string, string>): void {
    for (const mark of [...$(`a ${NUMBER}`), ...$(`#refs ${NUMBER}`)]) {
      const cited = $(mark).closest('a').attr('href')?.slice(1);
      const id = cited === undefined ? ($(mark).closest('#refs > *').attr('id') ?? '') : decodeUrl(cited);
      $(mark).text(String(remember(this.#numbers, works.get(id) ?? id, () => this.#numbers.size + 1)));
    }
  }

  /** Takes the entries out of a page. Its citations then lead to the one list. */
  take(page: string, $: CheerioAPI, read: (entry: Element) => Block[]): void {
    const list = $('#refs');
    const entries = list.children('[id]').toArray();
    const canMove = (entry: Element): boolean => $(entry).find(NUMBER).length > 0 || !NUMBERED.test(textOf(entry));
    if (entries.length === 0 || !entries.every(canMove)) return;
    const works = new Map(entries.map((entry) => [entry.attribs.id as string, identityOf(entry)]));
    this.#renumber($, works);
    for (const entry of entries) {
      const id = entry.attribs.id as string;
      const work = works.get(id) as string;
      this.#anchors.share(page, id, work);
      if (!this.#works.has(work)) this.#works.set(work, { text: textOf(entry).trim(), blocks: read(entry) });
    }
    $(entries).remove();
    // A heading that stood over nothing but the list goes with it, unless it is the page's first.
    const endsSection = list.next().length === 0 || list.next().is(`${HEADINGS}, .footnotes`);
    if (endsSection && list.text().trim() === '') list.prev(HEADINGS).not($(HEADINGS).first()).remove();
  }

  /** By number, and else by text. */
  sorted(lang: string): Block[] {
    const { compare } = new Intl.Collator([lang, 'en']);
    const rank = (id: string): number => this.#numbers.get(id) ?? this.#numbers.size + 1;
    return [...this.#works]
      .sort(([a, one], [b, other]) => rank(a) - rank(b) || compare(one.text, other.text))
      .flatMap(([, { blocks }]) => blocks);
  }
}
