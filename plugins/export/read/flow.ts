// Gathers text into paragraphs as a browser would: it collapses white space, and a block ends the line before it.
import { printable } from '../../model/escape.ts';
import type { Alignment, Block, Id, Inline, Mark, Paragraph } from '../model.ts';
import { linesIn } from '../walk.ts';

/** What the elements around a piece of text say about it. */
export interface Style {
  marks: readonly Mark[];
  link?: { url: string } | { target: Id };
  align?: Alignment;
  role?: Paragraph['role'];
  /** How many lists, quotations and the like are around it. */
  depth: number;
}

export const PLAIN: Style = { marks: [], depth: 0 };

/** Link targets and index terms are held until the next visible content, so that they land on its line and page. */
export class Waiting {
  marks: Inline[] = [];
  lastLine?: Inline[];

  /** Writes the pending marks when no more content will follow. */
  settle(): void {
    if (this.lastLine) this.lastLine.push(...this.marks.splice(0));
  }
}

export class Flow {
  readonly #blocks: Block[] = [];
  readonly #waiting: Waiting;
  #paragraph?: Paragraph;
  /** White space and line breaks count only if something follows them on the line. */
  #space?: Style;
  #breaks = 0;
  #openLink?: Style['link'];

  constructor(waiting: Waiting) {
    this.#waiting = waiting;
  }

  #append(inline: Inline, { link }: Style, line: Inline[]): void {
    if (link && link !== this.#openLink) line.push({ type: 'link', ...link, content: [] });
    this.#openLink = link;
    const holder = line.at(-1);
    const content = link && holder?.type === 'link' ? holder.content : line;
    const last = content.at(-1);
    if (inline.type === 'text' && last?.type === 'text' && last.marks === inline.marks) last.text += inline.text;
    else content.push(inline);
  }

  add(inline: Inline, style: Style): void {
    const { role, align } = style;
    const isFirst = !this.#paragraph;
    this.#paragraph ??= { type: 'paragraph', content: [], ...(role && { role }), ...(align && { align }) };
    const line = this.#paragraph.content;
    if (!isFirst) {
      for (let count = 0; count < this.#breaks; count++) this.#append({ type: 'break' }, PLAIN, line);
      if (this.#space && this.#breaks === 0)
        this.#append({ type: 'text', text: ' ', marks: this.#space.marks }, this.#space, line);
    }
    this.#space = undefined;
    this.#breaks = 0;
    for (const mark of this.#waiting.marks.splice(0)) this.#append(mark, PLAIN, line);
    this.#waiting.lastLine = line;
    this.#append(inline, style, line);
  }

  text(raw: string, style: Style): void {
    const spaced = raw.replace(/[ \t\n\r\f]+/g, ' ');
    const words = spaced.slice(Number(spaced.startsWith(' ')), spaced.endsWith(' ') ? -1 : undefined);
    if (spaced.startsWith(' ')) this.#space ??= style;
    if (words === '') return;
    this.add({ type: 'text', text: printable(words), marks: style.marks }, style);
    if (spaced.endsWith(' ')) this.#space = style;
  }

  lineBreak(): void {
    this.#breaks++;
  }

  /** Unwraps the link that has just ended, keeping its text. */
  unlink(): void {
    const line = this.#paragraph?.content ?? [];
    const last = line.at(-1);
    if (last?.type === 'link') line.splice(-1, 1, ...last.content);
    this.#openLink = undefined;
  }

  endLine(): void {
    if (this.#paragraph) {
      this.#waiting.settle();
      this.#blocks.push(this.#paragraph);
    }
    this.#paragraph = undefined;
    this.#openLink = undefined;
  }

  block(block: Block): void {
    this.endLine();
    this.#blocks.push(block);
  }

  finish(): Block[] {
    this.endLine();
    return this.#blocks;
  }
}

/** Paragraphs and code as one run of inlines. */
export function asLine(blocks: Block[]): Inline[] {
  const linesOf = (block: Block): Inline[][] =>
    block.type === 'code'
      ? block.lines.map(({ runs }) => runs.map(({ text }) => ({ type: 'text', text, marks: ['code'] })))
      : [...linesIn([block])];
  const [first = [], ...others] = blocks.flatMap(linesOf).filter((line) => line.length > 0);
  for (const line of others) first.push({ type: 'break' }, ...line);
  return first;
}
