import * as z from 'zod';
import { asSwitch, type Data } from '../plugins/model/data.ts';

// Each schema is used a few times only, so compiling it would cost more than it saves.
z.config({ jitless: true });

/** A kind of value: how it is read, and how a message names it. */
interface Kind<T> {
  schema: z.ZodType<T>;
  allowed: string;
}

/** What checking, messages and the reference need to know about a node of the schema. */
export type Field =
  | { type: 'value'; allowed: string; fallback: unknown; description: string }
  | { type: 'region'; description: string }
  | { type: 'group'; keys: Record<string, z.ZodType> }
  /** A map whose keys are the user's own. */
  | { type: 'open'; each: z.ZodType; description: string };

const FIELDS = new WeakMap<z.ZodType, Field>();

export const fieldOf = (schema: z.ZodType): Field => FIELDS.get(schema) as Field;

function register<S extends z.ZodType>(schema: S, field: Field): S {
  const described = field.type === 'group' ? schema : schema.describe(field.description);
  FIELDS.set(described, field);
  return described;
}

// Our YAML reader returns only strings. Numbers and booleans are listed for editors, which read the JSON Schema.
const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);

export const text: Kind<string> = { schema: scalar, allowed: 'text' };

export const checkedText = (allowed: string, test: (value: string) => boolean): Kind<string> => ({
  schema: scalar.refine(test),
  allowed,
});

export const texts: Kind<string[]> = {
  schema: z.union([scalar, z.array(scalar)]).transform((value) => [value].flat()),
  allowed: 'text or a list of texts',
};

const onOrOff: Kind<boolean> = {
  schema: z
    .union([z.boolean(), z.literal([0, 1]), z.string().refine((value) => asSwitch(value) !== undefined)])
    .transform((value) => asSwitch(String(value)) === true),
  allowed: 'on (1, true, yes) or off (0, false, no, null)',
};

export const anyData: Kind<Data> = { schema: z.unknown() as z.ZodType<Data>, allowed: 'text, a list or a map' };

export const whole = (least: number, most?: number): Kind<number> => ({
  schema: z
    .union([z.int().min(least), z.string().regex(/^\d+$/)])
    .transform(Number)
    .refine((value) => value >= least && value <= (most ?? Number.MAX_SAFE_INTEGER)),
  allowed: most === undefined ? `a whole number from ${least}` : `a whole number from ${least} to ${most}`,
});

export const positive: Kind<number> = {
  schema: scalar.transform(Number).refine((value) => value > 0 && Number.isFinite(value)),
  allowed: 'a number above 0',
};

export const oneOf = <const T extends string>(...values: [T, ...T[]]): Kind<T> => ({
  schema: z.enum(values),
  allowed: `one of ${values.join(', ')}`,
});

export const switchOr = <const T extends string>(value: T): Kind<boolean | T> => ({
  schema: z.union([z.literal(value), onOrOff.schema]),
  allowed: `${value}, or ${onOrOff.allowed}`,
});

export function triple(least: number, most: number): Kind<[number, number, number]> {
  const { schema } = whole(least, most);
  return { schema: z.tuple([schema, schema, schema]), allowed: `a list of three numbers from ${least} to ${most}` };
}

/** A setting that `null` clears. */
export function optional<T>(kind: Kind<T>, description: string, fallback: unknown = null): z.ZodType<T | null> {
  const schema = kind.schema.nullable().prefault(fallback);
  return register(schema, { type: 'value', allowed: kind.allowed, fallback, description });
}

/** A setting that always has a value: `null` gives `cleared`, which is the default unless told otherwise. */
export function required<T>(kind: Kind<T>, description: string, fallback: T, cleared: T = fallback): z.ZodType<T> {
  const schema = kind.schema
    .nullable()
    .transform((value) => value ?? cleared)
    .prefault(fallback);
  return register(schema, { type: 'value', allowed: kind.allowed, fallback, description });
}

export const toggle = (description: string, fallback: boolean): z.ZodType<boolean> =>
  required(onOrOff, description, fallback, false);

export const list = (description: string, fallback: string[] = []): z.ZodType<string[]> =>
  required(texts, description, fallback, []);

const items = z.array(z.union([z.string(), z.record(z.string(), z.unknown()), z.null()]));

/** The tree is read from the placed settings by `readTree`, which keeps the line of each item. */
export const treeOrFile: Kind<unknown> = {
  schema: z.union([items, z.string().regex(/\.(?:md|markdown|json|[cm]?[jt]s)$/i)]),
  allowed: 'a list of pages and sections, or a .md, .json, .js or .ts file that lists them',
};

/** Regions are read from the placed settings by `regionItems`, which keeps the line of each item. */
export function region(description: string): z.ZodType<unknown> {
  const section = z.union([items, z.string(), z.null()]);
  const schema = z.union([section, z.record(z.string(), section)]).prefault(null);
  return register(schema.catch(null), { type: 'region', description });
}

export function group<S extends Record<string, z.ZodType>>(keys: S): z.ZodType<{ [K in keyof S]: z.output<S[K]> }> {
  const object = z.strictObject(keys);
  const schema = object
    .nullable()
    .transform((value) => value ?? object.parse({}))
    .prefault({} as never);
  return register(schema, { type: 'group', keys }) as never;
}

export function openMap<T>(each: z.ZodType<T>, description: string): z.ZodType<Record<string, T | null>> {
  const schema = z
    .record(z.string(), z.union([z.null(), each]))
    .nullable()
    .transform((value) => value ?? {})
    .prefault({});
  return register(schema, { type: 'open', each, description });
}
