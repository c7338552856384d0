// `[[Page]]`, `[[Page#Part|text]]` and `![[image.png]]`. Only the site knows whether a file has the name, so each is a slot.
import type { StateCore, Token } from 'markdown-it';
import type { Place } from '../../model/diagnostic.ts';
import { escapeHtml } from '../../model/escape.ts';
import { once } from '../../model/lazy.ts';
import { slotMark } from '../../model/slot.ts';
import { symbolTarget } from '../../model/symbol.ts';
import type { Document, Extension } from '../context.ts';
import { GITHUB_IDS } from '../ids.ts';
import { placeOf } from '../origin.ts';
import { markup } from '../tokens.ts';
import { documentRule, textToken } from './rules.ts';
import { replaceInText } from './running-text.ts';

/** Not the subscript in `a[[1]]`, the test in `[[ -f a ]]`, or the class in `[[:digit:]]`. */
const LINK = /(?<![\w\][])(!?)\[\[(?![\s:])([^[\]|#]{0,200})(?:#([^[\]|]{1,200}))?(?:\|([^[\]]{1,300}))?\]\](?!\])/g;
const IMAGE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp)$/i;
const SIZE = /^(\d+)(?:x(\d+))?$/;

/** The fragment for `Part`, or for `Part#Subpart`. The `^` names a block in Obsidian, and no heading. */
function fragmentOf(part = ''): string {
  const heading = part.slice(part.lastIndexOf('#') + 1).trim();
  return heading === '' || heading.startsWith('^') ? '' : `#${encodeURIComponent(GITHUB_IDS.slug(heading))}`;
}

/** What follows the bar is the size of the image, or else its description. */
function imageHtml(address: string, name: string, label = ''): string {
  const [size, width, height] = SIZE.exec(label) ?? [];
  const alt = label && !size ? label : name.replace(/^.*\/|\.\w+$/g, '');
  const sides = (width ? ` width="${width}"` : '') + (height ? ` height="${height}"` : '');
  return `<img src="${address}" alt="${escapeHtml(alt)}"${sides} loading="lazy">`;
}

function toFile(match: RegExpExecArray, place: Place, document: Document, inHeading: boolean): Token[] {
  const [typed, embeds, name = '', part, label] = match;
  const target = symbolTarget({ kind: 'wiki', name }) + fragmentOf(part);
  document.links.push({ target, place });
  const either = (found: 'open' | 'close' | { html: string }, otherwise: string): Token => {
    const token = markup(slotMark({ type: 'symbol', target, found, otherwise: escapeHtml(otherwise) }));
    // The contents show a heading as it was typed, since the brackets of `## The [[bin]] table` are its words.
    if (inHeading) token.meta = { text: otherwise };
    return token;
  };
  if (embeds && IMAGE.test(name.trim())) {
    const address = slotMark({ type: 'url', target, from: place.file });
    return [either({ html: imageHtml(address, name.trim(), label) }, typed)];
  }
  const words = label ?? (part ? `${name}#${part}` : name);
  const before = typed.slice(0, -`${words}]]`.length);
  return [either('open', before), textToken(words), either('close', ']]')];
}

function toOwnHeading([, , , part = '', label]: RegExpExecArray, ids: Set<string>): Token[] | undefined {
  const fragment = fragmentOf(part);
  if (!ids.has(decodeURIComponent(fragment.slice(1)))) return undefined;
  return [markup(`<a href="${fragment}">`), textToken(label ?? part), markup('</a>')];
}

function linkNames({ tokens }: StateCore, document: Document): void {
  const ids = once(() => new Set(document.ids.anchors()));
  tokens.forEach((inline, index) => {
    // A phrase from the settings has no block around it, and may be shown where there is no site to ask.
    if (index === 0 || inline.type !== 'inline' || !inline.content.includes('[[')) return;
    const inHeading = tokens[index - 1]?.type === 'heading_open';
    let from = 0;
    replaceInText(inline, LINK, (match, inLink) => {
      if (inLink) return undefined;
      if (match[2] === '') return toOwnHeading(match, ids());
      // Curled quotes may keep the source from matching, and then the start of the block has to do.
      if (from >= 0) from = inline.content.indexOf(match[0], from);
      return toFile(match, placeOf(inline, Math.max(0, from)) ?? { file: document.file }, document, inHeading);
    });
  });
}

/** An escaped bracket is about to join the text around it, where it would look like any other. */
function keepEscapes({ tokens }: StateCore): void {
  for (const { content, children } of tokens) {
    if (!children || !/\\\[\\?\[|\[\\\[/.test(content)) continue;
    for (const child of children)
      if (child.markup === '\\[') Object.assign(child, { type: 'markup', markup: '', info: '', meta: { text: '[' } });
  }
}

export const wikiLink: Extension = (md) => {
  md.core.ruler.before('text_join', 'escaped_brackets', keepEscapes);
  // This comes late, so that brackets which any other rule or plugin reads keep their meaning, and headings their ids.
  md.core.ruler.after('heading_ids', 'wiki_links', documentRule(linkNames));
};
