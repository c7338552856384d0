// Which files of `docs_dir` are part of the site.
import ignore from 'ignore';
import { childAt, itemsOf } from '../../../model/data.ts';
import { byCodeUnit } from '../../../model/order.ts';
import { joinPath, within } from '../../../model/url.ts';
import { textAt, textsAt } from '../../shared/values.ts';
import { blogFolders } from './blog.ts';
import { patternsIn, returnedDotNames, withReturns } from './exclusions.ts';
import { originalFolder, translationTest } from './languages.ts';
import type { Translation } from './translation.ts';

/** The pages that a navigation which is not written out would show. Paths are from the top of the original's pages. */
export interface Pages {
  /** The project path of one of them. */
  fileOf(path: string): string;
  /** The pages in a folder, its index first, and then its folders, which end in `/`. */
  list(folder: string): string[];
}

export const isIndex = (path: string): boolean => /(?:^|\/)(?:index|README)\.md$/.test(path);

/** In the exclude plugin's globs a `*` matches `/` too, and each starts at the top. */
const fromFnmatch = (glob: string): string =>
  /^\*[^/]*$/.test(glob) ? glob : `/${glob.replace(/\/\*(?=[^*/]+$)/, '/**/*')}`;

/** Templates and hooks are code. The theme's images and styles are used by the site, and stay. */
function codeIn(site: Translation): string[] {
  const inSource = (path: string): string[] => [within(site.source, joinPath(site.folder, path)) || []].flat();
  const themes = textsAt(site.at('theme'), 'custom_dir').flatMap(inSource);
  const hooks = textsAt(site.config, 'hooks').flatMap(inSource);
  const templates = themes.flatMap((folder) => ['html', 'py', 'jinja'].map((ending) => `${folder}/**/*.${ending}`));
  return ['templates/', ...templates, ...hooks].map((path) => `/${path}`);
}

/** Where two files have one address, MkDocs writes one over the other. These are the ones that are lost. */
function overwritten(site: Translation, folder: string): string[] {
  const list = (path: string): string[] => site.files.list(joinPath(site.source, path));
  const names = list(folder);
  const asFolders = site.hasFolderUrls;
  return names.flatMap((name) => {
    const path = joinPath(folder, name);
    if (name.endsWith('/')) return /^\.|^node_modules/.test(name) ? [] : overwritten(site, path);
    const [, stem = '', ending] = /^(.*)\.(md|html)$/.exec(name) ?? [];
    if (ending === 'html') return (stem === 'index' || !asFolders) && names.includes(`${stem}.md`) ? path : [];
    const hasFolder = asFolders && ending && !isIndex(name) && names.includes(`${stem}/`);
    return hasFolder && list(joinPath(folder, stem)).some(isIndex) ? path : [];
  });
}

export function readPublished(site: Translation): Pages {
  const plugin = site.plugins.get('exclude');
  const lost = overwritten(site, '');
  for (const path of lost) site.leaveOut(`${path} at an address that another file has`, site.config);
  const excluded = [
    ...lost.map((path) => `/${path}`),
    ...codeIn(site),
    ...textsAt(plugin, 'glob').map(fromFnmatch),
    ...withReturns(patternsIn(site.at('exclude_docs'))),
    ...withReturns(patternsIn(site.at('draft_docs'))),
  ];
  const dotNames = returnedDotNames(patternsIn(site.at('exclude_docs')));
  if (dotNames.length > 0) site.set('include', dotNames, site.at('exclude_docs'));
  site.set('exclude', excluded, site.at('exclude_docs'));
  for (const regex of itemsOf(childAt(plugin, 'regex'))) site.leaveOut(`the regex ${textAt(regex)}`, regex, 'exclude');

  const posts = site.blogs.map((options) => `/${blogFolders(options).posts}/`);
  const unlisted = ignore().add([...excluded, ...patternsIn(site.at('not_in_nav')), ...posts]);
  const top = originalFolder(site);
  const isTranslation = translationTest(site);
  const rank = (name: string): number => (isIndex(name) ? 0 : name.endsWith('/') ? 2 : 1);
  return {
    fileOf: (path) => joinPath(site.source, top, path),
    list(folder) {
      const names = site.files.list(joinPath(site.source, top, folder));
      const isShown = (name: string): boolean => {
        const path = folder === '' ? name : `${folder}/${name}`;
        const isPage =
          /\.(?:md|markdown|mdown|mkdn?|ipynb)$/.test(name) && !(name === 'README.md' && names.includes('index.md'));
        if (name.startsWith('.') || !(isPage || name.endsWith('/')) || isTranslation(path)) return false;
        return !(ignore.isPathValid(path) && unlisted.ignores(path));
      };
      return names.filter(isShown).sort((a, b) => rank(a) - rank(b) || byCodeUnit(a, b));
    },
  };
}
