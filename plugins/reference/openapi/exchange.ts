// What an operation takes and gives, whichever version of the format describes it.
import type { Description, Json, JsonMap } from './description.ts';

export interface Operation {
  method: string;
  /** Or the name of a webhook. */
  path: string;
  isWebhook: boolean;
  /** The path item around it. */
  item: JsonMap;
  spec: JsonMap;
}

export interface Message {
  /** What has its description, which may be a reference. */
  owner: Json | undefined;
  /** Each media type, with its `schema` and examples. */
  content: [type: string, media: JsonMap][];
  isRequired?: boolean;
}

export interface Parameter {
  owner: Json | undefined;
  spec: JsonMap;
  /** With `schema` and examples, as a media type has them. */
  media: JsonMap;
}

const METHODS = 'get put post delete options head patch trace query'.split(' ');

function operationsIn(description: Description, paths: Json | undefined, isWebhook: boolean): Operation[] {
  return description.entries(paths).flatMap(([path, written]) => {
    const item = description.map(written);
    const own = Object.keys(item).filter((key) => METHODS.includes(key));
    return own.flatMap((key) => {
      const spec = description.map(item[key]);
      const callbacks = isWebhook
        ? []
        : description.entries(spec.callbacks).flatMap(([, one]) => operationsIn(description, one, true));
      return [{ method: key.toUpperCase(), path, isWebhook, item, spec }, ...callbacks];
    });
  });
}

export function operationsOf(description: Description): Operation[] {
  const { paths, webhooks, 'x-webhooks': older } = description.root;
  return [...operationsIn(description, paths, false), ...operationsIn(description, webhooks ?? older, true)];
}

/** A parameter or a header. In Swagger 2 it is its own schema. */
export function parameterOf(description: Description, owner: Json | undefined): Parameter {
  const spec = description.map(owner);
  const [[, first] = []] = description.entries(spec.content);
  const own = {
    ...spec,
    description: undefined,
    required: undefined,
    ...(spec.type === 'file' && { type: 'string', format: 'binary' }),
  };
  return { owner, spec, media: first ? description.map(first) : spec.schema ? spec : { schema: own } };
}

export function parametersOf(description: Description, { item, spec }: Operation): Parameter[] {
  const all = [...description.list(item.parameters), ...description.list(spec.parameters)].map((one) =>
    parameterOf(description, one),
  );
  return [...new Map(all.map((one) => [`${one.spec.in} ${one.spec.name}`, one])).values()].filter(
    (one) => one.spec.name !== undefined,
  );
}

const typesOf = (description: Description, { spec }: Operation, key: 'consumes' | 'produces'): string[] =>
  description.list(spec[key] ?? description.root[key]).map(String);

const contentOf = (description: Description, owner: Json | undefined): Message['content'] =>
  description.entries(description.map(owner).content).map(([type, media]) => [type, description.map(media)]);

export function bodyOf(description: Description, operation: Operation): Message | undefined {
  const owner = operation.spec.requestBody;
  if (owner)
    return { owner, content: contentOf(description, owner), isRequired: description.map(owner).required === true };
  const parameters = parametersOf(description, operation);
  const types = typesOf(description, operation, 'consumes');
  const body = parameters.find(({ spec }) => spec.in === 'body');
  if (body)
    return {
      owner: body.owner,
      content: [[types[0] ?? 'application/json', body.media]],
      isRequired: body.spec.required === true,
    };
  const fields = parameters.filter(({ spec }) => spec.in === 'formData');
  if (fields.length === 0) return undefined;
  const described = ({ spec, media }: Parameter): [string, Json] => [
    String(spec.name),
    { allOf: [media.schema ?? null], description: spec.description },
  ];
  const required = fields.flatMap(({ spec }) => (spec.required === true ? String(spec.name) : []));
  const schema = { type: 'object', properties: Object.fromEntries(fields.map(described)), required };
  return {
    owner,
    content: [[types.find((type) => type.includes('form')) ?? 'application/x-www-form-urlencoded', { schema }]],
  };
}

export function responsesOf(description: Description, operation: Operation): [status: string, Message][] {
  const [type = 'application/json'] = typesOf(description, operation, 'produces');
  return description.entries(operation.spec.responses).map(([status, owner]) => {
    const { schema, examples } = description.map(owner);
    const example = description.map(examples)[type];
    return [status, { owner, content: schema ? [[type, { schema, example }]] : contentOf(description, owner) }];
  });
}

/** Each with its variables filled in. */
export function serversOf(description: Description, ...owners: JsonMap[]): { url: string; owner: Json }[] {
  const { root } = description;
  const listed =
    [...owners, root].map(({ servers }) => description.list(servers)).find((list) => list.length > 0) ?? [];
  if (listed.length === 0 && (root.host ?? root.basePath)) {
    const host = root.host ? `${description.list(root.schemes)[0] ?? 'https'}://${root.host}` : '';
    return [{ url: host + (description.text(root.basePath) ?? ''), owner: null }];
  }
  return listed.map((owner) => {
    const { url, variables } = description.map(owner);
    const filled = (typed: string, name: string): string =>
      description.text(description.map(description.map(variables)[name]).default) ?? typed;
    return { url: (description.text(url) ?? '').replace(/\{([^{}]+)\}/g, filled), owner };
  });
}

export const securitySchemes = (description: Description): JsonMap =>
  description.map(description.map(description.root.components).securitySchemes ?? description.root.securityDefinitions);
