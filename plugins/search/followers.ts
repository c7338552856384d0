// Positions would double the index. Instead, a posting has a five-bit hash of each word that follows its term in the
// unit. That rules out most sections which have the words of a phrase, but not in a row.

const BITS = 5;
const MASK = 31;
/** A term that is followed by more different words than this is not tracked. */
const MOST_FOLLOWERS = 3;

/** Nothing is known of what follows. */
export const UNKNOWN = 0;
export const TOO_MANY = -1;

/** A hash from 1 to 31. It uses only the first letters, so it also works for a word that is not fully typed. */
export function hashOfWord(term: string): number {
  let wordHash = 0;
  for (let at = 0; at < 3 && at < term.length; at++) wordHash = wordHash * 37 + term.charCodeAt(at);
  return 1 + (wordHash % MASK);
}

export function isAmong(followers: number, wordHash: number): boolean {
  for (let rest = followers; rest > 0; rest >>= BITS) if ((rest & MASK) === wordHash) return true;
  return false;
}

export function withFollower(followers: number, wordHash: number): number {
  if (followers === TOO_MANY || isAmong(followers, wordHash)) return followers;
  return followers >> (BITS * (MOST_FOLLOWERS - 1)) ? TOO_MANY : (followers << BITS) | wordHash;
}
