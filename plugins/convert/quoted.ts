// Text that was not written for the site: docstrings, descriptions of an API, outputs of a notebook. It may come from
// a dependency, so it runs neither directives nor scripts.
import type { Token } from 'markdown-it';
import { escapeHtml } from '../model/escape.ts';
import type { Document, Quoted } from './context.ts';
import { type HeadingMeta, levelOf } from './headings.ts';
import { scan, type Tag } from './markdown/html/scan.ts';
import { envOf, placeOf } from './origin.ts';

const ACTIVE_ELEMENT =
  /^(?:script|style|iframe|frame|frameset|object|embed|applet|link|meta|base|form|animate\w*|set|foreignobject|xmp|noscript|noembed|noframes|textarea|title)$/i;
const ACTIVE_ATTRIBUTE = /(?:^|[\s"'/])(?:on\w+|srcdoc|formaction)\s*=/i;
const ADDRESS = /(?:href|src|action|data)\s*=\s*["']?([^"'>]*)/gi;

/** A browser ignores spaces in a scheme, and reads character references there. */
const runsCode = (address: string): boolean =>
  /^(?:javascript:|vbscript:|data:(?!image\/(?:png|jpeg|gif|webp))|[^/?#]*&)/i.test(address.replace(/[\0- ]/g, ''));

const isActive = ({ name, attributes }: Tag): boolean =>
  ACTIVE_ELEMENT.test(name) ||
  ACTIVE_ATTRIBUTE.test(attributes) ||
  [...attributes.matchAll(ADDRESS)].some(([, address = '']) => runsCode(address));

export const hasActiveHtml = (html: string): boolean => scan(html).some(({ tag }) => tag && isActive(tag));

/** Makes text of the tags in a piece of raw HTML that could run a script or change the rest of the page. */
export function defuse(token: Token, { problems }: Document): void {
  if (!envOf(token)?.source.quoted || !hasActiveHtml(token.content)) return;
  const pieces = scan(token.content);
  const first = pieces.find(({ tag }) => tag && isActive(tag));
  // Prose about HTML names such tags, and would lose its words to them.
  if (first?.tag && !first.tag.closing && (first.tag.rest !== undefined || first.tag.attributes.includes('=')))
    problems.warn(
      placeOf(token, first.offset),
      `this <${first.tag.name}> could run a script, so it is shown as text`,
      'put it in backticks, or remove it',
    );
  if (token.type === 'html_inline') token.type = 'text';
  else
    token.content = pieces
      .map(({ type, source, tag }) => {
        const whole = source + (tag?.rest ?? '');
        return type === 'stray' || (tag && isActive(tag)) ? escapeHtml(whole) : whole;
      })
      .join('');
}

/** The blocks of quoted text, with its headings in their place. A directive that was typed there is a comment. */
export function asQuoted(tokens: Token[], { level, idPrefix }: Quoted): Token[] {
  for (const token of tokens) {
    if (!token.type.startsWith('heading_')) continue;
    token.tag = `h${Math.min(6, level + levelOf(token))}`;
    if (token.nesting > 0) token.meta = { ...token.meta, isInner: true, idPrefix } satisfies HeadingMeta;
  }
  return tokens.filter(({ type, content }) => type !== 'directive' || content === '');
}
