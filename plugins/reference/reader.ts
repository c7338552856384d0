import type { Settings } from '../../config/schema.ts';
import type { Place } from '../model/diagnostic.ts';
import type { Guard } from '../source/guard.ts';

/** One entry of the `reference` setting. */
export interface ReferenceEntry {
  /** From the source. */
  folder: string;
  /** What to read, from the project. */
  path: string;
  place: Place;
  options: NonNullable<Settings['reference'][string]>;
  strings: Settings['strings'];
  guard: Guard;
}
