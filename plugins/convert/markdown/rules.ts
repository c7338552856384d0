// What the rules in this folder share.
import type { Env, MarkdownIt, Renderer, StateBlock, StateCore, Token } from 'markdown-it';
import type { Place } from '../../model/diagnostic.ts';
import { remember } from '../../model/lazy.ts';
import type { Document, SourceEnv } from '../context.ts';
import type { BuiltIn } from '../directive-call.ts';
import { placeOfRow } from '../origin.ts';
import { QuickToken } from '../quick-tokens.ts';

export type BlockRule = (state: StateBlock, startLine: number, endLine: number, silent: boolean) => boolean;

/** For a block that needs no blank line before it. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

/** A markdown-it plugin may call the parser itself, on text that is no document of ours. */
export const documentIn = (env: Env | undefined): Document | undefined => (env as SourceEnv | undefined)?.document;

/** A core rule that runs only for documents. */
export const documentRule =
  (rule: (state: StateCore, document: Document) => void) =>
  (state: StateCore): void => {
    const document = documentIn(state.env);
    if (document) rule(state, document);
  };

/** A value that is made once for each parser state or source. For a document there is `perDocument`. */
export function onceFor<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>();
  return (key) => remember(made, key, () => make(key));
}

export const lineStart = (state: StateBlock, line: number): number =>
  (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);

export const firstCharacter = (state: StateBlock, line: number): string => state.src.charAt(lineStart(state, line));

/** A line without the white space around it. */
export const lineText = (state: StateBlock, line: number): string =>
  state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd();

/** How far a line is indented within its block; negative if it is outside. */
export const indentOf = (state: StateBlock, line: number): number => (state.sCount[line] ?? 0) - state.blkIndent;

export function placeOfLine(state: StateBlock, line: number): Place | undefined {
  const { source } = state.env as Partial<SourceEnv>;
  return source && placeOfRow(source, line);
}

export function wrapBlockRule(md: MarkdownIt, name: string, wrap: (rule: BlockRule) => BlockRule): void {
  const rule = md.block.ruler.__rules__.find((one) => one.name === name);
  if (rule) md.block.ruler.at(name, wrap(rule.fn), { alt: rule.alt });
}

/** Calls `amend` with the index of the first token of each block that the named rule makes. */
export function afterBlockRule(md: MarkdownIt, name: string, amend: (state: StateBlock, first: number) => void): void {
  wrapBlockRule(md, name, (rule) => (state, startLine, endLine, silent) => {
    const first = state.tokens.length;
    if (!rule(state, startLine, endLine, silent)) return false;
    if (!silent) amend(state, first);
    return true;
  });
}

export function pushInline(state: StateBlock, content: string, line: number): Token {
  return Object.assign(state.push('inline', '', 0), { content, map: [line, line + 1], children: [] });
}

/** Another tool's spelling of a directive. `info` is what would follow `composer >>`, or names the `directive`. */
export function pushDirective(state: StateBlock, info: string, line: number, directive?: BuiltIn): void {
  Object.assign(state.push('directive', '', 0), {
    info,
    map: [line, line + 1],
    meta: directive ? { directive } : null,
  });
}

export const textToken = (content: string): Token => Object.assign(new QuickToken('text', '', 0), { content });

export const isWordCharacter = (character: string | undefined): boolean => /[A-Za-z\d]/.test(character ?? '');

/** A token's attributes, with a class of ours before its own. */
export function renderAttributes(renderer: Renderer, name: string, attrs: Token['attrs'] = null): string {
  const own = attrs?.find(([key]) => key === 'class')?.[1];
  const others = attrs?.filter(([key]) => key !== 'class') ?? [];
  return renderer.renderAttrs({ attrs: [['class', own ? `${name} ${own}` : name], ...others] });
}
