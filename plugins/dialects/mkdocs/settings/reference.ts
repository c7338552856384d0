// The plugins that make API reference.
import { childAt, itemsOf, type PlacedData, toData } from '../../../model/data.ts';
import { folderOf, joinPath, nameOf, relativePath } from '../../../model/url.ts';
import { textAt, textsAt } from '../../shared/values.ts';
import { checkOptions } from '../mkdocstrings-options.ts';
import type { Translation } from './translation.ts';

/** A path of the site's file, from the file in which the setting stands. That may be one that it inherits from. */
const fromFileOf = (site: Translation, { place }: PlacedData, path: string): string =>
  relativePath(folderOf(place.file), joinPath(site.folder, path)) || '.';

function readHandler(site: Translation, plugin: PlacedData): void {
  const handler = childAt(plugin, 'handlers', 'python');
  const options = childAt(handler, 'options');
  checkOptions(options, site.problems);
  if (options) site.set('markdown.mkdocs.mkdocstrings', JSON.stringify(toData(options)), options);
  // An installed package is found by mkdocstrings too, and its source is usually in one of these.
  const from = childAt(handler, 'paths') ?? plugin;
  const usual = [
    '.',
    'src',
    ...(site.folder === '' ? [] : [relativePath(site.folder, ''), relativePath(site.folder, 'src')]),
  ];
  const paths = [...textsAt(handler, 'paths'), ...usual].map((path) => fromFileOf(site, from, path));
  site.set('python.paths', [...new Set(paths)], from);
  const listed = childAt(handler, 'inventories') ?? childAt(handler, 'import');
  const inventories = itemsOf(listed).map((item) =>
    [textAt(item) ?? textAt(item, 'url'), textAt(item, 'base_url')].filter(Boolean).join(' '),
  );
  if (listed) site.set('inventories', inventories, listed);
}

/** The folders of the `reference` that api-autonav asks for, by the folder of the site that each goes into. */
export function autoReference(site: Translation): Map<string, string> {
  const plugin = site.plugins.get('api-autonav');
  const root = textAt(plugin, 'api_root_uri') ?? 'reference';
  const modules = textsAt(plugin, 'modules');
  return new Map(modules.map((path) => [joinPath(root, nameOf(joinPath(path)).replace(/\.py$/, '')), path]));
}

function packageNear(site: Translation): string {
  const packages = ['src', ''].flatMap((top) =>
    site.files.list(joinPath(site.folder, top)).map((name) => joinPath(top, name)),
  );
  const isPackage = (folder: string): boolean =>
    !/^(?:tests?|docs?|scripts)$/.test(folder) &&
    site.files.list(joinPath(site.folder, folder)).includes('__init__.py');
  return packages.find(isPackage) ?? 'src/PACKAGE';
}

export function readReference(site: Translation): void {
  const [handler, auto, scripts] = ['mkdocstrings', 'api-autonav', 'gen-files'].map((name) => site.plugins.get(name));
  if (handler) readHandler(site, handler);
  if (auto) {
    const entries = [...autoReference(site)].map(([folder, path]) => [
      folder,
      { python: fromFileOf(site, auto, path) },
    ]);
    site.set('reference', Object.fromEntries(entries), auto);
  }
  if (!scripts || !handler) return;
  const hint = `if one makes the pages of the API, put this in .composer.yml: reference: { reference: { python: ${joinPath(site.folder, packageNear(site))} } }`;
  site.problems.notice(scripts.place, 'the scripts of gen-files are not run', hint);
}
