// markdown-callouts: a paragraph or quote that starts with `NOTE: **Title.**`. One that starts with `>?` folds.
import type { StateBlock } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { PARAGRAPH_TOKENS } from '../../convert/headings.ts';
import { closeBlock, openCallout } from '../../convert/markdown/callout.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';
import { append } from '../../convert/tokens.ts';

const MARKER = /^(?:([?!]) *)?([A-Z]{2,}):(?:\s+|$)(?:\*\*([^\n]+?)\.?\*\*\s*)?/;

function toCallout(state: StateBlock, first: number): void {
  const { tokens } = state;
  const isQuote = tokens[first]?.type === 'blockquote_open';
  const start = isQuote ? first + 1 : first;
  const inline = tokens[start]?.type === 'paragraph_open' ? tokens[start + 1] : undefined;
  const [marker, sign, word = '', title] = MARKER.exec(inline?.content ?? '') ?? [];
  // The first paragraph of a quote waits for the end of the quote.
  if (!inline?.map || !marker || (!isQuote && (sign || tokens[first - 1]?.type === 'blockquote_open'))) return;

  const block = tokens.splice(first);
  const content = isQuote ? block.slice(1, -1) : block;
  if (!isQuote) for (const token of content) token.level++;
  const [line, end] = inline.map;
  const fold = sign === '!' ? 'open' : 'closed';
  const open = openCallout(state, line, { name: word.toLowerCase(), title, fold: sign ? fold : undefined });
  inline.content = inline.content.slice(marker.length);
  inline.map = [line + marker.split('\n').length - 1, end];
  append(tokens, inline.content === '' ? content.slice(PARAGRAPH_TOKENS) : content);
  closeBlock(state, open);
}

export const wordCallout: Extension = (md) => {
  afterBlockRule(md, 'paragraph', toCallout);
  afterBlockRule(md, 'blockquote', toCallout);
};
