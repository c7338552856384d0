// `#!py print(1)` in backticks is highlighted. So is `:::py print(1)`.
import type { Extension } from '../../convert/context.ts';
import { highlight } from '../../convert/markdown/code/highlight.ts';

const LANGUAGE = /^(?:#!|:::)([\w#.+-]+) +(?=\S)/;

export const inlineCode: Extension = (md) => {
  md.core.ruler.after('inline', 'inline_code', ({ tokens }) => {
    for (const { content, children } of tokens) {
      if (!content.includes('#!') && !content.includes(':::')) continue;
      for (const child of children ?? []) {
        const [typed, language = ''] = (child.type === 'code_inline' && LANGUAGE.exec(child.content)) || [];
        if (typed) Object.assign(child, { content: child.content.slice(typed.length), info: language });
      }
    }
  });
  const plain = md.renderer.rules.code_inline;
  md.renderer.rules.code_inline = (tokens, index, options, env, renderer) => {
    const token = tokens[index];
    if (token?.info) return `<code${renderer.renderAttrs(token)}>${highlight(token.content, token.info)}</code>`;
    return plain?.(tokens, index, options, env, renderer) ?? '';
  };
};
