import type { Problems } from '../../model/diagnostic.ts';
import type { FileReader } from '../../model/files.ts';
import { Flow } from './flow.ts';
import type { Input } from './input.ts';
import type { SourceLine } from './lines.ts';
import { Typesetter } from './typesetter.ts';

/** A request or a built-in macro. `rest` is the line after its name, for those that do not take plain arguments. */
export type Command = (roff: Roff, args: string[], rest: string) => void;

export type Commands = Record<string, Command>;

/** What `.TH` says. */
export interface Header {
  name: string;
  section: string;
  date: string;
}

/** The state of one page as it is read. */
export class Roff {
  readonly strings = new Map(Object.entries({ lq: '“', rq: '”', R: '®', Tm: '™', la: '⟨', ra: '⟩', '.T': 'utf8' }));
  readonly registers = new Map<string, { value: number; step: number }>();
  /** The page's own macros, and its other names for built-in ones. */
  readonly macros = new Map<string, SourceLine[] | Command>();
  /** For each `.ie` that awaits its `.el`, whether it held. */
  readonly branches: boolean[] = [];
  readonly input: Input;
  readonly files: FileReader;
  readonly problems: Problems;
  readonly typesetter: Typesetter;
  /** The command of that name that the page has not defined itself. */
  readonly builtIn: (name: string) => Command | undefined;
  flow: Flow;
  header?: Header;
  isMdoc = false;
  /** The link that `.UR` or `.MT` has begun, and how many lines had been written by then. */
  link?: { address: string; written: number };
  /** The count of lines of text so far. */
  written = 0;
  /** Set while a macro's font is to last for just one more line. */
  fontEndsWithLine = false;
  readonly #said = new Set<string>();

  constructor(input: Input, files: FileReader, problems: Problems, builtIn: Roff['builtIn']) {
    this.input = input;
    this.files = files;
    this.problems = problems;
    this.builtIn = builtIn;
    this.flow = new Flow(input);
    this.typesetter = new Typesetter(input, (message, hint) => this.warnOnce(message, hint));
  }

  /** Sets a line of text, in which strings and registers have been filled in. */
  write(text: string): void {
    const { spans, continues } = this.typesetter.set(text);
    this.flow.write(spans, continues);
    this.written++;
    if (continues || !this.fontEndsWithLine) return;
    this.fontEndsWithLine = false;
    this.typesetter.useFont('R');
  }

  /** Sets `text` in a font; if there is none, the next line instead. */
  writeIn(font: string, text: string | undefined): void {
    this.typesetter.useFont(font);
    this.fontEndsWithLine = true;
    if (text !== undefined) this.write(text);
  }

  /** Warns at the first place in each file where there is cause. */
  warnOnce(message: string, hint: string): void {
    const { place } = this.input;
    const key = `${place.file}\0${message}`;
    if (!this.#said.has(key)) this.problems.warn(place, message, hint);
    this.#said.add(key);
  }
}
