import MarkdownItParser, { type MarkdownIt, type StateCore, type Token } from 'markdown-it';
import type { Settings } from '../../config/schema.ts';
import { citations } from './citations/index.ts';
import { hasCalls } from './components/call.ts';
import type { SourceEnv } from './context.ts';
import type { PageDialects } from './dialect.ts';
import { assignHeadingIds } from './headings.ts';
import { BASE, EXTENSIONS } from './markdown/index.ts';
import { nameLink } from './markdown/name-link.ts';
import { NOTES } from './notes/index.ts';
import { parseInline, trackInlineOrigins } from './origin.ts';
import { makeTokensQuickly } from './quick-tokens.ts';
import { slideDeck } from './slides/index.ts';
import { standIns } from './templates/stand-ins.ts';
import { unreadSyntax } from './unread-syntax.ts';

/** The steps of a conversion that need more than a parser has. */
export interface Steps {
  /** The block tokens of the whole document, with includes and directives carried out. */
  blocks(text: string): Token[];
  /** Carries out the directives inside a line. */
  phrases(inline: Token): void;
  filters(tokens: Token[]): Token[];
}

export const STEPS = Symbol('steps');

// A markdown-it plugin may call the parser itself, on text that is no document of ours.
const stepsOf = (state: StateCore): Steps | undefined => state.env[STEPS] as Steps | undefined;

/**
 * The core rules run in this order: `block`, `inline`, markdown-it's own up to `text_join`, `filters`, `heading_ids`.
 * An extension that reshapes tokens goes before `filters`, so that plugins see the result.
 */
export function createParser(options: Settings['markdown'], dialects: PageDialects): MarkdownIt {
  const plain = options.dialect === 'commonmark';
  const md = new MarkdownItParser(plain ? 'commonmark' : 'default', { html: options.html, maxNesting: 100 });
  const { ruler } = md.core;

  // The decoder has already done this.
  ruler.disable('normalize');
  const ownBlock = ruler.__rules__.find((rule) => rule.name === 'block')?.fn;
  ruler.at('block', (state) => {
    const steps = stepsOf(state);
    if (steps) state.tokens = steps.blocks(state.src);
    else ownBlock?.(state);
  });
  ruler.at('inline', (state) => {
    for (const token of state.tokens) {
      // A reader's tokens come with their children.
      if (token.type !== 'inline' || token.children?.length) continue;
      parseInline(md, token, state.env as SourceEnv);
      if (
        token.content.includes('<!--') ||
        (token.content.includes('<') && stepsOf(state) && hasCalls((state.env as SourceEnv).document))
      )
        stepsOf(state)?.phrases(token);
    }
  });
  ruler.push('filters', (state) => {
    state.tokens = stepsOf(state)?.filters(state.tokens) ?? state.tokens;
  });
  ruler.push('heading_ids', (state) => {
    if (stepsOf(state)) assignHeadingIds(state.tokens, (state.env as SourceEnv).document);
  });
  md.renderer.rules.markup = (tokens, index) => tokens[index]?.content ?? '';
  makeTokensQuickly(md);
  trackInlineOrigins(md);

  const ours = plain
    ? [...BASE, slideDeck]
    : [...BASE, ...EXTENSIONS, slideDeck, ...NOTES, citations, nameLink, unreadSyntax(dialects.unreadSyntax)];
  for (const extend of [...ours, ...(dialects.named(options.dialect).rules ?? [])]) extend(md, options);
  // Added last, so that it runs first.
  standIns(md, options);
  return md;
}
