// Typst breaks lines only where the rules of the language allow, which a path or an identifier may never do.
import { call, literal, string } from './syntax.ts';

/** A word of this many letters may break after its punctuation, to spare the line before it wide gaps. */
const LONG = 20;
/** The width of a letter in ems: in code, and in text that is mostly capitals. */
const LETTER = { code: 0.5, text: 0.56 };

/** A space, a run of a script that breaks by rules of its own, or a word. */
const PIECES =
  /( |[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}\u3000-\u303f\uff00-\uffef]+)/u;
const AFTER_PUNCTUATION = /(?<=[^\p{L}\p{N}\p{M}][_.,:;=&|(<]|[\p{L}\p{N}][_.,;=&|(<])(?=[\p{L}\p{N}])/u;
/** No line may start with these, even after a space, so a list such as `.a .b .c` would be one word. */
const CLINGS = /^(?:[.,/)\]}]|[!?;:].)/;
/** Scripts whose letters change their shapes if they are parted. They are narrow, too. */
const JOINED = /[\p{sc=Arabic}\p{sc=Syriac}]/u;
const LETTERS = /\P{M}[\p{M}\p{Emoji_Modifier}]*(?:\u200d\P{M}\p{M}*)*|\p{M}+/gu;

/** Typst would end a line after the dashes of `--flag`. */
const withWholeFlags = (code: string): string =>
  code
    .split(/(?<=^| )(--?\w+)/)
    .map((part, at) => (at % 2 === 1 ? call('box', string(part)) : literal(part)))
    .join('');

/** Writes the text of one line, with places to break in each word that might not fit. */
export class WordBreaker {
  /** In ems. */
  readonly #room: number;
  /** Since the last place to break. A word may go on through several pieces of text. */
  #used = 0;

  constructor(room: number) {
    this.#room = room;
  }

  /** The parts of a word that must stay whole. */
  #partsOf(word: string, letter: number): string[] {
    const parts = word.length > LONG || word.length * letter > this.#room ? word.split(AFTER_PUNCTUATION) : [word];
    return parts.flatMap((part) =>
      part.length * letter > this.#room && !JOINED.test(part) ? (part.match(LETTERS) ?? []) : part,
    );
  }

  write(text: string, isCode: boolean): string {
    const letter = isCode ? LETTER.code : LETTER.text;
    const unbroken = [''];
    text.split(PIECES).forEach((piece, at) => {
      const isWord = at % 2 === 0;
      (isWord ? this.#partsOf(piece, letter) : [piece]).forEach((part, step) => {
        const width = isWord ? part.length * letter : 0;
        const breaks = step > 0 || (this.#used > 0 ? this.#used + width > this.#room : CLINGS.test(part));
        if (breaks) unbroken.push('');
        unbroken[unbroken.length - 1] += part;
        if (part !== '') this.#used = isWord && !breaks ? this.#used + width : width;
      });
    });
    return unbroken.map(isCode ? withWholeFlags : literal).join('#gap');
  }
}
