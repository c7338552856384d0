// What a schema says, with its `allOf` merged, and which schemas have pages.
import { remember } from '../../model/lazy.ts';
import { type Description, isMap, type Json, type JsonMap } from './description.ts';

export interface Shape {
  /** The keywords of all its parts. */
  keywords: JsonMap;
  properties: Map<string, Json>;
  required: Set<string>;
  /** Of `oneOf` and `anyOf`, less `null`. */
  choices: Json[];
  /** Those of `enum`, `const`, or a choice among constants. */
  values?: Json[];
  isNullable: boolean;
  /** The part that has its description. */
  described?: JsonMap;
  /** What it refers to, if it adds no properties to that. */
  target?: JsonMap;
}

const DEEPEST_MERGE = 100;

export class Schemas {
  readonly description: Description;
  /** The schemas that get a page. More join while those are made. */
  readonly paged = new Map<JsonMap, string>();
  readonly #taken = new Set<string>();
  /** The schemas of properties that two parts of an `allOf` both describe. */
  readonly #merged = new WeakSet<JsonMap>();
  #mergedPages = 0;
  readonly #shapes = new WeakMap<JsonMap, Shape>();

  constructor(description: Description) {
    this.description = description;
    const { root } = description;
    for (const [name, schema] of Object.entries(
      description.map(description.map(root.components).schemas ?? root.definitions),
    )) {
      const target = description.follow(schema);
      // One that only refers to another has a page too.
      if (isMap(target) && isMap(schema))
        this.givePage(this.paged.has(target) || String(schema.$ref).startsWith('#') ? schema : target, name);
    }
  }

  /** Gives its name. */
  givePage(schema: JsonMap, wanted: string): string {
    return remember(this.paged, schema, () => {
      let name = wanted;
      for (let count = 2; this.#taken.has(name); count++) name = `${wanted}-${count}`;
      this.#taken.add(name);
      return name;
    });
  }

  #both(one: Json, other: Json): Json {
    if (one === other) return one;
    const merged = { allOf: [one, other] };
    this.#merged.add(merged);
    return merged;
  }

  /** Merging schemas that refer to themselves makes new ones without end, so only as many get a page as were written. */
  offerPage(schema: JsonMap, wanted: string): void {
    const isNewMerge = this.#merged.has(schema) && !this.paged.has(schema);
    if (isNewMerge && 2 * this.#mergedPages >= this.paged.size) return;
    if (isNewMerge) this.#mergedPages++;
    this.givePage(schema, wanted);
  }

  #merge(schema: Json | undefined, shape: Shape, met: Set<JsonMap>, depth: number): void {
    if (!isMap(schema) || met.has(schema) || depth > DEEPEST_MERGE) return;
    met.add(schema);
    const { description } = this;
    if (schema.description !== undefined) shape.described ??= schema;
    const parts = [
      ...(typeof schema.$ref === 'string' ? [description.follow(schema)] : []),
      ...description.list(schema.allOf),
    ];
    for (const part of parts) this.#merge(part, shape, met, depth + 1);
    Object.assign(shape.keywords, schema);
    for (const [name, property] of Object.entries(description.map(schema.properties))) {
      const known = shape.properties.get(name);
      shape.properties.set(name, known ? this.#both(property ?? null, known) : (property ?? null));
    }
    for (const name of description.list(schema.required)) shape.required.add(String(name));
    shape.choices.push(...description.list(schema.oneOf), ...description.list(schema.anyOf));
  }

  #targetOf(schema: JsonMap): JsonMap | undefined {
    const [only, other] = this.description
      .list(schema.allOf)
      .filter((part) => !isMap(part) || part.$ref || part.properties);
    const reference = schema.$ref
      ? schema
      : !other && !schema.properties && isMap(only) && only.$ref
        ? only
        : undefined;
    const target = this.description.follow(reference);
    return isMap(target) ? target : undefined;
  }

  shapeOf(schema: Json | undefined): Shape {
    const shape: Shape = { keywords: {}, properties: new Map(), required: new Set(), choices: [], isNullable: false };
    if (!isMap(schema)) return shape;
    const known = this.#shapes.get(schema);
    if (known) return known;
    this.#shapes.set(schema, shape);
    this.#merge(schema, shape, new Set(), 0);
    const { description } = this;
    const { keywords } = shape;
    const choices = shape.choices.filter((choice) => description.map(choice).type !== 'null');
    const constants = choices.map((choice) => description.map(choice).const);
    const isEnumerated = choices.length > 0 && constants.every((one) => one !== undefined);
    const listed = keywords.const === undefined ? description.follow(keywords.enum) : [keywords.const];
    return Object.assign(shape, {
      target: this.#targetOf(schema),
      choices: isEnumerated ? [] : choices,
      values: Array.isArray(listed) ? listed : isEnumerated ? constants : undefined,
      isNullable:
        choices.length < shape.choices.length || keywords.nullable === true || [keywords.type].flat().includes('null'),
    });
  }
}
