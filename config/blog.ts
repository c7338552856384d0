// The settings of blogs.
import { blogOfDialect } from './dialects.ts';
import { group, list, oneOf, openMap, optional, required, text, toggle, whole } from './fields.ts';
import type { Settings } from './schema.ts';

const ADDRESS = 'One that ends in `/` is a folder; any other follows `urls`.';

const OPTIONS = group({
  posts: optional(text, "The folder of the posts, from the source; the blog's own if not set."),
  per_page: required(whole(0), 'The number of posts on a page; 0 for all.', 10),
  excerpt: required(whole(0), 'The length of an excerpt that has no `<!-- more -->`, in characters.', 480),
  date: optional(text, "How a post's date is shown, as in `dates.display`; in the words of `lang` if not set."),
  readtime: toggle('Shows the reading time of each post.', true),
  future: toggle('Publishes a post before its date.', false),
  authors: required(text, "The file of names and pictures, from the blog's folder.", '.authors.yml'),
  page_url: required(text, `The address of a further page, from that of the first. ${ADDRESS}`, 'page/{page}/'),
  archive_url: optional(text, 'The address of the posts of a year; null for no such pages.', 'archive/{date}/'),
  archive_date: required(text, 'What `{date}` is in that address: `yyyy/MM` gives a page to each month.', 'yyyy'),
  archive_title: required(text, 'The title of such a page, in the same notation.', 'yyyy'),
  category_url: optional(text, 'The address of the posts of a category; null for no such pages.', 'category/{slug}/'),
  author_url: optional(text, 'The address of the posts of an author; null for no such pages.', 'author/{slug}/'),
  slugs: required(oneOf('ascii', 'unicode', 'lower', 'cased'), 'How `{slug}` is made of a name.', 'lower'),
  separator: required(text, 'What stands between the words of a slug.', '-'),
});

export const BLOG_SETTINGS = {
  blog: list('The folders that are blogs, from the source. Project level only.'),
  blog_options: openMap(OPTIONS, 'The options of each blog, by its folder. Project level only.'),
};

export const BLOG_KEYS = Object.keys(BLOG_SETTINGS);

export interface BlogSettings extends NonNullable<Settings['blog_options'][string]> {
  /** From the source, like `posts`. */
  folder: string;
  posts: string;
}

const plain = (folder: string): string => folder.replace(/^\.(?:\/|$)|^\/|\/$/g, '');

/** A key of the settings is in lower case, and a dot would part it. */
export const blogKey = (folder: string): string => plain(folder).toLowerCase().replaceAll('.', '-') || '/';

/** The innermost blog comes first. */
export function blogsOf({ blog, blog_options, markdown }: Settings): BlogSettings[] {
  const named = blogOfDialect(markdown);
  const optionsOf = (folder: string): Settings['blog_options'][string] | undefined =>
    Object.entries(blog_options).find(([name]) => blogKey(name) === blogKey(folder))?.[1];
  const isNamed = (folder: string): boolean => named !== undefined && plain(named.folder) === folder;
  const folders = [...new Set([...blog, ...(named ? [named.folder] : [])].map(plain))];
  return folders
    .map((folder) => {
      const options = optionsOf(folder) ?? { ...OPTIONS.parse({}), future: isNamed(folder) };
      return { ...options, folder, posts: plain((isNamed(folder) ? named?.posts : options.posts) ?? folder) };
    })
    .sort((a, b) => b.posts.length - a.posts.length);
}
