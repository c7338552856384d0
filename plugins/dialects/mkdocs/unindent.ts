import type { StateBlock } from 'markdown-it';
import { indentOf } from '../../convert/markdown/rules.ts';

/** Moves `start` back to the indentation `kept`, and with it the lines after it that are indented as much. */
export function unindent(state: StateBlock, start: number, endLine: number, kept = 0): void {
  const indent = indentOf(state, start);
  const excess = indent - kept;
  for (let line = start; line < endLine && (state.isEmpty(line) || indentOf(state, line) >= indent); line++) {
    const spaces = /^ */.exec(state.src.slice(state.bMarks[line], state.eMarks[line]))?.[0].length ?? 0;
    const cut = Math.min(excess, spaces, state.tShift[line] ?? 0);
    state.bMarks[line] = (state.bMarks[line] ?? 0) + cut;
    state.tShift[line] = (state.tShift[line] ?? 0) - cut;
    state.sCount[line] = (state.sCount[line] ?? 0) - excess;
  }
}
