// The names in an API: `pumps.Pump.start`, `Client.send`, `GET /pumps`.
import type { Finding } from '../../model/diagnostic.ts';
import type { Link } from '../../model/page.ts';
import type { PageFacts } from '../../model/record.ts';
import { didYouMean } from '../../model/suggest.ts';
import type { Naming, SymbolEntry } from './entry.ts';
import type { Symbols } from './table.ts';

export const API_NAMES: Naming = { keyOf: (name) => name, choose: (_name, [first]) => first };

/** Best first: a symbol's own name, then its aliases, then mere anchors. The reference outranks a guide that shows one. */
export function apiNames(pages: PageFacts[]): SymbolEntry[] {
  const ranked = [...pages.filter(({ generated }) => generated), ...pages.filter(({ generated }) => !generated)];
  const [own, aliased, anchors]: [SymbolEntry[], SymbolEntry[], SymbolEntry[]] = [[], [], []];
  for (const { symbols = [], output, file } of ranked) {
    const destination = { output, file };
    for (const { kind, name, anchor, role, aliases = [] } of symbols) {
      if (kind === 'api') (role ? own : anchors).push({ name, anchor, role, destination });
      for (const alias of aliases) aliased.push({ name: alias, anchor, role, destination });
    }
  }
  return [...own, ...aliased, ...anchors];
}

/** Brackets may be just brackets, unless they start with the name of something that the site describes. */
export function unknownApiName(name: string, { place, isMeant }: Link, symbols: Symbols): Finding[] {
  const owners = [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
  const owner = owners.findLast((one) => symbols.find({ kind: 'api', name: one })?.role);
  if (owner) {
    const near = [...symbols.names('api')].filter((one) => one.startsWith(`${owners[0]}.`));
    const ending = name.slice(name.lastIndexOf('.'));
    const moved = near.find((one) => one.endsWith(ending));
    const hint = didYouMean(name, near) ?? (moved ? `did you mean "${moved}"?` : `"${owner}" shows no such member`);
    return [{ severity: 'warning', ...place, message: `no symbol "${name}"`, hint }];
  }
  const message = 'links to names that no page describes show as their text';
  const hint = 'correct the name, or name the site that describes it in "inventories"';
  return isMeant ? [{ severity: 'notice', ...place, message, hint, subject: name }] : [];
}
