import type { Code, Signature } from '../model.ts';
import { type Definition, hasDecorator, type Parameter } from './definition.ts';
import { callOf, codeOf, type Resolve, readAnnotation } from './expressions.ts';
import type { Names, PythonObject } from './names.ts';

const RECORD = /^(?:dataclass|define|frozen|mutable|s|attrs)$/;

export const isRecord = (definition: Definition): boolean =>
  hasDecorator(definition, RECORD) || Boolean(definition.bases?.some((base) => /\bNamedTuple$/.test(base)));

function fieldParameter({ name, type, value, isOnInstance, kind }: Definition): Parameter[] {
  const call = value ? callOf(value) : undefined;
  const isField = call !== undefined && /^(?:field|Field|ib|attrib)$/.test(call.name);
  if (kind !== 'attribute' || isOnInstance || !(type || isField) || /\bClassVar\b/.test(type ?? '')) return [];
  if (/\bKW_ONLY$/.test(type ?? '')) return [{ name: '*' }];
  if (!isField) return [{ name, type, default: value }];
  const given = (key: string): string | undefined =>
    call.args.map((arg) => new RegExp(`^(?:${key}) ?= ?(.*)`, 's').exec(arg)?.[1]).find(Boolean);
  const factory = given('default_factory|factory');
  return given('init') === 'False' ? [] : [{ name, type, default: given('default') ?? (factory && `${factory}()`) }];
}

/** What calling a class takes: its nearest `__init__`, or the fields of a dataclass. */
export function constructorOf(object: PythonObject, names: Names): PythonObject | undefined {
  const line = [object, ...names.ancestorsOf(object)];
  for (const [index, owner] of line.entries()) {
    const init = names.own(owner, '__init__');
    if (init?.definition.kind === 'function') return init;
    if (!isRecord(owner.definition)) continue;
    const records = line.slice(index).filter(({ definition }) => isRecord(definition));
    const fields = records
      .reverse()
      .flatMap(({ definition }) => [...(definition.members?.values() ?? [])].flatMap(fieldParameter));
    const parameters = [{ name: 'self' }, ...new Map(fields.map((one) => [one.name, one])).values()];
    const { file, line: first } = owner.definition;
    const definition: Definition = {
      kind: 'function',
      name: '__init__',
      file,
      line: first,
      endLine: first,
      parameters,
    };
    return { ...owner, definition, parent: owner };
  }
  return undefined;
}

/** Without the `self` or `cls` of a method. */
export function parametersOf(definition: Definition, isInClass: boolean): Parameter[] {
  const { parameters = [] } = definition;
  const isBound = isInClass && !hasDecorator(definition, /^staticmethod$/) && !parameters[0]?.name.startsWith('*');
  return isBound ? parameters.slice(parameters[1]?.name === '/' ? 2 : 1) : parameters;
}

export interface SignatureStyle {
  resolve: Resolve;
  hasTypes: boolean;
}

export function parameterCode(
  { name, type: written, default: value }: Parameter,
  { resolve, hasTypes }: SignatureStyle,
): Code {
  const { type } = hasTypes ? readAnnotation(written) : {};
  return [
    name,
    ...(type ? [': ', ...codeOf(type, resolve, true)] : []),
    ...(value ? [type ? ' = ' : '=', ...codeOf(value, resolve, false)] : []),
  ];
}

export function signatureOf(
  name: string,
  definition: Definition,
  parameters: Parameter[] | undefined,
  style: SignatureStyle,
): Signature {
  const { kind, isAsync, typeParameters = '', value } = definition;
  const { type } = readAnnotation(definition.type);
  const typed = (before: string): Code => (type ? [before, ...codeOf(type, style.resolve, true)] : []);
  const keyword = (text: string): Code => [{ text, color: 'keyword' }, ' '];
  const head: Code = [{ text: name, color: 'function' }, ...codeOf(typeParameters, () => undefined, true)];
  const listed = parameters?.map((one) => parameterCode(one, style));
  if (kind === 'class') return { head: [...keyword('class'), ...head], parameters: listed };
  if (kind === 'function')
    return {
      head: [...keyword(isAsync ? 'async def' : 'def'), ...head],
      parameters: listed,
      tail: style.hasTypes ? typed(' -> ') : [],
    };
  // What `__init__` assigns is mostly just the parameter of that name.
  const isShown = value !== undefined && !(definition.isOnInstance && value === name);
  const isType = kind === 'type' || /\bTypeAlias$/.test(type ?? '');
  const assigned = isShown ? [' = ', ...codeOf(value, style.resolve, isType)] : [];
  return { head: kind === 'type' ? [...keyword('type'), ...head] : [name], tail: [...typed(': '), ...assigned] };
}
