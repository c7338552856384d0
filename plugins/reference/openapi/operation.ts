// An operation as a symbol.
import type { ApiSymbol, Field, FormInput, Label, RequestForm, Sample, Section } from '../model.ts';
import { scopedName } from '../model.ts';
import type { ReferenceEntry } from '../reader.ts';
import type { Description, Json } from './description.ts';
import { exampleOf, exampleText, isJson } from './examples.ts';
import {
  bodyOf,
  type Message,
  type Operation,
  type Parameter,
  parameterOf,
  parametersOf,
  responsesOf,
  securitySchemes,
  serversOf,
} from './exchange.ts';
import { FieldMaker, shown } from './fields.ts';
import { requestOf, samplesOf } from './requests.ts';
import type { Schemas } from './schemas.ts';

const LOCATIONS = ['path', 'query', 'header', 'cookie'];
const LANGUAGES = new Map(
  Object.entries({
    curl: 'bash',
    shell: 'bash',
    'node.js': 'javascript',
    node: 'javascript',
    'c#': 'csharp',
    golang: 'go',
  }),
);
const LONGEST_EXAMPLE = 30_000;

const titled = (title: Label, sections: Section[]): Section[] =>
  sections.length > 0 ? [{ type: 'group', title, sections }] : [];
const listOf = (fields: Field[]): Section[] => (fields.length > 0 ? [{ type: 'fields', fields }] : []);

function credentialsOf(description: Description, { spec }: Operation): [name: string, scopes: Json[]][][] {
  const choices = description.list(spec.security ?? description.root.security);
  return choices.map((choice) =>
    Object.entries(description.map(choice)).map(([name, scopes]) => [name, description.list(scopes)]),
  );
}

function credentialInput(description: Description, name: string): FormInput {
  const scheme = description.map(securitySchemes(description)[name]);
  const input = { required: true, isSecret: true };
  if (scheme.type === 'apiKey' && scheme.in !== 'cookie')
    return { ...input, name: String(scheme.name), in: scheme.in === 'query' ? 'query' : 'header' };
  if (scheme.type === 'apiKey') return { ...input, name: 'Cookie', in: 'header' };
  return { ...input, name, in: /^basic$/i.test(String(scheme.scheme ?? scheme.type)) ? 'Basic' : 'Bearer' };
}

function ownSamples(description: Description, { spec }: Operation): Sample[] {
  return description.list(spec['x-codeSamples'] ?? spec['x-code-samples']).flatMap((written) => {
    const { lang, label, source } = description.map(written);
    const [name = 'text', text] = [description.text(lang), description.text(source)];
    const language = LANGUAGES.get(name.toLowerCase()) ?? name.toLowerCase().replace(/[^\w+-]/g, '');
    return text ? { label: description.text(label) ?? name, language, text } : [];
  });
}

export class OperationPage {
  readonly #schemas: Schemas;
  readonly #description: Description;
  readonly #operation: Operation;
  readonly #entry: ReferenceEntry;
  readonly #fields: FieldMaker;
  readonly #name: string;

  constructor(schemas: Schemas, operation: Operation, entry: ReferenceEntry) {
    this.#schemas = schemas;
    this.#description = schemas.description;
    this.#operation = operation;
    this.#entry = entry;
    this.#fields = new FieldMaker(schemas, entry.folder);
    this.#name = this.#description.text(operation.spec.operationId) ?? `${operation.method} ${operation.path}`;
  }

  #parameterField(name: string, { owner, spec, media }: Parameter): Field {
    const field = this.#fields.fieldOf(name, media.schema, `${this.#name}.${name}`, spec.required === true, [{}]);
    const own = this.#description.prose(owner);
    const sections =
      own.length > 0 ? [...own, ...(field.sections ?? []).filter(({ type }) => type !== 'text')] : field.sections;
    const isDeprecated = spec.deprecated === true && !this.#schemas.shapeOf(media.schema).keywords.deprecated;
    return {
      ...field,
      sections,
      marks: [...(field.marks ?? []), ...(isDeprecated ? [{ string: 'deprecated' } as const] : [])],
    };
  }

  #parameters(): Section[] {
    const all = parametersOf(this.#description, this.#operation);
    const fields = LOCATIONS.flatMap((location) =>
      all
        .filter(({ spec }) => spec.in === location)
        .map((parameter) => this.#parameterField(String(parameter.spec.name), parameter))
        .map((field) => ({ ...field, marks: [location, ...(field.marks ?? [])] })),
    );
    return titled({ string: 'parameters' }, listOf(fields));
  }

  /** Media types that share a schema are shown once. Unless it is `unfolded`, a schema with a name is only linked. */
  #content({ content, isRequired }: Message, path: string, unfolded: boolean): Section[] {
    const keyOf = ({ schema }: Message['content'][number][1]): unknown =>
      this.#schemas.shapeOf(schema).target ?? schema;
    return content.flatMap(([, media]): Section[] => {
      const alike = content.filter(([, other]) => keyOf(other) === keyOf(media));
      if (alike[0]?.[1] !== media) return [];
      const { schema } = media;
      const { target, described } = this.#schemas.shapeOf(schema);
      const isLinked = !unfolded && target !== undefined;
      if (isLinked) this.#fields.linkTo(schema, path);
      const parts = isLinked ? [] : this.#fields.partsOf(schema, path);
      const marks: Label[] = [...alike.map(([type]) => type), ...(isRequired ? [{ string: 'required' } as const] : [])];
      const sections = isLinked ? [] : this.#description.prose(described);
      const head: Field = {
        type: schema ? this.#fields.typeOf(schema) : undefined,
        marks,
        sections,
        facts: this.#fields.factsOf(schema),
      };
      return [{ type: 'fields', fields: [head] }, ...parts];
    });
  }

  #responses(): Section[] {
    const description = this.#description;
    // Responses tend to share their headers, which are then described at the first.
    const described = new Set<object>();
    const headerField = ([name, header]: [string, Json | undefined]): Field => {
      const parameter = parameterOf(description, header);
      if (described.has(parameter.spec)) return { name };
      described.add(parameter.spec);
      return this.#parameterField(name, parameter);
    };
    const fields = responsesOf(description, this.#operation).map(([status, message], index): Field => {
      const headers = description.entries(description.map(message.owner).headers);
      const listed = listOf(headers.map(headerField));
      const content = this.#content(message, `${this.#name}.${status}`, status.startsWith('2'));
      const parts = [...content, ...titled({ string: 'headers' }, listed)];
      const fold: Section = { type: 'fold', title: { string: 'details' }, open: index === 0, sections: parts };
      return { name: status, sections: [...description.prose(message.owner), ...(parts.length > 0 ? [fold] : [])] };
    });
    return titled({ string: 'responses' }, listOf(fields));
  }

  #responseExamples(): Section[] {
    const samples = responsesOf(this.#description, this.#operation).flatMap(([label, { content }]): Sample[] => {
      const [type, media] = content.find(([one]) => isJson(one)) ?? content[0] ?? [];
      const example = type && media && exampleOf(this.#schemas, media, 'writeOnly');
      if (!type || example === undefined || (!isJson(type) && typeof example !== 'string')) return [];
      const text = exampleText(example, type);
      const cut = text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE).replace(/\n.*$/, '')}\n…` : text;
      return [{ label, language: isJson(type) ? 'json' : /xml|html/.test(type) ? 'xml' : 'text', text: cut }];
    });
    const [only, other] = samples;
    const named =
      only && !other ? [{ ...only, language: `${only.language} title="${only.label?.replace(/\W/g, '')}"` }] : samples;
    return only ? [{ type: 'code', title: { string: 'responses' }, samples: named }] : [];
  }

  #request(body: Message | undefined): Section[] {
    const description = this.#description;
    const { method, path, item, spec, isWebhook } = this.#operation;
    const [type, media] = body?.content.find(([one]) => isJson(one)) ?? body?.content[0] ?? [];
    const value = media ? exampleOf(this.#schemas, media, 'readOnly') : null;
    const example = type ? { type, example: exampleText(value, type) } : undefined;
    const title: Label = { string: 'request' };
    if (isWebhook)
      return example ? [{ type: 'code', title, samples: [{ language: 'json', text: example.example }] }] : [];
    const inputs = parametersOf(description, this.#operation).flatMap(
      ({ spec: { name, in: place, required }, media: own }): FormInput[] => {
        if (place !== 'path' && place !== 'query' && place !== 'header') return [];
        const text = [exampleOf(this.#schemas, own, 'readOnly')].flat().map(shown).join();
        return [{ name: String(name), in: place, required: required === true || place === 'path', example: text }];
      },
    );
    const credentials = (credentialsOf(description, this.#operation).find((one) => one.length > 0) ?? []).map(
      ([name]) => credentialInput(description, name),
    );
    const servers = serversOf(description, spec, item).map(({ url }) => url);
    const request: RequestForm = { method, path, servers, inputs: [...credentials, ...inputs], body: example };
    const { properties } = this.#schemas.shapeOf(media?.schema);
    const files = [...properties].flatMap(([name, one]) =>
      this.#schemas.shapeOf(one).keywords.format === 'binary' ? name : [],
    );
    const own = ownSamples(description, this.#operation);
    const samples = own.length > 0 ? own : samplesOf(requestOf(request, type ? { type, value, files } : undefined));
    return [{ type: 'code', title, samples }, ...(this.#entry.options.try ? [{ type: 'form', request } as const] : [])];
  }

  symbol(): ApiSymbol {
    const description = this.#description;
    const { method, path, spec, item, isWebhook } = this.#operation;
    const name = this.#name;
    const body = bodyOf(description, this.#operation);
    const credentials = credentialsOf(description, this.#operation).map((choice) =>
      choice.map(([scheme, scopes]) => (scopes.length > 0 ? `${scheme} (${scopes.join(', ')})` : scheme)).join(' + '),
    );
    const pathCode = path
      .split(/(\{[^{}]*\})/)
      .map((text) => (text.startsWith('{') ? { text, color: 'type' as const } : text));
    return {
      language: 'http',
      kind: isWebhook ? 'webhook' : 'operation',
      name,
      anchor: name.replace(/[^\p{L}\p{N}_.-]+/gu, '-').replace(/-$/, ''),
      aliases: [
        scopedName(this.#entry.folder, `operation/${name}`),
        ...(name === `${method} ${path}` ? [] : [`${method} ${path}`]),
      ],
      title:
        description
          .text(spec.summary ?? item.summary)
          ?.replace(/\s+/g, ' ')
          .trim() || name,
      badge: method,
      marks: [
        ...(isWebhook ? ['webhook'] : []),
        ...(spec.deprecated === true ? [{ string: 'deprecated' } as const] : []),
      ],
      signatures: [{ head: [{ text: method, color: 'keyword' }, ' ', ...pathCode] }],
      relations: credentials.some(Boolean)
        ? [{ label: { string: 'authentication' }, code: [credentials.filter(Boolean).join(' | ')] }]
        : [],
      sections: [
        ...description.prose(spec.description === undefined ? item : spec),
        ...this.#parameters(),
        ...titled(
          { string: 'request_body' },
          body ? [...description.prose(body.owner), ...this.#content(body, `${name}.body`, true)] : [],
        ),
        ...this.#responses(),
      ],
      aside: [...this.#request(body), ...this.#responseExamples()],
      source: description.placeOf(spec),
    };
  }
}
