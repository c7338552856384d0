// Iterators over the book model, in reading order. None of them enters a note.
import type { Block, Inline, MathNode } from './model.ts';

/** The lines of text that a block holds itself, and the blocks within it. */
function partsOf(block: Block): (Inline[] | Block)[] {
  switch (block.type) {
    case 'heading':
    case 'paragraph':
      return [block.content];
    case 'list':
      return block.items.flatMap((item) => item.blocks);
    case 'definitions':
      return block.items.flatMap((item) => [...item.terms, ...item.blocks]);
    case 'table':
      return [block.caption ?? [], ...[...block.head, ...block.body].flat().flatMap((cell) => cell.blocks)];
    case 'callout':
      return [block.title ?? [], ...block.blocks];
    case 'figure':
      return [...block.blocks, block.caption ?? []];
    case 'quote':
      return block.blocks;
    default:
      return [];
  }
}

/** Every block, each before those within it. */
export function* blocksIn(blocks: Block[]): Generator<Block> {
  for (const block of blocks) {
    yield block;
    yield* blocksIn(partsOf(block).filter((part): part is Block => !Array.isArray(part)));
  }
}

/** Every run of inlines: the content of a paragraph or heading, a title, a caption or a defined term. */
export function* linesIn(blocks: Block[]): Generator<Inline[]> {
  for (const part of blocks.flatMap(partsOf)) {
    if (Array.isArray(part)) yield part;
    else yield* linesIn([part]);
  }
}

/** Every inline, with each link before its content. */
export function* inlinesIn(blocks: Block[]): Generator<Inline> {
  for (const line of linesIn(blocks)) {
    for (const inline of line) {
      yield inline;
      if (inline.type === 'link') yield* inline.content;
    }
  }
}

function wordsOf(inline: Inline): string {
  if (inline.type === 'text' || inline.type === 'math') return inline.text;
  if (inline.type === 'link') return inline.content.map(wordsOf).join('');
  return inline.type === 'break' ? ' ' : '';
}

/** The words alone, as for a list of contents. */
export const plainText = (content: Inline[]): string => content.map(wordsOf).join('').trim();

export const charactersOf = (node: MathNode): string =>
  typeof node === 'string' ? node : node.children.map(charactersOf).join('');
