// A symbol is something that pages refer to by name, not by path. Only the whole site knows where it is.
import { decodeUrl } from './url.ts';

/** `[[Page]]`, `ls(1)`, or a name in an API. */
export type SymbolKind = 'wiki' | 'manPage' | 'api';

export interface SymbolName {
  kind: SymbolKind;
  name: string;
}

/** A symbol that a page describes. */
export interface DefinedSymbol extends SymbolName {
  /** Its id on the page; without one, the whole page is about it. */
  anchor?: string;
  /** Other names that lead to it. */
  aliases?: string[];
  /** Its type in an inventory, such as `py:class`. Without one it is only an anchor, and any other symbol outranks it. */
  role?: string;
}

/** A symbol that another site describes. */
export interface ExternalSymbol extends SymbolName {
  address: string;
}

/** The link target for a symbol. No address of a Markdown link looks so, since its brackets get encoded. */
export const symbolTarget = ({ kind, name }: SymbolName): string =>
  `[[${kind}:${name.trim().replace(/[%?#[\]]/g, encodeURIComponent)}]]`;

/** Undefined if the target is an address. */
export function symbolIn(target: string): SymbolName | undefined {
  const [, kind, name = ''] = /^\[\[(wiki|manPage|api):([^[\]]*)\]\](?:#|$)/.exec(target) ?? [];
  return kind ? { kind: kind as SymbolKind, name: decodeUrl(name) } : undefined;
}
