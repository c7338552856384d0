import { remember } from '../../model/lazy.ts';
import type { Alignment, Book, Direction } from '../model.ts';
import { capitalized, characterStyles, type Definition, type Format, paragraphStyles, STEP } from './styles.ts';

export interface Style {
  family: 'paragraph' | 'character';
  name: string;
  odfName: string;
  parent?: Style;
  /** What it adds to its parent. */
  format: Format;
}

/** How a paragraph differs from its style because of where it stands. */
export interface Placement {
  indent: number;
  direction: Direction;
  lang: string;
  align?: Alignment;
  /** The font size in a crowded table. */
  size?: number;
  keepWithNext?: boolean;
}

const SMALL_PAPER_SCALE = 0.9;
const CODE_SCALE = 0.86;

const toHalfPoints = (size: number): number => Math.round(size * 2) / 2;

/** A property of a style, be it its own or inherited. */
export function inherited<Key extends keyof Format>(style: Style | undefined, key: Key): Format[Key] {
  return style && (style.format[key] ?? inherited(style.parent, key));
}

/**
 * The styles of one document. No text is formatted directly: what needs more than one style, such as code in a list,
 * gets a style that is based on the main one, and so follows when a user changes that.
 */
export class Stylesheet {
  readonly #styles = new Map<string, Style>();
  readonly #book: Book;

  constructor(book: Book) {
    this.#book = book;
    for (const [name, style] of Object.entries(paragraphStyles(book))) {
      // A reference document brings its own `Normal`, so the direction must then be set by each style in use.
      const root = { direction: book.reference ? 'ltr' : book.direction } as const;
      this.#define('paragraph', name, name === 'Normal' ? { ...root, ...style } : { parent: 'Normal', ...style });
    }
    for (const [name, style] of Object.entries(characterStyles(book))) this.#define('character', name, style);
  }

  #define(family: Style['family'], name: string, { odf = name, parent, ...format }: Definition): void {
    if (format.size && this.#book.paper === 'a5') format.size = toHalfPoints(format.size * SMALL_PAPER_SCALE);
    this.#styles.set(name, { family, name, odfName: odf, format, parent: parent ? this.named(parent) : undefined });
  }

  #derive(parent: Style, additions: string[], format: Format): Style {
    if (additions.length === 0) return parent;
    const name = [parent.name, ...additions].join(' ');
    const odfName = [parent.odfName, ...additions].join(' ');
    return remember(this.#styles, name, () => ({ family: parent.family, name, odfName, parent, format }));
  }

  /** Complete only once the text has been laid out. */
  get all(): Style[] {
    return [...this.#styles.values()];
  }

  named(name: string): Style {
    const style = this.#styles.get(name);
    if (!style) throw new Error(`There is no style named ${name}`);
    return style;
  }

  paragraph(name: string, { indent, direction, lang, align, size, keepWithNext }: Placement): Style {
    const base = this.named(name);
    // The indent of a quotation or a definition is in its style already, but a hanging one comes on top.
    const start = indent + (inherited(base, 'hanging') ?? 0);
    const differences: [applies: unknown, addition: string, Format][] = [
      [start > (inherited(base, 'indent') ?? 0), `Indent ${indent / STEP}`, { indent: start }],
      [align && align !== (inherited(base, 'align') ?? 'start'), capitalized(align ?? ''), { align }],
      [size && size < (inherited(base, 'size') ?? 0), `${size}pt`, { size }],
      [keepWithNext, 'Kept', { keepWithNext }],
      [direction !== inherited(base, 'direction'), direction.toUpperCase(), { direction }],
      [lang !== this.#book.lang, `in ${lang}`, { lang }],
    ];
    const found = differences.filter(([applies]) => applies);
    const additions = found.map(([, addition]) => addition);
    return this.#derive(base, additions, Object.assign({}, ...found.map(([, , format]) => format)));
  }

  /** One style with the looks of all that are named, for words `within` a paragraph. */
  character(names: readonly string[], within?: Style): Style | undefined {
    const [first, ...others] = names.map((name) => this.named(name));
    if (!first) return undefined;
    const additions = others.map(({ name }) => `and ${name}`);
    const combined = this.#derive(first, additions, Object.assign({}, ...others.map(({ format }) => format)));
    // Code looks larger than the text around it. Sizes cannot be relative, and those of a reference are not known.
    const around = first.format.font === 'mono' && !this.#book.reference && inherited(within, 'size');
    if (!around) return combined;
    const size = toHalfPoints(around * CODE_SCALE);
    return this.#derive(combined, [`${size}pt`], { size });
  }
}
