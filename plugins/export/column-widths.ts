// Shares out the width of a table as a browser would: first what each column needs, then what it could use.
import { textArea } from './design.ts';
import type { Block, Cell, Inline, Paper } from './model.ts';
import { blocksIn, linesIn } from './walk.ts';

/** In points, for the type that tables are set in. */
const CHARACTER = { text: 4.9, code: 5.2, wide: 10 };
const PADDING = 14;
/** A longer word is broken, so that it does not squeeze the other columns. */
const LONGEST_WORD = 150;
/** A table that would take more than this much of the width takes all of it. */
const NEARLY_FULL = 0.8;

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/gu;

/** The width of text in letters of a fixed-width font, in which East Asian characters and emoji take two. */
export const columnsOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : [...text].length + (text.match(WIDE)?.length ?? 0);

/** In points: the widest thing that cannot be broken, and the widest line if none were. */
interface Extent {
  least: number;
  most: number;
}

function extentOfInline(inline: Inline): Extent {
  if (inline.type === 'link') return extentOfLine(inline.content);
  if (inline.type === 'image') return { least: Math.min(inline.width / 2, LONGEST_WORD / 2), most: inline.width };
  if (inline.type !== 'text' && inline.type !== 'math') return { least: 0, most: 0 };
  const isCode = inline.type === 'math' || inline.marks.includes('code');
  const each = isCode ? CHARACTER.code : CHARACTER.text;
  const words = inline.type === 'math' ? [inline.text] : inline.text.replace(WIDE, ' ').split(' ');
  const longest = words.reduce((length, word) => Math.max(length, word.length * each), CHARACTER.wide);
  return { least: longest, most: columnsOf(inline.text) * each };
}

function extentOfLine(line: Inline[]): Extent {
  const whole = { least: 0, most: 0 };
  let run = 0;
  for (const inline of line) {
    const { least, most } = extentOfInline(inline);
    run = inline.type === 'break' ? 0 : run + most;
    whole.least = Math.max(whole.least, least);
    whole.most = Math.max(whole.most, run);
  }
  return whole;
}

function extentOf(blocks: Block[]): Extent {
  const code = [...blocksIn(blocks)].flatMap((block) => (block.type === 'code' ? block.lines : []));
  const codeWidths = code.map(({ runs }) => PADDING + columnsOf(runs.map((run) => run.text).join('')) * CHARACTER.code);
  const extents = [...[...linesIn(blocks)].map(extentOfLine), ...codeWidths.map((most) => ({ least: most, most }))];
  const widest = (side: keyof Extent): number => extents.reduce((width, one) => Math.max(width, one[side]), 0);
  const least = Math.min(widest('least'), LONGEST_WORD);
  return { least: least + PADDING, most: Math.max(least, widest('most')) + PADDING };
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

function extentsOfColumns(rows: Cell[][], count: number): Extent[] {
  const columns = Array.from({ length: count }, () => ({ least: PADDING, most: PADDING }));
  for (const { blocks, column, columnSpan } of rows.flat()) {
    const { least, most } = extentOf(blocks);
    for (const one of columns.slice(column, column + columnSpan)) {
      one.least = Math.max(one.least, least / columnSpan);
      one.most = Math.max(one.most, most / columnSpan);
    }
  }
  return columns;
}

/** The width in points below which words of a table would have to be broken. */
export const leastWidth = (rows: Cell[][], count: number): number =>
  sum(extentsOfColumns(rows, count).map(({ least }) => least));

/** The share of the text's width for each of `count` columns. */
export function columnWidths(rows: Cell[][], count: number, paper: Paper): number[] {
  const room = textArea(paper).width;
  const columns = extentsOfColumns(rows, count);
  const [least, most] = [sum(columns.map((one) => one.least)), sum(columns.map((one) => one.most))];
  const shares = (widths: number[], whole = sum(widths)): number[] =>
    widths.map((width) => Math.floor((width / whole) * 1e4) / 1e4);

  const widest = columns.map((one) => one.most);
  if (most <= room) return shares(widest, most > room * NEARLY_FULL ? most : room);
  if (least >= room) return shares(columns.map((one) => one.least));
  // Weighted by the square root, or a column of long paragraphs would leave the others one word to a line.
  const wishes = columns.map((one) => Math.sqrt(one.most - one.least));
  const widths = columns.map((one, at) => one.least + ((room - least) * (wishes[at] ?? 0)) / sum(wishes));
  const kept = widths.map((width, at) => Math.min(width, widest[at] ?? width));
  return shares(kept);
}
