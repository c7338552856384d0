// Positions would double the index. Instead, a posting has a five-bit sign of each word that follows its term in the
// unit. That rules out most sections which have the words of a phrase, but not in a row.

const BITS = 5;
const MASK = 31;
/** A term that is followed by more different words than this is not tracked. */
const MOST_SIGNS = 3;

/** Nothing is known of what follows. */
export const UNKNOWN = 0;
export const TOO_MANY = -1;

/** A hash from 1 to 31. It uses only the first letters, so it also works for a word that is not fully typed. */
export function signOf(term: string): number {
  let sign = 0;
  for (let at = 0; at < 3 && at < term.length; at++) sign = sign * 37 + term.charCodeAt(at);
  return 1 + (sign % MASK);
}

export function isAmong(followers: number, sign: number): boolean {
  for (let rest = followers; rest > 0; rest >>= BITS) if ((rest & MASK) === sign) return true;
  return false;
}

export function withFollower(followers: number, sign: number): number {
  if (followers === TOO_MANY || isAmong(followers, sign)) return followers;
  return followers >> (BITS * (MOST_SIGNS - 1)) ? TOO_MANY : (followers << BITS) | sign;
}
