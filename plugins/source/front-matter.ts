import type GrayMatter from 'gray-matter';
import { readToml } from '../../config/toml.ts';
import { readYaml } from '../../config/yaml.ts';
import { asSwitch, type PlacedData, textsOf, toData, withPlace } from '../model/data.ts';
import { Failure, Problems } from '../model/diagnostic.ts';
import { printable } from '../model/escape.ts';
import { requireLibrary } from '../model/lazy.ts';
import { type Fences, findFences } from './front-matter-fences.ts';
import { reportSlips, reportStrayKeys } from './front-matter-slips.ts';

export interface Split {
  /** Known keys are in lower case. */
  fields: Map<string, PlacedData>;
  body: string;
  /** The line of the file on which the body starts. */
  line: number;
}

const KNOWN_KEYS = new Set(
  'title pagetitle description date author tags order label nav search draft aliases redirect_from redirect lang format composer reference-location links-as-notes'.split(
    ' ',
  ),
);

const SWITCHES = ['draft', 'published', 'nav', 'search'];

const FIRST_KEY = /^[ \t]*(?:\{\s*)?["']?([\p{L}\p{N}_$][^:\n]{0,60}?)["']?[ \t]*:(.?)/u;

const FIRST_TOML_KEY = /^[ \t]*(?:(?:[\p{L}\p{N}_.-]|"[^"]*"|'[^']*'| \. )+[ \t]*=|\[[\w[\]."'-]+\]\s*(?:#.*)?$)/u;

/** The first line that is neither blank nor a comment. */
const firstStatement = (matter: string): string => /^[ \t]*[^\s#].*/m.exec(matter)?.[0] ?? '';

const startsWithKnownKey = (yaml: string): boolean =>
  KNOWN_KEYS.has(FIRST_KEY.exec(firstStatement(yaml))?.[1]?.toLowerCase() ?? '');

const countLines = (text: string): number => text.split('\n').length - 1;

const asWord = (placed: PlacedData): PlacedData => (placed.word ? { place: placed.place, value: placed.word } : placed);

/** A page may be named or tagged "null". Under other keys, tools write that for no value. */
function withWords(key: string, placed: PlacedData): PlacedData {
  if (Array.isArray(placed.value)) return { ...placed, value: placed.value.map(asWord) };
  return /^(?:title|pagetitle|label)$/i.test(key) ? asWord(placed) : placed;
}

/** A page must not be published because an editor curled the quotes in `draft: "true"`. */
function asPlainSwitch(placed: PlacedData): PlacedData {
  const typed = textsOf(toData(placed)).join();
  const word = /^[\s"'“”‘’„«»]*(\w+)[\s"'“”‘’«».,;]*$/.exec(typed)?.[1] ?? '';
  const value = /^(?:on|y)$/i.test(word) ? 'true' : /^(?:off|n)$/i.test(word) ? 'false' : word;
  return asSwitch(value) === undefined || value === placed.value ? placed : { ...placed, value };
}

function withKnownKeys({ value }: PlacedData): Map<string, PlacedData> {
  const entries = value instanceof Map ? [...value] : [];
  return new Map(
    entries.map(([typed, placed]) => {
      const key = KNOWN_KEYS.has(typed.toLowerCase()) ? typed.toLowerCase() : typed;
      return [key, SWITCHES.includes(key) ? asPlainSwitch(placed) : withWords(key, placed)];
    }),
  );
}

/** Pandoc's title block: up to three `%` fields, each of which may go on in indented lines. */
function titleBlock(text: string, file: string): Split | undefined {
  const block = /^(?:[ \t]*\n)*(?:%(?: .*)?(?:\n[ \t]+\S.*)*(?:\n|$)){1,3}/.exec(text)?.[0];
  if (!block) return undefined;
  const [title, author, date] = printable(block)
    .trim()
    .split(/^%/m)
    .slice(1)
    .map((field) => field.trim() || undefined);
  const fields = {
    title: title?.replace(/\s+/g, ' '),
    author: author?.split(/[;\n]/).map((name) => name.trim()),
    date,
  };
  return {
    fields: withKnownKeys(withPlace(fields, { file, line: 1 })),
    body: text.slice(block.length),
    line: countLines(block) + 1,
  };
}

/** Whether what stands between two rules starts like front matter, and not like prose. */
function startsLikeData(matter: string, { opening, isIrregular }: Fences): boolean {
  if (opening.startsWith('+')) return FIRST_TOML_KEY.test(firstStatement(matter)) || firstStatement(matter) === '';
  if (startsWithKnownKey(matter)) return !isIrregular || !/^[ \t]*\n/.test(matter);
  const [, key, afterColon = ''] = FIRST_KEY.exec(firstStatement(matter)) ?? [];
  if (key === undefined || /\S/.test(afterColon)) return matter.trim() === '' && !isIrregular;
  return !isIrregular || /^(?:title|draft):/m.test(matter);
}

/** Undefined if it turns out to be prose between two rules. */
function readYamlMatter(yaml: string, place: { file: string; line: number }, fences: Fences): PlacedData | undefined {
  const key = FIRST_KEY.exec(firstStatement(yaml))?.[1] ?? '';
  // Prose can start like a key. A blank line or a key of several words gives it away.
  const startsBlank = /^[ \t]*\n/.test(yaml);
  const mayBeProse = !startsWithKnownKey(yaml) && (startsBlank || key.includes(' '));
  if (mayBeProse && startsBlank && /\n[ \t]*$/.test(yaml) && /^\p{Lu}/u.test(key)) return undefined;
  try {
    const placed = readYaml(yaml, place.file, place.line);
    if (placed.value instanceof Map || placed.value === null) return placed;
    throw new Failure(place, 'front matter must be "key: value" lines', 'put a space after each colon');
  } catch (error) {
    if ((mayBeProse || fences.isIrregular) && error instanceof Failure) return undefined;
    throw error;
  }
}

function fencedBlock(text: string, file: string, problems: Problems): Split | undefined {
  const fences = findFences(text);
  if (!fences) return undefined;
  const { before, opening, language, closing, isIrregular } = fences;
  const place = { file, line: countLines(before) + 1 };
  if (!isIrregular && /^(?:js|javascript|node|coffee|coffeescript|cson|toml)$/i.test(language)) {
    throw new Failure(
      place,
      `front matter is YAML data, and "---${language}" is not read`,
      'write it as "key: value" lines under a plain ---',
    );
  }
  if (!/^(?:|ya?ml|json)$/i.test(language)) return undefined;
  const source = text.slice(before.length);
  if (closing === undefined) {
    const rest = source.slice(source.indexOf('\n') + 1);
    const isMeant = opening === '---' && !isIrregular && startsWithKnownKey(rest) && !/^\s*\n/.test(rest);
    if (isMeant) throw new Failure(place, 'the front matter is never closed', 'end it with a line of ---');
    return undefined;
  }

  // gray-matter hands over what it finds from the end of the opening line.
  const engine = (block: string): { placed?: PlacedData } => {
    const matter = block.replace(/^.*\n?/, '');
    const first = { file, line: place.line + 1 };
    if (!startsLikeData(matter, fences)) return {};
    return {
      placed: opening.startsWith('+') ? readToml(matter, file, first.line) : readYamlMatter(matter, first, fences),
    };
  };
  // With an engine of ours for the language, it neither evaluates nor caches anything.
  const split = requireLibrary<typeof GrayMatter>('gray-matter')(source, {
    delimiters: [opening, closing],
    engines: { [language || 'yaml']: engine },
  });
  // It calls no engine for a block of nothing, or of `#` lines, which in YAML may as well be headings.
  const placed: PlacedData | undefined = split.data.placed;
  const isEmpty = !isIrregular && (opening === '+++' ? firstStatement(split.matter) : split.matter.trim()) === '';
  if (!placed && !isEmpty) return undefined;

  if (isIrregular)
    problems.notice(place, 'front matter that other tools will miss', 'put it first in the file, between lines of ---');
  const fields = placed ? withKnownKeys(placed) : new Map();
  const lines = countLines(source.slice(0, source.length - split.content.length));
  if (before.trim() === '') return { fields, body: split.content, line: place.line + lines };
  // A comment above may be a directive, so it stays, and all that follows keeps its line.
  return { fields, body: before + '\n'.repeat(lines) + split.content, line: 1 };
}

/** Parts a page into its front matter and its text. A `---` that is only a rule stays in the text. */
export function splitFrontMatter(text: string, file: string, problems = new Problems()): Split {
  const whole: Split = { fields: new Map(), body: text, line: 1 };
  const split = fencedBlock(text, file, problems) ?? titleBlock(text, file) ?? whole;
  reportSlips(split.fields, problems);
  if (!split.fields.has('draft')) reportStrayKeys(split.body, file, split.line, problems);
  return split;
}
