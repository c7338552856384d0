import { Failure, type Place } from '../../model/diagnostic.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import type { SourceLine } from './lines.ts';

/** A file, a macro or a table cell that is being read. */
interface Level {
  /** Those still to come, last first. */
  lines: SourceLine[];
  args: string[];
  /** Absent for a macro, whose lines stand where it was called. */
  file?: string;
  place: Place;
  /** Reading stops at its end, rather than going on in the level below. */
  sealed?: boolean;
}

const RUNAWAY = 'look for a macro, string or file that uses itself';

/** The lines that are still to be read, and the bounds on how many more a page may make. */
export class Input {
  readonly #levels: Level[] = [];
  #top: Level;
  #steps = 0;
  #bytes = 0;
  #includes = 0;

  constructor(file: string, lines: SourceLine[]) {
    this.#top = { lines: lines.toReversed(), args: [], file, place: { file, line: 1 } };
  }

  get place(): Place {
    return this.#top.place;
  }

  /** The line of the page's own file that is being read, or that led here. */
  get pageLine(): number {
    return (this.#levels[0] ?? this.#top).place.line ?? 1;
  }

  /** Of the macro that is running. */
  get args(): string[] {
    return this.#top.args;
  }

  /** Whether `only` is at work. */
  get isApart(): boolean {
    return [...this.#levels, this.#top].some((level) => level.sealed);
  }

  next(): string | undefined {
    while (this.#top.lines.length === 0 && !this.#top.sealed && this.#levels.length > 0) this.#leave();
    const { lines, file } = this.#top;
    const next = lines.pop();
    if (next && file) this.#top.place = { file, line: next.line };
    return next?.text;
  }

  /** Makes `text` the next line. */
  unread(text: string): void {
    this.spend(text.length, 0);
    this.#top.lines.push({ text, line: this.place.line ?? 1 });
  }

  enterMacro(lines: SourceLine[], args: string[]): void {
    this.#enter({ lines, args, place: this.place });
  }

  /** Called before a file is looked for, since looking costs too. */
  countInclude(): void {
    if (this.#levels.filter((level) => level.file).length >= LIMITS.nestedIncludes)
      throw new Failure(this.place, `".so" is nested deeper than the limit of ${LIMITS.nestedIncludes}`, RUNAWAY);
    if (++this.#includes > LIMITS.includesPerPage) {
      const limit = LIMITS.includesPerPage.toLocaleString('en');
      throw new Failure(this.place, `the page reads more files than the limit of ${limit}`, RUNAWAY);
    }
  }

  enterFile(file: string, lines: SourceLine[]): void {
    this.#enter({ lines, args: [], file, place: this.place });
  }

  /** While `read` runs, these lines are all the input that there is. */
  only(lines: SourceLine[], read: () => void): void {
    const { place, args } = this.#top;
    const depth = this.#levels.length;
    this.#levels.push(this.#top);
    this.#top = { lines: lines.toReversed(), args, file: place.file, place, sealed: true };
    read();
    while (this.#levels.length > depth) this.#leave();
  }

  /** Skips the rest of the macro that is running. */
  return(): void {
    if (!this.#top.file) this.#top.lines = [];
  }

  checkDepth(depth: number): void {
    if (depth < LIMITS.nestedMacros) return;
    const message = `macros or strings are nested deeper than the limit of ${LIMITS.nestedMacros}`;
    throw new Failure(this.place, message, RUNAWAY);
  }

  /** Accounts for text that is made rather than read. */
  spend(bytes: number, steps = 1): void {
    this.#steps += steps;
    this.#bytes += bytes;
    if (this.#steps > LIMITS.macroSteps) {
      const limit = LIMITS.macroSteps.toLocaleString('en');
      throw new Failure(this.place, `the page takes more steps to expand than the limit of ${limit}`, RUNAWAY);
    }
    if (this.#bytes > LIMITS.macroBytes) {
      const limit = inMebibytes(LIMITS.macroBytes);
      throw new Failure(this.place, `the page expands to more text than the limit of ${limit}`, RUNAWAY);
    }
  }

  #enter(level: Level): void {
    const bytes = level.lines.reduce((sum, { text }) => sum + text.length, 0);
    this.checkDepth(this.#levels.length);
    this.spend(bytes, level.lines.length + 1);
    this.#levels.push(this.#top);
    this.#top = { ...level, lines: level.lines.toReversed() };
  }

  #leave(): void {
    this.#top = this.#levels.pop() ?? this.#top;
  }
}
