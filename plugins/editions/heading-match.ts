// Finds the heading of a translation that stands for each heading of its original.
import type { Heading } from '../model/page.ts';

export type OutlineEntry = Pick<Heading, 'level' | 'id'>;

/** Where an id of the original leads in the translation. */
export interface Match {
  /** The id of a heading; empty for the top of the page. */
  to: string;
  /** False if no heading matches, and `id` is only the enclosing section. */
  exact: boolean;
}

/**
 * Splits a list before each heading that passes the test. The first piece holds what precedes them, and may be empty.
 */
function cut(headings: OutlineEntry[], opens: (heading: OutlineEntry) => boolean): OutlineEntry[][] {
  const pieces: OutlineEntry[][] = [[]];
  for (const heading of headings) {
    if (opens(heading)) pieces.push([]);
    pieces.at(-1)?.push(heading);
  }
  return pieces;
}

/** The ids that both pages have in the same order, such as explicit ids and headings that are code. */
function sharedIds(ours: OutlineEntry[], theirs: OutlineEntry[]): Set<string> {
  const positions = new Map(theirs.map(({ id }, position) => [id, position]));
  const shared = new Set<string>();
  let last = -1;
  for (const { id } of ours) {
    const position = positions.get(id) ?? -1;
    if (position <= last) continue;
    shared.add(id);
    last = position;
  }
  return shared;
}

/** Headings are paired if both sides have equally many at the highest level. The same is then tried below each pair. */
function pairs(original: OutlineEntry[], translation: OutlineEntry[]): [string, string][] {
  if (original.length === 0 || translation.length === 0) return [];
  const highest = [...original, ...translation].reduce((least, { level }) => Math.min(least, level), Infinity);
  const shared = sharedIds(original, translation);
  const byLevel = ({ level }: OutlineEntry): boolean => level === highest;
  const byId = ({ id }: OutlineEntry): boolean => shared.has(id);
  const opens = shared.size > 0 ? byId : byLevel;
  const [ours, theirs] = [cut(original, opens), cut(translation, opens)];
  if (ours.length !== theirs.length) return [];

  return ours.flatMap((piece, index) => {
    const other = theirs[index] ?? [];
    if (index === 0) return pairs(piece, other);
    return [[piece[0]?.id ?? '', other[0]?.id ?? ''], ...pairs(piece.slice(1), other.slice(1))];
  });
}

/** By the id of each heading of the original. */
export function matchHeadings(original: OutlineEntry[], translation: OutlineEntry[]): Map<string, Match> {
  const paired = new Map(pairs(original, translation));
  const matches = new Map<string, Match>();
  const around: { level: number; to: string }[] = [];
  for (const { level, id } of original) {
    while ((around.at(-1)?.level ?? 0) >= level) around.pop();
    const to = paired.get(id) ?? around.at(-1)?.to ?? '';
    matches.set(id, { to, exact: paired.has(id) });
    around.push({ level, to });
  }
  return matches;
}
