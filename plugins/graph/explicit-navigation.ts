// Builds the navigation tree from the entries that the author has written.
import picomatch from 'picomatch';
import { remember } from '../model/lazy.ts';
import type { ExplicitNavigation, TreeEntry } from '../model/tree-entry.ts';
import { flatten, type PageTree, settle } from './tree.ts';
import { type Found, type NavigationInput, TreeTargets } from './tree-targets.ts';
import type { Page, TreeNode } from './types.ts';

const nodeOf = (parts: Partial<TreeNode>): TreeNode => ({ label: '', position: 0, size: 0, children: [], ...parts });

const pathOf = ({ content }: Page): string => (content.type === 'source' ? content.facts.path : '');

const entriesIn = (entry: TreeEntry): TreeEntry[] => [entry, ...entry.children.flatMap(entriesIn)];

/** A copy of a part of the automatic tree, with only the pages that are wanted. */
function copyOf(node: TreeNode, wanted: (page: Page) => boolean): TreeNode[] {
  const page = node.page && wanted(node.page) ? node.page : undefined;
  const children = node.children.flatMap((child) => copyOf(child, wanted));
  // Only a folder with all its pages may link to its listing page for those that are not shown.
  const isWhole = page === node.page && children.length === node.children.length;
  const folder = isWhole ? node.folder : undefined;
  return page || children.length > 0 ? [nodeOf({ label: node.label, page, folder, children })] : [];
}

/** The nodes for the pages that a glob matches. Folders below the glob's fixed prefix become sections. */
function matching(glob: string, automatic: PageTree, taken: Set<Page>): TreeNode[] {
  const pattern = glob.replace(/\/$/, '/**/*');
  const matches = picomatch(pattern, { dot: true, nonegate: true });
  const start = automatic.folders.get(pattern.replace(/\/?[^/]*[*?[{].*/s, ''));
  const [copy] = start ? copyOf(start, (page) => !taken.has(page) && matches(pathOf(page))) : [];
  if (!copy) return [];
  for (const { page } of flatten(copy)) if (page) taken.add(page);
  return [...(copy.page ? [nodeOf({ label: copy.label, page: copy.page })] : []), ...copy.children];
}

/** Gives the root of the tree that the entries describe. */
export function arrangeTree(tree: ExplicitNavigation, around: NavigationInput): TreeNode {
  const { top } = tree;
  const { automatic, problems } = around;
  const targets = new TreeTargets(around, tree);
  const found = new Map<TreeEntry, Found>();
  const find = (entry: TreeEntry): Found => remember(found, entry, () => targets.find(entry));
  // A glob skips pages that any other entry names, including later ones.
  const named = entriesIn(top)
    .map(find)
    .flatMap(({ page, folder }) => (folder ? flatten(folder).map((node) => node.page) : page));
  const taken = new Set(named.filter((page) => page !== undefined));

  function globNodes({ label, place }: TreeEntry, glob: string): TreeNode[] {
    const pattern = (targets.pathOf(glob) ?? glob) + (glob.endsWith('/') ? '/' : '');
    const children = matching(pattern, automatic, taken);
    if (children.length === 0 && matching(pattern, automatic, new Set()).length === 0)
      problems.notice(place, 'patterns in the tree match no page', 'paths start from the source folder', glob);
    return label && children.length > 0 ? [nodeOf({ label, children })] : children;
  }

  function nodesOf(entry: TreeEntry): TreeNode[] {
    const { label, target, role } = entry;
    if (target?.kind === 'glob') return globNodes(entry, target.text);
    const { page, folder, link } = find(entry);
    const children = entry.children.flatMap(nodesOf);
    const [whole] = folder && children.length === 0 ? copyOf(folder, () => true) : [];
    if (whole) return [{ ...whole, label: label ?? whole.label }];

    const isPlanned = !target && entry.children.length === 0 && role !== 'part';
    if (!page && !link && children.length === 0 && !(isPlanned && label)) return [];
    const own = page ? (page.content.facts.label ?? page.title) : (folder?.label ?? link?.target);
    const shown = label ?? own;
    return shown === undefined ? children : [nodeOf({ label: shown, page, link, role, children })];
  }

  const { page } = find(top);
  const root = nodeOf({ label: automatic.root.label, page, children: top.children.flatMap(nodesOf) });
  settle(root);
  return root;
}

/** Copies each folder's listing page to the nodes that were copied from that folder. */
export function shareListings(root: TreeNode, automatic: PageTree): void {
  for (const node of flatten(root)) {
    const original = automatic.folders.get(node.folder ?? '/');
    if (original) Object.assign(node, { listing: original.listing, page: original.page });
  }
}

/** Numbers chapters as a book does: `2.` and `2.1.`, counting on through its parts. */
export function numberChapters(section: TreeNode): void {
  const chaptersOf = ({ children }: TreeNode): TreeNode[] =>
    children.flatMap((node) => (node.role === 'part' ? chaptersOf(node) : node.role ? [] : node));
  for (const [index, chapter] of chaptersOf(section).entries()) {
    chapter.number = `${section.number ?? ''}${index + 1}.`;
    numberChapters(chapter);
  }
}
