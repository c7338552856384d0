// Reads a file of works: BibTeX, BibLaTeX, CSL JSON or CSL YAML.
import { readYaml } from '../../../config/yaml.ts';
import { childAt, type Data, itemsOf, type PlacedData, toData } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { printable } from '../../model/escape.ts';
import { LIMITS } from '../../model/limits.ts';
import { type Abbreviations, readBibTex } from './bibtex.ts';
import type { Name, Work } from './types.ts';

const NAME_FIELDS = ['author', 'editor', 'translator', 'container-author', 'collection-editor'];
const DATE_FIELDS = ['issued', 'accessed', 'original-date'];

function lineOfKey(text: string, key: string): number {
  return text.split('\n').findLastIndex((line) => /^\s*@/.test(line) && line.includes(key)) + 1;
}

const isMap = (data: Data | undefined): data is Record<string, Data> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

function nameOf(data: Data): Name {
  if (!isMap(data)) return { literal: String(data) };
  return Object.fromEntries(Object.entries(data).filter(([, part]) => typeof part === 'string'));
}

/** Besides CSL's own form, Pandoc's YAML has `2031-01-05` and a list of maps with a `year`. */
function dateOf(data: Data | undefined): Work['issued'] {
  const [first] = [data].flat();
  const parts = isMap(first) ? (first['date-parts'] ?? [[first.year, first.month, first.day]]) : undefined;
  const typed = isMap(first) ? (first.literal ?? first.raw) : first;
  if (typeof typed === 'string')
    return /^\d{4}(?:-\d\d?){0,2}$/.test(typed) ? { 'date-parts': [typed.split('-').map(Number)] } : { literal: typed };
  const dates = Array.isArray(parts) ? parts.map((one) => [one].flat().map(Number).filter(Boolean)) : [];
  return { 'date-parts': dates };
}

function workOf(placed: PlacedData, problems: Problems): Work[] {
  const data = toData(placed);
  if (!isMap(data) || typeof data.id !== 'string') {
    problems.warn(placed.place, 'this entry has no "id", so it cannot be cited', 'give it one');
    return [];
  }
  const texts = Object.entries(data).filter(([, value]) => typeof value === 'string');
  const work: Work = { type: 'document', ...Object.fromEntries(texts), id: data.id };
  for (const field of NAME_FIELDS) if (data[field]) work[field] = [data[field]].flat().map(nameOf);
  for (const field of DATE_FIELDS) if (data[field]) work[field] = dateOf(data[field]);
  return [work];
}

/** JSON is YAML too, and so is read with its lines. Pandoc writes YAML as front matter with a `references` key. */
function readCsl(text: string, file: string, problems: Problems): Work[] {
  const placed = readYaml(text.replace(/\n(?:---|\.\.\.)\s*$/, '\n'), file, 1, { most: LIMITS.pageBytes });
  return itemsOf(childAt(placed, 'references') ?? placed).flatMap((item) => workOf(item, problems));
}

export const BIBLIOGRAPHY = /\.(?:bib|bibtex|biblatex|json|ya?ml)$/i;

export function readBibliography(
  text: string,
  file: string,
  problems: Problems,
  strings: Abbreviations = new Map(),
): Map<string, Work> {
  const isBibTex = /\.bib\w*$/i.test(file);
  const works = new Map<string, Work>();
  for (const work of isBibTex ? readBibTex(printable(text), file, strings, problems) : readCsl(text, file, problems)) {
    if (works.has(work.id)) {
      const line = isBibTex ? lineOfKey(text, work.id) : undefined;
      problems.warn({ file, line }, `the key "${work.id}" is given twice`, 'rename one of the two entries');
    } else works.set(work.id, work);
  }
  return works;
}
