import { readYaml } from '../../../config/yaml.ts';
import { childAt } from '../../model/data.ts';
import { folderOf, joinPath, nameOf } from '../../model/url.ts';
import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';
import { dataIn, literal, plainImages, sourceOf, textsIn } from '../shared/adoption.ts';

/** Jekyll fills in any file that has front matter. Copied as they are, these would show their Liquid. */
const templatesIn = (folder: string, files: ForeignFiles): string[] =>
  files
    .list(folder)
    .filter(
      (name) => /\.(?:html|xml|json|txt)$/.test(name) && literal(files, joinPath(folder, name), /^(?<value>---)\n/),
    );

export function adopt(file: string, files: ForeignFiles): Adoption {
  const config = dataIn(files, file, (text) => readYaml(text, file));
  const texts = (key: string): string[] => textsIn(childAt(config, key));
  const names = files.list(folderOf(file)).map((name) => joinPath(name));
  const own = [nameOf(file), 'Gemfile', 'Gemfile.lock', ...templatesIn(folderOf(file), files)];
  const unwanted = [...own, ...texts('exclude')].map((path) => joinPath(path));
  // A pattern that matches nothing would get a notice.
  const isThere = (path: string): boolean =>
    path.includes('*') || (!/^\.|^node_modules$/.test(path) && names.includes(path.split('/')[0] ?? ''));
  return {
    source: sourceOf(file),
    brand: texts('title')[0],
    exclude: [...new Set(unwanted)].filter(isThere).map((path) => (path.includes('*') ? path : `/${path}`)),
    urls: /^pretty$|\/$/.test(texts('permalink')[0] ?? '') ? 'pretty' : undefined,
    markdown: plainImages('jekyll'),
  };
}

export function advice({ source = '' }: Adoption, files: ForeignFiles): string[] {
  const names = templatesIn(joinPath(source), files);
  return names.length > 0
    ? [`These are templates, which Composer does not run, so they are excluded: ${names.join(', ')}.`]
    : [];
}
