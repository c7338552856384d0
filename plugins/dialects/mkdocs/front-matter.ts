// Front matter as MkDocs and Material read it.
import { mergeLayers } from '../../../config/cascade.ts';
import type { Settings } from '../../../config/schema.ts';
import { readYaml } from '../../../config/yaml.ts';
import { leniently } from '../../convert/leniently.ts';
import { childAt, type PlacedData, textsOf, toData, withPlace } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { folderOf, isExternal, within } from '../../model/url.ts';
import { ownSettings } from '../../source/facts.ts';
import type { Split } from '../../source/front-matter.ts';
import { lenientFrontMatter } from '../shared/lenient-front-matter.ts';
import type { Options } from './options.ts';

type Fields = Split['fields'];

/** What `hide` can name, and the settings that hide it. The tree loses only its column, so a phone keeps its menu. */
const HIDING = new Map<string, object>([
  ['navigation', { navigation: { column: 'false' } }],
  ['toc', { 'nav-right': null }],
  ['path', { 'nav-above': null }],
  ['footer', { 'nav-below': null }],
]);

/** MultiMarkdown's: `Key: value` lines at the very top, with no rules around them. */
const BARE_FIELDS = /^(?=(?:title|summary|description|authors?|date|template|source):)(?:[\w-]+:.*\n(?: {4}.*\n)*)+/i;

function bareFields(text: string, file: string): Split | undefined {
  const block = BARE_FIELDS.exec(text)?.[0];
  if (!block) return undefined;
  const pairs = [...block.matchAll(/^([\w-]+):(.*(?:\n {4}.*)*)/gm)];
  const values = pairs.map(([, key = '', value = '']) => [key.toLowerCase(), value.trim().replace(/\s+/g, ' ')]);
  const fields = withPlace(Object.fromEntries(values), { file, line: 1 }).value as Fields;
  return { fields, body: text.slice(block.length), line: block.split('\n').length };
}

function hideRegions(fields: Fields, hide: PlacedData): void {
  const hidden = textsOf(toData(hide)).flatMap((name) => HIDING.get(name) ?? []);
  const ours = withPlace(Object.assign({}, ...hidden), hide.place);
  const own = fields.get('composer');
  if (hidden.length > 0) fields.set('composer', own ? mergeLayers(ours, own) : ours);
}

/** MkDocs gives `lang` no meaning, so one that is no language tag must not stop the build. */
function dropBadLanguage(fields: Fields, problems: Problems): void {
  const lang = fields.get('lang');
  const checked = lang && leniently(problems, lang.place, (met) => ownSettings(new Map([['lang', lang]]), met));
  if (checked && !childAt(checked, 'lang')) fields.delete('lang');
}

/** As Material's meta plugin merges: a list grows. */
function merged(outer: PlacedData | undefined, inner: PlacedData): PlacedData {
  if (!Array.isArray(outer?.value) || !Array.isArray(inner.value)) return mergeLayers(outer, inner);
  return { place: inner.place, value: [...outer.value, ...inner.value] };
}

/** A page's fields on top of those of each `.meta.yml` above it. */
function withFolders(own: Fields, file: string, problems: Problems, { meta }: Options): Fields {
  const above = Object.entries(meta).filter(([path]) => within(folderOf(path), file) !== undefined);
  const layers = above.map(
    ([path, yaml]) => leniently(problems, { file: path }, () => readYaml(yaml ?? '', path))?.value,
  );
  const fields: Fields = new Map();
  for (const layer of [...layers, own])
    if (layer instanceof Map) for (const [key, given] of layer) fields.set(key, merged(fields.get(key), given));
  return fields;
}

/** Front matter that cannot be read is text, as it is in MkDocs. */
export function frontMatter(text: string, file: string, problems: Problems, { mkdocs }: Settings['markdown']): Split {
  const split = bareFields(text, file) ?? lenientFrontMatter(text, file, problems);
  const fields = withFolders(split.fields, file, problems, mkdocs);
  const [hide, authors, template] = ['hide', 'authors', 'template'].map((key) => fields.get(key));
  const created = childAt(fields.get('date'), 'created');
  dropBadLanguage(fields, problems);
  if (hide) hideRegions(fields, hide);
  if (created) fields.set('date', created);
  if (authors && !fields.has('author')) fields.set('author', authors);
  const location = template?.value === 'redirect.html' ? fields.get('location') : undefined;
  if (typeof location?.value === 'string') {
    fields.set('redirect', isExternal(location.value) ? location : { ...location, value: `/${location.value}` });
  } else if (typeof template?.value === 'string') {
    const hint = 'the page has the usual layout; write what the template shows as Markdown, with cards for instance';
    problems.notice(template.place, "a theme's templates are not used", hint, template.value);
  }
  return { ...split, fields };
}
