// The i18n plugin, as `languages`.
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import { joinPath } from '../../../model/url.ts';
import { entriesOf, switchAt, textAt } from '../../shared/values.ts';
import type { Translation } from './translation.ts';

const OWN_SETTINGS = { name: 'name', brand: 'site_name', description: 'site_description', copyright: 'copyright' };

/** Each with its options, the original first. Before version 1 the plugin had a map, and `default_language`. */
function languagesOf({ plugins }: Translation): [tag: string, options: PlacedData][] {
  const plugin = plugins.get('i18n');
  const given = childAt(plugin, 'languages');
  const all = Array.isArray(given?.value)
    ? itemsOf(given).map((item): [string, PlacedData] => [textAt(item, 'locale') ?? '', item])
    : entriesOf(given);
  const isOriginal = ([tag, options]: [string, PlacedData]): boolean =>
    switchAt(options, 'default') ?? tag === textAt(plugin, 'default_language');
  return all
    .filter(([tag, options]) => !['', 'null', 'default'].includes(tag) && switchAt(options, 'build') !== false)
    .sort((a, b) => Number(isOriginal(b)) - Number(isOriginal(a)));
}

/** The folder of the original's pages, if each language has one. */
export function originalFolder(site: Translation): string {
  const [tag] = languagesOf(site)[0] ?? [];
  return tag && site.files.list(joinPath(site.source, tag)).length > 0 ? tag : '';
}

export function translationTest(site: Translation): (path: string) => boolean {
  const tags = languagesOf(site).map(([tag]) => tag);
  return (path) => tags.slice(1).some((tag) => path === `${tag}/` || path.endsWith(`.${tag}.md`));
}

/** The tree with the labels that `nav_translations` gives. */
function translated(tree: PlacedData, labels: PlacedData): PlacedData {
  const { place, value } = tree;
  if (Array.isArray(value)) return { place, value: value.map((item) => translated(item, labels)) };
  if (!(value instanceof Map)) return tree;
  const entry = ([label, child]: [string, PlacedData]): [string, PlacedData] => [
    textAt(labels, label) ?? label,
    translated(child, labels),
  ];
  return { place, value: new Map([...value].map(entry)) };
}

export function readLanguages(site: Translation): void {
  const plugin = site.plugins.get('i18n');
  const tree = site.settings.get('tree');
  const languages = languagesOf(site).map(([tag, options]): [string, PlacedData] => {
    const own = new Map<string, PlacedData>(typeof options.value === 'string' ? [['name', options]] : []);
    for (const [ours, theirs] of Object.entries(OWN_SETTINGS)) {
      const given = childAt(options, theirs);
      if (given) own.set(ours, given);
    }
    const labels = childAt(options, 'nav_translations') ?? childAt(plugin, 'nav_translations', tag);
    if (tree && labels) own.set('tree', translated(tree, labels));
    const nav = childAt(options, 'nav');
    if (nav) own.set('tree', nav);
    return [tag.replaceAll('_', '-'), { place: options.place, value: own }];
  });
  if (switchAt(plugin, 'fallback_to_default') === false) site.set('untranslated', false, plugin);
  if (plugin && languages.length > 0)
    site.settings.set('languages', { place: plugin.place, value: new Map(languages) });
}
