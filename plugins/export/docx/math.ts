// MathML as Office Math, which Word sets and edits as its own.
import { accentOf, alignmentOf, elementsIn, isBrace, isLargeOperator, unwrapped } from '../mathml.ts';
import type { Formula, MathElement } from '../model.ts';
import { isFence } from '../office/formulas.ts';
import { charactersOf } from '../walk.ts';
import { type Content, element, text, wrap, type Xml } from '../xml.ts';

type Node = MathElement | undefined;

const ENDS_OPERAND = /^[=<>≠≤≥≈≡∼→⇒⟹⇔+−,;]$/;

/** By their least width in ems. */
const SPACES: [number, string][] = [
  [1.5, '\u2003\u2003'],
  [0.75, '\u2003'],
  [0.4, '\u2002'],
  [0.2, '\u2005'],
  [0.1, '\u2009'],
];

const value = (name: string, val: string | number): Xml => element(`m:${name}`, { 'm:val': val });

/** An object of Office Math: its properties, and then its arguments. */
const object = (name: string, properties: Content, ...parts: Content[]): Xml =>
  wrap(`m:${name}`, wrap(`m:${name}Pr`, properties), parts);

const run = (characters: string, property?: Xml): Xml =>
  wrap('m:r', property && wrap('m:rPr', property), element('m:t', { 'xml:space': 'preserve' }, text(characters)));

const isEmpty = (node: Node): boolean => !node || charactersOf(node) === '';

/** Word shows a dotted box for an argument with nothing in it. */
const argument = (name: string, ...nodes: Node[]): Xml =>
  wrap(`m:${name}`, nodes.every(isEmpty) ? run('\u200b') : sequence(nodes.filter((node) => node !== undefined)));

function token(node: MathElement): Content {
  const characters = charactersOf(node);
  if (!characters) return undefined;
  if (node.name === 'mtext' || node.name === 'ms') return run(characters, wrap('m:nor'));
  const isVariable = node.name === 'mi' && [...characters].length === 1 && node.attributes.mathvariant !== 'normal';
  return run(characters, isVariable ? undefined : value('sty', 'p'));
}

function space({ attributes: { width = '' } }: MathElement): Content {
  const ems = width.endsWith('em') ? Number.parseFloat(width) : 0;
  const found = SPACES.find(([least]) => ems >= least);
  return found && run(found[1], wrap('m:nor'));
}

function row(children: MathElement[]): Content {
  const [first, ...inner] = children;
  const last = inner.pop();
  if (!isFence(first) || !isFence(last)) return sequence(children);
  const ends = [value('begChr', charactersOf(first)), value('endChr', charactersOf(last))];
  return object('d', [ends, first.attributes.stretchy === 'false' && value('grow', 0)], argument('e', ...inner));
}

/** A sum, an integral or the like, which in Word holds what it applies to. */
function largeOperator(node: MathElement, operand: MathElement[]): Xml {
  const [base = node, ...scripts] = elementsIn(node);
  const lower = /sub|under/.test(node.name) ? scripts.shift() : undefined;
  const [upper] = scripts;
  const properties = [
    value('chr', charactersOf(base)),
    value('limLoc', /under|over/.test(node.name) ? 'undOvr' : 'subSup'),
    !lower && value('subHide', 1),
    !upper && value('supHide', 1),
  ];
  const limits = [lower ? argument('sub', lower) : wrap('m:sub'), upper ? argument('sup', upper) : wrap('m:sup')];
  return object('nary', properties, limits, argument('e', ...operand));
}

const endsOperand = (node: Node): boolean => !node || (node.name === 'mo' && ENDS_OPERAND.test(charactersOf(node)));

/** `lim` or `max` with what stands under it. Unless it holds its operand, LibreOffice puts it into a fraction that follows. */
function isNamedLimit(node: MathElement): boolean {
  const [first, second] = elementsIn(node).filter(({ name }) => name !== 'mspace');
  if (node.name === 'mrow' && first && !second) return isNamedLimit(first);
  return /^m(?:under|sub)$/.test(node.name) && first !== undefined && /^\p{L}{2}/u.test(charactersOf(first));
}

function sequence(nodes: MathElement[]): Content {
  const converted: Content[] = [];
  for (let index = 0; index < nodes.length; ) {
    const node = nodes[index++] as MathElement;
    const isLarge = isLargeOperator(node);
    const start = index;
    while (isLarge && !endsOperand(nodes[index])) index++;
    if (isNamedLimit(node) && !endsOperand(nodes[index])) {
      // Spaces and the sign of application come before the operand.
      while (index + 1 < nodes.length && /^\u2061?$/.test(charactersOf(nodes[index] as MathElement))) index++;
      converted.push(object('func', undefined, wrap('m:fName', convert(node)), argument('e', nodes[index++])));
      continue;
    }
    converted.push(isLarge ? largeOperator(unwrapped(node), nodes.slice(start, index)) : convert(node));
  }
  return converted;
}

/** Something over or under a base: an accent, a brace or a limit. */
function stacked(base: Xml, script: Node, side: 'top' | 'bot'): Xml {
  const sign = script?.name === 'mo' ? charactersOf(script) : '';
  const accent = side === 'top' ? accentOf(sign) : undefined;
  if (accent) return object('acc', value('chr', accent), base);
  if (!isBrace(sign)) return object(side === 'top' ? 'limUpp' : 'limLow', undefined, base, argument('lim', script));
  const properties = [value('chr', sign), value('pos', side), value('vertJc', side === 'top' ? 'bot' : 'top')];
  return object('groupChr', properties, base);
}

function enclosed(node: MathElement): Xml {
  const { notation = 'box' } = node.attributes;
  const content = argument('e', ...elementsIn(node));
  if (notation === 'top' || notation === 'bottom') return object('bar', value('pos', notation.slice(0, 3)), content);
  const strikes = Object.entries({ horizontal: 'strikeH', updiagonal: 'strikeBLTR', downdiagonal: 'strikeTLBR' })
    .filter(([direction]) => notation.includes(`${direction}strike`))
    .map(([, strike]) => strike);
  const hidden = strikes.length > 0 ? ['hideTop', 'hideBot', 'hideLeft', 'hideRight'] : [];
  const properties = [...hidden, ...strikes].map((name) => value(name, 1));
  return object('borderBox', properties, content);
}

function matrix(table: MathElement): Content {
  const rows = elementsIn(table).map(elementsIn);
  const count = Math.max(0, ...rows.map((cells) => cells.length));
  // Temml centres a numbered equation between empty columns.
  const used = [...Array(count).keys()].filter((index) => rows.some((cells) => !isEmpty(cells[index])));
  if (used.length === 0) return undefined;
  const columns = used.map((index) => {
    const top = rows[0]?.[index];
    return wrap('m:mc', wrap('m:mcPr', value('count', 1), value('mcJc', (top && alignmentOf(top)) ?? 'center')));
  });
  const cellsOf = (cells: MathElement[]): Xml[] => used.map((index) => argument('e', cells[index]));
  const lines = rows.map((cells) => wrap('m:mr', cellsOf(cells)));
  return object('m', wrap('m:mcs', columns), lines);
}

/** The base, pairs of scripts after it, and then those before it. */
function multiscripts([base, ...scripts]: MathElement[]): Content {
  let whole: Content = base && convert(base);
  let isBefore = false;
  for (let index = 0; index < scripts.length; index += 2) {
    if (scripts[index]?.name === 'mprescripts') [isBefore, index] = [true, index + 1];
    const pair = [argument('sub', scripts[index]), argument('sup', scripts[index + 1])];
    const held = wrap('m:e', whole);
    whole = isBefore ? wrap('m:sPre', pair, held) : wrap('m:sSubSup', held, pair);
  }
  return whole;
}

function convert(node: MathElement): Content {
  const children = elementsIn(node);
  const [first, second, third] = children;
  switch (node.name) {
    case 'mspace':
      return space(node);
    case 'mfrac': {
      const hasNoBar = Number.parseFloat(node.attributes.linethickness ?? '1') === 0;
      return object('f', hasNoBar && value('type', 'noBar'), argument('num', first), argument('den', second));
    }
    case 'msqrt':
      return object('rad', value('degHide', 1), wrap('m:deg'), argument('e', ...children));
    case 'mroot':
      return wrap('m:rad', argument('deg', second), argument('e', first));
    case 'msub':
      return wrap('m:sSub', argument('e', first), argument('sub', second));
    case 'msup':
      return wrap('m:sSup', argument('e', first), argument('sup', second));
    case 'msubsup':
      return wrap('m:sSubSup', argument('e', first), argument('sub', second), argument('sup', third));
    case 'munder':
      return stacked(argument('e', first), second, 'bot');
    case 'mover':
      return stacked(argument('e', first), second, 'top');
    case 'munderover':
      return stacked(wrap('m:e', stacked(argument('e', first), second, 'bot')), third, 'top');
    case 'mmultiscripts':
      return multiscripts(children);
    case 'menclose':
      return enclosed(node);
    case 'mphantom':
      return object('phant', value('show', 0), argument('e', ...children));
    case 'mtable':
      return matrix(node);
    default:
      // Temml writes \boxed as a row with a border.
      if (/\bborder:/.test(node.attributes.style ?? '')) return enclosed(node);
      return /^m(?:i|n|o|s|text)$/.test(node.name) ? token(node) : row(children);
  }
}

export function officeMath({ root, display }: Formula): Xml {
  const math = wrap('m:oMath', convert(root));
  return display ? wrap('m:oMathPara', math) : math;
}
