// Gathers `[text]{.i}` marks for the back-of-book index.
import type { Token } from 'markdown-it';
import { edgeOf, hasClass } from '../blocks.ts';
import type { Document, Extension, SourceEnv } from '../context.ts';
import { headingText } from '../headings.ts';
import { placeOf } from '../origin.ts';
import { ofType, textOf } from '../tokens.ts';

const isTerm = (token: Token): boolean =>
  token.type === 'span_open' && (hasClass(token, 'i') || hasClass(token, 'index'));

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Reads an attribute that is meant for us, by now with `data-` before its name, and leaves it out of the HTML. */
function take(span: Token, name: string): string {
  const isIt = ([key]: [string, unknown]): boolean => key === `data-${name}`;
  const value = span.attrs?.find(isIt)?.[1] ?? '';
  span.attrs = span.attrs?.filter((pair) => !isIt(pair)) ?? null;
  return tidy(String(value));
}

function spanText(children: Token[], start: number): string {
  let text = '';
  for (let index = start + 1, depth = 1; index < children.length && depth > 0; index++) {
    const child = children[index] as Token;
    if (child.tag === 'span') depth += child.nesting;
    text += textOf(child);
  }
  return tidy(text);
}

function gatherTerms(tokens: Token[], { terms, ids, problems, settings }: Document): void {
  // The index names places by their section, so a second mark in one section would only repeat the first.
  const listed = new Map<string, string>();
  // What a header or footer marks would be listed for every page.
  const [start, end] = [edgeOf(tokens, 'start'), edgeOf(tokens, 'end')];
  let heading = -1;
  let inEndNotes = false;
  tokens.forEach((block, index) => {
    if (block.type === 'heading_open' && index > start) heading = index;
    if (block.type.startsWith('footnote_block')) inEndNotes = block.nesting > 0 && block.meta?.location === 'document';
    block.children?.forEach((span, at, children) => {
      if (!isTerm(span)) return;
      const [term, see] = [take(span, 'term'), take(span, 'see') || undefined];
      // A last `!` belongs to the name, as in `println!`.
      const path = (term ? term.split(/!(?=[^!])/).map(tidy) : [spanText(children, at)]).filter(Boolean);
      if (path.length === 0) problems.warn(placeOf(span), 'the index term has no name', 'add text, or term="name"');
      if (path.length === 0 || index < start || (index > end && !(inEndNotes && start >= 0))) return;
      const key = JSON.stringify([path, see, inEndNotes || heading]).toLowerCase();
      const first = listed.get(key);
      // A book's index counts pages, and so wants this place too.
      if (first) span.attrSet('data-term-of', first);
      if (first) return;
      const id = String(span.attrGet('id') ?? ids.next('term'));
      span.attrSet('id', id);
      listed.set(key, id);
      const above = heading < 0 ? '' : headingText(tokens, heading);
      terms.push({ path, see, id, section: inEndNotes ? settings.strings.notes : above });
    });
  });
}

export const indexTerms: Extension = (md) => {
  // Last of all, when the notes are in their places and the headings have their words.
  md.core.ruler.push('index_terms', ({ tokens, env }) => {
    const { document } = env as Partial<SourceEnv>;
    if (document && ofType(tokens, 'span_open').some(isTerm)) gatherTerms(tokens, document);
  });
};
