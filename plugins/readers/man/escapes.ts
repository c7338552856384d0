// Where each escape ends and what it holds. What escapes mean is in interpolation.ts and typesetter.ts.

export interface Escape {
  /** The character after the backslash; `C` for a special character in any of its spellings. */
  kind: string;
  argument: string;
  /** The index after its last character. */
  end: number;
}

type Argument = Omit<Escape, 'kind'>;

/** These take a name: `\fB`, `\f(CW` or `\f[CR]`. */
const NAMED = new Set('$*fFgkmMnOVY');
/** These take text between two marks: `\h'2n'`. */
const DELIMITED = new Set('AbBCDhHlLNoRSvwxXZ');
const SIZE = /[+-]?(?:\([+-]?\d\d|\[[^\]\\]*\]|'[^'\\]*'|(?<![+-])[1-3]\d|\d)/y;
/** Deeper than this, escapes within escapes are stepped over unread, which keeps the call stack short. */
const DEEPEST = 20;

/** The text from `start` up to `mark`, which does not count inside an escape. */
export function upTo(mark: string, text: string, start: number, depth = 0): Argument {
  let at = start;
  while (at < text.length && text[at] !== mark) {
    if (text[at] !== '\\') at++;
    else at = depth < DEEPEST ? escapeAt(text, at, depth + 1).end : at + 2;
  }
  return { argument: text.slice(start, at), end: at + 1 };
}

function nameAt(text: string, at: number, depth: number): Argument {
  if (text[at] === '[') return upTo(']', text, at + 1, depth);
  if (text[at] === '(') return { argument: text.slice(at + 1, at + 3), end: at + 3 };
  return { argument: text.charAt(at), end: at + 1 };
}

/** The escape whose backslash is at `start`. */
export function escapeAt(text: string, start: number, depth = 0): Escape {
  // `\E` is a backslash that survives being copied.
  const at = text[start + 1] === 'E' ? start + 2 : start + 1;
  const kind = text.charAt(at);
  const next = text.charAt(at + 1);
  if (kind === '(' || kind === '[') return { kind: 'C', ...nameAt(text, at, depth) };
  if (kind === 'n' && (next === '+' || next === '-')) return { kind: kind + next, ...nameAt(text, at + 2, depth) };
  if (NAMED.has(kind)) return { kind, ...nameAt(text, at + 1, depth) };
  if (DELIMITED.has(kind)) return { kind, ...upTo(next, text, at + 2, depth) };
  SIZE.lastIndex = at + 1;
  return { kind, argument: '', end: kind === 's' && SIZE.test(text) ? SIZE.lastIndex : at + 1 };
}

/** Text as its plain runs and its escapes, in order. */
export function* piecesOf(text: string): Generator<string | Escape> {
  let at = 0;
  while (at < text.length) {
    const start = text.indexOf('\\', at);
    if (start !== at) yield text.slice(at, start < 0 ? undefined : start);
    if (start < 0) return;
    const found = escapeAt(text, start);
    yield found;
    at = found.end;
  }
}
