// Splits the index into files, at boundaries that an edit seldom moves, so that most files stay the same between
// builds.
import { isSpelled } from './format.ts';
import { SHORTEST_COMPOUND } from './languages.ts';
import type { Merged } from './merge.ts';
import type { PageText } from './share.ts';
import { isUnspaced } from './words.ts';

/** JSON, in pieces. */
export type Content = (string | Uint8Array)[];

const SHARD_BYTES = 18_000;
const TEXT_BYTES = 17_000;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Each a `Shard`. Terms with the same first letters stay together where they fit, so a prefix needs few shards. */
export function* shards({ terms, postings, offsets }: Merged): Generator<[start: string, Content]> {
  const sharedAt = (index: number): number => sharedLength(terms[index - 1] ?? '', terms[index] ?? '');
  for (let first = 0, end = 0; first < terms.length; first = end) {
    let size = 0;
    let leastShared = Number.POSITIVE_INFINITY;
    for (let next = first + 1; next <= terms.length; next++) {
      size += (terms[next - 1] as string).length + (offsets[next] as number) - (offsets[next - 1] as number);
      if (size > SHARD_BYTES && end > first) break;
      const shared = size < SHARD_BYTES / 2 && next < terms.length ? Number.POSITIVE_INFINITY : sharedAt(next);
      if (shared > leastShared) continue;
      leastShared = shared;
      end = next;
    }
    const own = postings.subarray(offsets[first], (offsets[end] as number) - 1);
    yield [
      first === 0 ? '' : (terms[first] as string).slice(0, sharedAt(first) + 1),
      [`[${JSON.stringify(terms.slice(first, end).join(' '))},"`, own, '"]'],
    ];
  }
}

/** Consecutive units of one page. */
interface Stretch {
  url: string;
  key: string;
  trail?: string[];
  from: number;
  to: number;
}

/** What each file of text holds. Small pages share a file, and a large one starts its own. */
export function* cutTexts(
  pages: { url: string; key: string; trail?: string[]; sizes: number[] }[],
): Generator<[start: number, Stretch[]]> {
  let stretches: Stretch[] = [];
  let size = 0;
  let start = 0;
  let next = 0;
  for (const { url, key, trail, sizes } of pages) {
    const pageSize = sizes.reduce((sum, unitSize) => sum + unitSize, 0);
    for (const [index, unitSize] of sizes.entries()) {
      if (size > 0 && size + (index === 0 ? pageSize : unitSize) > TEXT_BYTES) {
        yield [start, stretches];
        stretches = [];
        size = 0;
        start = next;
      }
      const open = index > 0 ? stretches.at(-1) : undefined;
      if (open) open.to++;
      else stretches.push({ url, key, trail, from: index, to: index + 1 });
      size += unitSize;
      next++;
    }
  }
  if (size > 0) yield [start, stretches];
}

/** A `Texts`. */
export function textsOf(stretches: Stretch[], textOf: (key: string) => PageText): Content {
  const pages = stretches.flatMap(({ url, key, trail = [], from, to }, index) => {
    const { title, units } = textOf(key);
    const listed = units.slice(from, to).flatMap((unit) => [',', unit]);
    return [
      `${index > 0 ? ',' : ''}[${JSON.stringify(url)},`,
      title,
      `,${JSON.stringify(trail)},[`,
      ...listed.slice(1),
      ']]',
    ];
  });
  return ['[', ...pages, ']'];
}

/** Each a `Spellings`. One typo changes the length by at most one, wherever in the word it is. */
export function* spellings(terms: string[]): Generator<[length: number, Content]> {
  const byLength: string[][] = [];
  for (const term of terms) {
    if (!isSpelled(term) || isUnspaced(term)) continue;
    const words = byLength[term.length] ?? [];
    words.push(term);
    byLength[term.length] = words;
  }
  for (const [length, words] of byLength.entries()) if (words) yield [length, [JSON.stringify(words.join(' '))]];
}

/** A `Spellings`. The shards find a word only by its start, so one that is inside another is looked for here. */
export function compounds(terms: string[]): Content {
  const long = terms.filter((term) => term.length >= SHORTEST_COMPOUND && /^\p{L}+$/u.test(term));
  return [JSON.stringify(long.join(' '))];
}
