// Reads the values of another tool's settings, which its own parser would have given types.
import { childAt, itemsOf, type PlacedData } from '../../model/data.ts';

export function textAt(placed: PlacedData | undefined, ...keys: string[]): string | undefined {
  const value = childAt(placed, ...keys)?.value;
  return typeof value === 'string' ? value : undefined;
}

export const textsAt = (placed: PlacedData | undefined, ...keys: string[]): string[] =>
  itemsOf(childAt(placed, ...keys)).flatMap((item) => textAt(item) ?? []);

/** Undefined if the value is missing, or is neither true nor false. */
export function switchAt(placed: PlacedData | undefined, ...keys: string[]): boolean | undefined {
  const text = textAt(placed, ...keys) ?? '';
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

export const entriesOf = (placed: PlacedData | undefined): [string, PlacedData][] =>
  placed?.value instanceof Map ? [...placed.value] : [];

/** Plugins and extensions, each with its options. They may be a map, or a list of names and maps. */
export const namedIn = (placed: PlacedData | undefined): [string, PlacedData][] =>
  itemsOf(placed).flatMap((item): [string, PlacedData][] =>
    typeof item.value === 'string' ? [[item.value, { place: item.place, value: null }]] : entriesOf(item),
  );

const ENTITIES = new Map(Object.entries({ '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&nbsp;': '\u00a0' }));

/** MkDocs prints a label as HTML. Ours are text, with code in backticks. */
export const labelText = (html: string): string =>
  html
    .replace(/<\/?code>/g, '`')
    .replace(/<\/?(?:b|br|em|i|img|small|span|strong|sub|sup)\b[^<>]*>/g, '')
    .replace(/&#?\w+;/g, (entity) => ENTITIES.get(entity) ?? entity)
    .trim();
