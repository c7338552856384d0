import type { Token } from 'markdown-it';
import { escapeHtml, textOfHtml } from '../model/escape.ts';
import { edgeOf } from './blocks.ts';
import type { Document, Extension } from './context.ts';
import type { IdStyle, Ids } from './ids.ts';
import { documentRule } from './markdown/rules.ts';
import { markup, textOf } from './tokens.ts';

/** What a directive notes on the heading that it makes. */
export interface HeadingMeta {
  byDirective?: boolean;
  /** Only an anchor and a contents entry. */
  invisible?: boolean;
  /** The text for the id and the contents, where it is not what the heading shows. */
  label?: () => string;
  /** It is within what a directive shows, and so does not head what follows that. */
  isInner?: boolean;
  idPrefix?: string;
  /** The names that put its section first in search. */
  names?: string[];
}

export const headingMeta = (open: Token): HeadingMeta => open.meta ?? {};

export const levelOf = (open: Token): number => Number(open.tag.slice(1));

export function headingText(tokens: Token[], index: number): string {
  const [open, inline] = [tokens[index], tokens[index + 1]];
  return (open && headingMeta(open).label?.()) ?? (inline ? textOf(inline).trim() : '');
}

/** An emoji or icon that was written as a shortcode, or the tag of a component. */
const isSpelledOut = ({ type, markup }: Token): boolean =>
  markup !== '' && ['emoji', 'icon', 'markup', 'html_inline'].includes(type);

/** The text that an id is made from. GitHub's has such things as they were typed; other tools leave them out. */
function textForId(tokens: Token[], index: number, spelling: (token: Token) => string): string {
  const children = tokens[index + 1]?.children ?? [];
  if (!children.some(isSpelledOut)) return headingText(tokens, index);
  return children.map((child) => (isSpelledOut(child) ? spelling(child) : textOf(child))).join('');
}

export const PARAGRAPH_TOKENS = 3;
const FIGURE_TOKENS = 6;

/** A line of links has few words of its own, such as the name of the language that it is not a link to. */
const MOST_WORDS_BETWEEN_LINKS = 3;

const isWordless = (token: Token): boolean => textOf(token).trim() === '';

const hasFewWords = (text: string): boolean =>
  text.split(/[\p{L}\p{N}]{1,12}/u, MOST_WORDS_BETWEEN_LINKS + 2).length <= MOST_WORDS_BETWEEN_LINKS + 1;

function isLineOfLinks(children: Token[]): boolean {
  let inLink = false;
  let hasLinks = false;
  let between = '';
  for (const child of children) {
    const html = child.type === 'html_inline' ? child.content : '';
    if (child.type === 'link_open' || /^<a\s/i.test(html)) [inLink, hasLinks] = [true, true];
    else if (child.type === 'link_close' || /^<\/a>/i.test(html)) inLink = false;
    else if (!inLink) between += ` ${textOf(child)}`;
  }
  return hasLinks && hasFewWords(between);
}

function isHtmlPreamble(token: Token): boolean {
  if (/<h1[\s>]/i.test(token.content)) return false;
  if (isWordless(token)) return true;
  const between = token.content.length < 8192 && token.content.replace(/<a\s.*?<\/a>/gis, ' ');
  return between !== false && between !== token.content && hasFewWords(textOfHtml(between));
}

/** How many tokens from `index` on make a block that may stand before the title: a logo, badges, links, a remark. */
function preambleAt(tokens: Token[], index: number): number {
  const [token, inline] = [tokens[index], tokens[index + 1]];
  if (token?.type === 'markup' || token?.type === 'hr' || token?.hidden) return 1;
  if (token?.type === 'html_block') return Number(isHtmlPreamble(token));
  if (token?.type === 'figure_open') return FIGURE_TOKENS;
  if (token?.type === 'banner_open') return PARAGRAPH_TOKENS;
  if (token?.type !== 'paragraph_open' || !inline?.children) return 0;
  const isAdornment = ({ type, content }: Token): boolean =>
    type === 'image' || type === 'html_inline' || content === '\u00a0';
  const adorns = inline.children.some(isAdornment) && isWordless(inline);
  return adorns || isLineOfLinks(inline.children) ? PARAGRAPH_TOKENS : 0;
}

/** The index of the first token from `start` on that is more than a preamble. */
export function afterPreamble(tokens: Token[], start: number): number {
  let index = start;
  for (let length = preambleAt(tokens, index); length > 0; length = preambleAt(tokens, index)) index += length;
  return index;
}

/** The words of the heading at `index` as a title, in which backticks make code. */
export function titleAt(tokens: Token[], index: number): string | undefined {
  const words = tokens[index + 1]?.children?.map((child) =>
    child.type === 'code_inline' ? `\`${child.content}\`` : textOf(child),
  );
  return words?.join('').trim() || undefined;
}

/** The level-1 heading that opens the tokens from `start` on: its index, and its text as a title. */
export function openingHeading(tokens: Token[], start: number): { index: number; title?: string } | undefined {
  const index = afterPreamble(tokens, start);
  const token = tokens[index];
  if (token?.type === 'html_block') {
    const inner = /<h1[\s>].*?<\/h1>/is.exec(token.content.slice(0, 4096))?.[0];
    return inner === undefined
      ? undefined
      : { index, title: textOfHtml(inner).replace(/\s+/g, ' ').trim() || undefined };
  }
  return token?.type === 'heading_open' && token.tag === 'h1' ? { index, title: titleAt(tokens, index) } : undefined;
}

export const ownTextStart = (tokens: Token[]): number => Math.max(0, edgeOf(tokens, 'start'));

/** Makes each of the ids that is free lead to a heading too. */
function addFurtherIds(inline: Token, further: string[], ids: Ids): void {
  const anchors = further.filter((id) => ids.claimIfFree(id)).map((id) => `<span id="${escapeHtml(id)}"></span>`);
  if (anchors.length > 0) inline.children?.unshift(markup(anchors.join('')));
}

const INVISIBLE = /\p{Variation_Selector}|\p{Join_Control}/gu;

/** GitHub drops an emoji but keeps the invisible character after it, which nobody types in a link. */
function asTyped(id: string): string[] {
  const visible = id.replace(INVISIBLE, '');
  return visible === id ? [] : [visible, visible.replace(/^-+|-+$/g, '')];
}

export function assignHeadingIds(tokens: Token[], { ids, meta, settings }: Document, style?: IdStyle): void {
  // The title comes first, because the id of a `metainfo` heading may be made from it.
  const opening = openingHeading(tokens, ownTextStart(tokens));
  if (!meta.title && opening?.title) meta.title = opening.title;

  const all = settings.markdown.dialect !== 'commonmark';
  const onGitHub = style && ids.fork();
  const further = new Map<Token, string[]>();
  tokens.forEach((token, index) => {
    if (token.type !== 'heading_open' || token.attrGet('id') || !(all || headingMeta(token).byDirective)) return;
    const text = textForId(tokens, index, (child) => child.markup);
    const { idPrefix } = headingMeta(token);
    const id = ids.forHeading(style ? textForId(tokens, index, () => '') : text, style, idPrefix);
    token.attrSet('id', id);
    if (idPrefix) return;
    const usualId = onGitHub?.forHeading(text) ?? id;
    further.set(tokens[index + 1] as Token, [usualId, ...asTyped(usualId)]);
  });
  // These come last, so that none takes the id that a later heading is due.
  for (const [inline, others] of further) addFurtherIds(inline, others, ids);
}

/** The rule of a dialect whose headings have ids of its own style. GitHub's ids still lead to them. */
export const headingIds =
  (style: IdStyle): Extension =>
  (md) =>
    md.core.ruler.at(
      'heading_ids',
      documentRule(({ tokens }, document) => assignHeadingIds(tokens, document, style)),
    );
