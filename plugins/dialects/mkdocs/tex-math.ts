// Math as LaTeX marks it: `\(…\)` in a line, and `\[…\]` or `\begin{…}…\end{…}` as a block.
import type { Extension } from '../../convert/context.ts';
import { type BlockRule, firstCharacter, INTERRUPTS, indentOf, lineText } from '../../convert/markdown/rules.ts';
import { addPhrase } from './phrase.ts';

const INLINE = /\\\(((?:[^\\]|\\[^)]){1,2000})\\\)/y;

const blockRule: BlockRule = (state, startLine, endLine, silent) => {
  if (firstCharacter(state, startLine) !== '\\' || indentOf(state, startLine) >= 4) return false;
  const [opening, environment] = /^\\(?:\[|begin(\{[a-z]+\*?\}))/i.exec(lineText(state, startLine)) ?? [];
  if (!opening) return false;
  const closing = environment ? `\\end${environment}` : '\\]';
  const lines = [lineText(state, startLine)];
  let line = startLine;
  while (!lines.at(-1)?.endsWith(closing)) {
    if (++line >= endLine || state.isEmpty(line) || indentOf(state, line) < 0) return false;
    lines.push(lineText(state, line));
  }
  if (silent) return true;
  const tex = environment ? lines.join('\n') : lines.join('\n').slice(2, -2).trim();
  state.line = line + 1;
  const token = state.push('math_block', 'math', 0);
  Object.assign(token, { content: tex, markup: '$$', map: [startLine, state.line], meta: { text: tex } });
  return true;
};

export const texMath: Extension = (md, options) => {
  if (!options.math) return;
  md.block.ruler.before('table', 'tex_math', blockRule, INTERRUPTS);
  addPhrase(md, 'tex_math', INLINE, (state, [, tex]) => {
    Object.assign(state.push('math_inline', 'math', 0), { content: tex, markup: '$', meta: { text: tex } });
  });
};
