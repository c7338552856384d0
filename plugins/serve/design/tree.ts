// The order of the tree: `order` in front matter for a tree by folder, and the `tree` setting for any other.
import type { Build } from '../../compose/context.ts';
import type { TreeNode } from '../../graph/types.ts';
import { childAt, type Data, toData } from '../../model/data.ts';
import type { TreeItem } from '../../model/design.ts';
import { Failure } from '../../model/diagnostic.ts';
import { titleText } from '../../model/title.ts';
import { encodePath } from '../../model/url.ts';
import type { Edit } from './changes.ts';
import { editOf, fileOf, type Shown, writtenFacts } from './scope.ts';

const STEP = 10;

/** The lists of a blog are where the blog puts them. */
const movable = ({ children }: TreeNode): TreeNode[] =>
  children.filter(
    (node) => (node.page ?? node.children[0]?.page)?.content.type !== 'posts' || node.folder !== undefined,
  );

function entryOf(node: TreeNode): Data {
  const { page, link, label } = node;
  const target = page?.content.type === 'source' ? encodePath(page.content.facts.path) : (link?.target ?? null);
  const children = movable(node).map(entryOf);
  return { [label]: children.length === 0 ? target : [...(target ? [{ _: target }] : []), ...children] };
}

/** The `tree` setting as a list, or the list that says the same as a tree's file. Undefined for a tree by folder. */
function explicitTree({ project, site }: Build): Data[] | undefined {
  const given = childAt(project.top.placed, 'tree');
  if (Array.isArray(given?.value)) return toData(given) as Data[];
  return site.root === site.tree.root ? undefined : movable(site.root).map(entryOf);
}

const partsOf = (entry: Data | undefined): [string, Data | undefined] =>
  entry && typeof entry === 'object' ? (Object.entries(entry)[0] ?? ['', null]) : [entry ?? '', undefined];

function itemOf(entry: Data, build: Build): TreeItem {
  const [name, inner] = partsOf(entry);
  const named = inner === undefined ? name : name === '_' ? String(inner) : undefined;
  const title = build.site.sources.find(({ content }) => content.facts.path === named)?.title;
  return {
    label: titleText(title ?? named ?? name),
    children: Array.isArray(inner) ? inner.map((one) => itemOf(one, build)) : [],
  };
}

const nodeItem = (node: TreeNode): TreeItem => ({
  label: titleText(node.label),
  children: movable(node).map(nodeItem),
});

export const treeShown = ({ build }: Shown): TreeItem[] =>
  explicitTree(build)?.map((entry) => itemOf(entry, build)) ?? movable(build.site.root).map(nodeItem);

function moved<T>(items: T[] | undefined, from: number, to: number): T[] {
  const item = items?.[from];
  if (!items || item === undefined || !(to in items)) throw new Failure(undefined, 'The tree has changed. Try again.');
  return items.toSpliced(from, 1).toSpliced(to, 0, item);
}

const orderOf = (node: TreeNode | undefined): number | undefined =>
  node?.page?.content.type === 'source' ? node.page.content.facts.order : undefined;

/** Close to a small number, so that `1` is not preceded by `-9`. */
const orderBefore = (next = 2 * STEP): number => next - (next > STEP ? STEP : 1);

/** As few pages as can be get a new `order`. Pages that have none follow those that have one, as they did. */
function orders(before: TreeNode[], after: TreeNode[], to: number): [TreeNode, number][] {
  const [low, high] = [orderOf(after[to - 1]), orderOf(after[to + 1])];
  const between =
    low === undefined ? orderBefore(high) : high === undefined ? low + STEP : Math.floor((low + high) / 2);
  if ((to === 0 || low !== undefined) && between !== low && between !== high) return [[after[to] as TreeNode, between]];
  const keepsPlace = (node: TreeNode, index: number): boolean =>
    orderOf(node) === undefined &&
    (index + 1 === after.length || before.indexOf(node) < before.indexOf(after[index + 1] as TreeNode));
  const numbered = after.slice(0, after.findLastIndex((node, index) => !keepsPlace(node, index)) + 1);
  return numbered.flatMap((node, index): [TreeNode, number][] =>
    orderOf(node) === (index + 1) * STEP ? [] : [[node, (index + 1) * STEP]],
  );
}

export function moveEdits(shown: Shown, parent: number[], from: number, to: number): Edit[] {
  const { build } = shown;
  const tree = explicitTree(build);
  if (tree) {
    const list = parent.reduce<Data | undefined>(
      (owner, index) => partsOf(Array.isArray(owner) ? owner[index] : null)[1],
      tree,
    );
    const items = Array.isArray(list) ? list : undefined;
    items?.splice(0, items.length, ...moved(items, from, to));
    return [editOf(build, fileOf(shown, 'site', ['tree']), ['tree'], tree)];
  }
  const siblings = parent.reduce(
    (nodes, index) => (nodes[index] ? movable(nodes[index]) : []),
    movable(build.site.root),
  );
  return orders(siblings, moved(siblings, from, to), to).map(([node, order]) => {
    const facts = writtenFacts(node.page);
    if (!facts)
      throw new Failure(
        undefined,
        `"${node.label}" has no Markdown page to hold its order. Give it an index.md, or set "tree".`,
      );
    return editOf(build, facts.file, ['order'], order);
  });
}
