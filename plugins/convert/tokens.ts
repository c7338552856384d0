import type { Token } from 'markdown-it';
import { QuickToken } from './quick-tokens.ts';

/**
 * HTML that we made ourselves, printed as it is; what authors write is `html_block` and `html_inline`.
 * A piece that opens elements has `nesting` 1, and the piece that closes them -1.
 */
export function markup(html: string, nesting: -1 | 0 | 1 = 0): Token {
  const token = new QuickToken('markup', '', nesting);
  token.content = html;
  return token;
}

/** Our own HTML, with the words of it that search is to find. */
export const wordsToken = (html: string, text: string): Token => Object.assign(markup(html), { meta: { text } });

export function inlineToken(content: string, children: Token[] = []): Token {
  const token = new QuickToken('inline', '', 0);
  token.content = content;
  token.children = children;
  return token;
}

export function blockToken(type: string, tag: string, nesting: -1 | 0 | 1): Token {
  const token = new QuickToken(type, tag, nesting);
  token.block = true;
  return token;
}

/** The words that a token shows. A rule whose token is of no type known here puts them in `meta.text`. */
export function textOf(token: Token): string {
  switch (token.type) {
    case 'text':
    case 'text_special':
    case 'code_inline':
    case 'emoji':
    case 'fence':
    case 'code_block':
      return token.content;
    case 'softbreak':
    case 'hardbreak':
      return ' ';
    case 'inline': {
      let text = '';
      for (const child of token.children ?? []) text += textOf(child);
      return text;
    }
    default:
      return typeof token.meta?.text === 'string' ? token.meta.text : '';
  }
}

/**
 * The tokens of a type, in the order of the text, be they blocks or the children of one. Most rules have nothing to do
 * in most pages, and this one loop is soon optimised, where a loop in each rule is not.
 */
export function ofType(tokens: Token[], type: string): Token[] {
  const found: Token[] = [];
  for (const token of tokens) {
    if (token.type === type) found.push(token);
    if (token.children) for (const child of token.children) if (child.type === type) found.push(child);
  }
  return found;
}

export const holds = (tokens: Token[], type: string): boolean => ofType(tokens, type).length > 0;

/** `push(...more)` overflows the stack on a huge page. */
export function append(tokens: Token[], more: Token[]): void {
  for (const token of more) tokens.push(token);
}
