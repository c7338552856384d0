import type { Token } from 'markdown-it';
import { escapeHtml } from '../../../model/escape.ts';
import type { Document } from '../../context.ts';
import { placeOf } from '../../origin.ts';
import { markup } from '../../tokens.ts';
import { startTag, withStyleSlots, wordsOf } from './content.ts';
import { BLOCKS, isCustomElement, isElement, NEVER_PLACEHOLDERS, RAW_TEXT, VOID } from './elements.ts';
import { OpenElements } from './open-elements.ts';
import { type Piece, scan, type Tag } from './scan.ts';

export const isRaw = ({ type }: Token): boolean => type === 'html_block' || type === 'html_inline';

const isContainer = ({ type, block, nesting }: Token): boolean =>
  nesting > 0 && type !== 'paragraph_open' && type !== 'figure_open' && (block || type === 'markup');

const isBlockTag = (token: Token): boolean =>
  token.type === 'html_inline' && BLOCKS.has(/^<\/?([a-z\d]+)[\s/>]/.exec(token.content)?.[1] ?? '');

/** After `<!--` and `<script`, a browser takes the next end tag for that of the inner script. */
function swallowsItsEnd(script: string): boolean {
  const comment = script.indexOf('<!--', script.lastIndexOf('-->') + 1);
  return comment >= 0 && /<script[\s/>]/i.test(script.slice(comment));
}

/** Rewrites the raw HTML of one document so that each element ends within the block that it began in. */
export class Balancer {
  readonly #open = new OpenElements();
  readonly #document: Document;
  /** The names in all end tags, as typed. */
  readonly #ended = new Set<string>();

  constructor(document: Document, raw: Token[]) {
    this.#document = document;
    for (const { content } of raw)
      for (const [, name = ''] of content.matchAll(/<\/([\w:.-]+)/g)) this.#ended.add(name);
  }

  #walk(tokens: Token[]): Token[] {
    const result: Token[] = [];
    const print = (html: string): unknown => html && result.push(markup(html));
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token;
      const inline = tokens[index + 1];
      const close = tokens[index + 2];
      if (token.type === 'paragraph_open' && close?.type === 'paragraph_close' && inline?.children?.some(isBlockTag)) {
        if (this.#paragraphWithBlocks(token, inline, close, result)) {
          index += 2;
          continue;
        }
      }
      if (token.children && token.type === 'inline') {
        if (token.children.some(isRaw)) token.children = this.#within(token.children);
      } else if (isRaw(token)) this.#rewrite(token);
      // The page's own text is cut out for excerpts, so its edges are those of a block.
      else if (token.nesting < 0 || (token.type === 'markup' && token.info)) print(this.#open.closeAll());
      else if (isContainer(token)) print(this.#open.closeBeforeContainer());
      else if (token.block && !token.hidden) print(this.#open.closeParagraph());

      result.push(token);
      if (token.nesting > 0) this.#open.enterBlock();
      if (token.nesting < 0) print(this.#open.leaveBlock());
    }
    return result;
  }

  /** Balances a document, or the content of a line. */
  balance(tokens: Token[]): Token[] {
    const result = this.#walk(tokens);
    const rest = this.#open.closeAll();
    if (rest) result.push(markup(rest));
    return result;
  }

  #within(children: Token[]): Token[] {
    this.#open.enterBlock();
    const result = this.balance(children);
    this.#open.leaveLine();
    return result;
  }

  /** A `<p>` cannot hold a block, so such a paragraph loses its own tags, and its elements may go on past it. */
  #paragraphWithBlocks(open: Token, inline: Token, close: Token, result: Token[]): boolean {
    const children = inline.children ?? [];
    const isMeant = (child: Token): boolean => {
      const tag = isBlockTag(child) ? scan(child.content)[0]?.tag : undefined;
      return Boolean(tag && this.#isMarkup(tag, child));
    };
    if (!children.some(isMeant)) return false;
    open.hidden = true;
    close.hidden = true;
    inline.children = [...this.#walk(children), markup('\n')];
    result.push(open, inline, close);
    return true;
  }

  /** Tells an element from a type parameter or placeholder, such as `Vec<T>`, `Box<S>` or `<file-name>`. */
  #isMarkup({ name: typed, closing, selfClosing, attributes, rest }: Tag, token: Token): boolean {
    const name = typed.toLowerCase();
    if (closing) return isElement(name) || isCustomElement(typed) || this.#open.isForeign;
    if (!this.#open.canOpen(name)) return false;
    if (RAW_TEXT.has(name)) {
      const content = rest?.slice(0, rest.lastIndexOf('<'));
      return (
        content !== undefined && this.#open.hidesTags(content, false) && !(name === 'script' && swallowsItsEnd(content))
      );
    }
    const hasEnd = selfClosing || this.#ended.has(typed);
    const hasValues = attributes.includes('=');
    if (this.#open.isForeign) return name !== 'plaintext' && (hasEnd || hasValues);
    if (!isElement(name)) return isCustomElement(typed) && (hasEnd || hasValues);
    if (hasEnd || hasValues) return true;
    const usualCase = typed === name || (typed.length > 1 && typed === typed.toUpperCase());
    return usualCase && (token.type === 'html_block' || NEVER_PLACEHOLDERS.has(name));
  }

  #tag(tag: Tag, { offset }: Piece, token: Token): string {
    const name = tag.name.toLowerCase();
    if (tag.closing) return name === 'br' ? '<br>' : this.#open.close(name);
    const html = startTag(tag, this.#document, (inside) => placeOf(token, offset + inside));
    if (tag.rest !== undefined)
      return (
        html + (name === 'style' ? withStyleSlots(tag.rest, this.#document, () => placeOf(token, offset)) : tag.rest)
      );
    const before = this.#open.open(name);
    // HTML ignores the slash of `<a name="x" />`, but its author did not mean to leave it open.
    if (tag.selfClosing && !VOID.has(name)) return `${before}${html.slice(0, -2).trimEnd()}>${this.#open.close(name)}`;
    return before + html;
  }

  #rewrite(token: Token): void {
    let html = '';
    let hasTags = false;
    let hasText = false;
    for (const piece of scan(token.content)) {
      const { type, source, tag } = piece;
      if (tag && this.#isMarkup(tag, token)) {
        html += this.#tag(tag, piece, token);
        hasTags = true;
      } else if (type === 'comment' && this.#open.hidesTags(source, true)) html += source;
      else {
        html += type === 'text' ? source : escapeHtml(source + (tag?.rest ?? ''));
        hasText ||= source.trim() !== '';
      }
    }
    if (token.type === 'html_inline' && hasText && !hasTags) token.type = 'text';
    else {
      token.content = html;
      if (hasText) token.meta = { ...token.meta, text: wordsOf(html) };
      else if (/^<br\b/i.test(html) && token.type === 'html_inline') token.meta = { ...token.meta, text: ' ' };
    }
  }
}
