// Cuts the start out of a page's HTML. That HTML is well formed, so a stack of open tags is all it takes to keep it so.
import { slotMark } from '../model/slot.ts';

const PIECE =
  /<!--.*?-->|<(script|style|svg|math|textarea)\b.*?<\/\1>|<(\/?)([a-z][^\s/>]*)(?:"[^"]*"|'[^']*'|[^"'>])*>|\0[\w-]+\0|[^<\0]+|[<\0]/gis;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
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
  return html.replace(PIECE, (piece: string, _whole?: string, slash?: string, tag?: string) => {
    if (depth === 0) leftOut = LEFT_OUT.test(piece) ? tag : undefined;
    if (leftOut && tag?.toLowerCase() === leftOut) depth += slash ? -1 : 1;
    return leftOut ? '' : piece;
  });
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

  for (const { 0: piece, 2: slash, 3: tag, index } of own.matchAll(PIECE)) {
    if (piece === BREAK)
      return { html: closed(html), cut: /\S/.test(own.slice(index + piece.length).replace(/<\/[^>]*>/g, '')) };
    const name = tag?.toLowerCase();
    if (name && slash) {
      // The page may end a block that its header began.
      if (!open.includes(name)) continue;
      open.length = open.lastIndexOf(name);
    } else if (name && !VOID.test(name)) open.push(name);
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
    if (name && slash && open.length === 0 && length > 0 && !HEADING.test(name)) lastWholeBlock = html.length;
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
  return linked.replace(/<\/?[a-z](?:"[^"]*"|[^">])*>/gi, (tag) =>
    tag
      .replace(
        /^(<\/?h)([1-6])\b/,
        (_, start: string, level: string) => start + Math.min(6, Math.max(3, Number(level) + 1)),
      )
      .replace(
        /\s(?:id|for|aria-labelledby|aria-describedby|aria-controls)="|\sdata-bs-target="#|(?<=^<details[^>]*)\sname="/g,
        (start) => start + prefix,
      )
      .replace(/(?<=^<a\b[^>]*\shref=")#/, () => `${url}#`),
  );
}
