// The lists, maps and texts that a JavaScript or TypeScript file spells out. No code is run.
import type { PlacedData } from '../../../model/data.ts';
import { enter } from './calls.ts';
import { parseScript } from './parse.ts';
import { Reader, type Sighting } from './reader.ts';
import { CODE, collectionOf, ownerOf, type ScriptValue, tooDeep, type Value, Values } from './values.ts';

export { CODE };

/** All in a value that was not understood: parts that are code, and code that may change a part. */
export function codeIn(placed: ScriptValue): PlacedData[] {
  const { value, tag, changedBy = [] } = placed;
  if (value === null || typeof value === 'string') return tag === CODE ? [placed] : [];
  return [...changedBy, ...[...value.values()].flatMap(codeIn)];
}

const firstOf = (sightings: Sighting[], name: string): Value | undefined =>
  sightings.filter((one) => one.name === name).sort((a, b) => a.start - b.start)[0]?.value;

/** The value under a key that is fewest levels down. */
function nearest(top: Value | undefined, key: string): Value | undefined {
  const queue = new Set([collectionOf(ownerOf(top))]);
  for (const collection of queue) {
    if (collection instanceof Map && collection.has(key)) return collection.get(key);
    for (const child of collection?.values() ?? []) queue.add(collectionOf(child));
  }
  return undefined;
}

/** Whoever uses a value should give a notice for the `codeIn` it. */
export class ScriptData {
  readonly #file: string;
  readonly #reader: Reader;

  constructor(text: string, file: string) {
    this.#file = file;
    this.#reader = this.#withinStack(() => new Reader(parseScript(text, file), new Values(text, file)));
  }

  /** What `export default` or `module.exports` is. */
  exported(): PlacedData | undefined {
    return this.#finished(this.#reader.exported);
  }

  /** What the export has under this key; else the variable or function of this name; else what any map has under it. */
  named(name: string): PlacedData | undefined {
    const { exported, top, properties, values } = this.#reader;
    const found = [nearest(exported, name), top.variables.get(name), firstOf(properties, name)]
      .map((one) => (one?.closure ? this.#withinStack(() => enter(this.#reader, one, true)) : one))
      .filter((one) => one !== undefined);
    const [first] = found;
    const spelled = found.find(collectionOf);
    // As in `sidebar: sorted(sidebar)`: the variable is the best there is, but not the last word.
    if (spelled && first?.tag === CODE) values.doubt(spelled, first);
    return this.#finished(spelled ?? first);
  }

  /** The first argument of the first call of a function, such as the map in `starlight({ … })`, wherever that stands. */
  argumentOf(name: string): PlacedData | undefined {
    return this.#finished(firstOf(this.#reader.firstArguments, name));
  }

  #finished(value: Value | undefined): PlacedData | undefined {
    return value && this.#reader.values.finished(value);
  }

  /** The parser has no limit of its own on nesting. */
  #withinStack<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof RangeError ? tooDeep({ file: this.#file }) : error;
    }
  }
}
