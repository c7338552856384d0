// Pandoc's grid tables. A cell holds any blocks, and may span rows and columns.
import type { StateBlock, Token } from 'markdown-it';
import { append } from '../../tokens.ts';
import { tighten } from '../items.ts';
import { type BlockRule, documentIn, firstCharacter, indentOf, lineText, placeOfLine } from '../rules.ts';
import { type Alignment, type Cell, columnsOf, pushTable, type Section } from './layout.ts';
import { realigned } from './realign.ts';

type Grid = string[][];
/** The rows and columns of the grid on which a cell's borders lie. */
type Box = Record<'top' | 'left' | 'bottom' | 'right', number>;

const isEdge = (grid: Grid, row: number, left: number, right: number): boolean =>
  grid[row]?.[left] === '+' && /^[-=:+]+$/.test(grid[row]?.slice(left + 1, right).join('') ?? '');

/** The smallest cell with this top left corner. */
function boxAt(grid: Grid, top: number, left: number): Box | undefined {
  const border = grid[top] ?? [];
  for (let right = border.indexOf('+', left + 1); right > 0; right = border.indexOf('+', right + 1)) {
    for (let bottom = top + 1; /^[|+]$/.test(grid[bottom]?.[right] ?? ''); bottom++) {
      if (grid[bottom]?.[right] === '+' && isEdge(grid, bottom, left, right)) return { top, left, bottom, right };
    }
  }
  return undefined;
}

/** The cells in reading order, if they cover the whole grid. */
function boxesOf(grid: Grid): Box[] | undefined {
  const width = grid[0]?.length ?? 0;
  if (grid.length < 3 || grid.some((row) => row.length !== width)) return undefined;
  const boxes: Box[] = [];
  const coveredTo = Array<number>(width - 1).fill(0);
  for (let top = 0; top < grid.length - 1; top++) {
    for (let left = coveredTo.indexOf(top); left >= 0; left = coveredTo.indexOf(top, left)) {
      const box = boxAt(grid, top, left);
      if (!box || coveredTo.slice(left, box.right).some((row) => row !== top)) return undefined;
      coveredTo.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes;
}

/** For each distinct number, how many are smaller. */
const ranks = (numbers: number[]): Map<number, number> =>
  new Map([...new Set(numbers)].sort((a, b) => a - b).map((number, rank) => [number, rank]));

function alignmentOf(border: string[] | undefined, { left, right }: Box): Alignment {
  const [start, end] = [border?.[left + 1] === ':', border?.[right - 1] === ':'];
  if (start) return end ? 'center' : 'left';
  return end ? 'right' : undefined;
}

function pushContent(state: StateBlock, grid: Grid, { top, left, bottom, right }: Box, firstLine: number): void {
  const lines = grid.slice(top + 1, bottom).map((row) =>
    row
      .slice(left + 1, right)
      .join('')
      .trimEnd(),
  );
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), right);
  const tokens: Token[] = [];
  state.md.block.parse(`${lines.map((line) => line.slice(margin)).join('\n')}\n`, state.md, state.env, tokens);
  if (tokens.length === 3) tighten(tokens, 0);
  for (const token of tokens) {
    token.level += state.level;
    token.map &&= [token.map[0] + firstLine, token.map[1] + firstLine];
  }
  append(state.tokens, tokens);
}

function sectionsOf(state: StateBlock, startLine: number, grid: Grid, boxes: Box[]): Section[] {
  const rows = ranks(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const columns = ranks(boxes.flatMap(({ left, right }) => [left, right]));
  const last = grid.length - 1;
  // A border of `=` ends the head, and two of them enclose the foot.
  const doubles = [...rows.keys()].filter((row) => row > 0 && /^[+=:]+$/.test(grid[row]?.join('') ?? ''));
  const footStart = doubles.length > 1 && doubles.at(-1) === last ? (doubles.at(-2) ?? last) : last;
  const headEnd = doubles.find((row) => row < footStart || footStart === last) ?? 0;

  const cells = Array.from({ length: rows.size - 1 }, (): Cell[] => []);
  const span = (order: Map<number, number>, from: number, to: number): number =>
    (order.get(to) ?? 0) - (order.get(from) ?? 0);
  for (const box of boxes) {
    const line = startLine + box.top + 1;
    cells[span(rows, 0, box.top)]?.push({
      line,
      alignment: alignmentOf(grid[headEnd], box),
      colspan: span(columns, box.left, box.right),
      rowspan: span(rows, box.top, box.bottom),
      fill: () => pushContent(state, grid, box, line),
    });
  }
  const [body, foot] = [span(rows, 0, headEnd), span(rows, 0, footStart)];
  return [
    ['thead', cells.slice(0, body)],
    ['tbody', cells.slice(body, foot)],
    ['tfoot', cells.slice(foot)],
  ];
}

export const gridTable: BlockRule = (state, startLine, endLine) => {
  if (firstCharacter(state, startLine) !== '+' || indentOf(state, startLine) >= 4) return false;
  if (!/^\+[-=:][-=:+]*\+$/.test(lineText(state, startLine))) return false;
  const lines: number[] = [];
  const indent = indentOf(state, startLine);
  for (
    let line = startLine;
    line < endLine && indentOf(state, line) === indent && /[+|]/.test(firstCharacter(state, line));
    line++
  )
    lines.push(line);

  const push = (grid: Grid | undefined): boolean => {
    const boxes = grid && boxesOf(grid);
    if (boxes) pushTable(state, startLine, startLine + lines.length, sectionsOf(state, startLine, grid, boxes));
    return Boolean(boxes);
  };
  // Some editors line up the bars by how wide characters look, others by how many there are.
  const gridOf = (countsWidth: boolean): Grid => lines.map((line) => columnsOf(state, line, countsWidth).slice(indent));
  if (push(gridOf(true)) || push(gridOf(false))) return true;

  const texts = lines.map((line) => lineText(state, line));
  if (texts.length < 3 || !texts.at(-1)?.startsWith('+')) return false;
  const fixed = push(realigned(texts));
  const askew = lines.find((_, row) => texts[row]?.length !== texts[0]?.length) ?? startLine;
  const message = `the bars of a grid table do not line up${fixed ? '' : ', so it shows as text'}`;
  documentIn(state.env)?.problems.notice(placeOfLine(state, askew), message, 'put each | straight under a +');
  return fixed;
};
