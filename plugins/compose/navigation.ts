import { withCount } from '../../config/plural.ts';
import { libraryOutput } from '../graph/library.ts';
import type { Site } from '../graph/site.ts';
import { TREE_LINKS } from '../graph/tree.ts';
import type { Page, TreeNode } from '../graph/types.ts';
import { titleHtml } from '../model/title.ts';
import { folderOf, isExternal, within } from '../model/url.ts';
import type { PageContext } from './context.ts';

interface NodeLink {
  label: string;
  url?: string;
  number?: string;
  /** It leads to another site. */
  external?: boolean;
}

interface TreeItem extends NodeLink {
  current?: boolean;
  open?: boolean;
  folder?: boolean;
  /** A section that cannot be closed. */
  heading?: boolean;
  /** The section has no page of its own, so its link only leads to the first in it. */
  pageless?: boolean;
  /** The section that the current tab stands for. */
  branch?: boolean;
  /** The link from a folder that is shown in part to its full listing. */
  more?: boolean;
  items: TreeItem[];
}

/** In a huge folder, the sidebar shows only this many neighbours of the current page. */
const WINDOW = 31;

const hasTarget = ({ page, link }: TreeNode): boolean => Boolean(page ?? link);

function firstTarget(node: TreeNode): TreeNode | undefined {
  if (hasTarget(node)) return node;
  for (const child of node.children) {
    const found = firstTarget(child);
    if (found) return found;
  }
  return undefined;
}

/** A section with no page of its own leads to the first page in it. */
function linkTo(node: TreeNode, context: PageContext): NodeLink {
  const [label, number] = [titleHtml(node.label), node.number];
  const { page, link } = firstTarget(node) ?? {};
  if (!link) return { label, number, url: page && context.href(page.output) };
  if (isExternal(link.target)) return { label, number, url: link.target, external: node.link === link };
  return { label, number, url: context.addressOf(link) };
}

function nodeOf(page: Page | undefined, { build: { site } }: PageContext): TreeNode | undefined {
  return page && site.sequence[site.steps.get(page) ?? -1];
}

const pathDownTo = (node: TreeNode | undefined): TreeNode[] => (node ? [...pathDownTo(node.parent), node] : []);

/** The nodes from the top of the folders down to the page; for a page that is not among them, down to its folder. */
function pathByFolder({ page, build: { site } }: PageContext): TreeNode[] {
  let folder: TreeNode | undefined;
  const path = page.content.type === 'source' ? page.content.facts.path : page.output;
  for (let above = path; !folder; above = folderOf(above)) folder = site.tree.folders.get(above);
  return pathDownTo(folder.children.find((child) => child.page === page) ?? folder);
}

/** The nodes from the root down to the page. One that is not in the tree stands below its nearest folder that is. */
function pathTo(context: PageContext): TreeNode[] {
  const { root, tree } = context.build.site;
  const own =
    nodeOf(context.page, context) ?? nodeOf(context.build.site.blogs.posts.get(context.page)?.blog.index, context);
  if (own) return pathDownTo(own);
  const folders = pathByFolder(context);
  if (root === tree.root) return folders;
  const named = folders.slice(1).map(({ page }) => nodeOf(page, context));
  return pathDownTo(named.findLast(Boolean) ?? root);
}

/**
 * The page that lists a whole section. For explicit navigation that is the site map, and only huge sections are
 * shortened.
 */
function listingOf({ listing, children }: TreeNode, { libraries }: Site): string | undefined {
  const library = libraries.find(({ scope }) => scope === '');
  return (
    listing?.output ?? (library && children.length > TREE_LINKS.most ? libraryOutput(library, 'sitemap') : undefined)
  );
}

/** How many children each open section may show. Small sections get their share first, and so stay complete. */
function shareLinks(open: TreeNode[], mayCut: (node: TreeNode) => boolean): Map<TreeNode, number> {
  const shares = new Map<TreeNode, number>();
  let left = TREE_LINKS.most - open.length - 1;
  for (const node of open.toSorted((a, b) => a.children.length - b.children.length)) {
    const fair = Math.max(TREE_LINKS.fewest, Math.floor(left / (open.length - shares.size)));
    const staysWhole = node.children.length <= fair || !mayCut(node);
    shares.set(node, staysWhole ? node.children.length : Math.min(fair, WINDOW));
    left -= shares.get(node) ?? 0;
  }
  return shares;
}

/** The sections that stay open: the parts of a book and, if asked for, the highest in the column. */
function headingsBelow(top: TreeNode, sections: boolean): TreeNode[] {
  return top.children
    .filter(({ role, children }) => children.length > 0 && (sections || role === 'part'))
    .flatMap((node) => [node, ...headingsBelow(node, false)]);
}

export function tree(context: PageContext, folder: string | undefined): string {
  const { project, site } = context.build;
  // As in a link, a settings file beside the source may name a folder from the source's top.
  const path =
    folder === undefined ? '' : (within(project.source, project.files.overlay.plainPath(folder)) ?? folder).normalize();
  const top = path === '' ? site.root : site.tree.folders.get(path);
  if (!top) return '';
  const way = top === site.root ? pathTo(context) : pathByFolder(context);
  const open = way.includes(top) ? way.slice(way.indexOf(top)) : [top];
  const { navigation } = context.settings;
  const hasTabs = navigation.tabs && folder === undefined;
  // A page under no tab, such as the site map, shows the whole tree rather than an empty column.
  const tabbed = hasTabs && (open.length > 1 || top.page === context.page);
  const branch = tabbed && open[1]?.children.length ? open[1] : undefined;
  const headings = hasTabs && !branch ? [] : headingsBelow(branch ?? top, navigation.sections);
  const explicit = top === site.root && top !== site.tree.root;
  const mayCut = (node: TreeNode): boolean => !explicit || listingOf(node, site) !== undefined;
  const shares = top.size > TREE_LINKS.most ? shareLinks([...new Set([...open, ...headings])], mayCut) : undefined;
  const current = nodeOf(context.page, context);

  function item(node: TreeNode): TreeItem {
    const folder = node.children.length > 0;
    // The fields are listed one by one, since object spread is slow and a large site has tens of thousands of items.
    const { label, url, number, external } = linkTo(node, context);
    return {
      label,
      url,
      number,
      external,
      current: explicit ? node === current : node.page === context.page,
      open: open.includes(node) || headings.includes(node),
      folder,
      heading: headings.includes(node),
      pageless: !hasTarget(node),
      branch: node === branch,
      items: folder ? below(node) : [],
    };
  }
  function below(node: TreeNode): TreeItem[] {
    const { children } = node;
    const count = shares ? (shares.get(node) ?? 0) : children.length;
    const centre = open.find(({ parent }) => parent === node)?.position ?? 0;
    const from = Math.max(0, Math.min(centre - Math.floor(count / 2), children.length - count));
    const items = children.slice(from, from + count).map(item);
    const listing = listingOf(node, site);
    if (count === 0 || count === children.length || !listing) return items;
    const { strings, lang } = context.settings;
    const label = titleHtml(withCount(strings.all_pages, children.length, lang));
    return [...items, { label, url: context.href(listing), more: true, items: [] }];
  }
  const home =
    top.page && folder === undefined
      ? [{ ...linkTo(top, context), current: top.page === context.page, items: [] }]
      : [];
  return context.partial('tree', { items: [...home, ...below(top)], tabbed });
}

/** Whether the page is all that its tab holds. */
export function isAloneInTab(context: PageContext): boolean {
  if (!context.settings.navigation.tabs) return false;
  const [root, branch] = pathTo(context);
  return branch ? branch.page === context.page && branch.children.length === 0 : root?.page === context.page;
}

/** The top level of the tree, for the top bar. */
export function tabs(context: PageContext): (NodeLink & { current: boolean })[] {
  if (!context.settings.navigation.tabs) return [];
  const { root } = context.build.site;
  const branch = pathTo(context)[1];
  const isCurrent = (node: TreeNode): boolean => node === branch || (node === root && node.page === context.page);
  return [...(root.page ? [root] : []), ...root.children]
    .map((node) => ({ ...linkTo(node, context), current: isCurrent(node) }))
    .filter(({ url }) => url);
}

export function breadcrumbs(context: PageContext): string {
  // Breadcrumbs start at the home page, wherever explicit navigation puts it.
  const way = [context.build.site.tree.root, ...pathTo(context).slice(1)];
  const above = way.filter((node) => node.page !== context.page && node.label !== '');
  if (above.length === 0 || context.page.output === 'index.html') return '';
  return context.partial('breadcrumbs', {
    items: above.map((node) => linkTo(node, context)),
    current: titleHtml(nodeOf(context.page, context)?.label ?? context.page.title),
  });
}

export function pager(context: PageContext): string {
  const { sequence, steps, blogs } = context.build.site;
  const post = blogs.posts.get(context.page);
  if (post) {
    const [previous, next] = [post.position - 1, post.position + 1].map((position) => {
      const other = post.blog.posts[position];
      return other && { label: titleHtml(other.title), url: context.href(other.output) };
    });
    const { strings } = context.settings;
    const words = { ...strings, previous: strings.newer, next: strings.older };
    return previous || next ? context.partial('pager', { previous, next, strings: words }) : '';
  }
  const step = steps.get(context.page);
  // A list of posts leads to its own further pages.
  if (step === undefined || sequence.length < 2 || blogs.lists.has(context.page)) return '';
  const [previous, next] = [-1, 1].map((way) => {
    let other = step + way;
    while (sequence[other]?.page?.content.type === 'posts') other += way;
    const node = sequence[other];
    return node && linkTo(node, context);
  });
  return context.partial('pager', { previous, next });
}

export const listing = (context: PageContext, folder: TreeNode): string =>
  context.partial('listing', {
    items: folder.children.map((node) => ({ ...linkTo(node, context), folder: node.children.length > 0 })),
  });
