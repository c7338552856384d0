import type { Token } from 'markdown-it';
import type { Heading, Link, Section } from '../model/page.ts';
import type { Document } from './context.ts';
import { headingMeta, headingText, levelOf, openingHeading, ownTextStart } from './headings.ts';
import { slotAddress } from './links.ts';
import { headingsInHtml } from './markdown/html/headings.ts';
import { textOf } from './tokens.ts';

export interface Outline {
  headings: Heading[];
  /** Of the page's own text, without header and footer. */
  sections: Section[];
  /** The first paragraph. */
  lead: string;
  opensWithTitle: boolean;
}

const HAS_SYMBOL = /^[^\w\s]+$|[!#$%&*+/<=>?@\\^|~][^\w\s]/;

/** Leaves of a heading that `header` made only its anchor. */
function hide(tokens: Token[], index: number): void {
  for (const token of tokens.slice(index, index + 3)) {
    if (token.type === 'inline') token.children = [];
    else token.tag = 'div';
  }
}

const isUnsearched = (token: Token): boolean => token.attrs !== null && token.attrGet('data-search-exclude') !== null;

/** `section` is absent outside the page's own text. */
function readInline(inline: Token, section: Section | undefined, document: Document): void {
  const { links } = document;
  let open: Link | undefined;
  for (const child of inline.children ?? []) {
    if (child.type === 'link_open' || child.type === 'image') {
      const known = links.length;
      slotAddress(child, inline, document);
      if (section && child.type === 'link_open') open = links[known];
    } else if (child.type === 'link_close') open = undefined;
    else if (open) open.text = (open.text ?? '') + textOf(child);
    if (section && child.type === 'code_inline' && HAS_SYMBOL.test(child.content))
      section.code = `${section.code ?? ''}${child.content} `;
  }
}

/** The one walk over the finished tokens: it reads headings and words, and turns addresses into slots. */
export function outline(tokens: Token[], document: Document): Outline {
  const opening = openingHeading(tokens, 0) ?? openingHeading(tokens, ownTextStart(tokens));
  // A dialect may take a heading further down for the title.
  const opensWithTitle = Boolean(opening) || tokens.some(({ meta }) => meta?.isTitle);
  const headings: Heading[] = [];
  let section: Section = { id: '', heading: '', text: '' };
  const sections = [section];
  let own = false;
  let inEndNotes = false;
  let lead = '';
  /** The level of the block that search is to pass over, while the walk is in it. */
  let unsearched: number | undefined;

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const before = tokens[index - 1];
    const id = token.attrs && token.attrGet('id');
    if (id) document.ids.names.add(String(id));
    if (token.type === 'markup' && token.info) own = token.info === 'start';
    if (token.type === 'heading_open') {
      const { byDirective = false, invisible, names } = headingMeta(token);
      const text = headingText(tokens, index);
      if (id) headings.push({ level: levelOf(token), id: String(id), text, byDirective });
      if (own) {
        section = { id: String(id ?? ''), heading: text, text: '', names };
        if (!isUnsearched(token)) sections.push(section);
      }
      if (invisible) hide(tokens, index);
    }
    if (token.type === 'footnote_block_open') inEndNotes = token.meta?.location === 'document';
    // An end note is far from the last heading, so search leads to the note itself.
    if (own && inEndNotes && token.type === 'footnote_open') {
      section = { id: String(token.meta?.id), heading: '', text: '' };
      sections.push(section);
    }
    if (token.children) readInline(token, own ? section : undefined, document);
    if (token.nesting > 0 && isUnsearched(token)) unsearched ??= token.level;
    if (token.nesting < 0 && token.level === unsearched) unsearched = undefined;
    const text = own && unsearched === undefined && before?.type !== 'heading_open' ? textOf(token) : '';
    if (text !== '') section.text += `${text}\n`;
    if (lead === '' && before?.type === 'paragraph_open' && before.level === 0) lead = text.trim();
    if (token.type !== 'html_block') continue;
    for (const { words, ...heading } of headingsInHtml(token)) {
      headings.push(heading);
      if (!own || unsearched !== undefined) continue;
      section = { id: heading.id, heading: heading.text, text: words && `${words}\n` };
      sections.push(section);
    }
  }
  return { headings, sections: sections.filter((one) => one.heading || one.text), lead, opensWithTitle };
}
