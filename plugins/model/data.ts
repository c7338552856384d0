import type { Place } from './diagnostic.ts';

/** What YAML holds. Every scalar is the text that was typed, so `1.10` and `no` stay what they are. */
export type Data = string | null | Data[] | { [key: string]: Data };

/** Data that remembers where each part was written. A map entry has the place of its key. */
export interface PlacedData {
  place: Place;
  value: string | null | PlacedData[] | Map<string, PlacedData>;
  /** How a null was spelled, if as a word. */
  word?: string;
  /** It ends at a `#` that may be meant as text, as in `Pump #12`. */
  cut?: true;
  /** It stood in quotes or in a block, and so is text even if it looks like a number. Only set if that is asked for. */
  isText?: true;
  /** Its YAML tag, such as `!ENV`, where tags are asked for. It is only ever a name. */
  tag?: string;
}

export function toData({ value }: PlacedData): Data {
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, child]) => [key, toData(child)]));
  return Array.isArray(value) ? value.map(toData) : value;
}

/** Placed data for values that came from a program or a flag rather than from a file. */
export function withPlace(data: unknown, place: Place): PlacedData {
  if (data === null || data === undefined) return { place, value: null };
  if (Array.isArray(data)) return { place, value: data.map((item) => withPlace(item, place)) };
  if (data instanceof Date) return { place, value: data.toJSON()?.replace('T00:00:00.000Z', '') ?? null };
  if (typeof data !== 'object') return { place, value: String(data) };
  const given = Object.entries(data).filter(([, item]) => item !== undefined);
  return { place, value: new Map(given.map(([key, item]) => [key, withPlace(item, place)])) };
}

export const childOf = (data: Data | undefined, key: string): Data | undefined =>
  data && typeof data === 'object' && !Array.isArray(data) && Object.hasOwn(data, key) ? data[key] : undefined;

export function childAt(placed: PlacedData | undefined, ...keys: string[]): PlacedData | undefined {
  return keys.reduce((node, key) => (node?.value instanceof Map ? node.value.get(key) : undefined), placed);
}

/** The items of a list; one value counts as a list of one. */
export function itemsOf(placed: PlacedData | undefined): PlacedData[] {
  if (!placed || placed.value === null) return [];
  return Array.isArray(placed.value) ? placed.value : [placed];
}

/** The texts in a value or a list. A map, such as an author with an address, stands for its `name`. */
export function textsOf(data: Data | undefined): string[] {
  if (data === null || data === undefined || data === '') return [];
  if (typeof data === 'string') return [data];
  return Array.isArray(data) ? data.flatMap(textsOf) : textsOf(data.name);
}

/** The value of a switch, or undefined for text that is neither on nor off. */
export function asSwitch(data: Data | undefined): boolean | undefined {
  if (data === null) return false;
  if (typeof data !== 'string') return undefined;
  if (/^(?:1|true|yes)$/i.test(data)) return true;
  return /^(?:0|false|no)$/i.test(data) ? false : undefined;
}

/** JSON of anything that holds placed data, for fingerprints. */
export const placedJson = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (part instanceof Map ? [...part] : part));
