// The tokens that take the place of a call: those before its children, and those after.
import type { Token } from 'markdown-it';
import { textOfHtml } from '../../model/escape.ts';
import type { Document, Source } from '../context.ts';
import { copyOrigin, placeOf } from '../origin.ts';
import { QuickToken } from '../quick-tokens.ts';
import { blockToken, inlineToken, wordsToken } from '../tokens.ts';
import { asDirective, CHILDREN, type ComponentCall } from './call.ts';
import { expansionOf, opensBlock, placeholder } from './expansion.ts';

export interface Halves {
  before: Token[];
  after: Token[];
}

export interface TokenHost {
  document: Document;
  /** Parses Markdown: into blocks, or into the children of a line. */
  parse(source: Source): Token[];
  isInline: boolean;
}

const DIRECTIVE = /<!--\s*composer\s*>>\s*(.*?)\s*-->/s;

const tokenLike = (at: Token, type: string, fields: Partial<Token>): Token =>
  copyOrigin(Object.assign(new QuickToken(type, '', 0), fields), at);

const paragraph = (children: Token[], at: Token): Token[] => [
  blockToken('paragraph_open', 'p', 1),
  copyOrigin(inlineToken('', children), at),
  blockToken('paragraph_close', 'p', -1),
];

/** A template's HTML is read like the author's own, so that its links, headings and words count. */
function htmlTokens(html: string, at: Token, isInline: boolean): Token[] {
  return html.split(DIRECTIVE).flatMap((piece, index) => {
    if (index % 2 === 0 && piece === '') return [];
    if (index % 2 === 0)
      return tokenLike(at, isInline ? 'html_inline' : 'html_block', { content: piece, block: !isInline });
    return tokenLike(at, 'directive', { info: piece, meta: { isEscaped: true } });
  });
}

function halves(tokens: Token[]): Halves {
  const isMark = ({ type, info }: Token): boolean => type === 'directive' && info === CHILDREN;
  const index = tokens.findIndex(isMark);
  if (index < 0) return { before: tokens, after: [] };
  return { before: tokens.slice(0, index), after: tokens.slice(index).filter((token) => !isMark(token)) };
}

export function componentTokens(call: ComponentCall, at: Token, { document, parse, isInline }: TokenHost): Halves {
  const place = placeOf(at);
  const expansion = document.problems.attempt(() => expansionOf(call, document, place) ?? null, place);
  const standing = (children: Token[]): Halves => ({
    before: isInline ? children : paragraph(children, at),
    after: [],
  });
  if (!expansion) {
    const html = expansion === null ? placeholder(call, document, place) : '';
    if (html && call.part === 'begin') return { before: htmlTokens(html, at, isInline), after: [] };
    // As `markup` without words, it is no part of a heading's id.
    return html ? standing([wordsToken(html, isInline ? '' : textOfHtml(html))]) : { before: [], after: [] };
  }
  if ('html' in expansion) {
    const isPhrase = call.part === 'whole' && !opensBlock(expansion.html);
    const tokens = htmlTokens(expansion.html, at, isInline || isPhrase);
    return isPhrase && !DIRECTIVE.test(expansion.html)
      ? standing(tokens)
      : halves(htmlTokens(expansion.html, at, isInline));
  }
  const text = 'markdown' in expansion ? expansion.markdown : asDirective(expansion.directive);
  const { file = document.file, line = 1, cell } = place ?? {};
  // All lines of a pattern stand where the call does.
  const lines = text.split('\n').map((one) => ({ text: one, file, line }));
  const parsed = halves(parse({ file, line, cell, text, lines, embedded: true }));
  if (!('directive' in expansion)) return parsed;
  const [first = '', second] = expansion.directive.split(/\s+/);
  const { end } = document.directives.get(`${first} ${second}`) ?? document.directives.get(first) ?? {};
  return end && !isInline ? { ...parsed, after: [tokenLike(at, 'directive', { info: end })] } : parsed;
}
