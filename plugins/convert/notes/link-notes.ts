// Turns a link to another site into its text and a note that holds the address.
import type { Token } from 'markdown-it';
import { exceptionTest } from '../../../config/link-exceptions.ts';
import { escapeHtml } from '../../model/escape.ts';
import { remember } from '../../model/lazy.ts';
import { isExternal } from '../../model/url.ts';
import { depthsOf, edgeOf, hasClass } from '../blocks.ts';
import type { Document, Extension, SourceEnv } from '../context.ts';
import { copyOrigin } from '../origin.ts';
import { QuickToken } from '../quick-tokens.ts';
import { append, inlineToken, markup, ofType, textOf } from '../tokens.ts';
import { define } from './definitions.ts';

type Mode = Document['settings']['notes']['links'];

const token = (type: string, tag: string, nesting: -1 | 0 | 1, fields: Partial<Token> = {}): Token =>
  Object.assign(new QuickToken(type, tag, nesting), fields);

const bare = (address: string): string =>
  address.replace(/^(?:[a-z][a-z\d+.-]*:)?(?:\/\/)?(?:www\.)?|\/$/gi, '').toLowerCase();

/** `[example.org](https://example.org/)` shows its address, but not that of a page below it. */
function showsAddress(text: string, address: string): boolean {
  return (
    bare(text.trim()) === bare(address) ||
    text.split(/[\s<>()]+/).some((word) => bare(word.replace(/[.,;:]$/, '')) === bare(address))
  );
}

const keepsLinks = (open: Token): boolean =>
  open.type === 'footnote_reference_open' || (open.attrs !== null && open.attrGet('id') === 'refs');

class LinkNotes {
  /** The new definitions. */
  readonly tokens: Token[] = [];
  readonly #notes = new Map<string, Token>();
  readonly #settings: Document['settings']['notes'];
  readonly #readable: (address: string) => string;
  readonly #exceptions: ((address: string) => boolean)[];

  constructor(settings: Document['settings']['notes'], readable: (address: string) => string) {
    this.#settings = settings;
    this.#readable = readable;
    this.#exceptions = settings.except.map(exceptionTest);
  }

  /** The children of an inline token, with each link treated as `mode` or its own class says. */
  convert(children: Token[], mode: Mode): Token[] {
    const result: Token[] = [];
    let start = -1;
    for (const child of children) {
      if (child.type === 'link_open') start = result.length;
      result.push(child);
      if (child.type === 'link_close' && start >= 0) append(result, this.#replace(result.splice(start), mode));
    }
    return result;
  }

  #replace(link: Token[], usual: Mode): Token[] {
    const [open, text] = [link[0] as Token, link.slice(1, -1)];
    const address = String(open.attrGet('href') ?? '');
    const forced = hasClass(open, 'note');
    if (address === '' || hasClass(open, 'no-note') || !(forced || (usual && this.#qualifies(open, address, text))))
      return link;

    const paper = !forced && usual === 'print';
    const definition = remember(this.#notes, `${paper} ${address}`, () =>
      define(this.tokens, this.#line(open, address, paper)),
    );
    const reference = token('footnote_ref', '', 0, { meta: { definition, paper } });
    if (paper) return [...link, reference];
    // The id that the link had may be the target of others.
    const id = open.attrGet('id');
    return id
      ? [token('span_open', 'span', 1, { attrs: [['id', id]] }), ...text, token('span_close', 'span', -1), reference]
      : [...text, reference];
  }

  #qualifies(open: Token, address: string, text: Token[]): boolean {
    if (!isExternal(address) || open.info === 'auto') return false;
    const forms = [address, this.#readable(address)];
    const words = text.map(textOf).join('');
    return !forms.some((form) => showsAddress(words, form) || this.#exceptions.some((matches) => matches(form)));
  }

  #line(open: Token, address: string, paper: boolean): Token {
    const shown = this.#readable(address).replace(/^mailto:([^?]+).*/is, '$1');
    const [before, after] = this.#settings.brackets ? ['<', '>'] : ['', ''];
    // As markup, an address that is only printed stays out of search and of the word count.
    const words = (content: string): Token => (paper ? markup(escapeHtml(content)) : token('text', '', 0, { content }));
    const link = copyOrigin(token('link_open', 'a', 1, { attrs: [['href', address]] }), open);
    return inlineToken('', [words(before), link, words(shown), token('link_close', 'a', -1), words(after)]);
  }
}

export const linkNotes: Extension = (md) => {
  md.core.ruler.before('filters', 'link_notes', ({ tokens, env }) => {
    const settings = (env as Partial<SourceEnv>).document?.settings.notes;
    // The links of menus and other regions are for finding one's way.
    const mode = settings?.links && edgeOf(tokens, 'start') >= 0 ? settings.links : false;
    const hasForced = (): boolean => ofType(tokens, 'link_open').some((link) => hasClass(link, 'note'));
    if (!settings || tokens.length === 1 || !(mode || hasForced())) return;

    const notes = new LinkNotes(settings, (address) => md.normalizeLinkText(address));
    const depths = depthsOf(tokens);
    let keptBelow = Number.POSITIVE_INFINITY;
    tokens.forEach((block, index) => {
      const depth = depths[index] ?? 0;
      if (depth <= keptBelow) keptBelow = keepsLinks(block) ? depth : Number.POSITIVE_INFINITY;
      if (block.children) block.children = notes.convert(block.children, depth > keptBelow ? false : mode);
    });
    append(tokens, notes.tokens);
  });
};
