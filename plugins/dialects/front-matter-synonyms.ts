// What Hugo, Jekyll, Docusaurus, Starlight and MkDocs call the things that our front matter can say too.
import { asSwitch, childAt, type PlacedData } from '../model/data.ts';

/** Our value for theirs, or undefined if it says nothing to us. */
type Translate = (value: string) => string | undefined;

const same: Translate = (value) => value;
const number: Translate = (value) => (Number.isFinite(Number(value)) ? value : undefined);
const opposite: Translate = (value) => (asSwitch(value) === undefined ? undefined : String(!asSwitch(value)));

const SYNONYMS: [ours: string, translate: Translate, theirs: string[]][] = [
  ['order', number, ['weight', 'nav_order', 'sidebar_position', 'sidebar.order']],
  ['label', same, ['linkTitle', 'linktitle', 'sidebar_label', 'sidebar.label']],
  ['draft', opposite, ['published']],
  ['nav', opposite, ['nav_exclude', 'toc_hide', 'sidebar.hidden']],
  ['search', opposite, ['search_exclude', 'search.exclude']],
  ['redirect', same, ['redirect_to']],
];

/** The fields, with each key of ours that has no value filled in from another generator's. */
export function withSynonyms(fields: Map<string, PlacedData>): Map<string, PlacedData> {
  const filled = new Map(fields);
  for (const [ours, translate, theirs] of SYNONYMS) {
    for (const path of theirs) {
      const [key = '', ...inner] = path.split('.');
      const given = childAt(fields.get(key), ...inner);
      const value = typeof given?.value === 'string' ? translate(given.value) : undefined;
      if (given && value && typeof filled.get(ours)?.value !== 'string') filled.set(ours, { ...given, value });
    }
  }
  return filled;
}
