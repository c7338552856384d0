// Cuts raw HTML into tags and what lies between them. A parser would not do: it fixes each piece on its own, while an
// element may begin in one block of Markdown and end in another.
import { RAW_TEXT } from './elements.ts';

export interface Tag {
  /** As it was typed. */
  name: string;
  closing: boolean;
  selfClosing: boolean;
  attributes: string;
  /** The content and end tag of a script, style or text area; absent if it never ends. */
  rest?: string;
}

export interface Piece {
  /** `stray` is a `<` that begins nothing complete. */
  type: 'text' | 'comment' | 'stray' | 'tag';
  source: string;
  offset: number;
  tag?: Tag;
}

const TAG = /<(\/?)([a-z][\w:.-]*)(?=[\s/>])([^<>=]*(?:=(?:\s*"[^"]*"|\s*'[^']*'|(?!\s*["']))[^<>=]*){0,100})>/iy;
const COMMENT_END = /--!?>/g;
const END_TAGS = new Map([...RAW_TEXT].map((name) => [name, new RegExp(`</${name}\\s*>`, 'gi')]));

export function scan(html: string): Piece[] {
  const exhausted = new Set<RegExp>();
  const endOf = (pattern: RegExp, from: number): number | undefined => {
    pattern.lastIndex = from;
    if (!exhausted.has(pattern) && pattern.test(html)) return pattern.lastIndex;
    exhausted.add(pattern);
    return undefined;
  };

  const pieceAt = (offset: number): Piece => {
    if (html[offset] !== '<') {
      const next = html.indexOf('<', offset);
      return { type: 'text', source: html.slice(offset, next < 0 ? undefined : next), offset };
    }
    const commentEnd = html.startsWith('<!--', offset) && endOf(COMMENT_END, offset + 2);
    if (commentEnd) return { type: 'comment', source: html.slice(offset, commentEnd), offset };

    TAG.lastIndex = offset;
    const [source, slash, name = '', attributes = ''] = TAG.exec(html) ?? [];
    if (!source) return { type: 'stray', source: '<', offset };
    const tag: Tag = { name, attributes, closing: slash === '/', selfClosing: /(?:^|["'\s])\/$/.test(attributes) };
    const endTag = tag.closing ? undefined : END_TAGS.get(name.toLowerCase());
    const end = endTag && endOf(endTag, offset + source.length);
    if (end) tag.rest = html.slice(offset + source.length, end);
    return { type: 'tag', source, offset, tag };
  };

  const pieces: Piece[] = [];
  for (let offset = 0; offset < html.length; ) {
    const piece = pieceAt(offset);
    pieces.push(piece);
    offset += piece.source.length + (piece.tag?.rest?.length ?? 0);
  }
  return pieces;
}

const TAG_START = /<(\/?)([a-z][\w:.-]*)(?=[\s/>]|$)/iy;

/** The tags outside comments and scripts, by their names in lower case. One that goes on in a later line counts too. */
export function tagsIn(html: string): Pick<Tag, 'name' | 'closing'>[] {
  const tags: Pick<Tag, 'name' | 'closing'>[] = [];
  for (const { type, offset, tag } of scan(html)) {
    if (tag && tag.rest === undefined) tags.push({ name: tag.name.toLowerCase(), closing: tag.closing });
    if (type !== 'stray') continue;
    if (html.startsWith('<!--', offset)) break;
    TAG_START.lastIndex = offset;
    const [, slash, name] = TAG_START.exec(html) ?? [];
    if (name) tags.push({ name: name.toLowerCase(), closing: slash === '/' });
  }
  return tags;
}
