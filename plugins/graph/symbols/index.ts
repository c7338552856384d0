import type { PageFacts } from '../../model/record.ts';
import type { ExternalSymbol } from '../../model/symbol.ts';
import type { Redirect } from '../types.ts';
import { apiNames } from './api.ts';
import { manPageFiles } from './man-pages.ts';
import type { Symbols } from './table.ts';

/** Enters what pages describe. The site's own symbols outrank those of other sites. */
export function addSymbols(
  symbols: Symbols,
  pages: PageFacts[],
  redirects: Redirect[],
  external: readonly ExternalSymbol[],
): void {
  // A page that is named for a command outranks one that only lists it.
  symbols.add('manPage', () => manPageFiles(pages, redirects));
  symbols.add('manPage', () =>
    pages.flatMap(({ symbols: defined = [], output, file }) =>
      defined.filter(({ kind }) => kind === 'manPage').map((one) => ({ ...one, destination: { output, file } })),
    ),
  );
  symbols.add('api', () => apiNames(pages));
  for (const kind of ['manPage', 'api'] as const) symbols.add(kind, () => external.filter((one) => one.kind === kind));
}
