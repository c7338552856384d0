// `[Heading Text]`, `[Heading Text][]` and `[words][Heading Text]` link to that heading, unless a link definition has the label.
import type { StateInline, Token } from 'markdown-it';
import { type Extension, perDocument } from '../context.ts';
import { documentIn, documentRule, isWordCharacter } from './rules.ts';

interface Headings {
  tokens: Token[];
  byLabel?: Map<string, Token>;
  links: [link: Token, heading: Token][];
}

const MAX_LABEL_LENGTH = 300;
const SECOND_LABEL = /\[([^[\]]{0,300})\]/y;

const headingsOf = perDocument((): Headings => ({ tokens: [], links: [] }));

const keyOf = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

function headingFor(label: string, headings: Headings): Token | undefined {
  if (!headings.byLabel) {
    const { tokens } = headings;
    headings.byLabel = new Map();
    // Backwards, so that the first of two equal headings wins.
    for (let index = tokens.length - 1; index > 0; index--) {
      const [open, text] = [tokens[index - 1], tokens[index]?.content];
      if (open?.type === 'heading_open' && text) headings.byLabel.set(keyOf(text), open);
    }
  }
  return headings.byLabel.get(keyOf(label));
}

function linkRule(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  // After a word or another bracket, as in `items[index]`, brackets are a subscript.
  if (
    silent ||
    src[pos] !== '[' ||
    state.linkLevel > 0 ||
    isWordCharacter(src[pos - 1]) ||
    /[\]#!]/.test(src[pos - 1] ?? '')
  )
    return false;
  const document = documentIn(state.env);
  const textEnd = state.md.helpers.parseLinkLabel(state, pos, true);
  if (!document || textEnd < 0 || textEnd - pos > MAX_LABEL_LENGTH) return false;
  SECOND_LABEL.lastIndex = textEnd + 1;
  const [second = '', label] = SECOND_LABEL.exec(src) ?? [];
  const suffix = label?.startsWith('^') ? '' : second;
  const text = src.slice(pos + 1, textEnd);
  // `[[Name]]` is a link to a page.
  if (src[pos - 1] === '[' && src[textEnd + 1] === ']') return false;
  const heading = text.length > 1 || suffix ? headingFor((suffix && label) || text, headingsOf(document)) : undefined;
  const end = textEnd + 1 + suffix.length;
  if (!heading || end > posMax) return false;

  const link = state.push('link_open', 'a', 1);
  link.attrSet('href', '#');
  headingsOf(document).links.push([link, heading]);
  Object.assign(state, { pos: pos + 1, posMax: textEnd, linkLevel: 1 });
  state.md.inline.tokenize(state);
  Object.assign(state, { pos: end, posMax, linkLevel: 0 });
  state.push('link_close', 'a', -1);
  return true;
}

export const headingLink: Extension = (md) => {
  md.core.ruler.before(
    'inline',
    'heading_labels',
    documentRule(({ tokens }, document) => {
      headingsOf(document).tokens = tokens;
    }),
  );
  md.inline.ruler.after('link', 'heading_link', linkRule);
  md.core.ruler.after(
    'heading_ids',
    'heading_links',
    documentRule((_, document) => {
      for (const [link, heading] of headingsOf(document).links)
        link.attrSet('href', md.normalizeLink(`#${heading.attrGet('id') ?? ''}`));
    }),
  );
};
