import type { Token } from 'markdown-it';
import { remember } from '../model/lazy.ts';
import { tagsIn } from './markdown/html/scan.ts';

/** Elements that authors open in one piece of raw HTML and close in a later one, with Markdown between. */
const CONTAINER =
  /^(?:article|aside|blockquote|center|details|div|dl|fieldset|figure|footer|form|header|nav|ol|section|table|ul)$/;

/** How many blocks are open before each token, and after the last. An element of raw HTML counts if it is closed. */
export function depthsOf(tokens: Token[]): number[] {
  const changes: number[] = tokens.map(({ nesting }) => nesting);
  // Raw HTML cannot reach across the edge of the block that it stands in, so each block has its own open tags.
  const blocks: Map<string, number[]>[] = [];
  let depth = 0;
  tokens.forEach(({ type, nesting, content }, index) => {
    depth += nesting;
    if (nesting < 0) blocks[depth + 1]?.clear();
    if (type !== 'html_block') return;
    blocks[depth] ??= new Map();
    for (const { name, closing } of tagsIn(content)) {
      if (!CONTAINER.test(name)) continue;
      const starts = remember(blocks[depth] as Map<string, number[]>, name, () => []);
      if (!closing) starts.push(index);
      const start = closing ? starts.pop() : undefined;
      if (start === undefined) continue;
      changes[start] = (changes[start] ?? 0) + 1;
      changes[index] = (changes[index] ?? 0) - 1;
    }
  });
  const depths = [0];
  for (const change of changes) depths.push((depths.at(-1) ?? 0) + change);
  return depths;
}

/** The index of the mark at one edge of a page's own text, or -1 in text that is no page. */
export const edgeOf = (tokens: Token[], edge: 'start' | 'end'): number =>
  tokens.findIndex((token) => token.type === 'markup' && token.info === edge);

export const hasClass = (token: Token, name: string): boolean =>
  token.attrs !== null &&
  String(token.attrGet('class') ?? '')
    .split(/\s+/)
    .includes(name);
