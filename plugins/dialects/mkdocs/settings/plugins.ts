// MkDocs' plugins. None is run; for the well-known ones Composer has features of its own.
import { childAt, type PlacedData } from '../../../model/data.ts';
import { encodePath, isExternal, joinPath, splitUrl } from '../../../model/url.ts';
import { entriesOf, switchAt } from '../../shared/values.ts';
import { readBlogs } from './blog.ts';
import { addsSyntax } from './extensions.ts';
import { reportOptions } from './plugin-options.ts';
import type { Translation } from './translation.ts';

/** Those that are read in another file, or whose work every build of ours does. */
const DONE = `search offline tags exclude i18n section-index awesome-pages awesome-nav literate-nav mermaid2 llmstxt
  callouts typeset info api-autonav mkdocs-jupyter ipynb`.split(/\s+/);

const NEAREST: [theirs: RegExp, ours: string][] = [
  [/^rss$/, 'feed.xml'],
  [/^mike$/, 'versions'],
  [/pdf|^print-site$|^exporter$/, 'composer export'],
  [/^bibtex$/, 'bibliography'],
  [/^(?:htmlproofer|linkcheck)$/, 'composer check'],
];

/** The files that would have the same address as `path`, itself among them. */
function filesAtAddress(site: Translation, path: string): string[] {
  const stem = path.replace(/(?:^|\/)(?:index|README)\.md$|\.md$/, '');
  const indexes = ['index.md', 'README.md', 'index.html'].map((name) => joinPath(stem, name));
  if (site.hasFolderUrls) return [path, `${stem}.md`, ...indexes];
  return indexes.includes(path) ? indexes : [path, `${stem}.html`];
}

function readRedirects(site: Translation, options: PlacedData): void {
  const rooted = (target: string): string => {
    const { path, query, fragment } = splitUrl(target);
    return isExternal(target) ? target : `/${encodePath(joinPath(path))}${query}${fragment}`;
  };
  const maps = childAt(options, 'redirect_maps');
  const claimed = new Set<string>();
  const redirects = entriesOf(maps).flatMap(([old, { place, value }]): [string, PlacedData][] => {
    // In MkDocs the last file at an address takes it. Here that would be an error.
    const rivals = filesAtAddress(site, joinPath(old));
    const isTaken = rivals.some((path) => claimed.has(path) || site.files.exists(joinPath(site.source, path)));
    if (typeof value !== 'string' || isTaken) return [];
    claimed.add(joinPath(old));
    return [[rooted(old.replace(/(?<=^|\/)README\.md$/, 'index.md')), { place, value: rooted(value) }]];
  });
  if (maps) site.settings.set('redirects', { place: maps.place, value: new Map(redirects) });
}

/** A project folder, and after it all that are in it. */
function foldersFrom(site: Translation, folder: string): string[] {
  const inner = site.files.list(folder).filter((name) => name.endsWith('/'));
  return [folder, ...inner.flatMap((name) => foldersFrom(site, joinPath(folder, name)))];
}

function readMeta(site: Translation, options: PlacedData): void {
  const files = foldersFrom(site, site.source).map((folder) => joinPath(folder, '.meta.yml'));
  const texts = files.filter((file) => site.files.exists(file)).map((file) => [file, site.files.text(file)]);
  site.set('markdown.mkdocs.meta', Object.fromEntries(texts), options);
  const renamed = childAt(options, 'meta_file');
  if (renamed && renamed.value !== '.meta.yml') site.leaveOut('meta.meta_file', renamed, '.meta.yml');
}

export function readPlugins(site: Translation): void {
  for (const [name, options] of site.plugins) {
    if (name === 'redirects') readRedirects(site, options);
    else if (name === 'meta') readMeta(site, options);
    else if (name === 'blog') readBlogs(site, options);
    else if (name === 'social')
      site.set('social.cards', Boolean(site.at('site_url')) && switchAt(options, 'cards') !== false, options);
    else if (name.startsWith('git-revision-date')) site.set('last_updated', true, options);
    else if (!DONE.includes(name) && !addsSyntax(name)) {
      site.leaveOut(`the plugin ${name}`, options, NEAREST.find(([theirs]) => theirs.test(name))?.[1]);
      continue;
    }
    reportOptions(site, name);
  }
}
