// Turns the citations of a page into links, and lists the works that they lead to.
import type { MarkdownIt, Token } from 'markdown-it';
import type { Place } from '../../model/diagnostic.ts';
import { escapeHtml, textOfHtml } from '../../model/escape.ts';
import { didYouMean } from '../../model/suggest.ts';
import { edgeOf } from '../blocks.ts';
import type { Document, Extension, SourceEnv } from '../context.ts';
import { leniently } from '../leniently.ts';
import { documentRule } from '../markdown/rules.ts';
import { placeOf } from '../origin.ts';
import { markup } from '../tokens.ts';
import { Bibliography } from './bibliography.ts';
import { citationRule, keysIn, type TypedCite } from './syntax.ts';
import type { Cite, Work } from './types.ts';

const LIST_ID = 'refs';

const idOf = ({ id }: Work): string => `ref-${id.replace(/\s/g, '_')}`;

const linkTo = (work: Work, html: string): string =>
  `<a href="#${escapeHtml(idOf(work).replace(/[%"<>]/g, encodeURIComponent))}" role="doc-biblioref">${html}</a>`;

const withWords = (html: string): Token => Object.assign(markup(html), { meta: { text: textOfHtml(html) } });

const citationsIn = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => (token.type === 'citation' ? token : citationsIn(token.children ?? [])));

function knownWork(
  key: string,
  works: Map<string, Work>,
  place: Place | undefined,
  { problems }: Document,
): Work | undefined {
  // If no file could be read, that is the one thing to say.
  if (!works.has(key) && works.size > 0)
    problems.warn(place, `no work "${key}" in the bibliography`, didYouMean(key, works.keys()));
  return works.get(key);
}

/** Undefined if a key is unknown. The citation then stays as it was typed. */
function citesOf(token: Token, works: Map<string, Work>, document: Document, md: MarkdownIt): Cite[] | undefined {
  const html = (text: string): string => text && md.renderInline(text.replace(/(?<=\b\p{L}{1,4}\.) (?=\d)/u, '\u00a0'));
  const typed = token.meta?.cites as TypedCite[];
  const cites = typed.flatMap(({ key, prefix, suffix, mode }) => {
    const work = knownWork(key, works, placeOf(token), document);
    return work ? { work, prefix: html(prefix), suffix: html(suffix), mode } : [];
  });
  return cites.length === typed.length ? cites : undefined;
}

/** Into the author's `::: {#refs}`, or else at the end of the page's own text. */
function placeList(tokens: Token[], entries: [Work, string][], document: Document): void {
  const items = entries.map(([work, html]) => {
    document.ids.names.add(idOf(work));
    return `<p id="${escapeHtml(idOf(work))}" class="csl-entry">${html}</p>\n`;
  });
  const own = tokens.findIndex((token) => token.type === 'div_open' && token.attrGet('id') === LIST_ID);
  if (own >= 0) {
    const end = tokens.findIndex(
      ({ type, level }, at) => at > own && type === 'div_close' && level === tokens[own]?.level,
    );
    tokens.splice(end, 0, withWords(items.join('')));
    return;
  }
  const end = edgeOf(tokens, 'end') < 0 ? tokens.length : edgeOf(tokens, 'end');
  const last = tokens.slice(0, end).findLast(({ type, level }) => level === 0 && !type.startsWith('footnote'));
  // As in Pandoc, a heading that ends the page is the list's own.
  const title =
    last?.type === 'heading_close' ? '' : ` data-title="${escapeHtml(document.settings.strings.references)}"`;
  const html = items.join('');
  tokens.splice(end, 0, withWords(`<div id="${document.ids.claim(LIST_ID)}"${title}>\n${html}</div>\n`));
}

export const citations: Extension = (md) => {
  const bibliography = new Bibliography();
  const isKnown = ({ env }: { env: unknown }, key: string): boolean =>
    bibliography.works((env as SourceEnv).document).has(key);
  md.inline.ruler.after('link', 'citation', citationRule(isKnown));

  const cite = documentRule(({ tokens }, document) => {
    const { citing, problems } = document;
    if (!citing) return;
    const works = bibliography.works(document);
    const made = new Map<Token, Cite[]>();
    for (const token of citationsIn(tokens)) {
      const cites = citesOf(token, works, document, md);
      if (cites) made.set(token, cites);
      else token.type = 'text';
    }
    const { target, place } = citing.nocite;
    const uncited = keysIn(target).includes('*')
      ? works.values()
      : keysIn(target).flatMap((key) => knownWork(key, works, place, document) ?? []);
    const groups = [...made.values()];
    const listed = [...new Set([...groups.flat().map(({ work }) => work), ...uncited])];
    if (listed.length === 0) return;

    const [style, usual] = bibliography.styles(document, citing);
    const formatted =
      leniently(problems, undefined, () => style(groups, listed, linkTo)) ?? usual(groups, listed, linkTo);
    for (const [index, token] of [...made.keys()].entries()) {
      const { type, content, meta } = withWords(`<span class="citation">${formatted.citations[index]}</span>`);
      Object.assign(token, { type, content, meta });
    }
    placeList(tokens, formatted.entries, document);
    document.features.add('notes').add('citations');
  });
  md.core.ruler.before('link_notes', 'citations', cite);
};
