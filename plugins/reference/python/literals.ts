// Python's string literals.

const STRING = /([a-z]{0,2})("""|'''|"|')((?:\\.|(?!\2)[^\\])*)\2/gis;
const ESCAPES: Record<string, string> = { '\n': '', n: '\n', t: '\t', '\\': '\\', '"': '"', "'": "'" };

const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gis, (typed, long, short, letter) =>
    letter ? (ESCAPES[letter] ?? typed) : String.fromCharCode(Number.parseInt(long ?? short, 16) || 0xfffd),
  );

/** The values of all strings in a piece of code. */
export const stringsIn = (code: string): string[] =>
  [...code.matchAll(STRING)].map(([, prefix = '', , text = '']) => (/r/i.test(prefix) ? text : unescaped(text)));

/** A docstring without its indentation, and how many blank lines it opened with. */
export function cleanDocstring(raw: string): { text: string; skipped: number } {
  const [first = '', ...rest] = raw.replaceAll('\t', '    ').split('\n');
  const margin = rest.reduce((least, line) => Math.min(least, line.trim() ? line.search(/\S/) : least), 1000);
  const lines = [first.trimStart(), ...rest.map((line) => line.slice(margin))];
  const skipped = Math.max(
    0,
    lines.findIndex((line) => line.trim() !== ''),
  );
  return { text: lines.slice(skipped).join('\n').trimEnd(), skipped };
}
