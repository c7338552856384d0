// Termynal's `<div class="termy">` holds a session whose colours are HTML tags, which its script would show.
import type { Token } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { afterBlockRule } from '../../convert/markdown/rules.ts';

const COLOR_TAG = /<\/?(?:font|span|b|i|u|strong)(?: [^<>]*)?>/g;

const opensTerminal = (token: Token | undefined): boolean =>
  token?.type === 'html_block' && /<div class="termy"[^<>]*>\s*$/.test(token.content);

export const terminal: Extension = (md) =>
  afterBlockRule(md, 'fence', ({ tokens }, first) => {
    const fence = tokens[first];
    if (!fence || !opensTerminal(tokens[first - 1])) return;
    const plain = fence.content.replace(COLOR_TAG, '');
    if (plain !== fence.content) fence.content = plain.replace(/&#?\w+;/g, (entity) => md.utils.unescapeAll(entity));
  });
