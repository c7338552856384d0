// The pages that list the posts of each blog, and their places in the tree.
import { type BlogSettings, blogsOf } from '../../config/blog.ts';
import { formatDate } from '../model/dates.ts';
import type { Problems } from '../model/diagnostic.ts';
import { remember } from '../model/lazy.ts';
import { naturally } from '../model/order.ts';
import type { Author } from '../model/record.ts';
import { slugOf } from '../model/slug.ts';
import { readableName } from '../model/title.ts';
import { folderOf, joinPath, nameOf, within } from '../model/url.ts';
import type { Copy } from '../source/inventory.ts';
import { indexOf, outputOf } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import { placeOfSetting } from '../source/settings.ts';
import { valueKey } from './library.ts';
import { isWritable } from './moves.ts';
import type { Outputs } from './outputs.ts';
import { flatten, type PageTree, settle } from './tree.ts';
import type { Page, SourcePage, TreeNode } from './types.ts';

export type Grouping = 'archive' | 'categories' | 'authors';

export interface Blog {
  options: BlogSettings;
  index: Page;
  /** Newest first. */
  posts: SourcePage[];
  /** The first page of each list, by the `valueKey` of its period, category or author. */
  groups: Record<Grouping, Map<string, Page>>;
  feed: string;
}

/** One page of a list of posts. */
export interface PostList {
  blog: Blog;
  posts: SourcePage[];
  /** All pages of the list. */
  pages: Page[];
  author?: Author;
}

export interface Blogs {
  all: Blog[];
  lists: Map<Page, PostList>;
  /** Each post with its place among the `posts` of its blog. */
  posts: Map<Page, { blog: Blog; position: number }>;
}

interface Around {
  project: Project;
  outputs: Outputs;
  problems: Problems;
}

interface Group {
  key: string;
  title: string;
  slug: string;
  author?: Author;
}

const instantOf = ({ content }: SourcePage): number => content.facts.date?.instant ?? -Number.MAX_VALUE;
const isPinned = ({ content }: SourcePage): number => Number(content.facts.post?.isPinned);

function groupsOf({ content: { facts }, settings }: SourcePage, by: Grouping, options: BlogSettings): Group[] {
  const slug = (name: string): string => slugOf(name, options.slugs, options.separator) || '_';
  const { date, post } = facts;
  if (by === 'categories')
    return (post?.categories ?? []).map((name) => ({ key: valueKey(name), title: name, slug: slug(name) }));
  if (by === 'authors')
    return (post?.authors ?? []).map((author) => ({
      key: valueKey(author.id),
      title: author.name,
      slug: author.slug ?? slug(author.id),
      author,
    }));
  if (!date) return [];
  const key = formatDate(date, options.archive_date, 'en');
  return [{ key, slug: key, title: formatDate(date, options.archive_title, settings.values.lang) }];
}

/** A page at an address, or at a numbered one if that is taken. */
function listPage(
  address: string,
  title: string,
  { settings }: Pick<Page, 'settings'>,
  { outputs, problems }: Around,
): Page | undefined {
  const stem = joinPath(address);
  for (let number = 1; isWritable(stem) && number < 100; number++) {
    const path = number === 1 ? stem : `${stem}-${number}`;
    const output = address.endsWith('/') ? indexOf(path) : outputOf(`${path}.md`, settings.values.urls);
    if (outputs.offer(output)) return { output, title, settings, content: { type: 'posts' } };
  }
  problems.warn(placeOfSetting(settings, 'blog'), `a list of posts cannot have the address "${address}"`);
  return undefined;
}

function addList(
  first: Page,
  all: SourcePage[],
  list: Pick<PostList, 'blog' | 'author'>,
  blogs: Blogs,
  around: Around,
): void {
  const { options, index } = list.blog;
  const size = options.per_page || all.length || 1;
  const posts = all.toSorted((a, b) => isPinned(b) - isPinned(a));
  const base = first.output.replace(/(?:(?:^|\/)index)?\.html$/, '');
  const pages: Page[] = [];
  for (let start = 0; start === 0 || start < posts.length; start += size) {
    const address = `${base}/${options.page_url.replace('{page}', String(start / size + 1))}`;
    const page = start === 0 ? first : listPage(address, first.title, index, around);
    if (!page) return;
    pages.push(page);
    blogs.lists.set(page, { ...list, pages, posts: posts.slice(start, start + size) });
  }
}

function addGroups(blog: Blog, by: Grouping, pattern: string | null, blogs: Blogs, around: Around): void {
  const found = new Map<string, Group & { posts: SourcePage[] }>();
  for (const post of pattern ? blog.posts : [])
    for (const group of groupsOf(post, by, blog.options)) {
      const { posts } = remember(found, group.key, () => ({ ...group, posts: [] }));
      if (posts.at(-1) !== post) posts.push(post);
    }
  const groups = [...found.values()];
  for (const { key, title, slug, author, posts } of by === 'archive'
    ? groups
    : naturally(groups, (one) => one.title, blog.index.settings.values.lang)) {
    const address = pattern?.replace(/\{(\w+)\}/g, (_, name) => (name === 'name' ? title : slug));
    const page = listPage(`${blog.options.folder}/${address}`, title, blog.index, around);
    if (!page) continue;
    blog.groups[by].set(key, page);
    addList(page, posts, { blog, author }, blogs, around);
  }
}

export function findBlogs(pages: SourcePage[], around: Around): Blogs {
  const { project, problems } = around;
  const blogs: Blogs = { all: [], lists: new Map(), posts: new Map() };
  for (const options of blogsOf(project.top.values)) {
    const { folder } = options;
    const settings = project.settings.at(joinPath(project.source, folder));
    const posts = pages
      .filter(({ content }) => content.facts.post?.blog === folder)
      .sort((a, b) => instantOf(b) - instantOf(a));
    const written = [indexOf(folder), `${folder}.html`]
      .map((output) => pages.find((page) => page.output === output))
      .find(Boolean);
    if (!written && posts.length === 0) {
      problems.notice(
        placeOfSetting(project.top, 'blog'),
        'a blog has no index and no published post',
        'name a folder of the source',
        folder,
      );
      continue;
    }
    const index =
      written ??
      listPage(`${folder}/`, readableName(nameOf(folder)) || settings.values.strings.home, { settings }, around);
    if (!index) continue;
    const groups = { archive: new Map(), categories: new Map(), authors: new Map() };
    const blog: Blog = { options, index, posts, groups, feed: joinPath(folder, 'feed.xml') };
    blogs.all.push(blog);
    for (const [position, post] of posts.entries()) blogs.posts.set(post, { blog, position });
    addList(index, posts, { blog }, blogs, around);
    addGroups(blog, 'archive', options.archive_url, blogs, around);
    addGroups(blog, 'categories', options.category_url, blogs, around);
    addGroups(blog, 'authors', options.author_url, blogs, around);
  }
  return blogs;
}

/** The files beside posts that are kept apart are in the blog's folder too, as their posts may be. */
export const mediaOfPosts = ({ all }: Blogs, copies: Copy[], outputs: Outputs): Copy[] =>
  all.flatMap(({ options: { folder, posts } }) =>
    (folder === posts ? [] : copies).flatMap(({ file, output }) => {
      const rest = within(posts, output);
      return rest && outputs.offer(joinPath(folder, rest)) ? { file, output: joinPath(folder, rest) } : [];
    }),
  );

const nodeOf = (label: string, page: Page | undefined, children: TreeNode[] = []): TreeNode => ({
  label,
  page,
  children,
  position: 0,
  size: 0,
});

/** Puts years, categories and authors below each blog's entry. A blog with no index gets one, unless the tree is explicit. */
export function addToTree({ all }: Blogs, root: TreeNode, automatic: PageTree): void {
  for (const { index, groups, options } of all) {
    let node = flatten(root).find(({ page, folder }) => page === index || folder === options.folder);
    if (!node && root === automatic.root && index.content.type === 'posts') {
      node = { ...nodeOf(index.title, index), folder: options.folder };
      (automatic.folders.get(folderOf(options.folder)) ?? root).children.push(node);
      automatic.folders.set(options.folder, node);
    }
    if (!node) continue;
    if (index.content.type === 'posts') node.page ??= index;
    for (const [by, lists] of Object.entries(groups)) {
      const children = [...lists.values()].map((page) => nodeOf(page.title, page));
      if (children.length > 0)
        node.children.push(nodeOf(index.settings.values.strings[by as Grouping], undefined, children));
    }
  }
  if (all.length > 0) settle(root);
}
