import type { MarkdownIt, Token } from 'markdown-it';
import type { Place } from '../model/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';
import { slotMark } from '../model/slot.ts';
import { asDirective, CHILDREN, type ComponentCall } from './components/call.ts';
import { definitionOf, keyOf } from './components/definitions.ts';
import { ComponentCalls } from './components/runner.ts';
import { componentTokens } from './components/tokens.ts';
import type { Source } from './context.ts';
import { type BuiltIn, type CallHost, callDirective, type GivenTitle, type Piece } from './directive-call.ts';
import { DirectiveNames } from './directive-names.ts';
import { headingMeta, levelOf } from './headings.ts';
import { Includes } from './includes.ts';
import { tooDeep } from './markdown/nesting-limit.ts';
import { placeOf } from './origin.ts';
import { lineOf, Phrases } from './phrases.ts';
import { append, blockToken, inlineToken, markup } from './tokens.ts';

/** What a document is made of: text, an edge of the page's own text, or a directive that code has made. */
export type Part = Source | 'start' | 'end' | { place: Place; directive: BuiltIn };

type Host = Omit<CallHost, 'parents' | 'headingLevel'>;

/** A directive block that has not ended yet. */
interface Block {
  name: string;
  args: string[];
  /** Absent for a block that ends with its parent or at its next sibling. */
  end?: string;
  place?: Place;
  closing: Piece[];
  /** Set for a component: how its author writes it, and what follows its children. */
  component?: { spelling: ComponentCall['spelling']; after: Token[] };
  wrapped: boolean;
  isBlock: boolean;
}

/** An open list, quote or other Markdown block. A directive block cannot reach across its edge. */
const CONTAINER = undefined;

/** Joins the parts of a document into one run of well-nested block tokens, carrying out its directives. */
export class Assembler {
  readonly tokens: Token[] = [];
  readonly #stack: (Block | typeof CONTAINER)[] = [];
  readonly phrases: Phrases;
  readonly #host: Host;
  readonly #names: DirectiveNames;
  readonly #includes: Includes;
  readonly #components: ComponentCalls;
  #recursion = 0;

  constructor(md: MarkdownIt, host: Host) {
    this.#host = host;
    this.#names = new DirectiveNames(host.document);
    this.#components = new ComponentCalls(host.document);
    this.phrases = new Phrases(md, this.#hostWithin([]), this.#names, this.#components);
    const isDirective = (name: string): boolean =>
      this.#names.has(name) || (name !== 'include' && this.#components.knows(name));
    this.#includes = new Includes(md, host.document, isDirective);
  }

  assemble(parts: Part[]): Token[] {
    for (const part of parts) {
      if (typeof part === 'string') this.tokens.push(Object.assign(markup(slotMark({ type: part })), { info: part }));
      else if ('text' in part) this.#add(this.#includes.expand(part));
      else
        this.#run(
          '',
          part.directive,
          '',
          lineOf({ file: part.place.file, line: part.place.line ?? 1, text: '', embedded: true }, this.#host.document),
        );
    }
    this.#closeDownTo(0);
    return this.tokens;
  }

  #component(call: ComponentCall, token: Token): void {
    const end = `@${keyOf(call.name)}`;
    if (call.part === 'end') {
      const index = this.#innermost((block) => block.end === end);
      if (index >= 0) this.#end(index);
      else if (definitionOf(this.#host.document, call.name))
        this.#warn(
          token,
          `"${call.spelling.end}" has no block to end`,
          'remove it, or begin the block in the same list item, quote or block',
        );
      return;
    }
    this.#components.within(call, token, () => {
      const { document } = this.#host;
      const parse = (source: Source): Token[] => this.#includes.expand(source);
      const { before, after } = componentTokens(call, token, { document, parse, isInline: false });
      this.#add(before);
      if (call.part === 'whole') return this.#add(after);
      // One that only shows its children is no block, so that it cannot come between others.
      if (!definitionOf(document, call.name)) return;
      const own = this.#stack.at(-1);
      // One that stands for a directive's block is that block, so that the directive's parts find their parent.
      if (own && after.length === 1 && after[0]?.info === own.end) {
        Object.assign(own, { end, component: { spelling: call.spelling, after: [] } });
        return;
      }
      const component = { spelling: call.spelling, after };
      this.#stack.push({
        name: end,
        args: [],
        end,
        place: placeOf(token),
        closing: [],
        wrapped: false,
        isBlock: true,
        component,
      });
    });
  }

  #end(index: number): void {
    this.#closeDownTo(index + 1);
    this.#close();
  }

  #hostWithin(parents: CallHost['parents']): CallHost {
    const isOuter = (token: Token): boolean => token.type === 'heading_open' && !headingMeta(token).isInner;
    const headingLevel = (): number => {
      const last = this.tokens.findLast(isOuter);
      return last ? levelOf(last) : 1;
    };
    return { ...this.#host, parents, headingLevel };
  }

  #add(tokens: Token[]): void {
    for (const token of tokens) {
      if (token.type !== 'directive') this.#push(token);
      else if (token.meta?.directive) this.#run(token.info, token.meta.directive as BuiltIn, '', token);
      else this.#directive(token.info, token);
    }
  }

  #push(token: Token): void {
    if (token.nesting > 0) this.#stack.push(CONTAINER);
    if (token.nesting < 0) {
      this.#closeDownTo(this.#stack.lastIndexOf(CONTAINER) + 1);
      this.#stack.pop();
    }
    this.tokens.push(token);
  }

  #directive(line: string, token: Token, title?: GivenTitle): void {
    const { name, text, directive } = this.#names.lookUp(line);
    const call =
      directive || this.#names.ends.has(name) || line === CHILDREN ? undefined : this.#components.callIn(token);
    if (directive) this.#run(name, directive, text, token, title);
    else if (call) this.#component(call, token);
    else if (line === CHILDREN) return;
    else if (!this.#names.ends.has(name)) this.#names.warnUnknown(token, name);
    else {
      const index = this.#innermost((block) => block.end === name);
      if (index < 0)
        this.#warn(
          token,
          `"${name}" has no block to end`,
          'remove it, or begin the block in the same list item, quote or block',
        );
      else this.#end(index);
    }
  }

  #run(name: string, directive: BuiltIn, text: string, token: Token, title?: GivenTitle): void {
    if (directive.within) {
      const parent = this.#innermost((block) => block.name === directive.within);
      if (parent < 0) {
        this.#warn(token, `"${name}" must stand in a "${directive.within}" block`);
        return;
      }
      this.#closeDownTo(parent + 1);
    }
    const parents = this.#stack.filter((block) => block !== CONTAINER);
    const isBlock = Boolean(directive.end ?? directive.within);
    if (parents.length + Number(isBlock) > LIMITS.nestedBlocks || this.#recursion > LIMITS.nestedBlocks)
      throw tooDeep(placeOf(token));
    const result = this.#host.document.problems.attempt(
      () => callDirective(directive, text, token, this.#hostWithin(parents), title),
      placeOf(token),
    );
    const { pieces = [], args = [] } = result && 'pieces' in result ? result : {};
    if (result && 'delegated' in result) this.#directive(result.delegated, token, result.title);
    else if (directive.inline && !isBlock) this.#paragraph(this.phrases.tokensOf(pieces));
    else this.#open({ name, args, end: directive.end, place: placeOf(token), isBlock }, pieces);
  }

  #paragraph(children: Token[]): void {
    if (children.length === 0) return;
    this.tokens.push(
      blockToken('paragraph_open', 'p', 1),
      inlineToken('', children),
      blockToken('paragraph_close', 'p', -1),
    );
  }

  #open(block: Omit<Block, 'closing' | 'wrapped'>, pieces: Piece[]): void {
    const { isBlock } = block;
    // HTML around other content is a container, like a quote; the empty pieces at its edges tell later rules so.
    const wrapped = pieces.length > 1 && pieces.some((piece) => piece !== 'content' && 'html' in piece);
    const split = pieces.includes('content') ? pieces.indexOf('content') : pieces.length;
    if (wrapped) this.tokens.push(markup('', 1));
    this.#emit(pieces.slice(0, split), wrapped);
    if (wrapped && isBlock) this.tokens.push(markup('', 1));
    this.#stack.push({ ...block, closing: pieces.slice(split + 1), wrapped });
    if (!isBlock) this.#close();
  }

  #emit(pieces: Piece[], wrapped: boolean): void {
    for (const piece of pieces) {
      if (piece === 'content') continue;
      if ('html' in piece) this.tokens.push(markup(piece.html));
      else if ('tokens' in piece) append(this.tokens, piece.tokens);
      else if ('inline' in piece) this.tokens.push(lineOf(piece.inline, this.#host.document));
      else {
        this.#recursion++;
        if (wrapped) this.#push(markup('', 1));
        this.#add(this.#includes.expand(piece.source));
        if (wrapped) this.#push(markup('', -1));
        this.#recursion--;
      }
    }
  }

  /** The index of the innermost block that passes `test` within the current container, or -1. */
  #innermost(test: (block: Block) => boolean): number {
    const index = this.#stack.findLastIndex((block) => block === CONTAINER || test(block));
    return this.#stack[index] === CONTAINER ? -1 : index;
  }

  #close(): void {
    const block = this.#stack.pop();
    if (!block) return;
    // Raw HTML that the content left open has to end before the block's own tags do.
    if (block.wrapped && block.isBlock) this.tokens.push(markup('', -1));
    this.#emit(block.closing, block.wrapped);
    if (block.wrapped) this.tokens.push(markup('\n', -1));
    if (block.component) this.#add(block.component.after);
  }

  #closeDownTo(depth: number): void {
    while (this.#stack.length > depth) {
      const block = this.#stack.at(-1);
      if (block?.end)
        this.#host.document.problems.warn(
          block.place,
          `"${block.component?.spelling.begin ?? block.name}" is never ended`,
          `add ${block.component?.spelling.end ?? asDirective(block.end)}`,
        );
      this.#close();
    }
  }

  #warn(token: Token, message: string, hint?: string): void {
    this.#host.document.problems.warn(placeOf(token), message, hint);
  }
}
