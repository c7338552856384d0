// A table that is too wide first gets a smaller font, then a landscape page, and only then broken words.
import { leastWidth } from '../column-widths.ts';
import { COLORS, PAGES, textArea } from '../design.ts';
import type { Block, Cell, Inline, Table } from '../model.ts';
import { inlinesIn, plainText } from '../walk.ts';
import { narrowed, type Room } from './room.ts';
import { array, call, content, list, points } from './syntax.ts';

/** The size of the type in tables, in points: that for which columns are measured, and the least. */
const TABLE_TYPE = { usual: 9.5, least: 6 };
/** On both sides of a cell together, in ems. */
const CELL_PADDING = 1.2;
/** With fewer columns, it is their long words that make a table wide, and those can be broken. */
const FEWEST_SIDEWAYS = 7;

/** Letters for each em of a cell's width: about six lines. */
const SHORT_CELL = 12;

const sum = (shares: number[]): number => shares.reduce((a, b) => a + b, 0);

const standsOnce = (inline: Inline): boolean => 'id' in inline || (inline.type === 'note' && !inline.again);

/** A row of such cells stays on one page. `room` is in ems. */
function isShort([first, second]: Block[], room: number): boolean {
  if (!first) return true;
  if (second || first.type !== 'paragraph' || first.content.some(({ type }) => type === 'image' || type === 'break'))
    return false;
  return plainText(first.content).length < room * SHORT_CELL;
}

/** `caption` is an argument already, and `write` gives the markup of a cell's blocks. */
export function tableMarkup(
  { widths, head, body }: Table,
  caption: string,
  room: Room,
  write: (blocks: Block[], room: Room) => string,
): string {
  const { paper } = room.book;
  const needed = leastWidth([...head, ...body], widths.length);
  const sizeFor = (width: number): number => TABLE_TYPE.usual * Math.min(1, width / needed);
  const sideways = !room.nested && widths.length >= FEWEST_SIDEWAYS && sizeFor(room.width) < TABLE_TYPE.least;
  const available = sideways ? PAGES[paper].height - 2 * PAGES[paper].side : room.width;
  const size = Math.min(room.size, Math.max(TABLE_TYPE.least, sizeFor(available)));
  // The width that the column shares refer to: that of the text, unless the table is narrower or wider.
  const whole = sideways ? available : Math.min(textArea(paper).width, available / sum(widths));

  const cellMarkup = ({ blocks, column, columnSpan, rowSpan, header, align }: Cell, row: number): string => {
    const width = sum(widths.slice(column, column + columnSpan)) * whole;
    const markup = write(blocks, narrowed({ ...room, width, size }, size * CELL_PADDING));
    const options = [
      `x:${column},y:${row}`,
      columnSpan + rowSpan > 2 && `colspan:${columnSpan},rowspan:${rowSpan}`,
      align && `align:${align}`,
      isShort(blocks, width / size) && 'breakable:false',
      row < head.length && `fill:rgb("${COLORS.shade}")`,
    ];
    return `cell(${options.filter(Boolean).join(',')},${content(header ? call('strong', content(markup)) : markup)})`;
  };
  const rows = [...head, ...body].map((cells, row) => cells.map((cell) => cellMarkup(cell, row)));
  const [top, rest] = [rows.slice(0, head.length).flat(), rows.slice(head.length).flat()];
  // A header row is repeated on each page, and would repeat any note or link target in it.
  const repeats = ![...inlinesIn(head.flat().flatMap((cell) => cell.blocks))].some(standsOnce);
  const columns = array(widths.map((share) => points(share * whole)));
  const markup = call('grid-of', caption, points(size), columns, array(top), repeats, list(rest));
  return sideways ? call('sideways', content(markup)) : markup;
}
