// The pages of an OpenAPI description: an overview, each tag with its operations, and the schemas.
import type { GeneratorContext } from '../../model/generator.ts';
import { remember } from '../../model/lazy.ts';
import { byCodeUnit } from '../../model/order.ts';
import { readableName } from '../../model/title.ts';
import { type ApiSymbol, type Field, type ReferencePage, type Section, scopedName } from '../model.ts';
import { briefOf, fileNamer } from '../pages.ts';
import type { ReferenceEntry } from '../reader.ts';
import { Description, type Json, type JsonMap, tagName } from './description.ts';
import { sampleOf } from './examples.ts';
import { type Operation, operationsOf, securitySchemes, serversOf } from './exchange.ts';
import { FieldMaker } from './fields.ts';
import { OperationPage } from './operation.ts';
import { Schemas } from './schemas.ts';

/** The samples take the place of the contents column. */
const WIDE = { 'nav-right': null, cols: { size: [3, 9, 0] } };

function schemeField(description: Description, [name, written]: [string, Json | undefined]): Field {
  const scheme = description.map(written);
  const flows = [scheme, ...Object.values(description.map(scheme.flows)).map((flow) => description.map(flow))];
  const keys = ['name', 'bearerFormat', 'authorizationUrl', 'tokenUrl', 'refreshUrl', 'openIdConnectUrl'];
  const facts = keys.map((label) => ({
    label,
    values: [...new Set(flows.flatMap((flow) => description.text(flow[label]) ?? []))],
  }));
  const scopes = new Map(
    flows.flatMap((flow) =>
      Object.keys(description.map(flow.scopes)).map((scope) => [scope, description.prose(flow.scopes, scope)]),
    ),
  );
  const fields = [...scopes].map(([scope, sections]) => ({ name: scope, sections }));
  return {
    name,
    marks: [scheme.type, scheme.scheme, scheme.in].flatMap((one) => description.text(one) ?? []),
    facts: facts.filter(({ values }) => values.length > 0),
    sections: [
      ...description.prose(written),
      ...(fields.length > 0
        ? [{ type: 'fold', title: 'scopes', sections: [{ type: 'fields', fields }] } satisfies Section]
        : []),
    ],
  };
}

function overviewOf(description: Description): Section[] {
  const servers = serversOf(description).map(({ url, owner }) => ({ name: url, sections: description.prose(owner) }));
  const schemes = Object.entries(securitySchemes(description)).map((entry) => schemeField(description, entry));
  const lists = [
    { type: 'fields', title: { string: 'servers' }, fields: servers },
    { type: 'fields', title: { string: 'authentication' }, fields: schemes },
  ] satisfies Section[];
  return [...description.prose(description.root.info), ...lists.filter(({ fields }) => fields.length > 0)];
}

function schemaSymbol(schemas: Schemas, schema: JsonMap, name: string, folder: string): ApiSymbol {
  const { description } = schemas;
  const fields = new FieldMaker(schemas, folder);
  const { described, keywords } = schemas.shapeOf(schema);
  const parts = fields.partsOf(schema, name);
  const facts = fields.factsOf(schema);
  const text = JSON.stringify(sampleOf(schemas, schema, 'writeOnly'), null, 2);
  return {
    language: 'http',
    kind: 'schema',
    name,
    anchor: name.replace(/\s+/g, '-'),
    aliases: [scopedName(folder, `schema/${name}`)],
    title: name,
    marks: keywords.deprecated === true ? [{ string: 'deprecated' }] : [],
    sections: [
      ...description.prose(described),
      { type: 'fields', fields: [{ type: fields.typeOf(schema, -1), facts }] },
      ...parts,
    ],
    aside:
      parts.length > 0
        ? [{ type: 'code', title: { string: 'examples' }, samples: [{ language: 'json', text }] }]
        : undefined,
    source: description.placeOf(schema),
  };
}

/** The tags in their stated order. An operation without one goes by the start of its path. */
function groupsOf(description: Description): Map<string, { tag: JsonMap; operations: Operation[] }> {
  const stated = description.list(description.root.tags).map((tag) => description.map(tag));
  const groups = new Map(stated.map((tag) => [String(tag.name), { tag, operations: [] as Operation[] }]));
  for (const operation of operationsOf(description)) {
    const step = operation.path.split('/').find((one) => one !== '' && !/^(?:api|v\d.*|\{.*)$/.test(one));
    const name =
      description.text(description.list(operation.spec.tags)[0]) ??
      (operation.isWebhook ? 'webhooks' : (step ?? 'default'));
    remember(groups, name, () => ({ tag: {}, operations: [] })).operations.push(operation);
  }
  return groups;
}

export function readOpenApi(entry: ReferenceEntry, context: GeneratorContext): ReferencePage[] {
  const { folder, path: file } = entry;
  const description = new Description(entry, context);
  const schemas = new Schemas(description);
  const nameFor = fileNamer();
  const schemaFolder = nameFor('', 'schemas');
  const overview = (path: string, title: string, sections: Section[], pages: ReferencePage[]): ReferencePage => {
    const listed = pages.map(({ symbol }) => briefOf(symbol));
    const symbol = { name: scopedName(folder, path), anchor: 'overview', title, listed, source: { file } };
    return {
      path,
      symbol: { language: 'http', kind: 'namespace', ...symbol, sections: [...sections, { type: 'summary' }] },
    };
  };

  const groups = [...groupsOf(description)].flatMap(([name, { tag, operations }], order) => {
    const own = nameFor('', name.toLowerCase());
    const pages = operations.map((operation, position): ReferencePage => {
      const symbol = new OperationPage(schemas, operation, entry).symbol();
      return { path: `${nameFor(own, symbol.name)}.md`, symbol, meta: { order: position, composer: WIDE } };
    });
    const title = description.text(tag['x-displayName']) ?? (/^[a-z_-]+$/.test(name) ? readableName(name) : name);
    const sections = description.prose(tag);
    const head = overview(`${own}/index.md`, title, sections, pages);
    head.symbol.aliases = [scopedName(folder, tagName(name))];
    return pages.length + sections.length > 0 ? [[{ ...head, meta: { order } }, ...pages]] : [];
  });

  // Showing a schema may give another a page, which this loop then meets too.
  const schemaPages: ReferencePage[] = [];
  for (const [schema, name] of schemas.paged)
    schemaPages.push({
      path: `${nameFor(schemaFolder, name)}.md`,
      symbol: schemaSymbol(schemas, schema, name, folder),
      meta: { composer: WIDE },
    });
  schemaPages.sort((a, b) => byCodeUnit(a.path.toLowerCase(), b.path.toLowerCase()));
  if (schemaPages.length > 0)
    groups.push([overview(`${schemaFolder}/index.md`, entry.strings.schemas, [], schemaPages), ...schemaPages]);

  const info = description.map(description.root.info);
  const heads = groups.flatMap(([head]) => head ?? []);
  const top = overview('index.md', description.text(info.title) ?? 'API', overviewOf(description), heads);
  top.symbol.marks = [description.text(info.version) ?? []].flat();
  return [top, ...groups.flat()];
}
