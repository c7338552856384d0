// A docstring as the sections of a symbol. What it does not say of types and defaults comes from the code.
import type { Field, Label, Section } from '../model.ts';
import type { Definition, Docstring, Parameter } from './definition.ts';
import { parseDocstring, rowsOf } from './docstrings/index.ts';
import type { Item, ListKind, Part } from './docstrings/parts.ts';
import { type ProseScope, proseSections } from './docstrings/prose.ts';
import { callOf, codeOf, type Resolve, readAnnotation } from './expressions.ts';
import type { DocstringStyle } from './options.ts';

export interface DocScope extends Pick<ProseScope, 'qualify'> {
  /** The symbol's dotted name. */
  name: string;
  definition: Definition;
  parameters: Parameter[];
  resolve: Resolve;
  style: DocstringStyle;
  hidden: string[];
}

const CALLOUTS = /^(?:notes?|warnings?|tip|hint|important|caution|danger|attention|info|todo|bug|deprecated)$/;
const TITLES: Record<string, Label> = { examples: { string: 'examples' }, 'see also': { string: 'see_also' } };

const bare = (name = ''): string => name.replace(/^\*+/, '');

/** The type of what a function returns, yields or receives. */
function resultType(kind: ListKind, { type }: Definition, index: number, count: number): string | undefined {
  const whole = readAnnotation(type).type;
  const call = whole ? callOf(whole) : undefined;
  const isGenerator = /(?:Generator|Iterator|Iterable)$/.test(call?.name ?? '');
  const own = kind === 'returns' ? whole : isGenerator ? call?.args[Number(kind === 'receives')] : undefined;
  const tuple = own && count > 1 ? callOf(own) : undefined;
  return tuple && /^tuple$/i.test(tuple.name) ? tuple.args[index] : own;
}

function fieldOf(item: Item, kind: ListKind, inCode: string | undefined, file: string, scope: DocScope): Field {
  const { name, rows } = item;
  const parameter = kind === 'parameters' ? scope.parameters.find((one) => bare(one.name) === bare(name)) : undefined;
  const member = kind === 'parameters' || !name ? undefined : scope.definition.members?.get(name);
  const declared = parameter?.type ?? (kind === 'attributes' ? member?.type : inCode);
  const type = item.type?.replace(/:\w+:|`~?/g, '') ?? readAnnotation(declared).type;
  const value = parameter?.default ?? item.default;
  const isRequired = parameter && value === undefined && !parameter.name.startsWith('*');
  return {
    name: parameter?.name ?? name,
    target: member && `${scope.name}.${name}`,
    anchor: kind === 'parameters' && name ? `${scope.name}(${bare(parameter?.name ?? name)})` : undefined,
    type: type ? codeOf(type, scope.resolve, !/["']/.test(item.type ?? '')) : undefined,
    default: value ? codeOf(value, scope.resolve, false) : undefined,
    marks: isRequired ? [{ string: 'required' }] : undefined,
    sections: proseSections(rows, { file, qualify: scope.qualify }),
  };
}

function sectionsOfPart(part: Part, file: string, scope: DocScope): Section[] {
  const kind =
    part.type === 'list' ? part.kind : part.type === 'block' && part.name === 'examples' ? 'examples' : 'text';
  if (scope.hidden.includes(kind)) return [];
  if (part.type === 'list') {
    const { items } = part;
    const inCode = (index: number): string | undefined =>
      /^(?:returns|yields|receives)$/.test(kind)
        ? resultType(part.kind, scope.definition, index, items.length)
        : undefined;
    const fields = items.map((item, index) => fieldOf(item, part.kind, inCode(index), file, scope));
    return [{ type: 'fields', title: part.title ?? { string: part.kind }, fields }];
  }
  const sections = proseSections(part.rows, { file, qualify: scope.qualify });
  if (part.type === 'text') return sections;
  const title = (part.title.toLowerCase() === part.name && TITLES[part.name]) || part.title;
  if (!CALLOUTS.test(part.name)) return [{ type: 'group', title, sections }];
  return [
    { type: 'callout', kind: part.name === 'deprecated' ? 'warning' : part.name.replace(/s$/, ''), title, sections },
  ];
}

/** The parameters that `Annotated[…, Doc("…")]` describes. */
function annotatedItems({ parameters, definition }: DocScope): Item[] {
  return parameters.flatMap(({ name, type }) => {
    const { doc, deprecated } = readAnnotation(type);
    const text = [deprecated && `.. deprecated::\n${deprecated.replace(/^/gm, '    ')}`, doc]
      .filter(Boolean)
      .join('\n\n');
    return text ? { name, rows: rowsOf(text, definition.line).map((row) => ({ ...row, line: definition.line })) } : [];
  });
}

export function docSections(docs: Docstring[], scope: DocScope): Section[] {
  const parts = docs.flatMap(({ text, line, file }) =>
    parseDocstring(text, line, scope.style).map((part) => ({ part, file })),
  );
  const { file, type, line, kind } = scope.definition;
  const items = annotatedItems(scope);
  const listed = parts.find(({ part }) => part.type === 'list' && part.kind === 'parameters')?.part;
  if (listed?.type === 'list')
    listed.items.push(...items.filter((item) => !listed.items.some(({ name }) => bare(name) === bare(item.name))));
  else if (items.length > 0) parts.push({ part: { type: 'list', kind: 'parameters', items }, file });
  const { doc } = readAnnotation(type);
  if (doc && kind === 'function')
    parts.push({ part: { type: 'list', kind: 'returns', items: [{ rows: rowsOf(doc, line) }] }, file });
  else if (doc) parts.push({ part: { type: 'text', rows: rowsOf(doc, line) }, file });
  return parts.flatMap((one) => sectionsOfPart(one.part, one.file, scope));
}
