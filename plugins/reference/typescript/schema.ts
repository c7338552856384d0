// The parts of TypeDoc's JSON, schema 2.0, that are read.

export const KIND = {
  project: 1,
  module: 2,
  namespace: 4,
  enum: 8,
  enumMember: 16,
  variable: 32,
  function: 64,
  class: 128,
  interface: 256,
  constructor: 512,
  property: 1024,
  method: 2048,
  constructorSignature: 16_384,
  accessor: 262_144,
  typeAlias: 2_097_152,
  reference: 4_194_304,
  document: 8_388_608,
} as const;

export interface CommentPart {
  kind: 'text' | 'code' | 'inline-tag' | 'relative-link';
  text: string;
  tag?: string;
  target?: number | string | object;
}

export interface Comment {
  summary?: CommentPart[];
  blockTags?: { tag: string; name?: string; content: CommentPart[] }[];
  modifierTags?: string[];
}

export interface Reflection {
  id: number;
  name: string;
  kind: number;
  schemaVersion?: string;
  packageName?: string;
  flags?: Partial<
    Record<
      `is${'Optional' | 'Rest' | 'Static' | 'Readonly' | 'Abstract' | 'Protected' | 'Private' | 'Const' | 'External'}`,
      boolean
    >
  >;
  comment?: Comment;
  /** Of a document. */
  content?: CommentPart[];
  children?: Reflection[];
  sources?: { fileName: string; line: number }[];
  signatures?: Reflection[];
  indexSignatures?: Reflection[];
  getSignature?: Reflection;
  setSignature?: Reflection;
  parameters?: Reflection[];
  typeParameters?: Reflection[];
  type?: Type;
  default?: Type;
  defaultValue?: string;
  extendedTypes?: Type[];
  implementedTypes?: Type[];
  inheritedFrom?: Type;
  /** Of a second export of something. */
  target?: number;
}

type Several = 'types' | 'elements' | 'typeArguments';
type One =
  | `${'element' | 'check' | 'extends' | 'true' | 'false' | 'index' | 'object' | 'query' | 'target' | 'parameter' | 'template' | 'name'}Type`
  | 'constraint'
  | 'element';

export interface Type extends Partial<Record<Several, Type[]>>, Partial<Record<One, Type>> {
  type: string;
  name?: string;
  /** What a reference leads to, or the operand of an operator. */
  target?: number | Type | { packageName?: string; qualifiedName?: string };
  refersToTypeParameter?: boolean;
  value?: string | number | boolean | null | { negative: boolean; value: string };
  operator?: string;
  declaration?: Reflection;
  asserts?: boolean;
  isOptional?: boolean;
  parameter?: string;
  readonlyModifier?: '+' | '-';
  optionalModifier?: '+' | '-';
  head?: string;
  tail?: [Type, string][];
}
