// `\\( … \\)` and `\\[ … \\]`. MathJax gets a formula after Markdown has taken its share of the backslashes.
import type { Extension } from '../../convert/context.ts';
import { addPhrase } from '../mkdocs/phrase.ts';

const FORMULA = /\\\\\((.{1,4000}?)\\\\\)|\\\\\[(.{1,4000}?)\\\\\]/sy;

export const mathJax: Extension = (md, { math }) => {
  if (!math) return;
  addPhrase(md, 'mathjax', FORMULA, (state, [, inline, display = '']) => {
    const tex = md.utils.unescapeAll(inline ?? display).trim();
    const token = state.push('math_inline', 'math', 0);
    Object.assign(token, { content: tex, markup: inline ? '$' : '$$', meta: { text: tex } });
  });
};
