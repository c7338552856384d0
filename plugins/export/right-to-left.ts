// In right-to-left text, the signs at the ends of a left-to-right run would jump to its other end: `force--`.
import type { BookFormat } from '../../config/formats.ts';
import type { Book } from './model.ts';
import { blocksIn, inlinesIn, plainText } from './walk.ts';

const MARK = '\u200e';
const FROM_RIGHT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export function markLeftToRight({ chapters }: Book, format: BookFormat): void {
  const own = chapters.flatMap(({ blocks }) => blocks);
  const notes = [...inlinesIn(own)].flatMap((one) => (one.type === 'note' && !one.again ? one.note.blocks : []));
  // A heading is repeated in the contents, whose direction is the book's.
  for (const block of blocksIn(own)) {
    const text = block.type === 'heading' ? plainText(block.content) : '';
    if (block.type === 'heading' && /\p{L}.*[^\p{L}\p{N}]$/u.test(text) && !FROM_RIGHT.test(text))
      block.content.push({ type: 'text', text: MARK, marks: [] });
  }
  // The template of the PDF states the direction of code.
  if (format === 'pdf') return;
  for (const inline of inlinesIn([...own, ...notes]))
    if (
      inline.type === 'text' &&
      inline.marks.some((mark) => mark === 'code' || mark === 'key') &&
      /^\W|\W$/.test(inline.text)
    )
      inline.text = MARK + inline.text + MARK;
}
