// An attribute list for a whole block: at the end of a paragraph or list item, or on the line next to any other block.

import type { StateCore, Token } from 'markdown-it';
import type { Extension } from '../context.ts';
import { QuickToken } from '../quick-tokens.ts';
import { type Attributed, type Attributes, loneAttributes, setAttributes } from './attribute-list.ts';
import { type BlockRule, firstCharacter, indentOf, lineText, pushInline } from './rules.ts';

/** What a paragraph that is only a list notes: the block that the list is meant for. */
interface ListLine {
  side?: 'above' | 'below';
}

const HOLDS_TEXT = /^(?:paragraph|td|th|dt)_open$/;

/** Raw HTML and the markup of directives are printed as they are. */
const takesAttributes = ({ tag, type, hidden }: Token): boolean => tag !== '' && !hidden && type !== 'math_block';

/** The line is a paragraph until its block is found, so that it shows as typed if there is none. */
const listLine: BlockRule = (state, line, endLine, silent) => {
  if (firstCharacter(state, line) !== '{' || indentOf(state, line) >= 4) return false;
  const text = lineText(state, line);
  if (!loneAttributes(text)) return false;
  if (silent) return true;
  const previous = state.tokens.at(-1);
  const isUnderBlock = previous !== undefined && previous.nesting <= 0 && !state.isEmpty(line - 1);
  // Only kramdown lets a list come first, and its lists have the colon.
  const isOverBlock = text.startsWith('{:') && line + 1 < endLine && !state.isEmpty(line + 1);
  if (!isUnderBlock && !isOverBlock) return false;

  const open = state.push('paragraph_open', 'p', 1);
  open.map = [line, line + 1];
  open.meta = { side: isUnderBlock ? 'above' : 'below' } satisfies ListLine;
  pushInline(state, text, line);
  state.push('paragraph_close', 'p', -1);
  state.line = line + 1;
  return true;
};

/** Takes the list off the end of a text. Within the last line it needs the colon, or `{.a}` could be words. */
function takeTrailingList(open: Token, inline: Token): void {
  const { content } = inline;
  const start = content.lastIndexOf('{');
  const before = content.slice(0, Math.max(0, start));
  const text = before.trimEnd();
  const gap = before.slice(text.length);
  const standsApart = gap.includes('\n') || (gap !== '' && content[start + 1] === ':');
  const list = text !== '' && standsApart && loneAttributes(content.slice(start));
  if (!list) return;
  inline.content = text;
  setAttributes(open, list);
}

/** A heading keeps the id that its words give it. One from the line next to it is an anchor within. */
function attach(target: Token, list: Attributes): void {
  const anchor = target.type === 'heading_open' ? list.find(([name]) => name === 'id') : undefined;
  const others = list.filter((item) => item !== anchor);
  setAttributes(target, others);
  if (anchor) target.meta = { ...target.meta, anchor };
}

function attachLists(state: StateCore): void {
  const { tokens } = state;
  if (!tokens.some(({ type, content }) => type === 'inline' && content.endsWith('}'))) return;
  const kept: Token[] = [];
  const open: Token[] = [];
  let above: Token | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const inline = tokens[index + 1];
    const side = token.type === 'paragraph_open' ? (token.meta as ListLine | null)?.side : undefined;
    const target = side && (side === 'above' ? above : tokens[index + 3]);
    if (target && inline && target.nesting >= 0 && takesAttributes(target)) {
      attach(target, loneAttributes(inline.content) ?? []);
      index += 2;
      continue;
    }
    if (inline?.content.endsWith('}') && !inline.children?.length && HOLDS_TEXT.test(token.type))
      takeTrailingList(token, inline);
    if (token.nesting > 0) open.push(token);
    above = token.nesting < 0 ? open.pop() : token;
    kept.push(token);
  }
  state.tokens = kept;
}

function settleOnBlocks({ tokens }: StateCore): void {
  if (!tokens.some(({ meta }) => meta?.authored || meta?.anchor)) return;
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    const { authored, anchor } = (token.meta ?? {}) as Attributed & { anchor?: Attributes[number] };
    const parent = open.at(-1);
    // The paragraphs of a tight list have no tags, so their attributes are the item's.
    if (authored && token.hidden && parent) {
      setAttributes(parent, authored);
      token.attrs = null;
    }
    if (anchor) {
      const span = new QuickToken('span_open', 'span', 1);
      setAttributes(span, [anchor]);
      tokens[index + 1]?.children?.unshift(span, new QuickToken('span_close', 'span', -1));
    }
    if (token.nesting > 0) open.push(token);
    if (token.nesting < 0) open.pop();
  });
}

export const blockAttributes: Extension = (md) => {
  // It ends a table or quote, which would take the line for more of their text.
  md.block.ruler.before('table', 'attribute_line', listLine, { alt: ['blockquote'] });
  md.core.ruler.before('inline', 'block_attributes', attachLists);
  md.core.ruler.before('filters', 'item_attributes', settleOnBlocks);
};
