// Front matter that is valid, but most likely does not say what its author meant.
import { distance } from 'fastest-levenshtein';
import { noticeCutValue } from '../../config/check.ts';
import { asSwitch, type PlacedData } from '../model/data.ts';
import type { Problems } from '../model/diagnostic.ts';

type Fields = Map<string, PlacedData>;

const TEXT_KEYS = ['title', 'pagetitle', 'description', 'label', 'author', 'tags'];
const LIST_KEYS = ['tags', 'aliases', 'redirect_from'];

/** Words of their own, although one letter from a key of ours. */
const REAL_WORDS = /^(?:craft|drift|graft|kraft|raft|tile|titles|descriptions)$/;

/** Keys by which other tools keep a page from readers, each with the value that does it. */
const HIDING = new Map(Object.entries({ private: true, hidden: true, unlisted: true, publish: false }));

/** How far down a page `draft: true` is still taken for an attempt at front matter. */
const HEAD_LINES = 15;

const letters = (word: string): string => [...word].sort().join('');

function isSlipFor(known: string, typed: string): boolean {
  const word = typed.toLowerCase().replace(/^is[_-]?|[^\p{L}]/gu, '');
  return !REAL_WORDS.test(word) && (distance(word, known) <= 1 || letters(word) === letters(known));
}

export function reportSlips(fields: Fields, problems: Problems): void {
  for (const [key, placed] of fields) {
    const { place, value } = placed;
    const on = typeof value === 'string' ? asSwitch(value) : undefined;
    if (TEXT_KEYS.includes(key)) noticeCutValue(placed, key, problems);
    if (LIST_KEYS.includes(key) && typeof value === 'string' && /[,;]/.test(value))
      problems.notice(place, 'text with commas is one value, not a list', 'write a list in brackets: [a, b]', key);

    const meant = ['title', 'description'].find((known) => !fields.has(known) && isSlipFor(known, key));
    if (meant) problems.notice(place, `a key is not read as "${meant}"`, `if that is meant, write "${meant}"`, key);
    if (fields.has('draft')) continue;
    if (on && isSlipFor('draft', key))
      problems.warn(place, `"${key}" does not make a draft, so the page is published`, 'did you mean "draft"?');
    if (on !== undefined && HIDING.get(key) === on)
      problems.notice(place, 'a page is published in spite of its key', 'to keep it back, write "draft: true"', key);
  }
}

/** For the text of a page: finds the lines near its top that were meant as front matter, and are not in any. */
export function reportStrayKeys(text: string, file: string, firstLine: number, problems: Problems): void {
  // Keys that were pasted between the fences with a code fence of their own are no sample.
  const start = text.slice(0, 4096).replace(/^(?:---|\+\+\+)\n```\w*\n/, '\n\n');
  const head = (start.split(/```|~~~|<pre/)[0] ?? '').split('\n', HEAD_LINES);
  const fix = 'start the file with "key: value" lines between two lines of ---, and nothing else';
  const draft = head.findIndex((line) => /^draft\s*[:=]\s*\W?(?:true|yes)\W?\s*$/.test(line));
  const first = head.findIndex((line) => line !== '');
  if (draft >= 0)
    problems.warn({ file, line: firstLine + draft }, 'this line is not in front matter, so the page is published', fix);
  else if (/^title\s*[:=]/.test(head[first] ?? ''))
    problems.notice({ file, line: firstLine + first }, 'a title that is not in front matter is shown as text', fix);
}
