// Blocks as the tokens that Markdown would give for them.
import type { Token } from 'markdown-it';
import { blockToken, markup, textOf } from '../../convert/tokens.ts';
import { inlineOf } from './inline-tokens.ts';
import type { Setting } from './references.ts';
import { type List, simplify, withLists } from './structure.ts';
import { type Block, type Cell, type Span, type Table, type Text, wordsOf } from './tree.ts';

/** As around a code block, so that both look and copy alike. */
const DISPLAY = { open: '<div class="code-block"><pre tabindex="0"><code>', close: '</code></pre></div>\n' };

class TokenWriter {
  readonly tokens: Token[] = [];
  #level = 0;
  #line = 1;
  #setting: Setting = 'prose';

  blocks(blocks: Block[], tight = false): void {
    for (const block of withLists(blocks)) {
      this.#line = block.line;
      if (block.type === 'table') this.#table(block);
      else if ('items' in block) this.#list(block);
      else if (block.type === 'indent')
        this.#element('indent', 'div', () => this.blocks(block.blocks)).attrSet('class', 'man-indent');
      else if (block.type === 'display') this.#display(block.spans);
      else if (block.type === 'paragraph') this.#element('paragraph', 'p', () => this.#inline(block.spans), tight);
      else this.#heading(block);
    }
  }

  #push(token: Token): Token {
    if (token.nesting < 0) this.#level--;
    else token.map = [this.#line - 1, this.#line];
    token.level = this.#level;
    if (token.nesting > 0) this.#level++;
    this.tokens.push(token);
    return token;
  }

  /** Gives the opening token. */
  #element(type: string, tag: string, writeContent: () => void, hidden = false): Token {
    const open = this.#push(Object.assign(blockToken(`${type}_open`, tag, 1), { hidden }));
    writeContent();
    this.#push(Object.assign(blockToken(`${type}_close`, tag, -1), { hidden }));
    return open;
  }

  #inline(spans: Span[]): void {
    this.#push(inlineOf(spans, this.#setting));
  }

  #heading({ type, spans }: Text): void {
    const isSection = type === 'section';
    this.#element('heading', isSection ? 'h2' : 'h3', () => this.#push(inlineOf(spans, 'heading')));
    if (isSection) this.#setting = /^see also$/i.test(wordsOf(spans).trim()) ? 'see-also' : 'prose';
  }

  /** A code block cannot hold fonts or links, on which a synopsis depends; such a display is inline text in a `pre`. */
  #display(spans: Span[]): void {
    const inline = inlineOf(spans, 'display');
    if (inline.children?.every(({ type }) => type === 'text'))
      this.#push(Object.assign(blockToken('code_block', 'code', 0), { content: `${textOf(inline)}\n` }));
    else for (const token of [markup(DISPLAY.open, 1), inline, markup(DISPLAY.close, -1)]) this.#push(token);
  }

  #list({ type, items, start }: List): void {
    if (type === 'dl') {
      this.#element('dl', 'dl', () => {
        for (const item of items) {
          this.#line = item.line;
          this.#element('dt', 'dt', () => this.#inline(item.tag)).attrSet('class', 'man-tag');
          // Terms with no text share that of the next.
          if (item.blocks.length > 0 || item === items.at(-1))
            this.#element('dd', 'dd', () => this.blocks(item.blocks));
        }
      });
      return;
    }
    const tight = items.every(({ blocks }) => blocks.length <= 1);
    const open = this.#element(type, type === 'bullet_list' ? 'ul' : 'ol', () => {
      for (const { blocks, line } of items) {
        this.#line = line;
        this.#element('list_item', 'li', () => this.blocks(blocks, tight));
      }
    });
    if (type === 'ordered_list' && start !== 1) open.attrSet('start', String(start));
  }

  #table({ head, body }: Table): void {
    const part = (name: string, rows: Cell[][], tag: string): Token =>
      this.#element(name, name, () => {
        for (const row of rows) this.#element('tr', 'tr', () => this.#cells(row, tag));
      });
    this.#element('table', 'table', () => {
      if (head.length > 0) part('thead', head, 'th');
      part('tbody', body, 'td');
    });
  }

  #cells(cells: Cell[], tag: string): void {
    for (const { blocks: written, align, columns, rows } of cells) {
      const blocks = simplify(written);
      const [first] = blocks;
      const open = this.#element(tag, tag, () => {
        if (blocks.length === 1 && first?.type === 'paragraph') this.#inline(first.spans);
        else if (first) this.blocks(blocks);
        else this.#inline([]);
      });
      if (align) open.attrSet('style', `text-align:${align}`);
      if (columns > 1) open.attrSet('colspan', String(columns));
      if (rows > 1) open.attrSet('rowspan', String(rows));
    }
  }
}

export function tokensOf(blocks: Block[]): Token[] {
  const writer = new TokenWriter();
  writer.blocks(simplify(blocks));
  return writer.tokens;
}
