// Tables, between `.TS` and `.TE`.
import { type SourceLine, splitControl } from './lines.ts';
import type { Roff } from './roff.ts';
import { type CellFormat, endsFormat, isFormat, parseFormat, separatorIn, splitOptions } from './tbl-format.ts';
import type { Block, Cell } from './tree.ts';

/** Reads lines apart from the rest of the page, beginning in a font. */
type ReadApart = (lines: SourceLine[], font: string) => Block[];

const PLAIN: CellFormat = { kind: 'text', font: 'R' };
const RULE = /^\\?[_=]\s*$/;

const isBold = ({ blocks }: Cell): boolean =>
  blocks.every((block) => 'spans' in block && block.spans.every(({ text, font }) => font.bold || text.trim() === ''));

class TableReader {
  readonly #roff: Roff;
  readonly #readApart: ReadApart;
  readonly #rows: Cell[][] = [];
  /** The cell that last filled each column. */
  readonly #above: Cell[] = [];
  /** For the rows to come, last first. The one at the bottom serves all that remain. */
  #formats: CellFormat[][] = [];
  #separator = '\t';
  #width = 0;
  #ended = false;
  #ruleUnderFirstRow = false;

  constructor(roff: Roff, readApart: ReadApart) {
    this.#roff = roff;
    this.#readApart = readApart;
  }

  read(): void {
    const line = this.#roff.input.pageLine;
    this.#readFormat();
    for (let text = this.#next(); text !== undefined; text = this.#next()) {
      const name = /^\.(?!\d)/.test(text) ? splitControl(text)?.name : undefined;
      if (name === 'T&') this.#readFormat();
      else if (name !== undefined) this.#readRequest(text);
      else if (RULE.test(text)) this.#ruleUnderFirstRow ||= this.#rows.length === 1;
      else this.#readRow(text);
    }
    const [first = [], ...others] = this.#rows;
    const hasHead =
      others.length > 0 && first.every(({ rows }) => rows === 1) && (this.#ruleUnderFirstRow || first.every(isBold));
    const [head, body] = hasHead ? [[first], others] : [[], this.#rows];
    if (body.length > 0) this.#roff.flow.add({ type: 'table', line, head, body });
  }

  #next(): string | undefined {
    const { input } = this.#roff;
    const text = this.#ended ? undefined : input.next();
    const name = splitControl(text ?? '.TE')?.name;
    // A table whose end was forgotten does not swallow the next section.
    if (name === 'SH' && text) input.unread(text);
    this.#ended = name === 'TE' || name === 'SH';
    return this.#ended ? undefined : text;
  }

  #here(text: string): SourceLine {
    return { text, line: this.#roff.input.place.line ?? 1 };
  }

  #readFormat(): void {
    const formats: CellFormat[][] = [];
    for (let text = this.#next(); text !== undefined; text = this.#next()) {
      if (formats.length === 0 && text.startsWith('.')) continue;
      const { options, format } = splitOptions(text);
      if (options) this.#separator = separatorIn(options);
      if (!isFormat(format)) {
        this.#roff.warnOnce('the format of this table does not end', 'put a full stop after its last line');
        this.#roff.input.unread(text);
        break;
      }
      for (const row of parseFormat(format)) formats.push(row);
      if (endsFormat(format)) break;
    }
    for (const { length } of formats) this.#width = Math.max(this.#width, length);
    this.#formats = formats.reverse();
  }

  /** Most requests between rows print nothing. What one does print gets a row to itself. */
  #readRequest(text: string): void {
    const blocks = this.#readApart([this.#here(text)], 'R');
    if (blocks.length === 0) return;
    this.#rows.push([{ blocks, columns: Math.max(1, this.#width), rows: 1 }]);
    this.#above.length = 0;
  }

  /** The lines of each cell of a row. A cell between `T{` and `T}` has several, and may hold macros. */
  #readEntries(text: string): SourceLine[][] {
    const entries: SourceLine[][] = [];
    for (let parts = text.split(this.#separator); ; ) {
      const opensBlock = parts.at(-1)?.trim() === 'T{';
      for (const part of opensBlock ? parts.slice(0, -1) : parts) entries.push([this.#here(`\\&${part.trim()}`)]);
      if (!opensBlock) return entries;
      const block: SourceLine[] = [];
      let line = this.#next();
      for (; line !== undefined && !line.startsWith('T}'); line = this.#next()) block.push(this.#here(line));
      entries.push(block);
      parts = line?.split(this.#separator).slice(1) ?? [];
    }
  }

  #nextFormat(): CellFormat[] {
    while (this.#formats.length > 1) {
      const format = this.#formats.pop() ?? [];
      // A row of nothing but rules takes no data.
      if (format.some(({ kind }) => kind !== 'rule')) return format;
      this.#ruleUnderFirstRow ||= this.#rows.length === 1;
    }
    return this.#formats[0] ?? [];
  }

  #readRow(text: string): void {
    const formats = this.#nextFormat();
    const entries = this.#readEntries(text).reverse();
    const row: Cell[] = [];
    const stretched = new Set<Cell>();
    this.#roff.input.spend(0, Math.max(0, this.#width - entries.length));
    for (let column = 0; column < this.#width || entries.length > 0; column++) {
      const { kind, align, font } = formats[column] ?? PLAIN;
      const [left, above] = [this.#above[column - 1], this.#above[column]];
      if (kind === 'left' && left) {
        if (left === row.at(-1)) left.columns++;
        this.#above[column] = left;
        continue;
      }
      const lines = entries.pop() ?? [];
      const written = lines[0]?.text.replace(/^\\&/, '') ?? '';
      const isSpan = written === '\\^';
      const blocks = isSpan || RULE.test(written) ? [] : this.#readApart(lines, font);
      if (above && blocks.length === 0 && (isSpan || kind === 'above')) stretched.add(above);
      else {
        this.#above[column] = { blocks, align, columns: 1, rows: 1 };
        row.push(this.#above[column] as Cell);
      }
    }
    for (const cell of stretched) cell.rows++;
    if (stretched.size > 0 || row.some(({ blocks }) => blocks.length > 0)) this.#rows.push(row);
    else this.#above.length = 0;
  }
}

export const readTable = (roff: Roff, readApart: ReadApart): void => new TableReader(roff, readApart).read();
