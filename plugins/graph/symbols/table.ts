import { remember } from '../../model/lazy.ts';
import type { DefinedSymbol, SymbolKind, SymbolName } from '../../model/symbol.ts';
import { API_NAMES } from './api.ts';
import type { Naming, SymbolEntry } from './entry.ts';
import { MAN_PAGE_NAMES } from './man-pages.ts';
import { WIKI_NAMES } from './wiki.ts';

const NAMINGS: Record<SymbolKind, Naming> = { wiki: WIKI_NAMES, manPage: MAN_PAGE_NAMES, api: API_NAMES };

/** The one table of a site's symbols. A kind is indexed when it is first asked for. */
export class Symbols {
  readonly #sources = new Map<SymbolKind, (() => Iterable<SymbolEntry>)[]>();
  readonly #indexes = new Map<SymbolKind, Map<string, SymbolEntry[]>>();

  /** Among entries of one name, those that were added first win. */
  add(kind: SymbolKind, entries: () => Iterable<SymbolEntry>): void {
    remember(this.#sources, kind, () => []).push(entries);
    this.#indexes.delete(kind);
  }

  #index(kind: SymbolKind): Map<string, SymbolEntry[]> {
    return remember(this.#indexes, kind, () => {
      const index = new Map<string, SymbolEntry[]>();
      for (const entries of this.#sources.get(kind) ?? [])
        for (const entry of entries()) remember(index, NAMINGS[kind].keyOf(entry.name), () => []).push(entry);
      return index;
    });
  }

  names(kind: SymbolKind): Iterable<string> {
    return this.#index(kind).keys();
  }

  /** `near` are the symbols of the page that asks. */
  find({ kind, name }: SymbolName, near: DefinedSymbol[] = []): SymbolEntry | undefined {
    const { keyOf, choose } = NAMINGS[kind];
    return choose(name, this.#index(kind).get(keyOf(name)) ?? [], near);
  }
}
