// TypeDoc's reflections as symbols of the one model.
import type { Place } from '../../model/diagnostic.ts';
import { remember } from '../../model/lazy.ts';
import { joined } from '../code.ts';
import type { ApiSymbol, Code, Field, Kind, Label, Section, Signature } from '../model.ts';
import { type CommentScope, commentSections, defaultIn, proseOf, tagIn } from './comments.ts';
import { KIND, type Reflection, type Type } from './schema.ts';
import { propertyName, type TargetOf, TypeWriter } from './types.ts';

/** What the whole library tells of one of its reflections. */
export interface Library {
  /** Its name first, and then its aliases. */
  namesOf(reflection: Reflection): string[];
  targetOf: TargetOf;
  placeOf(reflection: Reflection): Place;
}

const KINDS = new Map<number, Kind>([
  [KIND.project, 'module'],
  [KIND.module, 'module'],
  [KIND.namespace, 'namespace'],
  [KIND.enum, 'enum'],
  [KIND.enumMember, 'attribute'],
  [KIND.variable, 'variable'],
  [KIND.function, 'function'],
  [KIND.class, 'class'],
  [KIND.interface, 'interface'],
  [KIND.constructor, 'constructor'],
  [KIND.method, 'method'],
  [KIND.typeAlias, 'type'],
]);
const FLAGS = {
  isStatic: 'static',
  isAbstract: 'abstract',
  isReadonly: 'readonly',
  isProtected: 'protected',
  isPrivate: 'private',
} as const;
const FEWEST_IN_SUMMARY = 5;

export const hasOwnPage = ({ kind }: Reflection): boolean =>
  (kind & (KIND.module | KIND.namespace | KIND.class | KIND.interface)) !== 0;

const literalsIn = (type: Type | undefined): Reflection[] =>
  type?.type === 'intersection' ? (type.types ?? []).flatMap(literalsIn) : (type?.declaration?.children ?? []);

/** The properties of an object type are members too. */
export const childrenOf = (reflection: Reflection): Reflection[] =>
  (
    reflection.children ??
    ((reflection.kind & (KIND.typeAlias | KIND.variable)) !== 0 ? literalsIn(reflection.type) : [])
  ).filter(({ kind }) => kind !== KIND.reference && kind !== KIND.document);

/** One that its base's page describes, or that another package does, is only named. */
export const isOnlyNamed = ({ inheritedFrom, flags }: Reflection, isKnown: (id: number) => boolean): boolean =>
  inheritedFrom !== undefined &&
  (flags?.isExternal === true || (typeof inheritedFrom.target === 'number' && isKnown(inheritedFrom.target)));

export class SymbolMaker {
  readonly #library: Library;
  readonly #types: TypeWriter;

  constructor(library: Library) {
    this.#library = library;
    this.#types = new TypeWriter(library.targetOf);
  }

  #field(reflection: Reflection, scope: CommentScope, depth = 0): Field {
    const { name, type, comment, flags, defaultValue } = reflection;
    const inner = depth < 3 ? literalsIn(type) : [];
    const fields = inner.some((one) => one.comment) ? inner.map((one) => this.#field(one, scope, depth + 1)) : [];
    const hasValue = defaultValue !== undefined && defaultValue !== '...';
    return {
      name: name === '__namedParameters' ? 'options' : name,
      type: type && this.#types.type(type),
      default: hasValue ? [defaultValue] : defaultIn(comment),
      marks: flags?.isOptional || flags?.isRest || defaultValue !== undefined ? [] : [{ string: 'required' }],
      sections: [
        ...commentSections(comment, scope).flat(),
        ...(fields.length > 0
          ? [
              {
                type: 'fold',
                title: { string: 'attributes' },
                open: true,
                sections: [{ type: 'fields', fields }],
              } satisfies Section,
            ]
          : []),
      ],
    };
  }

  /** The signature says all there is of parameters that no comment describes. */
  #described(reflection: Reflection, comment: Reflection['comment'], scope: CommentScope): Section[] {
    const [before, after] = commentSections(comment, scope);
    const parameters = (reflection.parameters ?? []).map((one) => this.#field(one, scope));
    const generics = (reflection.typeParameters ?? []).map((one) => ({ ...this.#field(one, scope), marks: [] }));
    const returned = {
      type: this.#types.type(reflection.type),
      sections: proseOf(tagIn(comment, /^@returns?$/), scope),
    };
    const lists = [
      { type: 'fields', title: { string: 'type_parameters' }, fields: generics },
      { type: 'fields', title: { string: 'parameters' }, fields: parameters },
      { type: 'fields', title: { string: 'returns' }, fields: [returned] },
    ] satisfies Section[];
    return [...before, ...lists.filter(({ fields }) => fields.some(({ sections }) => sections?.length)), ...after];
  }

  #declaration(reflection: Reflection, kind: Kind): Signature[] {
    const types = this.#types;
    const { flags, extendedTypes, implementedTypes, getSignature, setSignature, defaultValue } = reflection;
    const keyword = (text: string): Code => [{ text, color: 'keyword' }, ' '];
    const name: Code = [{ text: reflection.name, color: 'function' }, ...types.typeParameters(reflection)];
    const clause = (text: string, list: Type[] | undefined): Code =>
      list?.length
        ? [
            ' ',
            ...keyword(text),
            ...joined(
              list.map((one) => types.type(one)),
              ', ',
            ),
          ]
        : [];
    const indexes = (reflection.indexSignatures ?? []).map((one) => ({ head: types.indexSignature(one) }));
    if (kind === 'class' || kind === 'interface' || kind === 'enum')
      return [
        {
          head: [
            ...keyword(kind),
            ...name,
            ...clause('extends', extendedTypes),
            ...clause('implements', implementedTypes),
          ],
        },
        ...indexes,
      ];
    if (kind === 'type')
      return [
        {
          head: [
            ...keyword(kind),
            ...name,
            ' = ',
            ...(reflection.type ? types.type(reflection.type) : types.declaration(reflection)),
          ],
        },
      ];
    if (kind === 'module' || kind === 'namespace' || reflection.signatures) return [];
    const type = types.type(reflection.type ?? getSignature?.type ?? setSignature?.parameters?.[0]?.type);
    if (kind === 'attribute') return [{ head: [propertyName(reflection), ' = ', ...type] }];
    const start =
      kind === 'variable'
        ? [...keyword(flags?.isConst ? 'const' : 'let'), ...name]
        : [propertyName(reflection) + (flags?.isOptional ? '?' : '')];
    return [
      { head: [...start, ': ', ...type, ...(defaultValue && defaultValue !== '...' ? [` = ${defaultValue}`] : [])] },
    ];
  }

  #call(signature: Reflection, kind: Kind): Signature {
    const name: Code = [{ text: signature.name.replace(/^new /, ''), color: 'function' }];
    if (signature.kind === KIND.constructorSignature)
      return this.#types.signature([{ text: 'new', color: 'keyword' }, ' ', ...name], signature, '');
    return this.#types.signature(
      kind === 'function'
        ? [{ text: 'function', color: 'keyword' }, ' ', ...name]
        : /^__/.test(signature.name)
          ? []
          : name,
      signature,
    );
  }

  #inherited(owner: string, members: Reflection[]): Section[] {
    const byBase = new Map<string, Field[]>();
    for (const { name, inheritedFrom } of members) {
      const target =
        typeof inheritedFrom?.target === 'number' ? this.#library.targetOf(inheritedFrom.target) : undefined;
      remember(byBase, inheritedFrom?.name?.replace(/\.[^.]*$/, '') ?? '', () => []).push({
        name,
        target,
        anchor: `${owner}.${name}`,
      });
    }
    return [...byBase].map(([base, fields]) => ({
      type: 'names',
      title: { string: 'inherited' },
      owner: [base],
      fields,
    }));
  }

  /** `listed` are its members that have pages of their own. */
  make(reflection: Reflection, listed: ApiSymbol[] = []): ApiSymbol {
    const { namesOf, targetOf, placeOf } = this.#library;
    const [name = '', ...aliases] = namesOf(reflection);
    const { flags = {}, getSignature, setSignature, inheritedFrom } = reflection;
    const kind = KINDS.get(reflection.kind) ?? 'property';
    const scope = { place: placeOf(reflection), targetOf };
    const children = childrenOf(reflection).filter((child) => !hasOwnPage(child));
    const named = children.filter((child) => isOnlyNamed(child, (id) => targetOf(id) !== undefined));
    const members = children.filter((child) => !named.includes(child)).map((child) => this.make(child));

    // A property that holds a function has its parameters described there.
    const held = reflection.type?.declaration?.signatures ?? [];
    const calls = reflection.signatures ?? (held.length > 1 ? held : []);
    const lone = held.length === 1 ? held[0] : undefined;
    const comment = reflection.comment ?? (getSignature ?? setSignature ?? lone)?.comment;
    const signatures = this.#declaration(reflection, kind);
    const sections = this.#described(lone ?? reflection, comment, scope);
    for (const call of calls) {
      const [signature, own] = [this.#call(call, kind), this.#described(call, call.comment, scope)];
      if (sections.length === 0 || (calls.length === 1 && signatures.length === 0)) signatures.push(signature);
      else sections.push({ type: 'signature', signature });
      sections.push(...own);
    }
    const comments = [comment, ...(calls.length === 1 ? [calls[0]?.comment] : [])];
    const marks: Label[] = [
      ...Object.entries(FLAGS).flatMap(([flag, mark]) => (flags[flag as keyof typeof FLAGS] ? mark : [])),
      ...(getSignature && !setSignature ? ['readonly'] : []),
      ...comments.flatMap((one) => one?.modifierTags ?? []).map((tag) => tag.slice(1)),
      ...(comments.some((one) => tagIn(one, /^@deprecated$/)) ? [{ string: 'deprecated' } as const] : []),
    ];
    const usual = defaultIn(comment);
    const hasSummary = listed.length > 0 || (members.length >= FEWEST_IN_SUMMARY && kind !== 'enum');
    return {
      language: 'typescript',
      kind,
      name,
      anchor: name.replace(/\s+/g, '-'),
      aliases,
      title: reflection.name,
      marks,
      signatures,
      relations: [
        ...(usual ? [{ label: { string: 'default' } as const, code: usual }] : []),
        ...(inheritedFrom ? [{ label: { string: 'inherited' } as const, code: [inheritedFrom.name ?? ''] }] : []),
      ],
      sections: [...sections, ...(hasSummary ? [{ type: 'summary' } as const] : []), ...this.#inherited(name, named)],
      members,
      listed,
      source: scope.place,
    };
  }
}
