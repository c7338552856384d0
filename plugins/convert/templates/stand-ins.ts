// A value stays text wherever it is put: a word stands in for it until the Markdown around it has been read.
import type { MarkdownIt, Token } from 'markdown-it';
import { escapeHtml } from '../../model/escape.ts';
import { type Document, type Extension, perDocument } from '../context.ts';
import { documentRule } from '../markdown/rules.ts';

const STAND_IN = /ComposerValue(\d+)X/g;
/** Text in which Markdown finds nothing to read. */
const PLAIN = /^(?:[\p{L}\p{N}]+(?:[-./ ][\p{L}\p{N}]+)*)?$/u;

const valuesOf = perDocument((): string[] => []);

/** Markdown that shows just this text. */
export const asText = (document: Document, value: string): string =>
  PLAIN.test(value) ? value : `ComposerValue${valuesOf(document).push(value) - 1}X`;

export function withValues(document: Document, text: string, encode = (value: string): string => value): string {
  const values = valuesOf(document);
  return values.length === 0 ? text : text.replace(STAND_IN, (word, index) => encode(values[index] ?? word));
}

function restore(tokens: Token[], document: Document, md: MarkdownIt): void {
  for (const token of tokens) {
    const isHtml = token.type === 'markup' || token.type.startsWith('html_');
    token.content = withValues(document, token.content, isHtml ? escapeHtml : undefined);
    token.info = withValues(document, token.info);
    for (const attribute of token.attrs ?? []) {
      const [name, typed] = attribute;
      const value = withValues(document, String(typed));
      if (value === String(typed)) continue;
      const isAddress = name === 'href' || name === 'src';
      attribute[1] = isAddress ? (md.validateLink(value) ? md.normalizeLink(value) : '') : value;
    }
    // Like an escaped character, it is left alone by the rules for quotes, dashes and links.
    if (token.children) token.children = token.children.flatMap((child) => split(child, document));
    restore(token.children ?? [], document, md);
  }
}

function split(token: Token, document: Document): Token[] {
  if (token.type !== 'text' || !token.content.includes('ComposerValue')) return [token];
  return token.content.split(/(ComposerValue\d+X)/).map((content, index) => {
    const piece: Token = Object.assign(Object.create(Object.getPrototypeOf(token)), token);
    return Object.assign(
      piece,
      index % 2 === 1 ? { type: 'text_special', content: withValues(document, content) } : { content },
    );
  });
}

export const standIns: Extension = (md) =>
  md.core.ruler.after(
    'inline',
    'stand_ins',
    documentRule(({ tokens }, document) => {
      if (valuesOf(document).length > 0) restore(tokens, document, md);
    }),
  );
