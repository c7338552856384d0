// Where each token was written, so that any message can point at its line.
import type { MarkdownIt, Token } from 'markdown-it';
import type { Place } from '../model/diagnostic.ts';
import { remember } from '../model/lazy.ts';
import type { Source, SourceEnv } from './context.ts';

interface Origin {
  env: SourceEnv;
  /** Of a block, counted from 0 in the source text. */
  line: number;
  /** Of an inline token: the block that holds it, and its offset in the text that was being parsed. */
  block?: Token;
  text?: string;
  offset?: number;
}

export type Placed = Token & { origin?: Origin };

/** The block whose inline content is being parsed. */
const PARSING = Symbol('parsing');

/** The environment of the file that a token was written in. Plain text tokens have none; ask their `inline`. */
export const envOf = (token: Token): SourceEnv | undefined => (token as Placed).origin?.env;

/** The line of its source, counted from 0, on which a block stands. */
export const rowOf = (token: Token): number => (token as Placed).origin?.line ?? 0;

/** Says that `token` stands where `like` does. */
export function copyOrigin(token: Token, like: Token): Token {
  (token as Placed).origin = (like as Placed).origin;
  return token;
}

export function setOrigins(tokens: Token[], env: SourceEnv): void {
  let origin: Origin = { env, line: 0 };
  for (const token of tokens) {
    // Table cells have no lines of their own, and take those of their row.
    if (token.map && token.map[0] !== origin.line) origin = { env, line: token.map[0] };
    (token as Placed).origin = origin;
  }
}

/** Parses the content of an `inline` token with the link definitions and note labels of its own file. */
export function parseInline(md: MarkdownIt, block: Token, otherwise: SourceEnv): void {
  const env = envOf(block) ?? otherwise;
  env[PARSING] = block;
  block.children ??= [];
  md.inline.parse(block.content, md, env, block.children);
}

export function trackInlineOrigins(md: MarkdownIt): void {
  md.inline.State = class extends md.inline.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token: Placed = super.push(type, tag, nesting);
      const block = this.env[PARSING] as Placed | undefined;
      if (block?.origin && nesting >= 0 && type !== 'text' && type !== 'softbreak' && type !== 'code_inline') {
        // The link rule has already stepped over its `[`.
        const offset = this.pos - Number(type === 'link_open' && this.src[this.pos - 1] === '[');
        token.origin = { env: block.origin.env, line: block.origin.line, block, text: this.src, offset };
      }
      return token;
    }
  };
}

/** Where a line of a source, counted from 0, was written. */
export function placeOfRow(source: Source, row: number): Place {
  const { file, line } = source.lines?.[row] ?? { file: source.file, line: source.line + row };
  return source.cell ? { file, line, cell: source.cell } : { file, line };
}

const linesOf = new WeakMap<Source, string[]>();
/** The last line looked up in each block. Tokens are asked about in order, so a long block is scanned once. */
const cursors = new WeakMap<Token, { row: number; start: number; end: number; indent?: number }>();

/** The place of a token, or of the character `inside` its content. */
export function placeOf(token: Token, inside = 0): Place | undefined {
  const origin = (token as Placed).origin;
  if (!origin) return undefined;
  const { source } = origin.env;
  const { block = token, text = block.content } = origin;
  const { content } = block;
  const offset = (text === content ? 0 : Math.max(0, content.indexOf(text))) + (origin.offset ?? 0) + inside;

  let cursor = cursors.get(block);
  if (!cursor || offset < cursor.start) cursor = { row: -1, start: 0, end: -1 };
  while (cursor.end < Math.min(offset, content.length)) {
    const next = content.indexOf('\n', cursor.end + 1);
    cursor = { row: cursor.row + 1, start: cursor.end + 1, end: next < 0 ? content.length : next };
  }
  cursors.set(block, cursor);

  const row = origin.line + cursor.row;
  const place = placeOfRow(source, row);
  if (source.embedded || source.tokens || place.file !== source.file) return place;
  cursor.indent ??=
    remember(linesOf, source, () => source.text.split('\n'))[row]?.indexOf(content.slice(cursor.start, cursor.end)) ??
    -1;
  return {
    ...place,
    column: cursor.indent < 0 ? undefined : cursor.indent + offset - cursor.start + 1,
  };
}
