// What one file of Python says, as plain data. Expressions are kept as they were typed.

export interface Docstring {
  /** Without its indentation. */
  text: string;
  file: string;
  line: number;
}

export interface Parameter {
  /** With its stars. `/` and `*` stand for themselves. */
  name: string;
  type?: string;
  default?: string;
}

export interface Definition {
  kind: 'module' | 'class' | 'function' | 'property' | 'attribute' | 'type' | 'import';
  name: string;
  file: string;
  line: number;
  endLine: number;
  doc?: Docstring;
  members?: Map<string, Definition>;
  /** Of an import: the module, with the dots of a relative one, and what is taken from it. */
  from?: { module: string; name?: string };
  /** Of a module: those of its `import *` lines, and its `__all__`, in which a name that ends in `.__all__` is a list. */
  stars?: { module: string; line: number }[];
  exports?: string[];
  decorators?: string[];
  bases?: string[];
  typeParameters?: string;
  parameters?: Parameter[];
  /** What a function returns, or the annotation of an attribute. */
  type?: string;
  value?: string;
  overloads?: Definition[];
  isAsync?: boolean;
  isWritable?: boolean;
  /** It is set on `self`, and not in the body of its class. */
  isOnInstance?: boolean;
}

/** The last part of a decorator's name, without its arguments. */
export const decoratorName = (decorator: string): string => /(\w*)\s*(?:\(|$)/.exec(decorator)?.[1] ?? '';

export const hasDecorator = ({ decorators = [] }: Definition, names: RegExp): boolean =>
  decorators.some((decorator) => names.test(decoratorName(decorator)));

/** A module with the types of its stub, and with what only the stub has. */
export function withStub(own: Definition, stub: Definition): Definition {
  if (own.kind !== stub.kind) return own.kind === 'attribute' ? { ...stub, doc: stub.doc ?? own.doc } : own;
  const members = own.members && new Map(own.members);
  for (const [name, declared] of stub.members ?? []) {
    const defined = members?.get(name);
    members?.set(name, defined ? withStub(defined, declared) : declared);
  }
  const typeOf = (name: string): string | undefined => stub.parameters?.find((one) => one.name === name)?.type;
  return {
    ...own,
    members,
    doc: own.doc ?? stub.doc,
    type: stub.type ?? own.type,
    overloads: stub.overloads ?? own.overloads,
    exports: own.exports ?? stub.exports,
    parameters: own.parameters?.map((one) => ({ ...one, type: typeOf(one.name) ?? one.type })),
  };
}
