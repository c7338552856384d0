// markdown-it-footnote reads definitions, references and inline notes. Numbering and printing them is our own work.
import type { Env, MarkdownIt, StateInline, Token } from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { remember } from '../../model/lazy.ts';
import type { Extension, SourceEnv } from '../context.ts';
import { placeOf } from '../origin.ts';

/** What the library keeps in the `env` of a file. The keys of `refs` are labels with a colon before them. */
interface LibraryState {
  refs: Record<string, number>;
  list: { content: string; tokens: Token[] }[];
}

const libraryState = (env: SourceEnv): LibraryState => env.footnotes as LibraryState;

/** The definitions of each file, by label as typed and, where that is free, in lower case as GitHub matches them. */
const DEFINITIONS = Symbol('definitions');
type Definitions = { exact: Map<string, Token>; folded: Map<string, Token> };

export function definitionOf(env: Env, label: string): Token | undefined {
  const known = env[DEFINITIONS] as Definitions | undefined;
  return known?.exact.get(label) ?? known?.folded.get(label.toLowerCase());
}

/** The bound keeps a long run of `[^` linear. */
const REFERENCE = /\[\^([^\s\]]{1,200})\]/y;

function labelAt({ src, pos, posMax }: StateInline): string | undefined {
  if (src[pos] !== '[' || src[pos + 1] !== '^') return undefined;
  REFERENCE.lastIndex = pos;
  const label = REFERENCE.exec(src)?.[1];
  return REFERENCE.lastIndex <= posMax ? label : undefined;
}

/** `^[a-z]+` and `[^0-9]` are regular expressions. */
const isCharacterClass = (inside: string, after = ''): boolean =>
  !/\s/.test(inside) && (after === '+' || /^\^|a-[fz]|A-[FZ]|[01]-9|^\\\w/.test(inside));

function ruleOf<Rule>(ruler: { __rules__: { name: string; fn: Rule }[] }, name: string): Rule {
  return ruler.__rules__.find((rule) => rule.name === name)?.fn as Rule;
}

function readDefinitions({ block }: MarkdownIt): void {
  const read = ruleOf(block.ruler, 'footnote_def');
  const definition: typeof read = (state, startLine, endLine, silent) => {
    const index = state.tokens.length;
    if (!read(state, startLine, endLine, silent)) return false;
    const open = state.tokens[index];
    if (!open) return true;
    open.map = [startLine, state.line];
    const label = String(open.meta?.label);
    state.env[DEFINITIONS] ??= { exact: new Map(), folded: new Map() };
    const { exact, folded } = state.env[DEFINITIONS] as Definitions;
    remember(exact, label, () => open);
    remember(folded, label.toLowerCase(), () => open);
    return true;
  };
  block.ruler.at('footnote_def', definition, { alt: ['paragraph', 'reference', 'blockquote'] });
}

function readReferences({ inline }: MarkdownIt): void {
  const read = ruleOf(inline.ruler, 'footnote_ref');
  // Before links, so that `[^1](really)` is a reference. Looking ahead it is none, or no link could hold one.
  inline.ruler.before('link', 'footnote_known', (state, silent) => {
    const label = silent ? undefined : labelAt(state);
    const definition = label !== undefined && definitionOf(state.env, label);
    if (!definition) return false;
    libraryState(state.env as SourceEnv).refs[`:${label}`] ??= -1;
    read(state, false);
    (state.tokens.at(-1) as Token).meta = { definition };
    return true;
  });
  inline.ruler.at('footnote_ref', (state, silent) => {
    const label = silent ? undefined : labelAt(state);
    if (label === undefined || isCharacterClass(label, state.src[state.pos + label.length + 3])) return false;
    const token = state.push('footnote_ref', '', 0);
    (state.env as Partial<SourceEnv>).document?.problems.warn(
      placeOf(token),
      `no note "[^${label}]"`,
      `add a line "[^${label}]: text" to this file, or write \\[^${label}] to show the brackets`,
    );
    Object.assign(token, { type: 'text', content: '[^' });
    state.pos += 2;
    return true;
  });
}

function readInlineNotes({ inline }: MarkdownIt): void {
  const read = ruleOf(inline.ruler, 'footnote_inline');
  inline.ruler.at('footnote_inline', (state, silent) => {
    const start = state.pos;
    if (!read(state, true)) return false;
    const [inside, after] = [state.src.slice(start + 2, state.pos - 1), state.src[state.pos]];
    // `^[text](address)` is a caret and a link.
    const isNote = inside.trim() !== '' && after !== '(' && !isCharacterClass(inside, after);
    if (isNote && silent) return true;
    state.pos = start;
    if (!isNote) return false;
    read(state, false);
    const token = state.tokens.at(-1) as Token;
    token.children = libraryState(state.env as SourceEnv).list[Number(token.meta?.id)]?.tokens ?? [];
    token.content = inside;
    return true;
  });
}

export const noteSyntax: Extension = (md) => {
  footnote(md);
  md.core.ruler.disable('footnote_tail');
  readDefinitions(md);
  readReferences(md);
  readInlineNotes(md);
};
