import type { Value } from './values.ts';

/** The variables of a block or function. */
export class Scope {
  readonly variables = new Map<string, Value>();
  readonly #outer?: Scope;
  /** Its code runs exactly once: it is in no condition, loop or callback. */
  readonly isCertain: boolean;
  /** The scope of the function or file that it is in, where `var` declares. */
  readonly body: Scope;
  /** Of a body: what it returns for certain, and what it may return before that. */
  result?: Value;
  readonly earlyReturns: { value: Value; code: Value }[] = [];

  constructor(outer: Scope | undefined, isCertain: boolean, isBody = false) {
    this.#outer = outer;
    this.isCertain = isCertain;
    this.body = outer && !isBody ? outer.body : this;
  }

  /** The variables among which a name is declared. */
  holding(name: string): Map<string, Value> | undefined {
    return this.variables.has(name) ? this.variables : this.#outer?.holding(name);
  }
}
