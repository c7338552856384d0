// Makes MathML fit for formula editors. LibreOffice's turns it into its own language and parses that, so it shows an
// error mark for an operator that lacks an operand and for a bracket that lacks its partner.
import { elementsIn, isLargeOperator, unwrapped } from '../mathml.ts';
import type { Formula, MathElement } from '../model.ts';
import { charactersOf } from '../walk.ts';

const ROWS = /^m(?:ath|row|style|td|padded|phantom|sqrt|enclose)$/;
/** These signs may be unary, so they need no left operand. */
const NO_OPERATOR = /^[()[\]{}|‖∥⟨⟩⌊⌋⌈⌉′″‴!#%&"^_`~\\]+$/;
const SIGN = /^[+−±∓¬]$/;
const PUNCTUATION = /^[,.;:…⋯]$/;
/** Function application and its kin. */
const INVISIBLE = /^[\u2061-\u2064]?$/;
/** A long formula may be broken before these. */
const BREAKS = /^[=<>≠≤≥≈≡+−]$/;

/** Roughly, in points. */
const SYMBOL_WIDTH = 8;

const token = (name: string, characters: string): MathElement => ({
  name,
  attributes: {},
  children: [characters],
});

export const isFence = (node: MathElement | undefined): node is MathElement =>
  node?.name === 'mo' && node.attributes.fence === 'true';

const isOperator = (node: MathElement | undefined, pattern = /./): boolean =>
  node?.name === 'mo' && pattern.test(charactersOf(node));

const nothing = (): MathElement => token('mtext', '\u200b');

function withOperands(nodes: MathElement[]): MathElement[] {
  const shown = nodes.filter(({ name }) => name !== 'mspace');
  const before = new Map(shown.map((node, index) => [node, shown[index - 1]]));
  return nodes.flatMap((node) => {
    const isLast = node === shown.at(-1);
    if (isLargeOperator(node)) return isLast ? [node, nothing()] : [node];
    if (!isOperator(node) || isOperator(node, PUNCTUATION)) return [node];
    const previous = before.get(node);
    const lacksLeft = (!previous || isOperator(previous) || isLargeOperator(previous)) && !isOperator(node, SIGN);
    return [...(lacksLeft ? [nothing()] : []), node, ...(isLast ? [nothing()] : [])];
  });
}

/** Vertical bars are all alike, so Temml does not pair them. They and the like become text. */
const asOperand = (node: MathElement): MathElement =>
  /^m[io]$/.test(node.name) && NO_OPERATOR.test(charactersOf(node)) ? token('mtext', charactersOf(node)) : node;

function completed(node: MathElement): MathElement {
  if (node.children.some((child) => typeof child === 'string'))
    return { ...node, children: [charactersOf(node).normalize()] };
  const children = elementsIn(node).map((child) => completed(isLargeOperator(child) ? unwrapped(child) : child));
  if (!ROWS.test(node.name)) {
    // What is over or under a base may be an accent, and must stay one.
    const isOperand = (child: MathElement, index: number): boolean =>
      child.name === 'mo' && !isLargeOperator(child) && (index === 0 || !/under|over/.test(node.name));
    return {
      ...node,
      children: children.map((child, index) => (isOperand(child, index) ? token('mtext', charactersOf(child)) : child)),
    };
  }
  const [first, ...inner] = children;
  const last = inner.pop();
  const row = (nodes: MathElement[]): MathElement[] =>
    withOperands(nodes.filter((one) => one.name !== 'mo' || !INVISIBLE.test(charactersOf(one))).map(asOperand));
  return { ...node, children: isFence(first) && isFence(last) ? [first, ...row(inner), last] : row(children) };
}

function widthOf(node: MathElement): number {
  const widths = elementsIn(node).map(widthOf);
  if (widths.length === 0) return [...charactersOf(node)].length * SYMBOL_WIDTH;
  const [base = 0, ...scripts] = widths;
  if (/^msu/.test(node.name)) return base + Math.max(0, ...scripts) * 0.7;
  const isStacked = /^m(?:frac|table|under|over)/.test(node.name);
  return isStacked ? Math.max(...widths) : widths.reduce((total, width) => total + width);
}

/** The symbols of a formula's one line. What brackets or a box hold counts as one. */
function outermost(row: MathElement): MathElement[] {
  const nodes = elementsIn(row);
  const [only, other] = nodes;
  const isPlainRow = only?.name === 'mrow' && !only.attributes.style && !isFence(elementsIn(only)[0]);
  return isPlainRow && !other ? outermost(only) : nodes;
}

/** A line cannot break inside a formula, so one that is wider than `room` is split into several. */
export function editable(formula: Formula, room: number): Formula[] {
  const terms: MathElement[][] = [[]];
  for (const node of outermost(formula.root)) {
    if (isOperator(node, BREAKS)) terms.push([]);
    terms.at(-1)?.push(node);
  }
  const lines: { nodes: MathElement[]; width: number }[] = [];
  for (const term of terms) {
    const width = term.reduce((total, node) => total + widthOf(node), 0);
    const last = lines.at(-1);
    if (!last || (last.width > 0 && last.width + width > room)) lines.push({ nodes: term, width });
    else Object.assign(last, { nodes: [...last.nodes, ...term], width: last.width + width });
  }
  return lines.map((line) => ({ ...formula, root: completed({ ...formula.root, children: line.nodes }) }));
}
