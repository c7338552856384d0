// Checks the front matter of a page, and reads what it says.
import { checkSettings } from '../../config/check.ts';
import { positive } from '../../config/fields.ts';
import { PROJECT_KEYS, type Settings } from '../../config/schema.ts';
import { asSwitch, childAt, itemsOf, type PlacedData, textsOf, toData } from '../model/data.ts';
import { type PageDate, parseDate } from '../model/dates.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { Link, Meta } from '../model/page.ts';
import type { Facts } from '../model/record.ts';
import { without } from './settings.ts';

type Fields = Map<string, PlacedData>;

/** Templates for new pages leave keys with `""`, which says as little as no key. */
const isFilled = (placed: PlacedData | undefined): placed is PlacedData & { value: string } =>
  typeof placed?.value === 'string' && placed.value.trim() !== '';

/** Front matter keys that are other names for a setting. */
const SETTINGS_BY_KEY = {
  lang: 'lang',
  'reference-location': 'notes.location',
  'links-as-notes': 'notes.links',
  bibliography: 'bibliography',
  csl: 'csl',
  nocite: 'nocite',
};

const LIST_KEYS = ['bibliography', 'nocite'];

/** The value of `draft` for a page that is held back because its front matter cannot be read. Its faults are reported. */
export const DOUBTFUL_DRAFT = 'unknown';

export const metaOf = (fields: Fields): Meta =>
  Object.fromEntries([...fields].map(([key, placed]) => [key, toData(placed)]));

/** The page's own layer of settings, if it has one. */
export function ownSettings(fields: Fields, problems: Problems): PlacedData | undefined {
  const composer = fields.get('composer');
  const entries = Object.entries(SETTINGS_BY_KEY).flatMap(([key, setting]): [string, PlacedData][] => {
    const placed = fields.get(key);
    const isList = Array.isArray(placed?.value) && placed.value.every(isFilled) && LIST_KEYS.includes(key);
    if (placed && isList) return [[setting, placed]];
    if (!isFilled(placed)) return [];
    return [[setting, key === 'lang' ? { ...placed, value: placed.value.replaceAll('_', '-') } : placed]];
  });
  if (composer?.value instanceof Map) entries.push(...composer.value);
  else if (composer?.value)
    problems.error(
      composer.place,
      '"composer" must be a map of settings',
      'write "key: value" lines, indented, below it',
    );
  const place = entries[0]?.[1].place;
  return place && without(PROJECT_KEYS, checkSettings({ place, value: new Map(entries) }, problems), problems);
}

function readDate(placed: PlacedData | undefined, settings: Settings, problems: Problems): PageDate | undefined {
  if (!isFilled(placed)) return undefined;
  const date = parseDate(placed.value, settings.dates, settings.lang);
  if (typeof date === 'object') return date;
  const cause = date ? 'could be read two ways' : 'is in no known format';
  problems.warn(
    placed.place,
    `the date "${placed.value}" ${cause}, so it is shown as typed`,
    'write it as 2031-01-05, or name its format in dates.parse',
  );
  return undefined;
}

function readBoost(placed: PlacedData | undefined, problems: Problems): number | undefined {
  if (!isFilled(placed)) return undefined;
  const boost = positive.schema.safeParse(placed.value).data;
  if (!boost) problems.notice(placed.place, `"search.boost" is not read`, `give it ${positive.allowed}`);
  return boost;
}

export function readFacts(fields: Fields, settings: Settings, problems: Problems): Facts {
  const text = (key: string): string | undefined => {
    const placed = fields.get(key);
    if (!placed || placed.value === null) return undefined;
    if (typeof placed.value === 'string') return placed.value.trim().replace(/\s*\n\s*/g, ' ') || undefined;
    problems.warn(placed.place, `"${key}" must be text, not a list or a map`, 'put the value in quotes');
    return textsOf(toData(placed)).join(', ') || undefined;
  };
  const toggle = (key: string, otherwise: boolean): boolean => {
    const placed = fields.get(key);
    // Other generators keep maps under these names; only a plain value is ours to judge.
    if (!isFilled(placed)) return otherwise;
    const on = asSwitch(placed.value);
    if (on === undefined) problems.warn(placed.place, `"${key}" must be true or false, not "${placed.value}"`);
    return on ?? otherwise;
  };
  const links = (key: string): Link[] =>
    itemsOf(fields.get(key))
      .filter(isFilled)
      .map(({ place, value }) => ({ target: value, place }));

  const order = text('order');
  if (order && !Number.isFinite(Number(order)))
    problems.warn(fields.get('order')?.place, `"order" must be a number, not "${order}"`);
  return {
    title: text('title') ?? text('pagetitle'),
    description: text('description'),
    label: text('label'),
    order: order && Number.isFinite(Number(order)) ? Number(order) : undefined,
    date: readDate(fields.get('date'), settings, problems),
    draft: fields.get('draft')?.value === DOUBTFUL_DRAFT || toggle('draft', false),
    nav: toggle('nav', true),
    search: toggle('search', true),
    boost: readBoost(fields.get('search.boost') ?? childAt(fields.get('search'), 'boost'), problems),
    slides: fields.get('format')?.value?.toString().toLowerCase() === 'slides',
    aliases: [...links('aliases'), ...links('redirect_from')],
    redirect: links('redirect')[0],
  };
}
