// PyMdown's smart symbols: `(c)`, `-->`, `+/-`, `1/2`.
import type { Extension } from '../../convert/context.ts';
import { textToken } from '../../convert/markdown/rules.ts';
import { replaceInText } from '../../convert/markdown/running-text.ts';

const SYMBOLS: Record<string, string> = {
  '(tm)': '™',
  '(c)': '©',
  '(r)': '®',
  'c/o': '℅',
  '+/-': '±',
  '=/=': '≠',
  '<-->': '↔',
  '-->': '→',
  '<--': '←',
  '1/2': '½',
  '1/4': '¼',
  '3/4': '¾',
  '1/3': '⅓',
  '2/3': '⅔',
};

const TYPED = /\((?:tm|c|r)\)|\bc\/o\b|\+\/-|=\/=|(?<!-)(?:<-->|-->|<--(?!-))|(?<![\w/.])[1-3]\/[2-4](?![\w/]|\.\d)/g;

export const symbols: Extension = (md) =>
  md.core.ruler.before('replacements', 'symbols', ({ tokens }) => {
    for (const token of tokens)
      if (token.type === 'inline') replaceInText(token, TYPED, ([typed]) => [textToken(SYMBOLS[typed] ?? typed)]);
  });
