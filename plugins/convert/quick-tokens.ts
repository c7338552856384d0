// markdown-it is published with each field of a token set through a generic helper, which makes creating tokens a fifth
// of all parsing. Its parsers take a class for their state, so ours makes tokens by plain assignments.
// Tokens from one constructor also share one shape, which speeds up every rule that walks them.
import MarkdownItParser, { type MarkdownIt, type Token } from 'markdown-it';
import type { Placed } from './origin.ts';

/** A test holds these to the library's own. */
function setFields(this: Placed, type: string, tag: string, nesting: -1 | 0 | 1): void {
  this.map = null;
  this.level = 0;
  this.children = null;
  this.content = '';
  this.markup = '';
  this.info = '';
  this.block = false;
  this.hidden = false;
  this.type = type;
  this.tag = tag;
  this.attrs = null;
  this.nesting = nesting;
  this.meta = null;
  this.origin = undefined;
}
setFields.prototype = MarkdownItParser.Token.prototype;

export const QuickToken = setFields as unknown as typeof MarkdownItParser.Token;

export function makeTokensQuickly(md: MarkdownIt): void {
  md.core.State = class extends md.core.State {
    override Token = QuickToken;
  };
  md.block.State = class extends md.block.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token = new QuickToken(type, tag, nesting);
      token.block = true;
      token.level = nesting < 0 ? this.level - 1 : this.level;
      this.level += nesting;
      this.tokens.push(token);
      return token;
    }
  };
  md.inline.State = class extends md.inline.State {
    override pushPending(): Token {
      const token = new QuickToken('text', '', 0);
      token.content = this.pending;
      token.level = this.pendingLevel;
      this.pending = '';
      this.tokens.push(token);
      return token;
    }

    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      if (this.pending) this.pushPending();
      const token = new QuickToken(type, tag, nesting);
      token.level = nesting < 0 ? this.level - 1 : this.level;
      this.level += nesting;
      this.pendingLevel = this.level;
      // Emphasis marks are paired within each link, or other pair of tags.
      if (nesting > 0) this._prev_delimiters.push(this.delimiters);
      if (nesting !== 0) this.delimiters = nesting > 0 ? [] : (this._prev_delimiters.pop() ?? []);
      this.tokens.push(token);
      this.tokens_meta.push(nesting > 0 ? { delimiters: this.delimiters } : undefined);
      return token;
    }
  };
}
