// A paragraph that starts with `Table:` or `:`, just after or before a table.
import type { StateCore, Token } from 'markdown-it';
import { blockToken } from '../../tokens.ts';
import { setAttributes, trailingAttributes } from '../attribute-list.ts';

const PREFIX = /^(?:[Tt]able)?:\s+/;

export function attachCaptions(state: StateCore): void {
  const { tokens } = state;
  if (!tokens.some(({ type }) => type === 'table_open')) return;
  const captions = new Map<Token, Token>();
  const taken = new Set<number>();
  const take = (table: Token | undefined, index: number): void => {
    const inline = tokens[index]?.type === 'paragraph_open' ? tokens[index + 1] : undefined;
    if (!table || !inline || captions.has(table) || taken.has(index) || !PREFIX.test(inline.content)) return;
    const content = inline.content.replace(PREFIX, '');
    const found = trailingAttributes(content);
    if (found) setAttributes(table, found.list);
    inline.content = found?.text ?? content;
    captions.set(table, inline);
    for (const offset of [0, 1, 2]) taken.add(index + offset);
  };

  const open: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.type === 'table_open') {
      open.push(token);
      take(token, index - 3);
    } else if (token.type === 'table_close') take(open.pop(), index + 1);
  });
  if (captions.size === 0) return;

  state.tokens = tokens.flatMap((token, index) => {
    const caption = captions.get(token);
    if (!caption) return taken.has(index) ? [] : [token];
    return [token, blockToken('caption_open', 'caption', 1), caption, blockToken('caption_close', 'caption', -1)];
  });
}
