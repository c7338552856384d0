import type { DefinedSymbol } from '../../model/symbol.ts';
import type { Destination } from '../types.ts';

/** Where a symbol is described: in the site, or at an `address` elsewhere. */
export interface SymbolEntry {
  name: string;
  destination?: Destination;
  anchor?: string;
  address?: string;
  /** Set for a symbol of an API that the site describes. */
  role?: string;
}

/** How the names of one kind of symbol are matched. */
export interface Naming {
  /** Equal for a name and all the entries that it may mean. */
  keyOf(name: string): string;
  choose(name: string, candidates: SymbolEntry[], near: DefinedSymbol[]): SymbolEntry | undefined;
}
