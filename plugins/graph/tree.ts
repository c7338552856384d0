import { remember } from '../model/lazy.ts';
import { naturally } from '../model/order.ts';
import { readableName } from '../model/title.ts';
import { folderOf, nameOf } from '../model/url.ts';
import { indexOf, stemOf } from '../source/naming.ts';
import type { Page, SourcePage, TreeNode } from './types.ts';

/** The most links that the `tree` directive prints, and the fewest that it keeps of one folder. */
export const TREE_LINKS = { most: 150, fewest: 20 };

export interface PageTree {
  root: TreeNode;
  folders: Map<string, TreeNode>;
}

/** The folder that a page stands for, if there is one: that of an index, or `a` for `a.md` if `a` has no index. */
function folderOfIndex({ output }: Page, outputs: ReadonlySet<string>): string | undefined {
  if (nameOf(output) === 'index.html') return folderOf(output);
  const namesake = output.slice(0, -'.html'.length);
  return outputs.has(indexOf(namesake)) ? undefined : namesake;
}

/** Pages by folder: by `order`, then by file name. Pages that fail `shown` are left out. */
export function buildTree(pages: SourcePage[], shown: (page: SourcePage) => boolean, lang: string): PageTree {
  const folders = new Map<string, TreeNode>();
  const ranks = new Map<TreeNode, { name: string; order?: number }>();
  const attach = (node: TreeNode, path: string, name: string, order?: number): TreeNode => {
    folderAt(folderOf(path)).children.push(node);
    ranks.set(node, { name, order });
    return node;
  };
  const folderAt = (folder: string): TreeNode =>
    remember(folders, folder, () => {
      const node: TreeNode = { label: readableName(nameOf(folder)), folder, position: 0, children: [], size: 0 };
      return folder === '' ? node : attach(node, folder, nameOf(folder));
    });

  const outputs = new Set(pages.map(({ output }) => output));
  folderAt('');
  for (const page of pages) if (shown(page)) folderAt(folderOf(page.content.facts.path));
  for (const page of pages) {
    const { path, label = page.title, order, heads, sortName } = page.content.facts;
    const folder = folders.get(heads ?? folderOfIndex(page, outputs) ?? '/');
    if (folder) {
      Object.assign(folder, { label, page: shown(page) ? page : undefined });
      ranks.set(folder, { name: sortName ?? nameOf(folder.folder ?? ''), order });
    } else if (shown(page))
      attach({ label, page, position: 0, children: [], size: 0 }, path, sortName ?? nameOf(stemOf(path)), order);
  }

  // A folder's metadata file takes precedence over its index page.
  for (const { path, label, name, order } of pages.flatMap(({ content }) => content.facts.folders ?? [])) {
    const folder = folders.get(path);
    if (!folder) continue;
    folder.label = label ?? (folder.page ? folder.label : name);
    ranks.set(folder, { name: nameOf(path), order: order ?? ranks.get(folder)?.order });
  }

  const order = (node: TreeNode): number => ranks.get(node)?.order ?? Number.MAX_VALUE;
  for (const folder of folders.values()) {
    const byName = naturally(folder.children, (child) => ranks.get(child)?.name ?? '', lang);
    folder.children = byName.sort((a, b) => order(a) - order(b));
  }
  const root = folderAt('');
  settle(root);
  return { root, folders };
}

/** Sets the parent, index and size of every node below this one. */
export function settle(node: TreeNode): void {
  node.size = 0;
  for (const [position, child] of node.children.entries()) {
    Object.assign(child, { parent: node, position });
    settle(child);
    node.size += 1 + child.size;
  }
}

/** The nodes that have a page, in reading order. A page that appears twice counts at its first place. */
export function readingOrder(...roots: TreeNode[]): TreeNode[] {
  const first = new Map<Page, TreeNode>();
  for (const node of roots.flatMap((root) => flatten(root))) if (node.page) remember(first, node.page, () => node);
  return [...first.values()];
}

/** A node and all below it, in reading order. */
export function flatten(node: TreeNode, nodes: TreeNode[] = []): TreeNode[] {
  nodes.push(node);
  for (const child of node.children) flatten(child, nodes);
  return nodes;
}
