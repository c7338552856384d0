// An image that is alone in its paragraph is a figure, and its description the caption.
import type { StateCore, Token } from 'markdown-it';
import type { Extension } from '../context.ts';
import { copyOrigin } from '../origin.ts';
import { blockToken, holds, inlineToken, textOf } from '../tokens.ts';
import { documentRule, textToken } from './rules.ts';

function loneImage(tokens: Token[], index: number): Token | undefined {
  const open = tokens[index];
  const children = open?.type === 'paragraph_open' && !open.hidden ? tokens[index + 1]?.children : undefined;
  const image = children?.length === 1 ? children[0] : undefined;
  return image?.type === 'image' && image.content.trim() !== '' ? image : undefined;
}

function figureOf(image: Token, open: Token, inline: Token): Token[] {
  const caption = copyOrigin(inlineToken(image.content, image.children ?? []), inline);
  image.children = [textToken(String(image.attrGet('alt') || textOf(caption)))];
  return [
    Object.assign(open, { type: 'figure_open', tag: 'figure' }),
    inline,
    blockToken('figcaption_open', 'figcaption', 1),
    caption,
    blockToken('figcaption_close', 'figcaption', -1),
    blockToken('figure_close', 'figure', -1),
  ];
}

function makeFigures(state: StateCore): void {
  const { tokens } = state;
  if (!holds(tokens, 'image')) return;
  state.tokens = [];
  // The author's own <figure> has its own caption.
  let inFigure = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.type === 'html_block')
      for (const [, slash] of token.content.matchAll(/<(\/?)figure\b/gi)) inFigure = slash === '';
    const image = inFigure ? undefined : loneImage(tokens, index);
    if (image) {
      state.tokens.push(...figureOf(image, token, tokens[index + 1] as Token));
      index += 2;
    } else state.tokens.push(token);
  }
}

export const figure: Extension = (md, options) => {
  if (options.figures) md.core.ruler.after('inline', 'figure', documentRule(makeFigures));
};
