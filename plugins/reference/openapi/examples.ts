// An example of a body: the author's, or one that is made from its schema.
import { isMap, type Json, type JsonMap } from './description.ts';
import type { Schemas } from './schemas.ts';

const BY_FORMAT = new Map(
  Object.entries({
    date: '2031-01-05',
    'date-time': '2031-01-05T12:00:00Z',
    time: '12:00:00Z',
    email: 'name@example.org',
    uri: 'https://example.org',
    url: 'https://example.org',
    hostname: 'example.org',
    uuid: '00000000-0000-4000-8000-000000000000',
    ipv4: '192.0.2.1',
    ipv6: '2001:db8::1',
  }),
);
const DEEPEST = 5;
const MOST_VALUES = 150;

/** `leftOut` is the mark of the properties that do not travel this way. */
export function sampleOf(schemas: Schemas, top: Json | undefined, leftOut: 'readOnly' | 'writeOnly'): Json {
  let count = 0;
  function sample(schema: Json | undefined, above: JsonMap[]): Json {
    const { keywords, properties, choices, values, target, required } = schemas.shapeOf(schema);
    const given = keywords.example ?? schemas.description.list(keywords.examples)[0] ?? keywords.default ?? values?.[0];
    if (given !== undefined) return given;
    const [type] = [keywords.type].flat().filter((one) => one !== 'null');
    const own = target ?? (isMap(schema) ? schema : {});
    const isCut = above.length > 2 * DEEPEST || above.includes(own) || ++count > MOST_VALUES;
    const within = [...above, own];
    if (keywords.items || type === 'array') return isCut || !keywords.items ? [] : [sample(keywords.items, within)];
    if (properties.size === 0 && choices[0] && !isCut) return sample(choices[0], within);
    if (type === 'string') return BY_FORMAT.get(String(keywords.format)) ?? 'string';
    if (type === 'integer' || type === 'number') return typeof keywords.minimum === 'number' ? keywords.minimum : 0;
    if (type === 'boolean') return true;
    const sent = [...properties].filter(
      ([name, one]) =>
        !isCut && schemas.shapeOf(one).keywords[leftOut] !== true && (above.length < DEEPEST || required.has(name)),
    );
    return Object.fromEntries(sent.map(([name, one]) => [name, sample(one, within)]));
  }
  return sample(top, []);
}

/** Of a parameter or a media type. */
export function exampleOf(schemas: Schemas, owner: JsonMap, leftOut: 'readOnly' | 'writeOnly'): Json {
  const { description } = schemas;
  const [first] = Object.values(description.map(owner.examples));
  return description.follow(owner.example) ?? description.map(first).value ?? sampleOf(schemas, owner.schema, leftOut);
}

export const isJson = (type: string): boolean => /json|^\*\/\*$/i.test(type);

export const exampleText = (example: Json, type: string): string =>
  typeof example === 'string' && !isJson(type) ? example : JSON.stringify(example, null, 2);
