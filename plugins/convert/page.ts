import { isDeepStrictEqual } from 'node:util';
import type { Resolved } from '../../config/cascade.ts';
import type { Plugin } from '../model/api.ts';
import { type PlacedData, toData, withPlace } from '../model/data.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { FileReader } from '../model/files.ts';
import type { Facts, PageFacts } from '../model/record.ts';
import { metaOf, ownSettings, readFacts } from '../source/facts.ts';
import { splitFrontMatter } from '../source/front-matter.ts';
import { placeOfSetting } from '../source/settings.ts';
import type { Part } from './assembler.ts';
import { citingOf } from './citations/bibliography.ts';
import type { Source } from './context.ts';
import type { Converter, Parsed } from './converter.ts';
import type { PageDialects } from './dialect.ts';
import { withPlainValues } from './templates/values.ts';

export interface PageInput {
  file: string;
  text: string;
  /** Without it, the text is Markdown. */
  read?: Read;
  fileTitle: string;
  /** Outranks `format` in the front matter. */
  format?: string;
  /** The settings in force, given the page's own layer. */
  settings(own: PlacedData | undefined): Resolved;
  files: FileReader;
  problems: Problems;
}

export interface ParsedPage extends Parsed {
  facts: Facts & Pick<PageFacts, 'meta' | 'title' | 'settings' | 'symbols'>;
  /** The front matter gives the title. */
  isTitled: boolean;
  /** The front matter as it was written. */
  fields: ReadonlyMap<string, PlacedData>;
}

/** What a reader makes of a file. */
export interface ReadPage extends Pick<PageFacts, 'redirect' | 'symbols'> {
  source: Source;
  /** Its front matter. */
  fields: Map<string, PlacedData>;
}

export type Read = (input: PageInput, dialects: PageDialects) => ReadPage;

export function fieldsOf(meta: object, file: string): Map<string, PlacedData> {
  return withPlace(meta, { file, line: 1 }).value as Map<string, PlacedData>;
}

export function readMarkdown({ text, file, settings, problems }: PageInput, dialects: PageDialects): ReadPage {
  const { markdown } = settings(undefined).values;
  const { frontMatter = splitFrontMatter } = dialects.named(markdown.dialect);
  const { fields, body, line } = frontMatter(text, file, problems, markdown);
  return { fields, source: { file, text: body, line } };
}

/** The fragments that a setting such as `header` names, as includes written in its settings file. */
export function fragments(settings: Resolved, names: string[], ...keys: string[]): Source[] {
  const { file, line = 1 } = placeOfSetting(settings, ...keys);
  return names.map((name) => ({ file, line, embedded: true, text: `<!-- composer >> include ${name} -->` }));
}

/** A page's own text between its header and footer. */
export const withHeaderAndFooter = (settings: Resolved, ...text: Source[]): Part[] => [
  ...fragments(settings, settings.values.header, 'header'),
  'start',
  ...text,
  'end',
  ...fragments(settings, settings.values.footer, 'footer'),
];

/** Reads a page of any kind into tokens. */
export function parsePage(converter: Converter, plugins: Plugin[], input: PageInput): ParsedPage {
  const { file, fileTitle, files, problems, read = readMarkdown } = input;
  const { dialects } = converter;
  const { source, fields, symbols, redirect } = read(input, dialects);
  if (input.format) fields.set('format', withPlace(input.format, { file }));
  const own = ownSettings(fields, problems);
  const settings = input.settings(own);
  const given = readFacts(dialects.withSynonyms(fields), settings.values, problems);
  const meta = { ...metaOf(fields), title: given.title ?? null };

  // A deck has no place for the header and footer of a page.
  const parts: Part[] = given.slides ? ['start', source, 'end'] : withHeaderAndFooter(settings, source);
  const citing = citingOf(settings);
  const parsed = converter.parse({
    file,
    fileTitle,
    meta,
    parts,
    settings: settings.values,
    placedSettings: settings.placed,
    files,
    problems,
    citing,
  });
  const title = withPlainValues(String(meta.title || fileTitle), parsed.document);
  meta.title = title;

  // A filter may have changed the front matter. Values that it left alone keep their lines.
  const final = fieldsOf(meta, file);
  for (const [key, placed] of fields)
    if (isDeepStrictEqual(toData(placed), parsed.document.meta[key])) final.set(key, placed);
  const facts = plugins.some((plugin) => plugin.filter)
    ? readFacts(dialects.withSynonyms(final), settings.values, problems)
    : given;
  return {
    ...parsed,
    fields,
    isTitled: given.title !== undefined,
    facts: {
      ...facts,
      meta: metaOf(final),
      title,
      description: facts.description && withPlainValues(facts.description, parsed.document),
      settings: own,
      symbols: symbols ?? (parsed.document.symbols.length > 0 ? parsed.document.symbols : undefined),
      redirect: facts.redirect ?? redirect ?? parsed.document.redirect,
    },
  };
}
