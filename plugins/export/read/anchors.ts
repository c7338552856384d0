// Gives link targets their ids, and finally makes sure that every link leads to one that exists.
import { remember } from '../../model/lazy.ts';
import type { Block, Id, Inline, Target } from '../model.ts';
import { blocksIn, inlinesIn, linesIn } from '../walk.ts';

export class Anchors {
  #count = 0;
  readonly #ids = new Map<string, Id>();
  readonly #pageOf = new Map<Id, string>();
  readonly #placed = new Set<Id>();
  /** The first heading at or after the start of each page. */
  readonly #starts = new Map<string, Id>();

  next(): Id {
    return `a${++this.#count}`;
  }

  /** The id of a place on a page, whether or not it has been read. */
  idOf(page: string, name: string): Id {
    const id = remember(this.#ids, `${page}#${name}`, () => this.next());
    this.#pageOf.set(id, page);
    return id;
  }

  /** Makes an anchor of one page an alias of the book-wide target `common`. */
  share(page: string, name: string, common: string): void {
    this.#ids.set(`${page}#${name}`, this.idOf('', common));
  }

  /** Undefined if the page has had that name already. */
  target(page: string, name: string): Target | undefined {
    const id = this.idOf(page, name);
    if (this.#placed.has(id)) return undefined;
    this.#placed.add(id);
    return { type: 'target', id };
  }

  startPage(page: string, heading: Id): void {
    this.#starts.set(page, heading);
  }

  /** A link to a target that is not in the book leads to the start of its page. Unused targets are removed. */
  settle(blocks: Block[]): void {
    const present = new Set<Id>();
    for (const block of blocksIn(blocks)) if (block.type === 'heading') present.add(block.id);
    for (const inline of inlinesIn(blocks)) if (inline.type === 'target') present.add(inline.id);

    const wanted = new Set<Id>();
    const followed = (inline: Inline): Inline[] => {
      if (inline.type !== 'link' || inline.target === undefined) return [inline];
      const { target: asked, content } = inline;
      const target = present.has(asked) ? asked : this.#starts.get(this.#pageOf.get(asked) ?? '');
      if (target === undefined) return content;
      wanted.add(target);
      return [{ type: 'link', target, content }];
    };
    const lines = [...linesIn(blocks)];
    for (const line of lines) replaceIn(line, followed);
    for (const line of lines) replaceIn(line, (one) => (one.type === 'target' && !wanted.has(one.id) ? [] : [one]));
  }
}

/** Replaces each inline with the result of `replace`. */
export function replaceIn(line: Inline[], replace: (inline: Inline) => Inline[]): void {
  for (const inline of line.splice(0).flatMap(replace)) line.push(inline);
}
