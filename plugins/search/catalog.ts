import type { OutputFile } from '../model/page.ts';
import { CATALOG, type Catalog } from './format.ts';
import { type IndexJob, pathOf, script } from './index-part.ts';
import type { TermPart } from './term-part.ts';
import type { TextPart } from './text-part.ts';

/** The index's entry point: the only file with a fixed name, which lists all the others. */
export function catalogFile({ pages }: IndexJob, terms: TermPart['catalog'], texts: TextPart['catalog']): OutputFile {
  const boosts = Object.fromEntries(pages.flatMap(({ boost = 1 }, page) => (boost === 1 ? [] : [[page, boost]])));
  const catalog: Catalog = { ...terms, ...texts, boosts };
  return { path: pathOf(CATALOG), content: script([JSON.stringify(catalog)]) };
}
