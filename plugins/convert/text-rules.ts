// Other tools include files, and fill in values, before any Markdown is read: in code as in prose, and in the middle
// of a list or table. A dialect does the same with rules from lines to lines. Each line keeps the place it came from.

import type { Place, Problems } from '../model/diagnostic.ts';
import type { Document, Line, Source } from './context.ts';
import { checkIncludeDepth, checkIncluded, reportCycle } from './include-checks.ts';
import { leniently } from './leniently.ts';

export interface TextRule {
  /** Text in which this finds nothing is not shown to the rule. */
  mark: RegExp;
  rewrite(lines: Line[], host: TextHost): Line[];
}

export interface Inclusion {
  /** The part to include. It may throw a Failure, which becomes a warning at the line that includes. */
  select?(lines: Line[]): Line[];
  /** Tells the parts of one file apart, so that one may include another. */
  part?: string;
  /** The rule is not applied to the included lines. */
  literal?: boolean;
  /** Relative links in it start from the included file. Otherwise they start from the page. */
  ownLinks?: boolean;
}

export interface TextHost {
  document: Document;
  /** The page or fragment that is being read. */
  source: Source;
  /** The lines of a project file, asked for at the line `at`. None, after a warning, if it cannot be read. */
  include(file: string, at: Line, inclusion?: Inclusion): Line[];
}

export const placeOfText = ({ file, line }: Line): Place => ({ file, line });

const linesOf = (text: string, file: string, first: number): Line[] =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .map((one, index) => ({ text: one, file, line: first + index }));

/** Applies the text rules of a dialect to the sources of one document, within the limits. */
export class TextRewriter {
  readonly #rules: TextRule[];
  readonly #document: Document;
  #count = 0;
  #bytes = 0;

  constructor(rules: TextRule[], document: Document) {
    this.#rules = rules;
    this.#document = document;
  }

  rewrite(source: Source): Source {
    if (source.tokens || source.embedded) return source;
    let current = source;
    for (const rule of this.#rules) {
      if (!rule.mark.test(current.text)) continue;
      const before = current.lines ?? linesOf(source.text, source.file, source.line);
      const lines = rule.rewrite(before, this.#host(rule, source, [source.file]));
      current = { ...source, lines, text: lines.map(({ text }) => `${text}\n`).join('') };
    }
    return current;
  }

  #host(rule: TextRule, source: Source, chain: string[]): TextHost {
    const document = this.#document;
    const include: TextHost['include'] = (file, at, { select, part, literal, ownLinks } = {}) => {
      const place = placeOfText(at);
      const key = part ? `${file}#${part}` : file;
      if (!literal && reportCycle(chain, key, place, document.problems)) return [];
      const lines = this.#read(file, place, select);
      this.#charge(lines, chain.length, place);
      if (!ownLinks && file !== source.file) document.linkBases.set(file, source.file);
      return literal ? lines : rule.rewrite(lines, this.#host(rule, source, [...chain, key]));
    };
    return { document, source, include };
  }

  /** The tools that these rules come from go on without a file that is missing, so here it is no error either. */
  #read(file: string, place: Place, select: Inclusion['select']): Line[] {
    const { files, problems } = this.#document;
    const read = (met: Problems): Line[] => linesOf(files.text(file, met, place), file, 1);
    return leniently(problems, place, (met) => (select ? select(read(met)) : read(met))) ?? [];
  }

  #charge(lines: Line[], depth: number, place: Place): void {
    for (const { text } of lines) this.#bytes += text.length + 1;
    checkIncludeDepth(depth, place);
    checkIncluded(++this.#count, this.#bytes, place);
  }
}
