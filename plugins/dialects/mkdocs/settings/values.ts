// `extra`, and the files that the macros plugin reads, as `values` and `data`.
import { readYaml } from '../../../../config/yaml.ts';
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import { joinPath } from '../../../model/url.ts';
import { entriesOf } from '../../shared/values.ts';
import type { Translation } from './translation.ts';

/** The texts in a map, each under its keys joined by dots. */
const flattened = (entries: [string, PlacedData][], prefix = ''): [string, string][] =>
  entries.flatMap(([key, child]): [string, string][] =>
    typeof child.value === 'string' ? [[prefix + key, child.value]] : flattened(entriesOf(child), `${prefix}${key}.`),
  );

export function readValues(site: Translation): void {
  const { place } = site.at('extra') ?? site.config;
  const files = itemsOf(childAt(site.plugins.get('macros'), 'include_yaml'));
  const included = files.flatMap(({ place, value }) => {
    const file = typeof value === 'string' && joinPath(site.folder, value);
    return file && site.files.exists(file) ? entriesOf(readYaml(site.files.text(file, place), file)) : [];
  });
  const extra = [...entriesOf(site.at('extra')), ...included];
  const own = entriesOf(site.config).filter(([key]) => /^(?:site_|repo_|copyright|extra$)/.test(key));
  site.settings.set('values', { place, value: new Map([['config', { place, value: new Map(own) }], ...extra]) });
  site.settings.set('data', { place, value: new Map(files.flatMap(entriesOf)) });
  // Without templates these are read as Markdown, as the plugin has it.
  const texts = [
    ...flattened(
      own.filter(([key]) => key !== 'extra'),
      'config.',
    ),
    ...flattened(extra),
  ];
  site.set('markdown.mkdocs.values', Object.fromEntries(texts), site.at('extra'));
}
