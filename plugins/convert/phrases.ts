// Carries out the directives and components that stand inside a line.
import type { MarkdownIt, Token } from 'markdown-it';
import { CHILDREN, type ComponentCall } from './components/call.ts';
import { definitionOf, keyOf } from './components/definitions.ts';
import { needsOwnLines } from './components/expansion.ts';
import type { ComponentCalls } from './components/runner.ts';
import { componentTokens } from './components/tokens.ts';
import type { Document, Source, SourceEnv } from './context.ts';
import { type CallHost, callDirective, type Piece } from './directive-call.ts';
import type { DirectiveNames } from './directive-names.ts';
import { envOf, parseInline, placeOf, setOrigins } from './origin.ts';
import { withSettingValues } from './templates/values.ts';
import { inlineToken, markup } from './tokens.ts';

/** The components of a line that have not ended yet, each with what follows its children. */
type Open = { name: string; after: Token[] }[];

const ended = (open: Open, from: number): Token[] =>
  open
    .splice(from)
    .reverse()
    .flatMap(({ after }) => after);

/** A line of Markdown that is not parsed yet. */
export function lineOf(written: Source, document: Document): Token {
  const source = withSettingValues(written, document);
  const token = inlineToken(source.text);
  setOrigins([token], { document, source, references: document.references });
  return token;
}

export class Phrases {
  readonly #md: MarkdownIt;
  readonly #host: CallHost;
  readonly #names: DirectiveNames;
  readonly #components: ComponentCalls;

  constructor(md: MarkdownIt, host: CallHost, names: DirectiveNames, components: ComponentCalls) {
    this.#md = md;
    this.#host = host;
    this.#names = names;
    this.#components = components;
  }

  carryOut(inline: Token): void {
    const open: Open = [];
    inline.children = [...this.#within(inline.children ?? [], open), ...ended(open, 0)];
  }

  /** What a directive gives, as the children of a line. */
  tokensOf(pieces: Piece[]): Token[] {
    return pieces.flatMap((piece) => {
      if (piece === 'content') return [];
      if ('html' in piece) return [markup(piece.html)];
      const lines =
        'tokens' in piece
          ? piece.tokens
          : [lineOf('inline' in piece ? piece.inline : piece.source, this.#host.document)];
      return lines.flatMap((line) => {
        if (line.type === 'inline' && !line.children?.length) parseInline(this.#md, line, envOf(line) as SourceEnv);
        return line.children ?? [];
      });
    });
  }

  #within(tokens: Token[], open: Open): Token[] {
    return tokens.flatMap((token) => {
      if (token.type === 'footnote_ref' && token.children) this.carryOut(token);
      if (token.type !== 'directive') return [token];
      if (envOf(token)?.source.quoted || token.info === CHILDREN) return [];
      const { name, text, directive } = this.#names.lookUp(token.info);
      const call = directive ? undefined : this.#components.callIn(token);
      if (call) return this.#component(call, token, open);
      const result = directive?.inline && callDirective(directive, text, token, this.#host);
      if (result && 'pieces' in result) return this.tokensOf(result.pieces);
      if (this.#names.has(name) || /[./]|^include$/.test(name)) this.#warnOfLine(token, name);
      else this.#names.warnUnknown(token, name);
      return [];
    });
  }

  #component(call: ComponentCall, token: Token, open: Open): Token[] {
    const { document } = this.#host;
    const name = keyOf(call.name);
    if (call.part === 'end') {
      const index = open.findLastIndex((one) => one.name === name);
      return index < 0 ? [] : ended(open, index);
    }
    const isTemplate = 'template' in (definitionOf(document, call.name) ?? {});
    if (!isTemplate && needsOwnLines(call, document)) {
      this.#warnOfLine(token, call.spelling.begin);
      return [];
    }
    return this.#components.within(call, token, () => {
      const parse = (source: Source): Token[] => this.tokensOf([{ inline: source }]);
      const halves = componentTokens(call, token, { document, parse, isInline: true });
      const [before, after] = [this.#within(halves.before, []), this.#within(halves.after, [])];
      if (call.part === 'begin') open.push({ name, after });
      return call.part === 'begin' ? before : [...before, ...after];
    });
  }

  #warnOfLine(token: Token, name: string): void {
    this.#host.document.problems.warn(
      placeOf(token),
      `"${name}" does not work inside a line`,
      'put all of it on one line of its own',
    );
  }
}
