// Turns a line of text with escapes into spans, and keeps the font from line to line.
import { characterNamed, characterNumbered } from './characters.ts';
import { type Escape, piecesOf } from './escapes.ts';
import { columnsOf } from './expressions.ts';
import type { Input } from './input.ts';
import { type Font, ROMAN, type Span } from './tree.ts';

const NO_BREAK_SPACE = '\u00a0';
const WIDEST_MOTION = 80;

/** Escapes that print something other than their own character. */
const PRINTED: Record<string, string> = {
  e: '\\',
  t: '\t',
  "'": '´',
  ' ': NO_BREAK_SPACE,
  '~': NO_BREAK_SPACE,
  '0': NO_BREAK_SPACE,
};

/** Escapes for sizes, colours, motions, drawing and hyphenation, which a web page has no use for. */
const SILENT = new Set('&)%:|^,/{}!?acdprsuzbkmvxABDFHLMORSVXYgl');

const POSITIONS: Record<string, string> = { 1: 'R', 2: 'I', 3: 'B', 4: 'BI', 5: 'CR' };

function fontNamed(name: string): Font {
  const style = POSITIONS[name] ?? name;
  return { bold: /BI?$/.test(style), italic: /[IO]$/.test(style), code: /^(?:[CV]|L$|TT$)/.test(style) };
}

export class Typesetter {
  /** What `.tr` and `.char` print in the place of a character. */
  readonly translations = new Map<string, string>();
  /** Where the text that is being set links to. */
  href?: string;
  #font = ROMAN;
  #previous = ROMAN;
  readonly #fontAliases = new Map<string, Font>();
  readonly #input: Input;
  readonly #warn: (message: string, hint: string) => void;

  constructor(input: Input, warn: (message: string, hint: string) => void) {
    this.#input = input;
    this.#warn = warn;
  }

  /** `P`, or no name, is the previous font. */
  useFont(name: string): void {
    const next = name === '' || name === 'P' ? this.#previous : (this.#fontAliases.get(name) ?? fontNamed(name));
    this.#previous = this.#font;
    this.#font = next;
  }

  aliasFont(name: string, other: string): void {
    this.#fontAliases.set(name, fontNamed(other));
  }

  /** `continues` is set if the next line goes on from this one with no space. */
  set(text: string): { spans: Span[]; continues: boolean } {
    const spans: Span[] = [];
    let continues = false;
    // Each line may become a link of its own.
    this.#input.spend(this.href?.length ?? 0, 0);
    for (const piece of piecesOf(text)) {
      if (typeof piece !== 'string' && piece.kind === 'f') this.useFont(piece.argument);
      else if (typeof piece !== 'string' && piece.kind === 'c') continues = true;
      else spans.push({ text: this.#translate(this.#print(piece)), font: this.#font, href: this.href });
    }
    return { spans: spans.filter((span) => span.text !== ''), continues };
  }

  /** The characters of `text`, with no effect on the font. */
  plain(text: string): string {
    return [...piecesOf(text)].map((piece) => this.#print(piece)).join('');
  }

  #print(piece: string | Escape): string {
    if (typeof piece === 'string') return piece;
    const { kind, argument } = piece;
    if (kind === 'f' || SILENT.has(kind)) return '';
    if (kind === 'C') return this.#character(argument);
    if (kind === 'N') return characterNumbered(Number(argument));
    if (kind === 'o' || kind === 'Z') return [...piecesOf(argument)].filter((one) => typeof one === 'string').join('');
    if (kind !== 'h') return PRINTED[kind] ?? kind;
    // A motion to a fixed place on the line is at least a gap between words.
    return ' '.repeat(Math.max(0, Math.min(columnsOf(argument), argument.startsWith('|') ? 1 : WIDEST_MOTION)));
  }

  #character(name: string): string {
    const known = characterNamed(name) ?? this.translations.get(`[${name}]`);
    if (known === undefined)
      this.#warn(`unknown character "\\[${name}]"`, 'type the character itself, or its code, as in \\[u2014]');
    this.#input.spend(known?.length ?? 0, 0);
    return known ?? name;
  }

  #translate(text: string): string {
    if (this.translations.size === 0) return text;
    return text.replace(/./gsu, (character) => {
      const other = this.translations.get(character);
      this.#input.spend(other?.length ?? 0, 0);
      return other ?? character;
    });
  }
}
