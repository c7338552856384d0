// A tree as a nested Markdown list of links: the SUMMARY.md of mdBook and GitBook, and docsify's _sidebar.md.
import MarkdownItParser, { type Token } from 'markdown-it';
import { Failure, type Place } from '../../model/diagnostic.ts';
import { printable } from '../../model/escape.ts';
import { LIMITS } from '../../model/limits.ts';
import type { TreeEntry } from '../../model/tree-entry.ts';
import { targetOf } from '../../source/tree/setting.ts';

/** An item with no link that stands for several pages, such as `guide/*.md`. */
const WILDCARD = /^[^\s*]*\*\S*(?:\.md|\/)$/;

function labelOf(tokens: Token[]): string | undefined {
  const words = tokens.map(({ type, content }) => {
    if (type === 'code_inline') return `\`${content}\``;
    if (type === 'softbreak') return ' ';
    return type === 'text' ? content : '';
  });
  return printable(words.join('').trim()) || undefined;
}

/** An entry for each link. One with no address is a chapter that is yet to be written. */
function linksIn({ children }: Token, place: Place): TreeEntry[] {
  const tokens = children ?? [];
  const entries: TreeEntry[] = [];
  let start = 0;
  for (const [index, { type }] of tokens.entries()) {
    if (type === 'link_open') start = index;
    if (type !== 'link_close') continue;
    // docsify writes its own addresses as `#/page`.
    const text = printable(String(tokens[start]?.attrGet('href') ?? '')).replace(/^#\//, '/');
    const label = labelOf(tokens.slice(start, index));
    entries.push({ place, label, target: text ? { kind: 'link', text } : undefined, children: [] });
  }
  return entries;
}

function entryOf(inline: Token, place: Place): TreeEntry {
  const [link] = linksIn(inline, place);
  if (link) return link;
  if (WILDCARD.test(inline.content)) return { place, target: targetOf(inline.content), children: [] };
  return { place, label: labelOf(inline.children ?? []), children: [] };
}

function parse(text: string, file: string): Token[] {
  const md = new MarkdownItParser('commonmark', { maxNesting: LIMITS.nestedBlocks });
  md.normalizeLink = (address) => address;
  // Front matter and comments become blank lines, so that the others keep their numbers.
  const blanked = text.replace(/^---\n\w+:.*?\n---\n|<!--.*?(?:-->|$)/gs, (skipped) => skipped.replace(/[^\n]/g, ''));
  // mdBook takes an address with spaces.
  const tokens = md.parse(blanked.replace(/\]\(([^()<>"'\n]+ [^()<>"'\n]*\.md)\)/g, '](<$1>)'), {});
  if (tokens.some(({ level }) => level >= LIMITS.nestedBlocks - 1))
    throw new Failure({ file }, `the list is nested deeper than the limit of ${LIMITS.nestedBlocks / 2 - 1} levels`);
  return tokens;
}

export function readSummary(text: string, file: string): TreeEntry {
  const top: TreeEntry = { place: { file }, children: [] };
  const tokens = parse(text, file);
  /** The headings and the list items around the token at hand, outermost first. */
  let parts: { tag: string; entry: TreeEntry }[] = [];
  const items: TreeEntry[] = [];
  const holder = (): TreeEntry => items.at(-1) ?? parts.at(-1)?.entry ?? top;

  for (const [index, token] of tokens.entries()) {
    const place = { file, line: (token.map?.[0] ?? 0) + 1 };
    const opening = tokens[index - 1];
    if (token.type === 'list_item_open') {
      const first = tokens[index + 2];
      const entry = first?.type === 'inline' ? entryOf(first, place) : { place, children: [] };
      holder().children.push(entry);
      items.push(entry);
    } else if (token.type === 'list_item_close') items.pop();
    else if (token.type === 'hr') parts = [];
    else if (token.type !== 'inline' || tokens[index - 2]?.type === 'list_item_open') continue;
    else if (opening?.type !== 'heading_open') {
      // After the list of a part, a link on its own closes the book and is no chapter of that part.
      if (items.length === 0 && holder().children.some(({ role }) => !role)) parts = [];
      holder().children.push(...linksIn(token, place).map((entry): TreeEntry => ({ ...entry, role: 'matter' })));
    } else if (index > 1 || opening.tag !== 'h1') {
      // A first-level heading at the very top is the file's title.
      const entry: TreeEntry = { ...entryOf(token, place), role: 'part' };
      parts = parts.filter(({ tag }) => tag < opening.tag);
      holder().children.push(entry);
      parts.push({ tag: opening.tag, entry });
    }
  }
  return top;
}
