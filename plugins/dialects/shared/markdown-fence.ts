// Fences that hold Markdown and not code, as some tools' plugins have them.
import type { StateBlock, Token } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { parseIndented } from '../../convert/markdown/items.ts';
import { lineText, wrapBlockRule } from '../../convert/markdown/rules.ts';

const LONGEST_FENCE = 20;

/** Pushes the tokens of such a fence. `content` pushes those of what it holds. */
type Surround = (state: StateBlock, fence: Token, content: () => void) => void;

/** Reads each fence whose language is `name` as Markdown. */
export const markdownFence =
  (name: string, surround: Surround = (_state, _fence, content) => content()): Extension =>
  (md) =>
    wrapBlockRule(md, 'fence', (rule) => (state, line, endLine, silent) => {
      if (!rule(state, line, endLine, silent)) return false;
      const fence = state.tokens.at(-1);
      if (silent || fence?.info.trim().split(' ')[0] !== name) return true;
      const after = state.line;
      const isClosed = after > line + 1 && lineText(state, after - 1) === fence.markup;
      // A fence within another is shorter, so this also bounds how deep they go.
      if (!isClosed || fence.markup.length > LONGEST_FENCE) return true;
      state.tokens.pop();
      surround(state, fence, () => {
        parseIndented(state, line + 1, after - 1, state.blkIndent);
        state.line = after;
      });
      return true;
    });
