// A fence or a list that is indented under a list item, but by less than the item's text, is meant to be in that item.
import type { Line } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { inFences } from '../shared/lines.ts';

const ITEM = /^ *(?:\d{1,9}[.)]|[-+*]) {1,4}(?=\S)/;

/** The columns are those that were typed. `shift` is how far the item has been moved to the right. */
interface Item {
  marker: number;
  text: number;
  shift: number;
}

/** How far a block at `indent` must move to be in `item`. */
const shiftInto = (item: Item | undefined, indent: number): number =>
  item ? item.shift + Math.max(0, item.text - indent) : 0;

export const shallowBlocks: TextRule = {
  mark: /^ +(?:```|~~~|[-+*] |\d+\. )/m,
  rewrite(lines) {
    const isCode = inFences(lines);
    const open: Item[] = [];
    const innermost = (holds: (item: Item) => boolean): Item | undefined => {
      open.length = open.findLastIndex(holds) + 1;
      return open.at(-1);
    };
    let shift = 0;
    return lines.map((line, index): Line => {
      const indent = line.text.search(/\S/);
      const [opening] = (!isCode[index] && ITEM.exec(line.text)) || [];
      if (opening) {
        // An item that is one space further in is a slip, or stands under a longer number.
        shift = shiftInto(
          innermost(({ marker }) => indent > marker + 1),
          indent,
        );
        open.push({ marker: indent, text: opening.length, shift });
      } else if (isCode[index]) {
        if (!isCode[index - 1])
          shift = shiftInto(
            innermost(({ marker }) => indent > marker),
            indent,
          );
      } else if (indent >= 0 && lines[index - 1]?.text.trim() === '') {
        shift = innermost(({ text }) => indent >= text)?.shift ?? 0;
      } else if (indent === 0) shift = 0;
      return shift > 0 ? { ...line, text: ' '.repeat(shift) + line.text } : line;
    });
  },
};
