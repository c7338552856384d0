// Raw HTML, once all other rules and the plugins have had their turn.
import type { Token } from 'markdown-it';
import type { Document, Extension } from '../../context.ts';
import { placeOf } from '../../origin.ts';
import { defuse } from '../../quoted.ts';
import { documentRule } from '../rules.ts';
import { Balancer, isRaw } from './balancer.ts';
import { startTag, wordsOf } from './content.ts';
import { scan } from './scan.ts';

function rawTokens(tokens: Token[]): Token[] {
  const raw: Token[] = [];
  for (const token of tokens) {
    if (isRaw(token)) raw.push(token);
    else if (token.children) for (const child of token.children) if (isRaw(child)) raw.push(child);
  }
  return raw;
}

/** CommonMark passes HTML on as it is, balanced or not. */
function resolveOnly(token: Token, document: Document): void {
  const pieces = scan(token.content);
  const html = pieces.map(({ source, offset, tag }) =>
    tag && !tag.closing
      ? startTag(tag, document, (inside) => placeOf(token, offset + inside)) + (tag.rest ?? '')
      : source,
  );
  token.content = html.join('');
  if (pieces.some(({ type, source }) => type === 'text' && source.trim() !== ''))
    token.meta = { ...token.meta, text: wordsOf(token.content) };
}

export const rawHtml: Extension = (md, { dialect }) => {
  md.core.ruler.before(
    'heading_ids',
    'raw_html',
    documentRule((state, document) => {
      const found = rawTokens(state.tokens);
      for (const token of found) defuse(token, document);
      const raw = found.filter(isRaw);
      if (dialect === 'commonmark') for (const token of raw) resolveOnly(token, document);
      else if (raw.length > 0) state.tokens = new Balancer(document, raw).balance(state.tokens);
    }),
  );
};
