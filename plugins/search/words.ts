// The tokenizer. The build and the browser share it, so a query is always cut the way that the pages were.

/** A term of the index, and the place in the text where it stands. */
export interface Span {
  term: string;
  start: number;
  end: number;
}

export interface Word extends Span {
  /** The smallest parts of an identifier: `self`, `max` and `size` of `self.maxSize`. A plain word has none. */
  parts: Span[];
  /** All else that finds the word: its parts, and runs of them such as `maxsize`. */
  inner: Span[];
}

/** Scripts in which spaces do not mark off words. They are indexed by pairs of characters, which needs no dictionary. */
const UNSPACED =
  '\\u0e01-\\u0eff\\u1000-\\u1049\\u1780-\\u17d3\\u3005\\u3041-\\u30fa\\u30fc-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7a3' +
  '\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{323af}';
const NAME = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}_][\\p{M}\\u00ad]{0,8}){1,64}`;
const IDENTIFIER = `(?:(?<![\\w-])--?)?${NAME}(?:(?:::|[-.])${NAME}){0,15}(?:\\+\\+(?![a-z])|#(?!\\w))?`;

const WORD = new RegExp(`([${UNSPACED}][${UNSPACED}\\p{M}]{0,999})|${IDENTIFIER}`, 'gu');
const SEGMENT = /[^-.:+#]+/g;
const PART = /(?:\p{Lu}\p{M}*){2,}(?=\p{Lu}\p{Ll}{2})|(?:\p{Lu}\p{M}*)*[^\p{Lu}_]+|(?:\p{Lu}\p{M}*)+/gu;
const CHARACTER = /.[\p{M}\uff9e\uff9f]*/gu;
const VERSION = /(?<![\d.])\d+(?:\.\d+)+/g;
const ONLY_VERSION = /^v?(\d+(?:\.\d+)+)$/i;
/** Signs that stand by themselves, such as an operator. */
const SYMBOL = /(?<!\S)[!#$%&*+\-./:<=>?@\\^|~]{1,4}(?!\S)|[!#$%&*+/<=>?@\\^|~][!#$%&*+\-./:<=>?@\\^|~]{1,3}/g;
const LONGEST_RUN = 6;
const PLAIN = /^[A-Za-z\d][a-z\d]{0,63}$/;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');

/** Accents, Hebrew and Arabic vowel signs, soft hyphens and variation selectors. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\ufe00-\ufe0f]|[\u00ad\u0640 ]/g;
/** Characters that may need Unicode normalisation. ASCII and common Chinese characters skip that slow step. */
const MAY_DECOMPOSE = /[^\0-\x7f\u4e00-\u9fff]/;
const BASE_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ی: 'ي',
  ى: 'ي',
  ک: 'ك',
  ة: 'ه',
};
/** The Arabic article, which is written as a part of its word. */
const ARTICLE = /^(?:[وبفك]?ال|لل)(?=.{3})/;

/** One word with no parts, whose term is its lower case. */
export const isPlain = (text: string): boolean => PLAIN.test(text);

export const isUnspaced = (term: string): boolean => STARTS_UNSPACED.test(term);

/** Without letter case and accents. */
export function fold(text: string): string {
  if (!MAY_DECOMPOSE.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[ßæœøłđıςیىکة]/g, (letter) => BASE_LETTERS[letter] ?? letter)
    .normalize('NFC')
    .replace(ARTICLE, '');
}

function spansOf(text: string, pattern: RegExp, offset: number): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const term = fold(match[0]);
    if (term !== '') spans.push({ term, start: offset + match.index, end: offset + pattern.lastIndex });
  }
  return spans;
}

/** Each suffix of the parts, joined. Shorter runs are found as prefixes of these. */
function runsOf(parts: Span[]): Span[] {
  const runs: Span[] = [];
  let run = parts[parts.length - 1] as Span;
  for (let index = parts.length - 2; index >= 0 && index >= parts.length - LONGEST_RUN; index--) {
    const { term, start } = parts[index] as Span;
    run = { term: term + run.term, start, end: run.end };
    runs.unshift(run);
  }
  return runs;
}

function spacedWord(text: string, start: number): Word {
  const word: Word = { term: fold(text), start, end: start + text.length, parts: [], inner: [] };
  if (isPlain(text)) return word;
  // The numbers of a version mean nothing apart, or in another order.
  const version = ONLY_VERSION.exec(text)?.[1];
  if (version) return { ...word, term: version };
  for (const segment of spansOf(text, SEGMENT, start)) {
    const typed = text.slice(segment.start - start, segment.end - start);
    const parts = isPlain(typed) ? [segment] : spansOf(typed, PART, segment.start);
    if (parts[0]?.term === word.term) break;
    word.parts.push(...parts);
    word.inner.push(...parts);
    if (segment.term !== word.term && segment.term !== parts[0]?.term) word.inner.push(segment);
  }
  const more = runsOf(word.parts).concat(spansOf(text, VERSION, start));
  word.inner.push(...more.filter(({ term }) => term !== word.term && !word.inner.some((one) => one.term === term)));
  return word;
}

/** Each character with the next one, and the last one alone. */
function pairs(text: string, start: number): Word[] {
  return spansOf(text, CHARACTER, start).map((one, index, all) => {
    const next = all[index + 1];
    if (!next) return { ...one, parts: [], inner: [] };
    return { term: one.term + next.term, start: one.start, end: next.end, parts: [], inner: [one] };
  });
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    if (match[1]) words.push(...pairs(match[0], match.index));
    else words.push(spacedWord(match[0], match.index));
  }
  return words.filter(({ term }) => term !== '');
}

/** Too common in prose and code to tell anything, these are indexed only in headings and code spans. */
export const symbolsOf = (text: string): Word[] =>
  spansOf(text, SYMBOL, 0).map((span) => ({ ...span, parts: [], inner: [] }));

export const isSymbol = (term: string): boolean => /^[^\p{L}\p{N}_]+$/u.test(term);

/** The terms of words in order, with identifiers in their parts. */
export function partsOf(words: Word[]): string[] {
  const terms: string[] = [];
  for (const word of words) for (const { term } of word.parts.length > 0 ? word.parts : [word]) terms.push(term);
  return terms;
}
