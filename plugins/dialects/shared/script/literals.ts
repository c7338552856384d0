// Lists, maps and texts as they are spelled out, and the parts of them.
import type { Node, ObjectExpression, TemplateLiteral } from '@babel/types';
import { printable } from '../../../model/escape.ts';
import type { Reader } from './reader.ts';
import type { Scope } from './scope.ts';
import { collectionOf, type Value } from './values.ts';

/** The items of a list, or the arguments of a call. */
export function readItems(
  reader: Reader,
  whole: Node,
  nodes: (Node | null)[],
  scope: Scope,
): Value & { value: Value[] } {
  const { values } = reader;
  const list = { ...values.at(whole, null), value: [] as Value[] };
  for (const node of nodes) {
    if (!node) continue;
    const isSpread = node.type === 'SpreadElement';
    const given = reader.read(isSpread ? node.argument : node, scope);
    const items = isSpread && Array.isArray(given.value) ? given.value : [given];
    values.spend(items.length);
    for (const item of items) list.value.push(item);
    if (isSpread) for (const change of values.changesTo(given)) values.doubt(list, change);
  }
  return list;
}

export function readKey(reader: Reader, key: Node, isComputed: boolean, scope: Scope): string | undefined {
  const name = key.type === 'Identifier' && !isComputed ? key.name : reader.read(key, scope).value;
  return typeof name === 'string' ? name : undefined;
}

export function readMap(reader: Reader, node: ObjectExpression, scope: Scope): Value {
  const { values } = reader;
  const entries = new Map<string, Value>();
  const map = values.at(node, entries);
  for (const part of node.properties) {
    if (part.type === 'SpreadElement') {
      const given = reader.read(part.argument, scope);
      if (given.value instanceof Map) {
        values.spend(given.value.size);
        for (const [key, child] of given.value) entries.set(key, child);
      } else values.doubt(map, values.code(part.argument));
      for (const change of values.changesTo(given)) values.doubt(map, change);
      continue;
    }
    const key = readKey(reader, part.key, part.computed, scope);
    const given = reader.read(part.type === 'ObjectProperty' ? part.value : part, scope);
    const entry = { ...given, place: values.at(part, null).place };
    if (key === undefined) values.doubt(map, values.code(part.key));
    else {
      entries.set(key, entry);
      reader.properties.push({ name: key, start: part.start ?? 0, value: entry });
    }
  }
  return map;
}

export function readTemplate(reader: Reader, node: TemplateLiteral, scope: Scope): Value {
  const parts = node.expressions.map((part) => reader.read(part, scope).value);
  if (!parts.every((part) => typeof part === 'string')) return reader.values.code(node);
  for (const part of parts) reader.values.spend(part.length);
  const text = node.quasis.map(({ value }, index) => (value.cooked ?? '') + (parts[index] ?? '')).join('');
  return reader.values.at(node, printable(text));
}

/** What a list or map has under a key. Undefined if a map is known to have nothing there. */
export function memberOf({ values }: Reader, node: Node, owner: Value, key: string | undefined): Value | undefined {
  const collection = collectionOf(owner);
  if (!collection || key === undefined) return values.code(node, owner);
  const child = Array.isArray(collection) ? collection[Number(key)] : collection.get(key);
  if (collectionOf(child) || child?.closure) return child;
  if (values.changesTo(owner).length > 0) return values.code(node, owner);
  return Array.isArray(collection) ? (child ?? values.code(node)) : child;
}
