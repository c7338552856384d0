// Ranks sections and pages from the postings alone, before any text is loaded.
import { isAmong, UNKNOWN } from '../../../../plugins/search/followers.ts';
import type { Match } from './match.ts';
import type { Store } from './store.ts';

export interface Ranked {
  /** How many of the query's identifiers it has whole, and not only in parts. This comes before any score. */
  whole: number;
  score: number;
}

export interface RankedUnit extends Ranked {
  unit: number;
  /** The share of the query's words that it matches. */
  present: number;
  /** The part of the score that assumes the words form a phrase, which only the text can confirm. */
  hope: number;
}

export interface RankedPage extends Ranked {
  /** The unit that stands for the page itself. */
  top: number;
  boost: number;
  /** The best first. */
  units: RankedUnit[];
}

// A match in body text scores at most 1, which is the scale of these scores.
const HEADING_SCORE = 2;
const NAME_SCORE = 6;
/** For each section of a page that is named for the query, or linked to with its words. */
const SUBJECT_SCORE = 2;
/** The most that a page gains from matching in many sections, which shows that it is about the subject. */
const BREADTH_SCORE = 1.2;

/** What a word of the page's name is worth in a section that lacks it: as text, and as a part of its heading. */
const INHERITED = { text: 0.3, heading: 0.7 };
const SHARE_OF_GENERIC_WORD = 0.15;
const IS_SAME_WORD = 0.9;

export const byRank = (a: Ranked, b: Ranked): number => b.whole - a.whole || b.score - a.score;

/** The bonus for a phrase grows with its length: two adjacent words may be chance, and five are not. */
export const phraseScore = (words: number): number => 0.25 * Math.min(Math.max(0, words - 1), 4) ** 2.5;

/** How likely it is that a unit has the words in a row, from 0 to 1. */
function chanceOfPhrase(matches: Match[], unit: number): number {
  let chance = 1;
  for (const [index, { hits, next }] of matches.entries()) {
    const hit = hits.get(unit)?.nearest;
    if (!hit) return 0;
    if (index < matches.length - 1) chance *= hit.likeness;
    if (next === undefined) continue;
    if (hit.followers === UNKNOWN) chance *= 0.7;
    else if (!isAmong(hit.followers, next)) return 0;
  }
  return chance;
}

/** Each word's share of the query: the rarer, the larger. */
function sharesOf(matches: Match[], size: number): number[] {
  const rarities = matches.map(({ hits, isGeneric }) => {
    let exact = 0;
    for (const { likeness } of hits.values()) if (likeness > IS_SAME_WORD) exact++;
    return hits.size === 0 ? 0 : Math.log(1.5 + size / (exact || hits.size)) * (isGeneric ? SHARE_OF_GENERIC_WORD : 1);
  });
  const total = rarities.reduce((sum, rarity) => sum + rarity, 0);
  return rarities.map((rarity) => rarity / total);
}

/** The words of a page's name count as present in each of its sections. */
function rankUnit(matches: Match[], shares: number[], unit: number, top: number): RankedUnit {
  let whole = 0;
  let present = 0;
  let text = 0;
  let inHeading = 0;
  let ofHeading = 0;
  let about = 0;
  matches.forEach(({ hits, isName }, index) => {
    const share = shares[index] as number;
    const own = hits.get(unit);
    const ofPage = hits.get(top);
    const hit = own ?? ofPage;
    if (!hit) return;
    if (isName && hit.credit === 1) whole++;
    present += share;
    text += share * hit.likeness * (own ? (1 + 2 * hit.likeness * hit.weight) / 3 : INHERITED.text);
    const said = ofPage ? share * ofPage.likeness * ofPage.weight : 0;
    about += said;
    if (own?.heading) {
      inHeading += own.likeness * share;
      ofHeading += own.heading;
    } else if (ofPage && (ofPage.heading || unit === top)) inHeading += INHERITED.heading * said;
  });
  // Cubed, so that one word of a long query in a heading counts for little.
  const heading = inHeading ** 3 * (1 + Math.min(1, ofHeading) / 2);
  const hope = chanceOfPhrase(matches, unit) * phraseScore(matches.length);
  const fit = text + SUBJECT_SCORE * about ** 2 + heading * (unit === top ? NAME_SCORE : HEADING_SCORE);
  return { unit, whole, present, score: hope + fit * present, hope };
}

function rankPage(top: number, units: RankedUnit[], boost: number): RankedPage {
  const [best, ...rest] = units.sort(byRank) as [RankedUnit, ...RankedUnit[]];
  const others = rest.reduce((sum, { score }) => sum + Math.min(1, score), 0);
  // A page that is weighed down, as a changelog is, cannot make up for that with many mentions.
  const breadth = boost < 1 ? 0 : others / (others + 6);
  return { top, units, boost, whole: best.whole, score: boost * (best.score + BREADTH_SCORE * breadth) };
}

/** `named` has the units of the symbols that the query names. */
export function rankPages(store: Store, matches: Match[], named = new Map<number, number>()): RankedPage[] {
  const { firstUnits, size } = store;
  const shares = sharesOf(matches, size);
  const isHit = new Uint8Array(size);
  for (const { hits } of matches) for (const unit of hits.keys()) isHit[unit] = 1;

  for (const unit of named.keys()) isHit[unit] = 1;
  const ranked = (unit: number, top: number): RankedUnit => {
    const found = rankUnit(matches, shares, unit, top);
    const likeness = named.get(unit);
    return likeness ? { ...found, whole: matches.length + likeness, present: 1 } : found;
  };
  const pages: RankedPage[] = [];
  for (const [page, top] of firstUnits.entries()) {
    const units: RankedUnit[] = [];
    for (let unit = top; unit < (firstUnits[page + 1] ?? 0); unit++) if (isHit[unit]) units.push(ranked(unit, top));
    if (units.length > 0) pages.push(rankPage(top, units, store.boostOf(page)));
  }
  return pages.sort(byRank);
}
