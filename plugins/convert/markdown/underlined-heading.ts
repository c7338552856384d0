// markdown-it reads each paragraph twice, first in search of an underline. A glance at the lines mostly spares that.
import type { StateBlock } from 'markdown-it';
import type { Extension } from '../context.ts';
import { firstCharacter, wrapBlockRule } from './rules.ts';

/** Keeps the glances linear in a text with no blank lines. */
const MOST_LINES = 20;

function mayBeUnderlined(state: StateBlock, startLine: number, endLine: number): boolean {
  for (let line = startLine + 1; line < endLine && !state.isEmpty(line); line++) {
    const first = firstCharacter(state, line);
    if (first === '-' || first === '=' || line > startLine + MOST_LINES) return true;
  }
  return false;
}

export const underlinedHeading: Extension = (md) =>
  wrapBlockRule(
    md,
    'lheading',
    (rule) => (state, line, endLine, silent) =>
      mayBeUnderlined(state, line, endLine) && rule(state, line, endLine, silent),
  );
