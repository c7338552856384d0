// Reads the `languages` setting.
import { checkSettings } from '../../config/check.ts';
import { childAt, itemsOf, type PlacedData } from '../model/data.ts';
import { Failure, type Place, type Problems } from '../model/diagnostic.ts';
import { remember } from '../model/lazy.ts';
import { barredBelow, type PageSettings, without } from '../source/settings.ts';

export interface Language {
  tag: string;
  /** Its folder in the site. The original has none. */
  prefix: string;
  /** What the author wants the switcher to call it. */
  name?: string;
  /** Its own settings, `lang` among them. */
  layer: PlacedData;
  place: Place;
}

interface Entry {
  tag: string;
  place: Place;
  settings: Map<string, PlacedData>;
}

/** Country codes that are often mistaken for language codes. */
const MISTAKEN = new Map(Object.entries({ jp: 'ja', cn: 'zh', kr: 'ko', ua: 'uk', cz: 'cs', dk: 'da', gr: 'el' }));

const TAG = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?:-[a-z\d]{5,8})?$/i;
const TAG_HINT = 'write a tag such as de, pt-BR or zh-Hant';

/** What a language calls itself, if that is known. */
function ownName(tag: string): string | undefined {
  const names = new Intl.DisplayNames([tag, 'en'], { type: 'language', languageDisplay: 'standard', fallback: 'none' });
  return names.of(tag)?.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
}

export const languageName = ({ name, tag }: Language): string => name ?? ownName(tag) ?? tag;

function checkTag({ tag, place, settings }: Entry): void {
  const fixed = MISTAKEN.get(tag.toLowerCase()) ?? tag.replaceAll('_', '-');
  const asList = /[, ]/.test(tag) ? `write a list: [${tag.split(/[, ]+/).join(', ')}]` : undefined;
  const hint = fixed !== tag && TAG.test(fixed) ? `write ${fixed}` : asList;
  if (!TAG.test(tag)) throw new Failure(place, `"${tag}" is not a language tag`, hint ?? TAG_HINT);
  if (!settings.has('name') && (hint || !ownName(tag)))
    throw new Failure(place, `no language has the tag "${tag}"`, hint ?? `${TAG_HINT}, or give this one a "name"`);
}

function entriesOfList(setting: PlacedData, problems: Problems): Entry[] {
  return itemsOf(setting).flatMap(({ place, value }) => {
    if (typeof value === 'string') return { tag: value, place, settings: new Map() };
    problems.error(place, 'a language in a list must be a tag', TAG_HINT);
    return [];
  });
}

function entriesOfMap(map: Map<string, PlacedData>, problems: Problems): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [key, child] of map) {
    const { place, value } = child;
    const [tag = '', ...dotted] = key.split('.');
    const { settings } = remember(entries, tag, () => ({ tag, place, settings: new Map() }));
    // `languages.de.brand` beside a list would replace the list, and so drop the other languages.
    if (!map.has(tag))
      problems.error(place, `"${tag}" is not a key of "languages"`, 'write "languages" as a map with a key for each');
    else if (dotted.length > 0) settings.set(dotted.join('.'), child);
    else if (value instanceof Map) for (const [name, one] of value) settings.set(name, one);
    else if (typeof value === 'string') settings.set('name', child);
    else if (value) problems.error(place, `"languages.${tag}" must be a map`, 'write one "key: value" a line');
  }
  return [...entries.values()];
}

function languageOf({ tag, place, settings }: Entry, isOriginal: boolean, problems: Problems): Language {
  const implied = new Map<string, PlacedData>([['lang', { place, value: tag }]]);
  // The site's text direction applies only to the original language.
  if (!isOriginal) implied.set('dir', { place, value: null });
  const own = [...settings].filter(([key]) => key !== 'name');
  const checked = checkSettings({ place, value: new Map([...implied, ...own]) }, problems);
  const name = settings.get('name')?.value;
  return {
    tag,
    prefix: isOriginal ? '' : tag,
    name: typeof name === 'string' ? name : undefined,
    layer: without(barredBelow(true), checked, problems),
    place,
  };
}

/** The original comes first. Entries that are wrong are reported and left out. */
export function readLanguages(top: PageSettings, problems: Problems): Language[] {
  const setting = childAt(top.placed, 'languages');
  if (!setting) return [];
  const entries =
    setting.value instanceof Map ? entriesOfMap(setting.value, problems) : entriesOfList(setting, problems);
  const languages: Language[] = [];
  for (const entry of entries) {
    problems.attempt(() => {
      checkTag(entry);
      if (languages.some(({ tag }) => tag.toLowerCase() === entry.tag.toLowerCase()))
        throw new Failure(entry.place, `the language "${entry.tag}" is given twice`, 'keep one of the two');
      languages.push(languageOf(entry, languages.length === 0, problems));
    });
  }
  return languages;
}
