import { asSwitch, childAt, type PlacedData, toData } from '../plugins/model/data.ts';
import { DIALECT_DEFAULTS } from './dialects.ts';
import { PROJECT_KEYS, SCHEMA, type Settings } from './schema.ts';

/** The settings that apply to a folder or a page. */
export interface Resolved {
  values: Settings;
  /** Only what a preset, file or flag has set, each value with its place. */
  placed: PlacedData;
}

/** Maps merge by key and keep their first order; anything else replaces. */
export function mergeLayers(base: PlacedData | undefined, over: PlacedData): PlacedData {
  if (!(base?.value instanceof Map && over.value instanceof Map)) return over;
  const merged = new Map(base.value);
  for (const [key, child] of over.value) merged.set(key, mergeLayers(merged.get(key), child));
  return { place: over.place, value: merged };
}

export function keepKeys({ place, value }: PlacedData, keep: (key: string) => boolean): PlacedData {
  return { place, value: new Map(value instanceof Map ? [...value].filter(([key]) => keep(key)) : []) };
}

/** Joins checked layers, outermost first, on top of the preset that they choose, with the words of their language. */
export function cascade(layers: PlacedData[], preset: (name: string, lang?: string) => PlacedData): Resolved {
  const fresh = layers.findLastIndex((layer) => {
    const inherit = childAt(layer, 'inherit');
    return inherit && asSwitch(toData(inherit)) === false;
  });
  const inForce = layers.map((layer, index) =>
    index < fresh ? keepKeys(layer, (key) => PROJECT_KEYS.includes(key)) : layer,
  );
  const chosen = (...keys: string[]): string | undefined => {
    const value = inForce.map((layer) => childAt(layer, ...keys)).findLast(Boolean)?.value;
    return typeof value === 'string' ? value : undefined;
  };
  const ofDialect = DIALECT_DEFAULTS.get(chosen('markdown', 'dialect') ?? '');
  const placed = (ofDialect ? [ofDialect, ...inForce] : inForce).reduce(
    mergeLayers,
    preset(chosen('preset') ?? 'docs', chosen('lang')),
  );
  return { placed, values: SCHEMA.parse(toData(placed)) };
}
