// The name of a symbol, whole or its last parts, finds that symbol before all else. Such terms have a mark, so that no
// ordinary word leads to them.

const MARK = '§';
const MOST_PARTS = 8;

/** As it was typed, and then in lower case. */
export function nameTerms(name: string): string[] {
  const term = MARK + name.trim().replace(/\(\)$/, '').replace(/\s+/g, MARK).slice(0, 200);
  return [term, MARK + term.toLowerCase()];
}

/** `a.b.c` is also found as `b.c` and `c`, and `GET /pumps` as `/pumps`. */
export function termsOfName(name: string): string[] {
  const starts = [...name.matchAll(/^|(?<=\w\.)(?=[\w$])| (?=\/)/g)].slice(-MOST_PARTS);
  return [...new Set(starts.flatMap(({ index }) => nameTerms(name.slice(index))))];
}

export const isNameTerm = (term: string): boolean => term.startsWith(MARK);
