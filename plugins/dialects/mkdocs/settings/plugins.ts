// MkDocs' plugins. None is run; for the well-known ones Composer has features of its own.
import { childAt, type PlacedData } from '../../../model/data.ts';
import { encodePath, isExternal, joinPath, splitUrl } from '../../../model/url.ts';
import { entriesOf, textAt } from '../../shared/values.ts';
import { addsSyntax, slugKind } from './extensions.ts';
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

/** The blog's own folder and that of its posts, from the source. */
export function blogFolders({ plugins }: Translation): { folder: string; posts: string } | undefined {
  const options = plugins.get('blog');
  const folder = joinPath(textAt(options, 'blog_dir') ?? 'blog');
  const posts = joinPath((textAt(options, 'post_dir') ?? '{blog}/posts').replace('{blog}', folder));
  return options && { folder, posts };
}

/** A project folder, and after it all that are in it. */
function foldersFrom(site: Translation, folder: string): string[] {
  const inner = site.files.list(folder).filter((name) => name.endsWith('/'));
  return [folder, ...inner.flatMap((name) => foldersFrom(site, joinPath(folder, name)))];
}

const countPosts = (site: Translation, posts: string): number =>
  foldersFrom(site, posts)
    .flatMap((folder) => site.files.list(folder))
    .filter((name) => name.endsWith('.md')).length;

function readMeta(site: Translation, options: PlacedData): void {
  const files = foldersFrom(site, site.source).map((folder) => joinPath(folder, '.meta.yml'));
  const texts = files.filter((file) => site.files.exists(file)).map((file) => [file, site.files.text(file)]);
  site.set('markdown.mkdocs.meta', Object.fromEntries(texts), options);
  const renamed = childAt(options, 'meta_file');
  if (renamed && renamed.value !== '.meta.yml') site.leaveOut('meta.meta_file', renamed, '.meta.yml');
}

function readBlog(site: Translation, options: PlacedData): void {
  const { folder = '', posts = '' } = blogFolders(site) ?? {};
  const blog = {
    folder: folder || '.',
    posts,
    url: textAt(options, 'post_url_format'),
    date: textAt(options, 'post_url_date_format'),
    slugs: slugKind(childAt(options, 'post_slugify')),
  };
  site.set('markdown.mkdocs.blog', blog, options);
  site.set('metainfo.display', '<title>', options);
  site.set('metalist.categories', { title: textAt(options, 'categories_name') ?? 'Categories' }, options);
  // The blog's front page shows the digest, in which pages with no date would follow the posts.
  site.set('library.digest.count', countPosts(site, joinPath(site.source, posts)) || undefined, options);
}

export function readPlugins(site: Translation): void {
  for (const [name, options] of site.plugins) {
    if (name === 'redirects') readRedirects(site, options);
    else if (name === 'meta') readMeta(site, options);
    else if (name === 'blog') readBlog(site, options);
    else if (name.startsWith('git-revision-date')) site.set('last_updated', true, options);
    else if (!DONE.includes(name) && !addsSyntax(name)) {
      site.leaveOut(`the plugin ${name}`, options, NEAREST.find(([theirs]) => theirs.test(name))?.[1]);
      continue;
    }
    reportOptions(site, name);
  }
}
