// Reads block-level HTML elements.
import { CALLOUT_COLORS } from '../design.ts';
import type { Block, CalloutKind, Definitions, Inline, List } from '../model.ts';
import { plainText } from '../walk.ts';
import { readCode } from './code.ts';
import { childrenOf, classesOf, type Element, hasClass, isElement, isLeftOut, type Node, textOf } from './dom.ts';
import type { Style } from './flow.ts';
import type { Rule, Scope } from './scope.ts';
import { alignmentOf, table } from './table.ts';

/** Word has nine levels of lists, and on any page the text would be out of room by then. */
const DEEPEST = 8;

/** A wrapper, such as a column, a tab or a fold: its content stands in its place. */
const wrapper: Rule = (element, flow, style, scope) => {
  const role = element.attribs.id === 'refs' ? 'reference' : style.role;
  flow.endLine();
  scope.read(element.children, flow, { ...style, role, align: alignmentOf(element) ?? style.align });
  flow.endLine();
};

const label: Rule = (element, flow, style, scope) => wrapper(element, flow, { ...style, role: 'label' }, scope);

/** For a block that holds others. Where that would be too deep, its content stands in its place. */
const nesting =
  (rule: Rule): Rule =>
  (element, flow, style, scope) => {
    if (style.depth >= DEEPEST) return wrapper(element, flow, style, scope);
    flow.endLine();
    rule(
      element,
      flow,
      { ...style, role: style.role === 'label' ? undefined : style.role, depth: style.depth + 1 },
      scope,
    );
  };

const heading: Rule = (element, flow, style, scope) => {
  if (style.depth > 0) return label(element, flow, style, scope);
  const content = scope.line(element.children, style);
  if (content.length === 0) return;
  const [first] = content;
  // The heading's first anchor becomes the id of the heading itself.
  const id = first?.type === 'target' ? first.id : scope.anchors.next();
  if (first?.type === 'target') content.shift();
  flow.block({ type: 'heading', id, level: Number(element.name[1]), content });
};

/** The checkbox at the start of a task, which is taken out of the item. */
function takeCheckbox(item: Element): boolean | undefined {
  const [holder = item] = childrenOf(item, 'p');
  const box = hasClass(item, 'task') ? childrenOf(holder, 'input')[0] : undefined;
  if (!box) return undefined;
  holder.children = holder.children.filter((node) => node !== box);
  return box.attribs.checked !== undefined;
}

const COUNTINGS = ['1', 'a', 'A', 'i', 'I'] as const;

const list: Rule = (element, flow, style, scope) => {
  const items: List['items'] = [];
  for (const node of element.children) {
    const isItem = isElement(node) && node.name === 'li' && !isLeftOut(node);
    const checked = isItem ? takeCheckbox(node) : undefined;
    const blocks = scope.blocks([node], style);
    // Authors often put a list straight into another, for one that belongs to the item before.
    if (!isItem && items.length > 0) items.at(-1)?.blocks.push(...blocks);
    else if (blocks.length > 0) items.push({ blocks, ...(checked !== undefined && { checked }) });
    else if (isItem) items.push({ blocks: [{ type: 'paragraph', content: [] }] });
  }
  const { type, start = '1' } = element.attribs;
  const counting = COUNTINGS.find((one) => one === type) ?? '1';
  const numbering = { style: counting, start: /^\d{1,9}$/.test(start) ? Number(start) : 1 };
  const tight = childrenOf(element, 'li').every((item) => childrenOf(item, 'p').length === 0);
  if (items.length > 0) flow.block({ type: 'list', ...(element.name === 'ol' && { numbering }), tight, items });
};

const definitions: Rule = (element, flow, style, scope) => {
  const items: Definitions['items'] = [];
  const parts = element.children.flatMap((node) => (isElement(node) && node.name === 'div' ? node.children : node));
  for (const node of parts) {
    const isTerm = isElement(node) && node.name === 'dt';
    const term = isTerm ? scope.line([node], style) : [];
    const blocks = isTerm ? [] : scope.blocks([node], style);
    if (term.length + blocks.length === 0) continue;
    const last = items.at(-1);
    const item = last && !(isTerm && last.blocks.length > 0) ? last : { terms: [], blocks: [] };
    if (item !== last) items.push(item);
    if (isTerm) item.terms.push(term);
    else item.blocks = item.blocks.concat(blocks);
  }
  if (items.length > 0) flow.block({ type: 'definitions', items });
};

/** Reads a block whose title or caption is one of its children. */
function titled(
  { children }: Element,
  isTitle: (child: Element) => boolean,
  style: Style,
  scope: Scope,
): { title?: Inline[]; blocks: Block[] } {
  const at = children.findIndex((node) => isElement(node) && isTitle(node));
  const read = (nodes: Node[]): Block[] => scope.blocks(nodes, style);
  const before = read(children.slice(0, Math.max(0, at)));
  const title = at < 0 ? [] : scope.line(children.slice(at, at + 1), style);
  return { ...(title.length > 0 && { title }), blocks: [...before, ...read(children.slice(at + 1))] };
}

const TITLES = ['callout-title', 'box-title', 'card-header', 'card-title'];

const callout: Rule = (element, flow, style, scope) => {
  const kinds = Object.keys(CALLOUT_COLORS) as CalloutKind[];
  const kind = kinds.find((one) => hasClass(element, `callout-${one}`)) ?? 'box';
  const parts = titled(element, (child) => classesOf(child).some((name) => TITLES.includes(name)), style, scope);
  if (parts.title || parts.blocks.length > 0) flow.block({ type: 'callout', kind, ...parts });
};

/** Each item of its list is a card. */
const cards: Rule = (element, flow, style, scope) => {
  for (const holder of childrenOf(element, 'ul', 'ol')) {
    holder.name = 'div';
    for (const item of childrenOf(holder, 'li')) item.attribs.class = 'card';
  }
  wrapper(element, flow, style, scope);
};

const figure: Rule = (element, flow, style, scope) => {
  const { title: caption, blocks } = titled(element, ({ name }) => name === 'figcaption', style, scope);
  // An image that has become its description would say the same as its caption.
  const repeats = (block: Block): boolean =>
    block.type === 'paragraph' &&
    block.content.every((one) => one.type === 'text' && one.marks.includes('emphasis')) &&
    plainText(block.content) === plainText(caption ?? []);
  const shown = blocks.filter((block) => !repeats(block));
  if (shown.length > 0) flow.block({ type: 'figure', blocks: shown, ...(caption && { caption }) });
  else if (caption) flow.block({ type: 'paragraph', content: caption, align: 'center' });
};

const quote: Rule = (element, flow, style, scope) => {
  const blocks = scope.blocks(element.children, style);
  if (blocks.length > 0) flow.block({ type: 'quote', blocks });
};

const indent: Rule = (element, flow, style, scope) =>
  flow.block({ type: 'definitions', items: [{ terms: [], blocks: scope.blocks(element.children, style) }] });

const isCodeTitle = (node: Node | null): node is Element =>
  Boolean(node && isElement(node) && hasClass(node, 'code-title'));

const code: Rule = (element, flow, style, { waiting, pictures }) => {
  flow.endLine();
  const diagram = pictures.get(element);
  if (diagram) {
    flow.add(diagram, { ...style, align: 'center' });
    return flow.endLine();
  }
  waiting.settle();
  flow.block(readCode(element, isCodeTitle(element.prev) ? textOf(element.prev) : undefined));
};

/** The code that follows takes it as its title. */
const codeTitle: Rule = (element, ...rest) => {
  if (!(element.next && isElement(element.next) && element.next.name === 'pre')) label(element, ...rest);
};

const WRAPPERS =
  'p div section article aside main header footer nav address center details form fieldset hgroup li dt dd figcaption caption thead tbody tfoot tr td th';

export const BLOCK_RULES = new Map<string, Rule>([
  ...WRAPPERS.split(' ').map((name) => [name, wrapper] as const),
  ...[1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, heading] as const),
  ...['summary', 'legend', '.tab-title'].map((name) => [name, label] as const),
  ...['ul', 'ol', 'menu'].map((name) => [name, nesting(list)] as const),
  ...['.callout', '.card'].map((name) => [name, nesting(callout)] as const),
  ['dl', nesting(definitions)],
  ['table', nesting(table)],
  ['figure', nesting(figure)],
  ['blockquote', nesting(quote)],
  ['.man-indent', nesting(indent)],
  ['.card-grid', cards],
  ['pre', code],
  ['.code-title', codeTitle],
  ['hr', (_, flow) => flow.block({ type: 'rule' })],
]);
