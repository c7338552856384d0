// Schemas as lists of fields. What is nested folds, down to a depth, and from there on it links to a page of its own.
import { joined } from '../code.ts';
import { type Code, type Field, type Label, type Section, scopedName } from '../model.ts';
import { isMap, type Json, type JsonMap } from './description.ts';
import type { Schemas, Shape } from './schemas.ts';

/** How deep a schema is unfolded: one that is referred to is on many pages, and one that is written in place on one. */
const DEEPEST = { referred: 2, inPlace: 6 };
/** From this many fields on, a page unfolds no more. */
const MOST_FIELDS = 250;
const LIMITS =
  'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern minItems maxItems uniqueItems minProperties maxProperties'.split(
    ' ',
  );

export const shown = (value: Json | undefined): string =>
  typeof value === 'string' && value !== '' ? value : JSON.stringify(value);

const hasParts = ({ properties, choices, keywords }: Shape): boolean =>
  properties.size + choices.length > 0 || isMap(keywords.additionalProperties) || isMap(keywords.patternProperties);

/** Makes the fields of one page. */
export class FieldMaker {
  readonly #schemas: Schemas;
  readonly #folder: string;
  #count = 0;

  constructor(schemas: Schemas, folder: string) {
    this.#schemas = schemas;
    this.#folder = folder;
  }

  /** The schema within any number of arrays, or within a choice of one. */
  #core(schema: Json | undefined): Json | undefined {
    let core = schema;
    for (let steps = 0; steps < 8; steps++) {
      const { keywords, choices, properties } = this.#schemas.shapeOf(core);
      const inner = isMap(keywords.items)
        ? keywords.items
        : choices.length === 1 && properties.size === 0
          ? choices[0]
          : undefined;
      if (!inner) break;
      core = inner;
    }
    return core;
  }

  typeOf(schema: Json | undefined, depth = 0): Code {
    const { keywords, choices, target, isNullable, properties } = this.#schemas.shapeOf(schema);
    const name = this.#schemas.paged.get(target ?? (depth >= 0 && isMap(schema) ? schema : {}));
    const inner = (one: Json | undefined): Code => (depth > 3 ? ['…'] : this.typeOf(one, Math.max(0, depth) + 1));
    const types = [keywords.type ?? (properties.size > 0 ? 'object' : 'any')].flat().filter((one) => one !== 'null');
    let code: Code = [
      { text: types.join(' | ') || 'null', color: 'type' },
      ...(keywords.format ? [` (${keywords.format})`] : []),
    ];
    const isSimple = /^(?:string|number|integer|boolean|array)$/.test(types.join());
    if (name)
      code = [
        { text: name, target: scopedName(this.#folder, `schema/${name}`), color: 'type' },
        ...(isSimple ? [` (${keywords.format ?? types[0]})`] : []),
      ];
    else if (keywords.items) code = [{ text: 'array', color: 'type' }, '<', ...inner(keywords.items), '>'];
    else if (Array.isArray(keywords.prefixItems)) code = ['[', ...joined(keywords.prefixItems.map(inner), ', '), ']'];
    else if (choices.length > 0 && choices.length <= 4 && properties.size === 0)
      code = joined([...new Map(choices.map(inner).map((one) => [JSON.stringify(one), one])).values()], ' | ');
    return isNullable && types.length > 0 && !name ? [...code, ' | null'] : code;
  }

  factsOf(schema: Json | undefined): NonNullable<Field['facts']> {
    const { keywords } = this.#schemas.shapeOf(schema);
    const { values } = this.#schemas.shapeOf(this.#core(schema));
    const { description } = this.#schemas;
    const examples = [keywords.example ?? [], ...description.list(keywords.examples)]
      .filter((one) => typeof one !== 'object')
      .map(shown);
    const limits = LIMITS.filter((key) => keywords[key] !== undefined && keywords[key] !== false);
    const brief = values ? [] : examples.filter((one) => one.length <= 100);
    return [
      ...(values ? [{ label: { string: 'allowed_values' } as const, values: values.map(shown) }] : []),
      ...limits.map((label) => ({ label, values: [shown(keywords[label])] })),
      ...(brief.length > 0 ? [{ label: { string: 'examples' } as const, values: brief }] : []),
    ];
  }

  /** The properties and choices of a schema. `path` names it, should a part need a page. */
  partsOf(schema: Json | undefined, path: string, above: JsonMap[] = []): Section[] {
    const core = this.#core(schema);
    const { properties, required, choices, keywords, target } = this.#schemas.shapeOf(core);
    const within = [...above, target ?? (isMap(core) ? core : {})];
    const patterns = this.#schemas.description.entries(keywords.patternProperties);
    const others = isMap(keywords.additionalProperties) ? [['*', keywords.additionalProperties] as const] : [];
    this.#count += properties.size + choices.length;
    const fields = [...properties, ...patterns, ...others].map(([name, property]) =>
      this.fieldOf(name, property, `${path}.${name}`, required.has(name), within),
    );
    const options = choices.map((choice, index) => {
      const title = this.#schemas.description.text(this.#schemas.shapeOf(choice).keywords.title);
      return this.fieldOf(title, choice, `${path}.${index + 1}`, false, within);
    });
    return [
      ...(fields.length > 0 ? [{ type: 'fields', fields } as const] : []),
      ...(options.length > 0 ? [{ type: 'fields', title: { string: 'one_of' }, fields: options } as const] : []),
    ];
  }

  /** Gives an object a page, so that its type links there. */
  linkTo(schema: Json | undefined, path: string): void {
    const core = this.#core(schema);
    const shape = this.#schemas.shapeOf(core);
    if (isMap(core) && hasParts(shape))
      this.#schemas.offerPage(
        shape.target ?? core,
        (shape.target && this.#schemas.description.referredAs(shape.target)) ?? path,
      );
  }

  #nested(schema: Json | undefined, path: string, above: JsonMap[]): Section[] {
    const core = this.#core(schema);
    const shape = this.#schemas.shapeOf(core);
    if (!isMap(core) || !hasParts(shape)) return [];
    const { properties, choices, target } = shape;
    const isPlain = (choice: Json): boolean => {
      const own = this.#schemas.shapeOf(this.#core(choice));
      return !hasParts(own) && !own.described && !own.values;
    };
    // Its type says all there is to say.
    if (properties.size === 0 && choices.length > 0 && choices.length <= 4 && choices.every(isPlain)) return [];
    const isDeep = above.length > (target ? DEEPEST.referred : DEEPEST.inPlace) || above.includes(target ?? core);
    if (!isDeep && this.#count < MOST_FIELDS) {
      const title: Label = { string: properties.size === 0 && choices.length > 0 ? 'details' : 'attributes' };
      return [{ type: 'fold', title, sections: this.partsOf(core, path, above) }];
    }
    this.linkTo(core, path);
    return [];
  }

  fieldOf(
    name: string | undefined,
    schema: Json | undefined,
    path: string,
    isRequired: boolean,
    above: JsonMap[],
  ): Field {
    const { keywords, described } = this.#schemas.shapeOf(schema);
    const nested = this.#nested(schema, path, above);
    const marks = [
      isRequired && 'required',
      keywords.deprecated === true && 'deprecated',
      keywords.readOnly === true && 'read_only',
      keywords.writeOnly === true && 'write_only',
    ] as const;
    return {
      name,
      type: this.typeOf(schema),
      default: keywords.default === undefined ? undefined : [shown(keywords.default)],
      marks: marks.flatMap((string) => (string ? { string } : [])),
      facts: this.factsOf(schema),
      sections: [
        ...this.#schemas.description.prose(described ?? this.#schemas.shapeOf(this.#core(schema)).described),
        ...nested,
      ],
    };
  }
}
