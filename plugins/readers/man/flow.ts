import { tooDeep } from '../../convert/markdown/nesting-limit.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Input } from './input.ts';
import { type Block, type Indent, type Item, ROMAN, type Span, type Text } from './tree.ts';

/** A left margin, as `.RS` begins one. */
interface Margin {
  blocks: Block[];
  /** The tagged or indented paragraph that text goes into. */
  body?: Item | Indent;
}

/** Gathers lines of text into blocks. Roff only moves margins; the nesting is worked out here. */
export class Flow {
  readonly blocks: Block[] = [];
  /** In characters from the margin. Without any, tabs stay tabs. */
  tabStops: number[] = [];
  readonly #input: Input;
  readonly #outer: Margin[] = [];
  #margin: Margin = { blocks: this.blocks };
  #fills = true;
  #open?: Text;
  /** The heading or tag that takes the next line. */
  #label?: Span[];
  /** What stands between the text so far and the next. */
  #gap: '' | ' ' | '\n' | '\n\n' = '';
  #column = 0;
  /** An indent that has had no text and no space yet. */
  #fresh?: Indent;

  constructor(input: Input) {
    this.#input = input;
  }

  /** Adds a line of text. If it `continues`, the next follows with no gap. */
  write(spans: Span[], continues: boolean): void {
    const isDisplay = !this.#fills && !this.#label;
    if (spans.length > 0) {
      const target = this.#label ?? this.#text().spans;
      if (this.#gap && target.length > 0)
        target.push({ text: this.#gap, font: ROMAN, href: sharedLink(target, spans) });
      if (this.#gap || target.length === 0) this.#column = 0;
      for (const span of spans) target.push(isDisplay ? this.#withTabsSet(span) : span);
      this.#gap = '';
    } else if (isDisplay && !continues && this.#gap) this.#gap = '\n\n';
    if (continues) return;
    this.#gap ||= isDisplay ? '\n' : ' ';
    this.#label = undefined;
  }

  /** The next text follows the last with no space. */
  join(): void {
    this.#gap = '';
  }

  breakLine(): void {
    if (this.#gap !== '\n\n') this.#gap = '\n';
  }

  /** Vertical space: a blank line in a display, and else the end of the paragraph. */
  space(): void {
    if (this.#open?.type === 'display') this.#gap = '\n\n';
    else this.#open = undefined;
    if (this.#fresh) this.#fresh.attached = false;
  }

  fill(fills: boolean): void {
    if (fills !== this.#fills) this.#open = undefined;
    this.#fills = fills;
    this.breakLine();
  }

  /** Goes back to the margin. */
  paragraph(): void {
    if (this.#margin.body) this.#open = undefined;
    this.#margin.body = undefined;
    this.#label = undefined;
    this.space();
  }

  /** The next line is a heading. */
  heading(type: 'section' | 'subsection'): void {
    this.outdent(0);
    this.fill(true);
    this.paragraph();
    this.#label = [];
    this.add({ type, line: this.#input.pageLine, spans: this.#label });
  }

  /** The next line is a tag, and what follows belongs to it. */
  item(): void {
    this.paragraph();
    this.#label = [];
    this.#margin.body = this.add({ type: 'item', line: this.#input.pageLine, tag: this.#label, blocks: [] });
  }

  /** One more paragraph of the open item, or else an indented one. */
  indentedParagraph(): void {
    this.space();
    this.#margin.body ??= this.add({ type: 'indent', line: this.#input.pageLine, blocks: [] });
  }

  /** Begins a margin: that of the open item's text if there is one, else a deeper one if it `moves`. */
  indent(moves: boolean): void {
    if (this.#outer.length >= LIMITS.nestedBlocks) throw tooDeep(this.#input.place);
    const { body, blocks } = this.#margin;
    const attached = this.#open?.type === 'paragraph';
    const indent: Indent = { type: 'indent', line: this.#input.pageLine, blocks: [], attached };
    if (moves && !body) this.#fresh = this.add(indent);
    this.#outer.push(this.#margin);
    this.#margin = { blocks: body?.blocks ?? (moves ? indent.blocks : blocks) };
    this.#open = undefined;
  }

  /** Ends margins until `depth` of them are left. */
  outdent(depth = this.#outer.length - 1): void {
    this.#margin = this.#outer.splice(Math.max(0, depth))[0] ?? this.#margin;
    this.#open = undefined;
  }

  add<T extends Block>(block: T): T {
    (this.#margin.body ?? this.#margin).blocks.push(block);
    this.#open = undefined;
    this.#fresh = undefined;
    return block;
  }

  #text(): Text {
    this.#open ??= this.add({ type: this.#fills ? 'paragraph' : 'display', line: this.#input.pageLine, spans: [] });
    return this.#open;
  }

  #withTabsSet(span: Span): Span {
    if (this.tabStops.length === 0) return span;
    const text = span.text.replace(/\t|[^\t]+/g, (run) => {
      const stop = this.tabStops.find((one) => one > this.#column) ?? this.#column + 2;
      const set = run === '\t' ? ' '.repeat(stop - this.#column) : run;
      this.#input.spend(set.length - run.length, 0);
      this.#column += set.length;
      return set;
    });
    return { ...span, text };
  }
}

/** A link goes on across the end of a line. */
function sharedLink(before: Span[], after: Span[]): string | undefined {
  const href = before.at(-1)?.href;
  return href === after[0]?.href ? href : undefined;
}
