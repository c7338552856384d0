// An EPUB's formulas must fit the schema of MathML 3. Browsers take much that does not, so pages may hold it.
import { elementsIn } from '../mathml.ts';
import type { MathElement } from '../model.ts';

const EVERYWHERE = 'class style mathcolor mathbackground';
const TOKEN = 'mathvariant mathsize dir';
const STYLE = `${TOKEN} displaystyle scriptlevel`;
const ALIGNMENT = 'rowalign columnalign';

/** The attributes that each element keeps. Elements that are not listed stay as they are. */
const ATTRIBUTES: Record<string, string> = {
  math: `${STYLE} display alttext`,
  mstyle: STYLE,
  mi: TOKEN,
  mn: TOKEN,
  mtext: TOKEN,
  ms: `${TOKEN} lquote rquote`,
  mo: `${TOKEN} form fence separator lspace rspace stretchy symmetric maxsize minsize largeop movablelimits accent linebreak`,
  mspace: 'width height depth linebreak',
  // With a style it is written as `mstyle`.
  mrow: 'dir displaystyle scriptlevel',
  mfrac: 'linethickness numalign denomalign bevelled',
  msqrt: '',
  mroot: '',
  mphantom: '',
  mpadded: 'width height depth lspace voffset',
  menclose: 'notation',
  msub: '',
  msup: '',
  msubsup: '',
  munder: 'accentunder',
  mover: 'accent',
  munderover: 'accent accentunder',
  mmultiscripts: '',
  mtable: `${ALIGNMENT} align width displaystyle frame rowlines columnlines rowspacing columnspacing`,
  mtr: ALIGNMENT,
  mtd: `${ALIGNMENT} rowspan columnspan`,
};

const ARITY: Record<string, number> = {
  mfrac: 2,
  mroot: 2,
  msub: 2,
  msup: 2,
  munder: 2,
  mover: 2,
  msubsup: 3,
  munderover: 3,
};
const ONLY_CHILD: Record<string, string> = { mtable: 'mtr', mtr: 'mtd' };

const element = (name: string, ...children: MathElement[]): MathElement => ({ name, attributes: {}, children });

/** Missing parts are empty, and those too many join the last. */
function exactly(count: number, children: MathElement[]): MathElement[] {
  if (children.length === count) return children;
  const first = Array.from({ length: count - 1 }, (_, index) => children[index] ?? element('mrow'));
  return [...first, element('mrow', ...children.slice(count - 1))];
}

/** A base, then pairs of scripts on each side. */
function inPairs([base = element('mrow'), ...scripts]: MathElement[]): MathElement[] {
  const paired = (side: MathElement[]): MathElement[] => (side.length % 2 ? [...side, element('none')] : side);
  const split = scripts.findIndex(({ name }) => name === 'mprescripts');
  if (split < 0) return [base, ...paired(scripts)];
  return [base, ...paired(scripts.slice(0, split)), element('mprescripts'), ...paired(scripts.slice(split + 1))];
}

/** A row or cell outside its table becomes a plain group, and what else is in a table gets a row and a cell. */
function placedIn(parent: string, child: MathElement): MathElement {
  const wanted = ONLY_CHILD[parent];
  if (wanted) return child.name === wanted || child.name === 'mlabeledtr' ? child : element(wanted, child);
  return child.name === 'mtr' || child.name === 'mtd' ? { ...child, name: 'mrow' } : child;
}

function childrenOf(node: MathElement): MathElement['children'] {
  if (node.children.some((child) => typeof child === 'string')) return node.children;
  const children = elementsIn(node).map((child) => validMath(placedIn(node.name, child)));
  const arity = ARITY[node.name];
  if (arity) return exactly(arity, children);
  return node.name === 'mmultiscripts' ? inPairs(children) : children;
}

export function validMath(node: MathElement): MathElement {
  const own = ATTRIBUTES[node.name];
  if (own === undefined) return node;
  const allowed = `${EVERYWHERE} ${own}`.split(' ');
  const attributes = Object.fromEntries(Object.entries(node.attributes).filter(([name]) => allowed.includes(name)));
  return { name: node.name, attributes, children: childrenOf(node) };
}
