// PyMdown's `/// name | argument` … `///`, with indented options under the first line.
import type { StateBlock } from 'markdown-it';
import { readYaml } from '../../../config/yaml.ts';
import type { Extension } from '../../convert/context.ts';
import { leniently } from '../../convert/leniently.ts';
import { type Attributes, setAttributes } from '../../convert/markdown/attribute-list.ts';
import { closeBlock, openCallout } from '../../convert/markdown/callout.ts';
import { isElement, RAW_TEXT } from '../../convert/markdown/html/elements.ts';
import { parseIndented } from '../../convert/markdown/items.ts';
import {
  type BlockRule,
  documentIn,
  INTERRUPTS,
  indentOf,
  lineText,
  placeOfLine,
  pushDirective,
} from '../../convert/markdown/rules.ts';
import { asSwitch, childAt, type PlacedData, textsOf, toData } from '../../model/data.ts';
import { captionLastBlock } from './caption.ts';

const OPENING = /^(\/{3,}) *([\w-]+) *(?:\| *(.*))?$/;
const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})/;

interface Block {
  name: string;
  argument: string;
  options?: PlacedData;
  line: number;
  /** The lines of its content. */
  start: number;
  end: number;
}

/** The line with the same slashes alone. One in a code block does not count. */
function closingLine(state: StateBlock, start: number, endLine: number, slashes: string): number {
  let fence: string | undefined;
  let depth = 0;
  for (let line = start; line < endLine; line++) {
    const text = lineText(state, line);
    if (text !== '' && indentOf(state, line) < 0) break;
    if (fence) fence = text.startsWith(fence) && /^(?:`+|~+)$/.test(text) ? undefined : fence;
    else if (OPENING.exec(text)?.[1] === slashes) depth++;
    else if (text !== slashes) fence = FENCE.exec(text)?.[1];
    else if (depth-- === 0) return line;
  }
  return -1;
}

function optionsIn(state: StateBlock, start: number, end: number): PlacedData | undefined {
  const [problems, place] = [documentIn(state.env)?.problems, placeOfLine(state, start)];
  if (start === end || !problems || !place) return undefined;
  return leniently(problems, place, () => readYaml(state.getLines(start, end, 0, true), place.file, place.line));
}

function blockAt(state: StateBlock, line: number, endLine: number): Block | undefined {
  if (line >= endLine || indentOf(state, line) < 0 || indentOf(state, line) >= 4) return undefined;
  const [, slashes, name, argument = ''] = OPENING.exec(lineText(state, line)) ?? [];
  if (!slashes || !name) return undefined;
  const hasOptions = /^[\w-]+:(?: |$)/.test(lineText(state, line + 1));
  let start = line + 1;
  while (hasOptions && start < endLine && !state.isEmpty(start) && indentOf(state, start) >= 4) start++;
  const end = closingLine(state, start, endLine, slashes);
  if (end < 0) return undefined;
  return { name: name.toLowerCase(), argument, options: optionsIn(state, line + 1, start), line, start, end };
}

const option = ({ options }: Block, key: string): string | undefined => {
  const value = childAt(options, key)?.value;
  return typeof value === 'string' ? value : undefined;
};

function attributesOf({ options }: Block): Attributes {
  const given = childAt(options, 'attrs')?.value;
  const entries = given instanceof Map ? [...given].filter(([name]) => /^[a-z][\w-]*$/.test(name)) : [];
  return entries.map(([name, value]) => [name, textsOf(toData(value)).join(' ')]);
}

function content(state: StateBlock, { start, end }: Block): void {
  parseIndented(state, start, end, state.blkIndent);
  state.line = end + 1;
}

function callout(state: StateBlock, block: Block): void {
  const { name, argument, line } = block;
  const isOpen = asSwitch(option(block, 'open'));
  const folds = name.startsWith('details') || isOpen !== undefined;
  const kind = option(block, 'type') ?? name.replace(/^details-(?=.)|^admonition-(?=.)/, '');
  const title = argument || (kind === 'admonition' ? '' : undefined);
  const fold = folds ? (isOpen ? 'open' : 'closed') : undefined;
  const open = openCallout(state, line, { name: kind.toLowerCase(), title, fold });
  setAttributes(open, attributesOf(block));
  content(state, block);
  closeBlock(state, open);
}

/** `/// html | div.card#one[style="…"]` */
function element(state: StateBlock, block: Block): void {
  const [, name = '', selector = '', given = ''] = /^([a-z][a-z\d]*)?([^[]*)(.*)$/.exec(block.argument) ?? [];
  const isAllowed = state.md.options.html && isElement(name) && !RAW_TEXT.has(name);
  const open = state.push('div_open', isAllowed ? name : 'div', 1);
  open.map = [block.line, block.end];
  const names = [...selector.matchAll(/([.#])([\w-]+)/g)];
  const values = [...given.matchAll(/([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s\]]+))/g)];
  setAttributes(open, [
    ...names.map(([, sign, value = '']): Attributes[number] => [sign === '#' ? 'id' : 'class', value]),
    ...values.map(([, key = '', ...value]): Attributes[number] => [key, value.join('')]),
    ...attributesOf(block),
  ]);
  content(state, block);
  closeBlock(state, open);
}

function tabs(state: StateBlock, first: Block, endLine: number): void {
  pushDirective(state, 'tabs-begin', first.line);
  let tab: Block | undefined = first;
  do {
    pushDirective(state, `tab ${tab.argument}`, tab.line);
    content(state, tab);
    tab = blockAt(state, state.skipEmptyLines(state.line), endLine);
  } while (tab?.name === 'tab' && !asSwitch(option(tab, 'new')));
  pushDirective(state, 'tabs-end', state.line - 1);
}

/** Its first line is the term, and each item of the list below is a definition. */
function definitions(state: StateBlock, block: Block): void {
  const { level, tokens } = state;
  const open = state.push('dl_open', 'dl', 1);
  const first = tokens.length;
  content(state, block);
  for (const token of tokens.slice(first)) {
    if (token.level === level + 1 && token.tag === 'p') token.tag = 'dt';
    else if (token.level === level + 1 && token.tag === 'ul') token.hidden = true;
    else if (token.level === level + 2 && token.tag === 'li') token.tag = 'dd';
  }
  closeBlock(state, open);
}

const blockRule: BlockRule = (state, line, endLine, silent) => {
  const block = lineText(state, line).startsWith('///') && documentIn(state.env) && blockAt(state, line, endLine);
  if (!block || silent) return Boolean(block);
  if (block.name === 'tab') tabs(state, block, endLine);
  else if (block.name === 'html') element(state, block);
  else if (block.name === 'define') definitions(state, block);
  else if (!block.name.endsWith('caption')) callout(state, block);
  else captionLastBlock(state, block.argument, attributesOf(block), () => content(state, block));
  return true;
};

export const blocks: Extension = (md) => md.block.ruler.before('table', 'slash_block', blockRule, INTERRUPTS);
