// Cuts the start out of a page's HTML. That HTML is well formed, so a stack of open tags is all it takes to keep it so.
import { FOREIGN, VOID } from '../convert/markdown/html/elements.ts';
import { scan } from '../convert/markdown/html/scan.ts';
import { slotMark } from '../model/slot.ts';

const SLOT_OR_TEXT = /\0[\w-]+\0|[^\0]+|\0/g;
/** Notes are read on the full page. */
const LEFT_OUT = /^<(?:div|section|aside)\s[^>]*?class="(?:footnotes footnotes-|notes spoken")/;
const HEADING = /^h[1-6]$/;

const [START, END, BREAK] = (['start', 'end', 'break'] as const).map((type) => slotMark({ type })) as [
  string,
  string,
  string,
];

interface Excerpt {
  /** It still holds slot marks. */
  html: string;
  /** Whether the page has more text after the excerpt. */
  cut: boolean;
}

interface Part {
  source: string;
  offset: number;
  /** Of a tag, in lower case. */
  name?: string;
  closing?: boolean;
}

/** Tags, comments, slots and text. A script, drawing or formula is one part with no name, as it cannot be cut. */
function* partsOf(html: string): Generator<Part> {
  let whole: { name: string; offset: number; depth: number } | undefined;
  for (const { type, source, offset, tag } of scan(html)) {
    const name = tag?.name.toLowerCase();
    if (name && FOREIGN.has(name)) whole ??= { name, offset, depth: 0 };
    if (whole) {
      if (tag && name === whole.name && !tag.selfClosing) whole.depth += tag.closing ? -1 : 1;
      if (whole.depth > 0) continue;
      yield { source: html.slice(whole.offset, offset + source.length), offset: whole.offset };
      whole = undefined;
    } else if (type === 'text')
      for (const { 0: text, index } of source.matchAll(SLOT_OR_TEXT)) yield { source: text, offset: offset + index };
    else if (tag?.rest) yield { source: source + tag.rest, offset };
    else yield { source, offset, name, closing: tag?.closing };
  }
}

function atWord(text: string, length: number): string {
  // Half an entity or half a character would be worse than a shorter excerpt.
  const start = text.slice(0, length + 1);
  const space = start.search(/\s\S*$/);
  return space >= 0 ? start.slice(0, space) : text.slice(0, length).replace(/&#?\w*$|[\ud800-\udbff]$/, '');
}

function withoutNotes(html: string): string {
  if (!/class="(?:foot)?notes /.test(html)) return html;
  let leftOut: string | undefined;
  let depth = 0;
  let kept = '';
  for (const { source, name, closing } of partsOf(html)) {
    if (depth === 0) leftOut = LEFT_OUT.test(source) ? name : undefined;
    if (leftOut && name === leftOut) depth += closing ? -1 : 1;
    if (!leftOut) kept += source;
  }
  return kept;
}

/** The page's own text, without its title: up to `break`, else to the last whole block within `chars`. */
export function excerptOf(page: string, chars: number): Excerpt {
  const text = withoutNotes(page.slice(page.indexOf(START) + START.length, page.indexOf(END)));
  const own = text.replace(/^\s*((?:<section class="deck-slide[^>]*>\s*<div[^>]*>\s*)?)<h1[\s>].*?<\/h1>/s, '$1');
  const limit = own.includes(BREAK) ? Number.POSITIVE_INFINITY : chars;
  const open: string[] = [];
  const closed = (text: string): string =>
    text +
    open
      .map((name) => `</${name}>`)
      .reverse()
      .join('');
  let html = '';
  let length = 0;
  let lastWholeBlock = 0;

  for (const { source: piece, offset, name, closing } of partsOf(own)) {
    if (piece === BREAK)
      return { html: closed(html), cut: /\S/.test(own.slice(offset + piece.length).replace(/<\/[^>]*>/g, '')) };
    if (name && closing) {
      // The page may end a block that its header began.
      if (!open.includes(name)) continue;
      open.length = open.lastIndexOf(name);
    } else if (name && !VOID.has(name)) open.push(name);
    else if (!name && !/^[<\0]/.test(piece) && (open.length > 0 || piece.trim() !== '')) {
      const room = limit - length;
      length += piece.replace(/&#?\w+;/g, '&').length;
      if (length > limit)
        return {
          html: lastWholeBlock > 0 ? html.slice(0, lastWholeBlock) : closed(html + atWord(piece, room)),
          cut: true,
        };
    }
    html += piece;
    if (name && closing && open.length === 0 && length > 0 && !HEADING.test(name)) lastWholeBlock = html.length;
  }
  return { html: closed(html), cut: false };
}

/**
 * Makes an excerpt fit for another page: its ids get a prefix, its headings rank below the entry's own, and its `#part`
 * links lead to the full page at `url`. Without `anchorLinks` only note references do, and the rest become text.
 */
export function adaptExcerpt(html: string, prefix: string, url: string, anchorLinks: boolean): string {
  const linked = anchorLinks
    ? html
    : html.replace(/<a\s(?![^>]*doc-noteref)[^>]*?(?<=\s)href="#[^>]*>(.*?)<\/a>/gs, '$1');
  const moved = (tag: string): string =>
    tag
      .replace(
        /^(<\/?h)([1-6])\b/,
        (_, start: string, level: string) => start + Math.min(6, Math.max(3, Number(level) + 1)),
      )
      .replace(
        /\s(?:id|for|aria-labelledby|aria-describedby|aria-controls)="|\sdata-bs-target="#|(?<=^<details[^>]*)\sname="/g,
        (start) => start + prefix,
      )
      .replace(/(?<=^<a\b[^>]*\shref=")#/, () => `${url}#`);
  return scan(linked)
    .map(({ source, tag }) => (tag ? moved(source) + (tag.rest ?? '') : source))
    .join('');
}
