/** `ascii` and `unicode` join a run of spaces; `lower` and `cased` keep a separator for each. */
export type SlugKind = 'ascii' | 'unicode' | 'lower' | 'cased';

/** The name that is made of a text, for a heading's id or an address. It may be empty. */
export function slugOf(text: string, kind: SlugKind, separator = '-'): string {
  if (kind === 'lower' || kind === 'cased') {
    const words = text.normalize().trim();
    const cased = kind === 'lower' ? words.toLowerCase() : words;
    return cased.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', () => separator);
  }
  const letters = kind === 'ascii' ? text.normalize('NFKD').replace(/[^\0-\x7f]/g, '') : text;
  const words = letters
    .replace(/[^\p{L}\p{N}_\s-]/gu, '')
    .trim()
    .toLowerCase();
  const spaced = separator === '' ? words : words.replaceAll(separator, ' ');
  return spaced.replace(/\s+/g, () => separator);
}
