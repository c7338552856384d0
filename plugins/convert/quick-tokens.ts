// markdown-it is published with each field of a token set through a generic helper, which makes creating tokens a fifth
// of all parsing. Its parsers take a class for their state, so ours makes tokens by plain assignments.
// That repeats the library's private logic, so it is used only if it behaves like the installed version.
import MarkdownItParser, { type MarkdownIt, type Token } from 'markdown-it';
import type { Placed } from './origin.ts';

type Nesting = -1 | 0 | 1;
type Classes = Pick<typeof MarkdownItParser, 'Token' | 'StateCore' | 'StateBlock' | 'StateInline'>;

/** All tokens get the same fields in the same order, which speeds up every rule that walks them. */
function setFields(this: Placed, type: string, tag: string, nesting: Nesting): void {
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

const PlainToken = setFields as unknown as Classes['Token'];

const quickClasses = (library: Classes): Classes => ({
  Token: PlainToken,
  StateCore: class extends library.StateCore {
    override Token = PlainToken;
  },
  StateBlock: class extends library.StateBlock {
    override push(type: string, tag: string, nesting: Nesting): Token {
      const token = new PlainToken(type, tag, nesting);
      token.block = true;
      token.level = nesting < 0 ? this.level - 1 : this.level;
      this.level += nesting;
      this.tokens.push(token);
      return token;
    }
  },
  StateInline: class extends library.StateInline {
    override pushPending(): Token {
      const token = new PlainToken('text', '', 0);
      token.content = this.pending;
      token.level = this.pendingLevel;
      this.pending = '';
      this.tokens.push(token);
      return token;
    }

    override push(type: string, tag: string, nesting: Nesting): Token {
      if (this.pending) this.pushPending();
      const token = new PlainToken(type, tag, nesting);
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
  },
});

/** Opens, fills and closes two nested tags, and gives all fields of the tokens and the states after each step. */
function behaviourOf({ StateBlock, StateInline }: Classes): string {
  const md = {} as MarkdownIt;
  const [block, inline] = [new StateBlock('', md, {}, []), new StateInline('', md, {}, [])];
  const steps = ([1, 0, 1, 0, -1, -1, 0] as const).map((nesting, index) => {
    if (index % 2 === 0) inline.pending = `text ${index}`;
    inline.delimiters.push({ marker: 42, length: 1, token: index, end: -1, open: true, close: false });
    const tokens = [block, inline].map((state) => state.push(`type ${index}`, `tag ${index}`, nesting));
    return JSON.stringify([tokens, tokens.map((token) => token.attrGet('id')), block, inline]);
  });
  return [...steps, block.push.length, inline.push.length].join();
}

/** Our classes if they behave like the library's, and else the library's own. */
export function fastestClasses(library: Classes): Classes {
  try {
    const quick = quickClasses(library);
    return behaviourOf(quick) === behaviourOf(library) ? quick : library;
  } catch {
    return library;
  }
}

const classes = fastestClasses(MarkdownItParser);

export const QuickToken = classes.Token;

export function makeTokensQuickly(md: MarkdownIt): void {
  if (classes === MarkdownItParser) return;
  md.core.State = classes.StateCore;
  md.block.State = classes.StateBlock;
  md.inline.State = classes.StateInline;
}
