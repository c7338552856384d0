// Declarations and assignments.
import type { Node, VariableDeclaration } from '@babel/types';
import { memberOf, readKey } from './literals.ts';
import { childrenOf } from './parse.ts';
import type { Reader } from './reader.ts';
import type { Scope } from './scope.ts';
import { collectionOf, type Value } from './values.ts';

type Store = (target: Node, value: Value) => void;

/** Takes a value apart as a pattern such as `{ a, b = 1 }` does, and stores each part. */
export function unpack(reader: Reader, target: Node, given: Value | undefined, scope: Scope, store: Store): void {
  const { values } = reader;
  const value = given ?? values.at(target, null);
  if (target.type === 'AssignmentPattern')
    unpack(reader, target.left, given ?? reader.read(target.right, scope), scope, store);
  else if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern')
    for (const part of childrenOf(target)) {
      const isProperty = part.type === 'ObjectProperty';
      const key = isProperty ? readKey(reader, part.key, part.computed, scope) : undefined;
      unpack(reader, isProperty ? part.value : part, memberOf(reader, part, value, key), scope, store);
    }
  else if (target.type === 'RestElement') unpack(reader, target.argument, values.code(target, given), scope, store);
  else store(target, value);
}

export const declareIn =
  ({ variables }: Scope): Store =>
  (target, value) => {
    if (target.type === 'Identifier') variables.set(target.name, value);
  };

/** `looped` is the value of a loop's variable. */
export function declare(reader: Reader, node: VariableDeclaration, scope: Scope, looped?: Value): void {
  for (const { id, init } of node.declarations) {
    const value = init ? reader.read(init, scope) : looped;
    if (node.kind !== 'var') unpack(reader, id, value, scope, declareIn(scope));
    else
      unpack(reader, id, value, scope, (target, part) => {
        if (target.type === 'Identifier' && !scope.body.variables.has(target.name))
          scope.body.variables.set(target.name, reader.values.at(target, null));
        if (value) assign(reader, target, part, scope);
      });
  }
}

function isEmpty(one: Value): boolean {
  const collection = collectionOf(one);
  return collection ? collection.values().next().done === true : one.value === null;
}

export function assign(reader: Reader, target: Node, given: Value, scope: Scope): void {
  const { values } = reader;
  const code = values.code(target);
  const put = (entries: Map<string, Value>, key: string, value: Value): void => {
    const before = entries.get(key);
    entries.set(key, scope.isCertain ? value : values.doubt(before && !isEmpty(before) ? before : value, code));
  };
  if (target.type === 'Identifier') put(scope.holding(target.name) ?? reader.top.variables, target.name, given);
  else if (target.type === 'MemberExpression') {
    const owner = reader.read(target.object, scope);
    const key = readKey(reader, target.property, target.computed, scope);
    if (owner.value instanceof Map && key !== undefined) put(owner.value, key, { ...given, place: code.place });
    else values.doubtAll(owner, code);
  } else values.doubtAll(reader.read(target, scope), code);
}
