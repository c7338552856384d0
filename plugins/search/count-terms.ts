import { INDEX_NAMES, stemOf } from '../source/naming.ts';
import { termsOfName } from './names.ts';
import { packedSections } from './page-text.ts';
import { type Counts, type HiddenText, unpackText } from './share.ts';
import type { Tally } from './tally.ts';

/** What a page is said to be about, outside its own text. */
export interface About {
  /** Weighted like its title: its label in the tree, and its keywords. */
  names: string[];
  /** Its description and tags, the sections that it is in, and the text of links to it. */
  words: string[];
}

/** The terms of one page. They depend on nothing else, so a later build can keep them. */
export function countTerms(packed: Uint8Array, about: About | undefined, tally: Tally): Counts {
  const page = unpackText(packed);
  const { title, hidden } = page;
  const [path, code, names]: HiddenText = JSON.parse(hidden.toString());
  const folders = stemOf(path).split('/');
  const stem = folders.pop() ?? '';
  tally.addHeading(JSON.parse(title.toString()));
  tally.addHeading(INDEX_NAMES.includes(stem.toLowerCase()) ? (folders.pop() ?? '') : stem);
  for (const name of about?.names ?? []) tally.addHeading(name);
  tally.addText(Buffer.from(JSON.stringify([folders, about?.words ?? []])));
  tally.closeUnit();

  for (const [index, { heading, text }] of packedSections(page).entries()) {
    tally.addHeading(heading);
    tally.addText(text);
    tally.addSymbols(code[index + 1] ?? '');
    for (const name of names?.[index + 1] ?? []) tally.addTerms(termsOfName(name));
    tally.closeUnit();
  }
  return tally.closePage();
}
