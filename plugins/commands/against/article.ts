// What a page of any generator says: its title, its heading anchors and its words. No script of it runs.
import { VOID } from '../../convert/markdown/html/elements.ts';
import { scan } from '../../convert/markdown/html/scan.ts';

export interface Article {
  title: string;
  anchors: string[];
  words: Map<string, number>;
}

const UNREAD = /^(?:svg|nav|button|template|form|footer|aside|math)$/;
/** What themes add to the text: permalinks, line numbers, listings of source code, and all that is hidden. */
const OF_THE_THEME =
  /class=["'][^"']*(?:headerlink|linenos?\b|-source\b|backlinks|visually-hidden|sr-only|breadcrumb)|aria-hidden=["']true/;
const INLINE = /^(?:a|b|i|em|strong|wbr|mark)$/;

export const attributeIn = (attributes: string, name: string): string | undefined =>
  new RegExp(`(?:^|\\s)${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i')
    .exec(attributes)
    ?.slice(1)
    .join('')
    .replaceAll('&amp;', '&');

/** The part of a whole page that holds its own text. */
export function articleIn(page: string): string {
  const inner = (open: RegExp, close: string): string | undefined => {
    const start = page.search(open);
    return start < 0 ? undefined : page.slice(start, page.lastIndexOf(close) >>> 0);
  };
  const main = inner(/<main[\s>]/i, '</main>');
  const article = inner(/<article[\s>]/i, '</article>');
  // A page may be a list of articles.
  return (
    (article && /<h1[\s>]/i.test(article) ? article : (main ?? article)) ??
    inner(/<\w+[^<>]*\brole=["']?main\b/i, '<footer') ??
    inner(/<body[\s>]/i, '</body>') ??
    page
  );
}

export function readArticle(html: string): Article {
  const anchors = new Set<string>();
  let [text, title] = ['', ''];
  let skipped: { name: string; depth: number } | undefined;
  let heading: string | undefined;
  let sectionId: string | undefined;
  for (const { type, source, tag } of scan(html)) {
    const name = tag?.name.toLowerCase() ?? '';
    if (skipped) {
      if (tag && name === skipped.name && !tag.selfClosing) skipped.depth += tag.closing ? -1 : 1;
      if (skipped.depth === 0) skipped = undefined;
    } else if (type === 'text') {
      text += source;
      if (heading === 'h1' && title.length < 200) title += source;
    } else if (tag) {
      if (!INLINE.test(name)) text += ' ';
      if (/^h[1-6]$/.test(name)) heading = tag.closing ? undefined : name;
      if (tag.closing) continue;
      const id = tag.attributes.includes('id') ? attributeIn(tag.attributes, 'id') : undefined;
      // Some tools put the id on the section, or on a link within the heading.
      const anchor = heading && (id ?? (name === heading ? sectionId : undefined));
      if (anchor && !/^_|^[a-z-]+:\d/.test(anchor)) anchors.add(anchor);
      sectionId = name === 'section' ? id : name === 'span' ? sectionId : undefined;
      const isContainer = !tag.selfClosing && !VOID.has(name) && tag.rest === undefined;
      if (isContainer && (UNREAD.test(name) || OF_THE_THEME.test(tag.attributes))) skipped = { name, depth: 1 };
    }
  }
  const words = new Map<string, number>();
  for (const word of text
    .replace(/&#?\w+;/g, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}_]+/gu) ?? [])
    words.set(word, (words.get(word) ?? 0) + 1);
  return {
    title: title
      .replace(/&#?\w+;/g, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
    anchors: [...anchors],
    words,
  };
}
