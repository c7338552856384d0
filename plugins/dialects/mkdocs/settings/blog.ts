// Material's `blog` plugin, as blogs of ours. A site may list it several times.
import { blogKey } from '../../../../config/blog.ts';
import { childAt, type PlacedData } from '../../../model/data.ts';
import { joinPath, relativePath } from '../../../model/url.ts';
import { switchAt, textAt } from '../../shared/values.ts';
import { slugKind } from './extensions.ts';
import type { Translation } from './translation.ts';

const NAMED_DATES: Record<string, string> = { full: 'DDDD', long: 'DDD', medium: 'DD', short: 'D' };

/** The blog's own folder and that of its posts, from the source. */
export function blogFolders(options: PlacedData): { folder: string; posts: string } {
  const folder = joinPath(textAt(options, 'blog_dir') ?? 'blog');
  return { folder, posts: joinPath((textAt(options, 'post_dir') ?? '{blog}/posts').replace('{blog}', folder)) };
}

function optionsOf(options: PlacedData): object {
  const { folder, posts } = blogFolders(options);
  const text = (key: string): string | undefined => textAt(options, key);
  const address = (name: string, usual: string, isOn = true): string | null =>
    (switchAt(options, name) ?? isOn) ? (text(`${name}_url_format`) ?? usual) : null;
  const [date, authors] = [text('post_date_format'), text('authors_file')];
  return {
    posts,
    per_page: switchAt(options, 'pagination') === false ? 0 : text('pagination_per_page'),
    date: date && (NAMED_DATES[date] ?? date),
    readtime: switchAt(options, 'post_readtime'),
    future: !switchAt(options, 'draft_if_future_date'),
    authors: authors && relativePath(folder, joinPath(authors.replace('{blog}', folder))),
    page_url: text('pagination_url_format') ?? 'page/{page}',
    archive_url: address('archive', 'archive/{date}'),
    archive_date: text('archive_url_date_format'),
    archive_title: text('archive_date_format'),
    category_url: address('categories', 'category/{slug}'),
    author_url: address('authors_profiles', 'author/{slug}', false),
    slugs: slugKind(childAt(options, 'categories_slugify')),
    separator: text('categories_slugify_separator'),
  };
}

const countPages = (site: Translation, folder: string): number =>
  site.files
    .list(folder)
    .reduce(
      (sum, name) =>
        sum + (name.endsWith('/') ? countPages(site, joinPath(folder, name)) : Number(name.endsWith('.md'))),
      0,
    );

const postAddress = (options: PlacedData): object => ({
  url: textAt(options, 'post_url_format'),
  date: textAt(options, 'post_url_date_format'),
  slugs: slugKind(childAt(options, 'post_slugify')),
  separator: textAt(options, 'post_slugify_separator'),
  categories: textAt(options, 'post_url_max_categories'),
});

export function readBlogs(site: Translation, first: PlacedData): void {
  const named = site.blogs.map((options): [string, PlacedData] => [blogFolders(options).folder || '.', options]);
  const each = (read: (options: PlacedData) => object): object =>
    Object.fromEntries(named.map(([folder, options]) => [blogKey(folder), read(options)]));
  site.set(
    'blog',
    named.map(([folder]) => folder),
    first,
  );
  site.set('blog_options', each(optionsOf), first);
  site.set('markdown.mkdocs.blogs', each(postAddress), first);
  site.set(
    'markdown.mkdocs.blog',
    { folder: named[0]?.[0], posts: blogFolders(first).posts, ...postAddress(first) },
    first,
  );
  // The library's digest, and each of its archives, is one page for all posts.
  site.set(
    'library.digest.count',
    countPages(site, joinPath(site.source, blogFolders(first).posts)) || undefined,
    first,
  );
  site.set('metainfo.display', '<title>', first);
  site.set('metalist.categories', { title: textAt(first, 'categories_name') ?? 'Categories' }, first);
  for (const [ours, theirs] of Object.entries({
    archive: 'archive',
    categories: 'categories',
    authors: 'authors_profiles',
  }))
    site.copy(`strings.${ours}`, childAt(first, `${theirs}_name`));
  site.copy('readtime.wpm', childAt(first, 'post_readtime_words_per_minute'));
}
