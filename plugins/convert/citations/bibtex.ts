// BibTeX and BibLaTeX. Each entry is read by itself, so that a fault costs only that one.
import { Failure, messageOf, type Problems } from '../../model/diagnostic.ts';
import { requireLibrary } from '../../model/lazy.ts';
import type { Work } from './types.ts';

interface CitationJs {
  logger: { level: string };
  plugins: { input: { chain(text: string, options: object): Work[] } };
}

/** The `@string`s of all files so far, each with the length of its text. */
export type Abbreviations = Map<string, { source: string; length: number }>;

const LONGEST_STRING = 10_000;
const NAMED = new Map(
  Object.entries({
    TeX: 'TeX',
    LaTeX: 'LaTeX',
    LaTeXe: 'LaTeX2ε',
    BibTeX: 'BibTeX',
    XeTeX: 'XeTeX',
    LuaTeX: 'LuaTeX',
    ConTeXt: 'ConTeXt',
    METAFONT: 'METAFONT',
    ss: 'ß',
    aa: 'å',
    AA: 'Å',
    ae: 'æ',
    AE: 'Æ',
    oe: 'œ',
    OE: 'Œ',
    o: 'ø',
    O: 'Ø',
    l: 'ł',
    L: 'Ł',
    dh: 'ð',
    DH: 'Ð',
    th: 'þ',
    TH: 'Þ',
    dj: 'đ',
    DJ: 'Đ',
    ng: 'ŋ',
    NG: 'Ŋ',
  }),
);

/** The library would take an `@` in a comment for an entry, and a lone `$`, as in a price, for math that never ends. */
function readable(line: string): string {
  if (/^\s*%/.test(line)) return '';
  if (/https?:\/\//.test(line)) return line;
  const named = line.replace(/\\([A-Za-z]+)(?:\{\}| )?/g, (typed, name) => {
    const text = NAMED.get(name);
    return text === undefined ? typed : text.length > 1 ? `{${text}}${typed.endsWith(' ') ? ' ' : ''}` : text;
  });
  return named.split(/(?<!\\)\$/).length === 2 ? named.replace(/(?<!\\)\$/, '\\$&') : named;
}

/** The library gives the name of these types of entry as their genre. */
const GENRES = new Map([
  ['phdthesis', 'PhD thesis'],
  ['mathesis', "Master's thesis"],
  ['techreport', 'Technical report'],
]);

function parse(text: string): Work[] {
  const { logger, plugins } = requireLibrary<CitationJs>('@citation-js/core');
  requireLibrary('@citation-js/plugin-bibtex');
  logger.level = 'silent';
  // Left to guess the type, the library would fetch a text that looks like an address.
  return plugins.input.chain(text, { forceType: '@biblatex/text', generateGraph: false }).map((work) => {
    const genre = GENRES.get(String(work.genre));
    return { ...work, ...(genre && { genre }), id: String(work['citation-key'] ?? work.id) };
  });
}

function noteString(source: string, known: Abbreviations, file: string, line: number): void {
  const [, name = '', value = ''] = /^\s*@string\s*[{(]\s*([^\s=]+)\s*=(.*)/is.exec(source) ?? [];
  const used = value.replace(/"[^"]*"/g, '').match(/[^\s#"{}()]+/g) ?? [];
  const length = used.reduce((sum, other) => sum + (known.get(other.toLowerCase())?.length ?? 0), value.length);
  if (length > LONGEST_STRING)
    throw new Failure({ file, line }, `the @string "${name}" is longer than the limit of ${LONGEST_STRING} characters`);
  if (name) known.set(name.toLowerCase(), { source, length });
}

export function readBibTex(text: string, file: string, known: Abbreviations, problems: Problems): Work[] {
  let line = 1;
  const entries = text
    .replace(/^.+$/gm, readable)
    .split(/^(?=[ \t]*@\w+\s*[{(])/m)
    .map((source) => {
      const entry = { source, line };
      line += source.split('\n').length - 1;
      return entry;
    });
  const isString = ({ source }: { source: string }): boolean => /^\s*@string/i.test(source);
  for (const entry of entries.filter(isString)) noteString(entry.source, known, file, entry.line);
  const strings = [...known.values()].map(({ source }) => source.replace(/\n?$/, '\n')).join('');
  // Together first, since an entry may take fields from another.
  const read = (some: typeof entries): Work[] => {
    const [first, second] = some;
    try {
      return parse(strings + some.map(({ source }) => source).join(''));
    } catch (error) {
      if (second) return [...read(some.slice(0, some.length >> 1)), ...read(some.slice(some.length >> 1))];
      const [cause = ''] = messageOf(error).split('\n');
      const within = Number(/at line (\d+)/.exec(cause)?.[1] ?? 0) - strings.split('\n').length;
      const place = { file, line: (first?.line ?? 1) + Math.max(0, within) };
      problems.warn(
        place,
        `bad BibTeX: ${cause.replace(/ at line .*/, '')}`,
        'check the braces and the commas of this entry',
      );
      return [];
    }
  };
  return read(entries.filter((entry) => !isString(entry)));
}
