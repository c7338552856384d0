import type { Block, Callout, Cell, Definitions, Figure, Inline, List, Paragraph, Table } from '../model.ts';
import { calloutGrid, tableGrid } from './grids.ts';
import { codeLines, line } from './lines.ts';
import type { Items, Line, Opened, Piece, Setting } from './pieces.ts';
import { STEP } from './styles.ts';

const BULLETS = ['•', '–', '·'];
const ROLE_STYLES = { label: 'Label', reference: 'Bibliography' };

/** Word takes a file with a wider table to be damaged. */
const MOST_COLUMNS = 63;

/** However deep blocks are nested, half of the line is left for text. */
function indented(setting: Setting): Setting {
  const indent = setting.indent + STEP;
  return indent > setting.room.width / 2 ? setting : { ...setting, indent };
}

/** Notes and cells keep their smaller type, whatever stands in them. */
function withBody(body: string, setting: Setting): Setting {
  const keepsType = setting.inNote || setting.body.startsWith('Table');
  return keepsType ? setting : { ...setting, body };
}

function paragraph({ content, role, align }: Paragraph, setting: Setting): [Line, ...Line[]] {
  const [first] = content;
  const isFormula = first?.type === 'math' && first.display;
  const name = isFormula ? 'Formula' : role ? ROLE_STYLES[role] : setting.body;
  const whole = line(name, content, { ...setting, align: align ?? setting.align });
  if (!isFormula) return [whole];
  // A long formula has become several, each for a line of its own.
  const [opening = whole, ...rest] = whole.content.map((part) => ({ ...whole, content: [part] }));
  return [opening, ...rest];
}

/** The first line is an empty one if the blocks start with no text. */
export function startingWithLine(blocks: Block[], setting: Setting): Opened {
  const [first, ...others] = blocks;
  if (first?.type === 'paragraph') return [...paragraph(first, setting), ...setBlocks(others, setting)];
  return [line(setting.body, [], { ...setting, keepWithNext: first !== undefined }), ...setBlocks(blocks, setting)];
}

const checkBox = (checked: boolean): string => (checked ? '☒' : '☐');

/** A task's checkbox is its bullet, so a task list is split wherever the state of the items changes. */
function lists({ numbering, tight, items }: List, setting: Setting): Items[] {
  const level = setting.listLevel;
  const inner = { ...withBody(tight ? 'Compact' : 'Body Text', indented(setting)), listLevel: level + 1 };
  const runs: Items[] = [];
  for (const { blocks, checked } of items) {
    const box = checked === undefined ? undefined : checkBox(checked);
    const item = startingWithLine(blocks, inner);
    if (numbering && box) item[0].content.unshift({ type: 'text', text: `${box} ` });
    const marker = numbering?.style ?? box ?? (BULLETS[level % BULLETS.length] as string);
    const last = runs.at(-1);
    if (last?.marker === marker) last.items.push(item);
    else runs.push({ type: 'items', marker, start: numbering?.start, level, indent: inner.indent, items: [item] });
  }
  return runs;
}

function definitions({ items }: Definitions, setting: Setting): Piece[] {
  const inner = withBody('Definition', indented(setting));
  return items.flatMap(({ terms, blocks }) => [
    ...terms.map((term) => line('Definition Term', term, setting)),
    ...setBlocks(blocks, inner),
  ]);
}

/** Cells of one paragraph each share a line. */
function rowBlocks(row: Cell[]): Block[] {
  const blocks = row.flatMap((cell) => cell.blocks);
  if (blocks.length > row.length || !blocks.every((block) => block.type === 'paragraph')) return blocks;
  const between: Inline = { type: 'text', text: ' | ', marks: [] };
  return [{ type: 'paragraph', content: blocks.flatMap(({ content }) => [between, ...content]).slice(1) }];
}

function table(block: Table, setting: Setting): Piece[] {
  const caption = block.caption ? [line('Table Caption', block.caption, setting)] : [];
  if (!setting.hasTables) setting.notice([block], 'a table in a note is shown as a list', 'move it into the text');
  else if (block.widths.length <= MOST_COLUMNS) return [...caption, tableGrid(block, setting, setBlocks)];
  else setting.notice([block], `a table of more than ${MOST_COLUMNS} columns is shown as a list`, 'split it');
  const items = [...block.head, ...block.body].map((row) => ({ blocks: rowBlocks(row) }));
  return [...caption, ...lists({ type: 'list', tight: true, items }, setting)];
}

function callout(block: Callout, setting: Setting): Piece[] {
  if (setting.hasTables) return [calloutGrid(block, setting, setBlocks)];
  const title: Block[] = block.title ? [{ type: 'paragraph', role: 'label', content: block.title }] : [];
  return setBlocks([...title, ...block.blocks], indented(setting));
}

function figure({ blocks, caption }: Figure, setting: Setting): Piece[] {
  const shown = blocks.flatMap((block) =>
    block.type === 'paragraph'
      ? paragraph(block, { ...setting, body: 'Figure', keepWithNext: caption !== undefined })
      : setBlock(block, setting),
  );
  return caption ? [...shown, line('Image Caption', caption, setting)] : shown;
}

function setBlock(block: Block, setting: Setting): Piece[] {
  switch (block.type) {
    case 'heading':
      return [{ ...line(`heading ${block.level}`, block.content, setting), heading: block }];
    case 'paragraph':
      return paragraph(block, setting);
    case 'list':
      return lists(block, setting);
    case 'definitions':
      return definitions(block, setting);
    case 'code':
      return codeLines(block, setting);
    case 'table':
      return table(block, setting);
    case 'callout':
      return callout(block, setting);
    case 'figure':
      return figure(block, setting);
    case 'quote':
      return setBlocks(block.blocks, withBody('Block Text', indented(setting)));
    case 'rule':
      return [line('Horizontal Line', [], setting)];
  }
}

export const setBlocks = (blocks: Block[], setting: Setting): Piece[] =>
  blocks.flatMap((block) => setBlock(block, setting));
