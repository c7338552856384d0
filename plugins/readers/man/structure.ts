// Recognises lists in what roff only tags and indents.
import { type Block, type Item, wordsOf } from './tree.ts';

export interface List {
  type: 'bullet_list' | 'ordered_list' | 'dl';
  line: number;
  items: Item[];
  /** The number of the first item of an ordered list. */
  start: number;
}

const LONGEST_TERM = 200;

/** Drops empty blocks and the indents that lists, code and tables do not need. */
export function simplify(blocks: Block[]): Block[] {
  const result: Block[] = [];
  for (const block of blocks) {
    if ('spans' in block && wordsOf(block.spans).trim() === '') continue;
    if (block.type === 'item') {
      const item = { ...block, blocks: simplify(block.blocks) };
      const last = result.at(-1);
      if (wordsOf(item.tag).trim()) result.push(item);
      else for (const one of item.blocks) (last?.type === 'item' ? last.blocks : result).push(one);
    } else if (block.type === 'indent') {
      const inner = simplify(block.blocks);
      const term = block.attached && inner[0]?.type === 'paragraph' && takeTerm(result);
      if (term) result.push({ ...term, blocks: inner });
      else if (inner.some(({ type }) => type === 'paragraph')) result.push({ ...block, blocks: inner });
      else for (const one of inner) result.push(one);
    } else result.push(block);
  }
  return result;
}

/** DocBook and its kin write a tagged paragraph as a short line with an indent straight under it. */
function takeTerm(blocks: Block[]): Omit<Item, 'blocks'> | undefined {
  const last = blocks.at(-1);
  if (last?.type !== 'paragraph') return undefined;
  const words = wordsOf(last.spans).trim();
  if (words.length > LONGEST_TERM || / \p{L}+[.:]$/u.test(words)) return undefined;
  blocks.pop();
  return { type: 'item', line: last.line, tag: last.spans };
}

/** The list that an item would begin. Bare numbers are terms, as exit statuses are; so is a sign in bold or italic. */
function listFor(item: Item): List {
  const tag = wordsOf(item.tag).trim();
  const number = /^(?:(\d{1,6})[.)]|\((\d{1,6})\)|\[(\d{1,6})\])$/.exec(tag)?.slice(1).find(Boolean);
  const isBullet =
    /^[•·∙○◦]$/.test(tag) || (/^[*o–—-]$/.test(tag) && item.tag.every(({ font }) => !font.bold && !font.italic));
  const type = isBullet ? 'bullet_list' : number ? 'ordered_list' : 'dl';
  return { type, line: item.line, items: [item], start: Number(number ?? 0) };
}

/** Gathers the items among `blocks` into lists. Those within other blocks are left as they are. */
export function withLists(blocks: Block[]): (Exclude<Block, Item> | List)[] {
  const result: (Exclude<Block, Item> | List)[] = [];
  for (const block of blocks) {
    if (block.type !== 'item') {
      result.push(block);
      continue;
    }
    const [last, list] = [result.at(-1), listFor(block)];
    const goesOn =
      last?.type === list.type && (list.type !== 'ordered_list' || list.start === last.start + last.items.length);
    if (goesOn) last.items.push(block);
    else result.push(list);
  }
  return result;
}
