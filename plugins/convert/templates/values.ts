// `{{ release }}` and `{{ team.lead }}`: a look-up in the settings `values` and `data`. Nothing is evaluated.
import { childAt, childOf, type Data } from '../../model/data.ts';
import { hash } from '../../model/hash.ts';
import { remember } from '../../model/lazy.ts';
import { didYouMean } from '../../model/suggest.ts';
import { type Document, type Line, perDocument, type Source } from '../context.ts';
import { placeOfText, type TextRule } from '../text-rules.ts';
import { readData } from './data-file.ts';
import { asText } from './stand-ins.ts';

const REFERENCE = /(?<!\$)\{\{ *([\p{L}_][\p{L}\p{N}_.-]*) *\}\}/gu;

/** The last reading of each data file, which many pages share. */
const parsed = new Map<string, { key: string; data: Data }>();
const dataOf = perDocument(() => new Map<string, Data | undefined>());

function dataNamed(name: string, path: string, document: Document): Data | undefined {
  const { files, problems, placedSettings } = document;
  const place = childAt(placedSettings, 'data', name)?.place;
  const file = files.resolve(path, place?.file ?? '');
  return problems.attempt(() => {
    const text = files.text(file, problems, place);
    const key = hash(text);
    if (parsed.get(file)?.key !== key) parsed.set(file, { key, data: readData(text, file) });
    return parsed.get(file)?.data;
  });
}

export const valueNames = ({ settings }: Document): string[] => [
  ...Object.keys(settings.values),
  ...Object.keys(settings.data),
];

/** A data file is read only by the pages that name it. */
export function valueNamed(document: Document, name: string): Data | undefined {
  const { values, data } = document.settings;
  const path = childOf(data, name);
  if (Object.hasOwn(values, name) || typeof path !== 'string') return childOf(values, name);
  return remember(dataOf(document), name, () => dataNamed(name, path, document));
}

const step = (data: Data | undefined, key: string): Data | undefined =>
  Array.isArray(data) ? data[Number(key)] : childOf(data, key);

/** The value at keys that have dots between them. */
export function valueAt(document: Document, path: string): Data | undefined {
  const [name = '', ...keys] = path.split('.');
  return childOf(document.settings.values, path) ?? keys.reduce(step, valueNamed(document, name));
}

function filled(typed: string, path: string, at: Line, document: Document): string {
  const value = valueAt(document, path);
  if (typeof value === 'string' || value === null) return asText(document, value?.replace(/\n+$/, '') ?? '');
  const [name = '', ...keys] = path.split('.');
  const parent = keys.slice(0, -1).reduce(step, valueNamed(document, name));
  if (value)
    document.problems.warn(placeOfText(at), `"${path}" is a list or a map, and no text`, 'name one of its parts');
  else if (parent !== undefined)
    document.problems.warn(
      placeOfText(at),
      `there is no value "${path}"`,
      didYouMean(keys.at(-1) ?? '', Object.keys(parent ?? {})),
    );
  return typed;
}

/** Markdown from the settings, such as an announcement, with its values. No text rule sees that. */
export function withSettingValues(source: Source, document: Document): Source {
  if (!document.isShared || !source.embedded || !source.text.includes('{{')) return source;
  return { ...source, text: source.text.replace(REFERENCE, (typed, path) => filled(typed, path, source, document)) };
}

/** A text of the front matter, with its values. */
export const withPlainValues = (text: string, document: Document): string =>
  text.replace(REFERENCE, (typed, path) => {
    const value = valueAt(document, path);
    return typeof value === 'string' ? value.trim() : typed;
  });

export const values: TextRule = {
  mark: /\{\{/,
  rewrite: (lines, { document }) =>
    lines.map((at) => ({
      ...at,
      text: at.text.replace(REFERENCE, (typed, path) => filled(typed, path, at, document)),
    })),
};
