// Types and signatures as code.
import { joined } from '../code.ts';
import type { Code, Signature } from '../model.ts';
import { KIND, type Reflection, type Type } from './schema.ts';

/** The name by which to link to a reflection, if a page has it. */
export type TargetOf = (id: number) => string | undefined;

const word = (text: string): Code => [{ text, color: 'keyword' }];
const MOST_LISTED = 12;

/** How loosely each kind of type binds. An operand that binds more loosely than its place allows gets parentheses. */
function looseness({ type, declaration }: Type): number {
  if (type === 'conditional' || (declaration?.signatures?.length === 1 && !declaration.children)) return 4;
  return { union: 3, intersection: 2, typeOperator: 1, inferred: 1, query: 1 }[type] ?? 0;
}

export const propertyName = ({ name }: Reflection): string =>
  /^(?:[\p{L}_$#][\p{L}\p{N}_$]*|\d+|\[.*\])$/u.test(name) ? name : JSON.stringify(name);

function literalCode({ value }: Type): Code {
  if (typeof value === 'string') return [{ text: JSON.stringify(value), color: 'string' }];
  const text = typeof value === 'object' && value ? `${value.negative ? '-' : ''}${value.value}n` : String(value);
  return [{ text, color: 'constant' }];
}

export class TypeWriter {
  readonly #targetOf: TargetOf;

  constructor(targetOf: TargetOf) {
    this.#targetOf = targetOf;
  }

  #list(types: Type[] = [], separator = ', ', loosest = 4): Code {
    return joined(
      types.map((one) => this.type(one, loosest)),
      separator,
    );
  }

  typeParameters({ typeParameters = [] }: Reflection): Code {
    const each = typeParameters.map(
      ({ name, type, default: usual }): Code => [
        { text: name, color: 'type' },
        ...(type ? [' ', ...word('extends'), ' ', ...this.type(type)] : []),
        ...(usual ? [' = ', ...this.type(usual)] : []),
      ],
    );
    return each.length > 0 ? ['<', ...joined(each, ', '), '>'] : [];
  }

  parameter({ name, flags, type, defaultValue }: Reflection): Code {
    const hasValue = defaultValue !== undefined && defaultValue !== '...';
    const shown = `${flags?.isRest ? '...' : ''}${name === '__namedParameters' ? 'options' : name}`;
    return [
      `${shown}${flags?.isOptional || defaultValue === '...' ? '?' : ''}: `,
      ...this.type(type),
      ...(hasValue ? [` = ${defaultValue}`] : []),
    ];
  }

  signature(head: Code, signature: Reflection, before = ': '): Signature {
    const parameters = (signature.parameters ?? []).map((one) => this.parameter(one));
    return {
      head: [...head, ...this.typeParameters(signature)],
      parameters,
      tail: before ? [before, ...this.type(signature.type)] : [],
    };
  }

  #inLine(head: Code, signature: Reflection, before: string): Code {
    const start = signature.kind === KIND.constructorSignature ? [...word('new'), ' '] : head;
    const { head: whole, parameters = [], tail = [] } = this.signature(start, signature, before);
    return [...whole, '(', ...joined(parameters, ', '), ')', ...tail];
  }

  indexSignature({ parameters = [], type }: Reflection): Code {
    return ['[', ...parameters.flatMap((one) => this.parameter(one)), ']: ', ...this.type(type)];
  }

  /** An object or a function. Of a large object only the names are shown. */
  declaration({ children = [], signatures = [], indexSignatures = [] }: Reflection): Code {
    const [only] = signatures;
    if (only && signatures.length === 1 && children.length === 0) return this.#inLine([], only, ' => ');
    const property = (child: Reflection): Code[] => {
      const name = `${propertyName(child)}${child.flags?.isOptional ? '?' : ''}`;
      if (children.length > MOST_LISTED) return [[name]];
      return (
        child.signatures?.map((one) => this.#inLine([name], one, ': ')) ?? [
          [`${name}: `, ...this.type(child.type ?? child.getSignature?.type)],
        ]
      );
    };
    const parts = [
      ...signatures.map((one) => this.#inLine([], one, ': ')),
      ...children.flatMap(property),
      ...indexSignatures.map((one) => this.indexSignature(one)),
    ];
    return parts.length > 0 ? ['{ ', ...joined(parts, '; '), ' }'] : ['{}'];
  }

  #mapped(type: Type): Code {
    const { readonlyModifier: readonly, optionalModifier: optional, nameType } = type;
    const renamed = nameType ? [' ', ...word('as'), ' ', ...this.type(nameType)] : [];
    const key = [`[${type.parameter} `, ...word('in'), ' ', ...this.type(type.parameterType), ...renamed, ']'];
    const sign = (modifier: string | undefined, text: string): string =>
      modifier ? modifier.replace('+', '') + text : '';
    return [
      `{ ${sign(readonly, 'readonly ')}`,
      ...key,
      `${sign(optional, '?')}: `,
      ...this.type(type.templateType),
      ' }',
    ];
  }

  #bare(type: Type): Code {
    const { name = '', target, typeArguments } = type;
    const of = (inner: Type | undefined, loosest?: number): Code => this.type(inner, loosest);
    switch (type.type) {
      case 'reference': {
        const link = typeof target === 'number' && !type.refersToTypeParameter ? this.#targetOf(target) : undefined;
        return [
          { text: name, target: link, color: 'type' },
          ...(typeArguments?.length ? ['<', ...this.#list(typeArguments), '>'] : []),
        ];
      }
      case 'literal':
        return literalCode(type);
      case 'union':
        return this.#list(type.types, ' | ', 3);
      case 'intersection':
        return this.#list(type.types, ' & ', 2);
      case 'array':
        return [...of(type.elementType, 0), '[]'];
      case 'tuple':
        return ['[', ...this.#list(type.elements), ']'];
      case 'namedTupleMember':
        return [`${name}${type.isOptional ? '?' : ''}: `, ...of(type.element)];
      case 'optional':
        return [...of(type.elementType, 0), '?'];
      case 'rest':
        return ['...', ...of(type.elementType)];
      case 'indexedAccess':
        return [...of(type.objectType, 0), '[', ...of(type.indexType), ']'];
      case 'conditional':
        return [
          ...of(type.checkType, 3),
          ' ',
          ...word('extends'),
          ' ',
          ...of(type.extendsType, 3),
          ' ? ',
          ...of(type.trueType),
          ' : ',
          ...of(type.falseType),
        ];
      case 'inferred':
        return [
          ...word('infer'),
          ` ${name}`,
          ...(type.constraint ? [' ', ...word('extends'), ' ', ...of(type.constraint, 3)] : []),
        ];
      case 'query':
        return [...word('typeof'), ' ', ...of(type.queryType)];
      case 'typeOperator':
        return [...word(type.operator ?? ''), ' ', ...of(target as Type, 1)];
      case 'predicate':
        return [
          ...(type.asserts ? [...word('asserts'), ' '] : []),
          name,
          ...(type.targetType ? [' ', ...word('is'), ' ', ...of(type.targetType)] : []),
        ];
      case 'templateLiteral':
        return [
          `\`${type.head ?? ''}`,
          ...(type.tail ?? []).flatMap(([inner, text]) => ['${', ...of(inner), `}${text}`]),
          '`',
        ];
      case 'mapped':
        return this.#mapped(type);
      case 'reflection':
        return type.declaration ? this.declaration(type.declaration) : ['{}'];
      default:
        return [{ text: name || type.type, color: 'constant' }];
    }
  }

  type(type: Type | undefined, loosest = 4): Code {
    if (!type) return [{ text: 'unknown', color: 'constant' }];
    return looseness(type) > loosest ? ['(', ...this.#bare(type), ')'] : this.#bare(type);
  }
}
