import { type Span, symbolsOf, wordsOf } from '../../../../plugins/search/words.ts';

const LENGTH = 170;
/** How much is shown before the first match. */
const LEAD = 36;

/** The ranges of a text that match the terms. Ranges that touch or overlap are merged. */
function matchesIn(text: string, terms: Set<string>): Span[] {
  const found = [...wordsOf(text), ...symbolsOf(text)].flatMap((word) =>
    terms.has(word.term) ? [word] : word.inner.filter(({ term }) => terms.has(term)),
  );
  const joined: Span[] = [];
  for (const span of found.sort((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else joined.push({ ...span });
  }
  return joined;
}

/** The text as nodes, with the terms marked. */
export function marked(text: string, terms: Set<string>): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let done = 0;
  for (const { start, end } of matchesIn(text, terms)) {
    const mark = document.createElement('mark');
    mark.textContent = text.slice(start, end);
    nodes.push(text.slice(done, start), mark);
    done = end;
  }
  return [...nodes, text.slice(done)];
}

/** The start of the stretch that shows the most of the query, with its words closest together. */
function bestPlace(matches: Span[]): number {
  let best = { start: 0, worth: 0 };
  for (const [index, { start }] of matches.entries()) {
    const shown = new Set<string>();
    let worth = 0;
    for (const span of matches.slice(index, index + LENGTH / 2)) {
      if (span.end > start + LENGTH - LEAD) break;
      if (!shown.has(span.term)) worth += (span.end - span.start) * (1 - (span.start - start) / (2 * LENGTH));
      shown.add(span.term);
    }
    if (worth > best.worth) best = { start, worth };
  }
  return best.start;
}

/** A few lines around the matches, cut between words where there are any. */
export function excerpt(whole: string, terms: Set<string>): string {
  const text = whole.replace(/\s+/g, ' ').trim();
  const place = bestPlace(matchesIn(text, terms));
  const start = Math.max(0, place - LEAD);
  const end = start + LENGTH;
  const before =
    start > 0 ? `…${text.slice(start, place).replace(/^\S{0,20} |^[\udc00-\udfff]/, '')}` : text.slice(0, place);
  const after = text.slice(place, end);
  return before + (end < text.length ? `${after.replace(/ \S{0,20}$|[\ud800-\udbff]$/, '')}…` : after);
}
