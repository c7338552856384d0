// `/// caption` makes a figure of the block before it.
import type { StateBlock } from 'markdown-it';
import { type Attributes, setAttributes } from '../../convert/markdown/attribute-list.ts';
import { tighten } from '../../convert/markdown/items.ts';
import { append } from '../../convert/tokens.ts';

/** Takes the last whole block out of the tokens, if there is one in the current container. */
function takeLastBlock({ tokens, level }: StateBlock): StateBlock['tokens'] {
  const last = tokens.at(-1);
  if (!last || last.level !== level || last.type === 'directive') return [];
  return tokens.splice(tokens.findLastIndex((token) => token.level === level && token.nesting >= 0));
}

/** `argument` may hold `<` for a caption above, and `#id`. `parse` adds the caption's content. */
export function captionLastBlock(state: StateBlock, argument: string, attributes: Attributes, parse: () => void): void {
  const captioned = takeLastBlock(state);
  for (const token of captioned) token.level++;
  const id = /#([\w-]+)/.exec(argument)?.[1];
  setAttributes(state.push('figure_open', 'figure', 1), id ? [['id', id], ...attributes] : attributes);
  const isAbove = argument.includes('<');
  if (!isAbove) append(state.tokens, captioned);

  state.push('figcaption_open', 'figcaption', 1);
  const first = state.tokens.length;
  parse();
  tighten(state.tokens.slice(first), state.level);
  state.push('figcaption_close', 'figcaption', -1);

  if (isAbove) append(state.tokens, captioned);
  state.push('figure_close', 'figure', -1);
}
