// What is known of a script's values while it is read. Two names for one list share it, as they do in JavaScript.
import type { Function as FunctionNode, Node } from '@babel/types';
import type { PlacedData } from '../../../model/data.ts';
import { Failure, type Place } from '../../../model/diagnostic.ts';
import { remember } from '../../../model/lazy.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Scope } from './scope.ts';

/** The `tag` of a value that only running the script would give. Its `word` is how its code starts. */
export const CODE = 'code';

/** Names can stand for each other, and functions call each other, many times over. */
const MOST_VALUES = 100_000;
const MOST_STEPS = 500_000;

type Collection = Value[] | Map<string, Value>;

export interface Value extends PlacedData {
  value: string | null | Collection;
  /** Of a function. */
  closure?: { node: FunctionNode; scope: Scope };
  /** Of code: the list or map that it may be a part of, as `docs.find(…)` is of `docs`. */
  partOf?: Value;
}

export interface ScriptValue extends PlacedData {
  /** Code that may change this list or map, and was not followed. */
  changedBy?: PlacedData[];
}

export const collectionOf = (one: Value | undefined): Collection | undefined =>
  typeof one?.value === 'object' && one.value ? one.value : undefined;

/** The list or map that a change to this value would reach. */
export const ownerOf = (one: Value | undefined): Value | undefined => (collectionOf(one) ? one : one?.partOf);

export const tooDeep = (place: Place): Failure =>
  new Failure(place, `the script is nested deeper than the limit of ${LIMITS.nestedBlocks} levels`);

const tooMany = (place: Place): Failure =>
  new Failure(place, `the script has more values than the limit of ${MOST_VALUES.toLocaleString('en')}`);

/** Makes the values of one script, within the limits, and keeps track of the code that may change them. */
export class Values {
  readonly #text: string;
  readonly #file: string;
  readonly #changes = new Map<Collection, Set<Value>>();
  #steps = 0;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  at(node: Node, value: Value['value']): Value {
    return { place: { file: this.#file, line: node.loc?.start.line }, value };
  }

  code(node: Node, madeFrom?: Value): Value {
    const start = node.start ?? 0;
    const [word] = /^(?:[\p{L}\d_$]+|(['"`]).*?\1|\S)/u.exec(this.#text.slice(start, start + 80)) ?? [];
    return { ...this.at(node, null), tag: CODE, word, partOf: ownerOf(madeFrom) };
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MOST_STEPS) throw tooMany({ file: this.#file });
  }

  changesTo(one: Value | undefined): Value[] {
    const collection = collectionOf(one);
    const changes = [...((collection && this.#changes.get(collection)) ?? [])];
    this.spend(changes.length);
    return changes;
  }

  /** A value that `code` may change. A list or map stays as it is written; anything else is no longer known. */
  doubt(one: Value, code: Value): Value {
    const collection = collectionOf(one);
    if (collection) remember(this.#changes, collection, () => new Set<Value>()).add(code);
    return collection ? one : code;
  }

  /** The same, for code that may also change all that is within the value. */
  doubtAll(one: Value | undefined, code: Value): void {
    const owner = ownerOf(one);
    const collection = collectionOf(owner);
    if (!owner || !collection || this.#changes.get(collection)?.has(code)) return;
    this.doubt(owner, code);
    for (const child of collection.values()) {
      this.spend(1);
      if (collectionOf(child)) this.doubtAll(child, code);
    }
  }

  /** As plain data, in which no part is shared. */
  finished(whole: Value): ScriptValue {
    let count = 0;
    const copy = (one: Value, depth: number): ScriptValue => {
      const { closure, partOf, value, ...rest } = one;
      if (depth > LIMITS.nestedBlocks) throw tooDeep(one.place);
      if (++count > MOST_VALUES) throw tooMany(one.place);
      if (value === null || typeof value === 'string') return { ...rest, value };
      const inner = (child: Value): ScriptValue => copy(child, depth + 1);
      const changedBy = this.changesTo(one).map(inner);
      const children = Array.isArray(value)
        ? value.map(inner)
        : new Map([...value].map(([key, child]) => [key, inner(child)]));
      return { ...rest, value: children, ...(changedBy.length > 0 && { changedBy }) };
    };
    return copy(whole, 0);
  }
}
