// Within a hero, a paragraph of links alone is its buttons, and an image alone is its picture.
import type { StateCore, Token } from 'markdown-it';
import type { Document, Extension } from '../context.ts';
import { documentRule } from './rules.ts';

/** What a line holds outside its links, less spaces and the signs that part links. */
function outsideLinks(children: Token[]): Token[] {
  let depth = 0;
  return children.filter(({ type, content }) => {
    if (type === 'link_open') depth++;
    const isOutside = depth === 0 && type !== 'softbreak' && !(type === 'text' && /^[\s|·•]*$/.test(content));
    if (type === 'link_close') depth--;
    return isOutside;
  });
}

function markParagraph(open: Token, inline: Token): void {
  const children = inline.children ?? [];
  const links = children.filter(({ type }) => type === 'link_open');
  const rest = outsideLinks(children);
  if (rest.length === 1 && rest[0]?.type === 'image' && links.length === 0) open.attrJoin('class', 'hero-image');
  if (rest.length > 0 || links.length === 0 || children.some(({ type }) => type === 'image')) return;
  open.attrJoin('class', 'hero-actions');
  inline.children = children.filter(({ type, content }) => type !== 'text' || !/^\s*[|·•]\s*$/.test(content));
  for (const [index, link] of links.entries())
    if (!link.attrGet('class')) link.attrSet('class', `btn btn-${index === 0 ? 'primary' : 'outline-secondary'}`);
}

function markHeroes({ tokens }: StateCore, { features }: Document): void {
  if (!features.has('hero')) return;
  let depth: number | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'markup' && /class="hero[" ]/.test(token.content)) depth = 0;
    else if (depth !== undefined) {
      if (depth === 1 && token.type === 'paragraph_open') markParagraph(token, tokens[index + 1] as Token);
      if (depth === 1 && token.type === 'figure_open') token.attrJoin('class', 'hero-image');
      depth += token.nesting;
      if (depth === 0) depth = undefined;
    }
  }
}

export const hero: Extension = (md) => md.core.ruler.before('filters', 'hero', documentRule(markHeroes));
