// A tag as JSX and Vue have it, whose values may be code in braces. No code is run.
import { remember } from '../../../model/lazy.ts';

/** A value in quotes, or the code between braces. A name alone has the empty text. */
export type Prop = { text: string } | { code: string };

export interface Tag {
  name: string;
  closing: boolean;
  selfClosing: boolean;
  props: Map<string, Prop>;
  /** The position after it. */
  end: number;
}

const START = /<(\/?)([A-Za-z][\w.-]*)(?=[\s/>])/y;
/** A string that is all of an expression may hold braces, as in `{'{'}`. */
const BRACE = /(?<=\{)(["'`])[^"'`\n]{0,200}\1(?=\})|[{}]/g;
const END = /\s*(\/?)>/y;
const PROP = /\s*(?:([:@#A-Za-z_][\w:.-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([\w.%-]+)|(?=(\{))))?|(?=(\{)))/y;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Reads the tags and expressions of one text. */
export class TagReader {
  readonly #text: string;
  #braces?: Map<number, number>;
  readonly #lastPlaces = new Map<string, number>();

  constructor(text: string) {
    this.#text = text;
  }

  /** The position of the brace that closes the one at `start`. All are paired in one pass, which keeps this linear. */
  closingBrace(start: number): number | undefined {
    if (!this.#braces) {
      this.#braces = new Map();
      const open: number[] = [];
      for (const { 0: brace, index } of this.#text.matchAll(BRACE)) {
        if (brace === '{') open.push(index);
        else if (brace === '}') this.#braces.set(open.pop() ?? -1, index);
      }
    }
    return this.#braces.get(start);
  }

  /** The position of the next end tag of a name. */
  endTag(name: string, from: number): number | undefined {
    const last = remember(this.#lastPlaces, name, () => this.#text.lastIndexOf(`</${name}>`));
    return last < from ? undefined : this.#text.indexOf(`</${name}>`, from);
  }

  tagAt(start: number): Tag | undefined {
    const text = this.#text;
    const [opening, slash, name = ''] = matchAt(START, text, start) ?? [];
    if (!opening) return undefined;
    const props = new Map<string, Prop>();
    for (let position = start + opening.length; ; ) {
      const end = matchAt(END, text, position);
      if (end) return { name, props, closing: slash === '/', selfClosing: end[1] === '/', end: END.lastIndex };
      const [read, key, double, single, bare, value, spread] = matchAt(PROP, text, position) ?? [];
      if (read === undefined) return undefined;
      position += read.length;
      if (value ?? spread) {
        const close = this.closingBrace(position);
        if (close === undefined) return undefined;
        if (key) props.set(key, { code: text.slice(position + 1, close).trim() });
        position = close + 1;
      } else if (key) props.set(key, { text: double ?? single ?? bare ?? '' });
    }
  }
}

/** The value of code that is only a string or a number. */
export function literalOf(code: string): string | undefined {
  const [, number, quote, inner = ''] = /^(?:(-?[\d.]+)|(["'`])((?:\\.|(?!\2)[^\\])*)\2)$/s.exec(code.trim()) ?? [];
  if (!quote || (quote === '`' && /(?<!\\)\$\{/.test(inner))) return number;
  return inner.replace(/\\(.)/gs, (_, escaped) => (escaped === 'n' ? '\n' : escaped));
}

/** The text of a prop, if it can be known without running code. */
export function propText({ props }: Tag, name: string): string | undefined {
  const prop = props.get(name);
  return prop && ('text' in prop ? prop.text : literalOf(prop.code));
}
