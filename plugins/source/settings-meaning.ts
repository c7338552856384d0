import { keepKeys, type Resolved } from '../../config/cascade.ts';
import { REGIONS } from '../../config/regions.ts';
import { hash } from '../model/hash.ts';

const withoutLines = (key: string, part: unknown): unknown =>
  key === 'line' || key === 'column' ? undefined : part instanceof Map ? [...part] : part;

/** Converting a page reads none of these. */
const AROUND_THE_TEXT = new Set<string>([
  ...'versions theme accent css_overlay color_mode cols navigation tree announcement head image social'.split(' '),
  ...REGIONS,
]);

/** Equal for settings under which pages convert alike. It leaves out the lines on which things were written. */
export function meaningOf({ placed }: Resolved): string {
  const { value } = keepKeys(placed, (key) => !AROUND_THE_TEXT.has(key));
  return hash(JSON.stringify(value, withoutLines));
}
