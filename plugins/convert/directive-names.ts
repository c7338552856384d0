// Tells what the words of a directive token name.
import type { Token } from 'markdown-it';
import { didYouMean } from '../model/suggest.ts';
import { ownNames } from './components/definitions.ts';
import type { Document } from './context.ts';
import type { BuiltIn } from './directive-call.ts';
import { placeOf } from './origin.ts';

export class DirectiveNames {
  /** The names that end a block. */
  readonly ends: ReadonlySet<string>;
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
    this.ends = new Set([...document.directives.values()].flatMap(({ end }) => end ?? []));
  }

  has(name: string): boolean {
    return this.#document.directives.has(name) || this.ends.has(name);
  }

  /** A name of two words, such as `fold-begin group`, outranks its first word. */
  lookUp(line: string): { name: string; text: string; directive?: BuiltIn } {
    const [, first = '', afterFirst = '', second = '', afterSecond = ''] = /^(\S*)(\s*(\S*)(.*))$/s.exec(line) ?? [];
    const long = `${first} ${second}`;
    const [name, text] = this.has(long) ? [long, afterSecond] : [first, afterFirst];
    return { name, text, directive: this.#document.directives.get(name) };
  }

  warnUnknown(token: Token, name: string): void {
    const { problems, directives } = this.#document;
    if (name === '' || name === 'include')
      problems.warn(placeOf(token), name ? '"include" needs a path' : 'the directive is empty');
    else
      problems.warn(
        placeOf(token),
        `unknown directive "${name}"`,
        didYouMean(name, [...directives.keys(), ...this.ends, 'include', ...ownNames(this.#document)]),
      );
  }
}
