// The script's own functions are followed. Any other call gives code, and may change what it is given.
import type { CallExpression, OptionalCallExpression } from '@babel/types';
import { memberOf, readItems, readKey } from './literals.ts';
import { lastName } from './parse.ts';
import type { Reader } from './reader.ts';
import { Scope } from './scope.ts';
import { ownerOf, type Value } from './values.ts';
import { declareIn, unpack } from './variables.ts';

const CHANGES_LIST = /^(?:push|unshift|pop|shift|splice|sort|reverse|fill|copyWithin)$/;
const CHANGES_ARGUMENT = /^(?:assign|defineProperty|defineProperties)$/;
const ONLY_READS = /^(?:log|info|warn|error|debug|dir|table|freeze|forEach)$/;
/** By convention, `defineConfig` and its like only give their argument a type. */
const GIVES_ARGUMENT = /^(?:define\w*Config|freeze)$/;

/** What a function of the script returns. Without `args`, nothing is known of them but what they are a `partOf`. */
export function enter(reader: Reader, callee: Value, isCertain: boolean, args?: Value[], partOf?: Value): Value {
  const { values, entered, active } = reader;
  if (!callee.closure || active.has(callee.closure.node)) return callee;
  const { node } = callee.closure;
  const scope = new Scope(callee.closure.scope, isCertain, true);
  entered.add(node);
  active.add(node);
  for (const [index, param] of node.params.entries())
    unpack(reader, param, args ? args[index] : values.code(param, partOf), scope, declareIn(scope));
  if (node.body.type === 'BlockStatement') reader.readBlock(node.body.body, scope);
  else scope.result = reader.read(node.body, scope);
  active.delete(node);
  const result = scope.result ?? scope.earlyReturns[0]?.value;
  if (!result || node.generator) return values.code(node);
  return scope.earlyReturns.reduce((value, { code }) => values.doubt(value, code), result);
}

/** A call that `isStatement` is made for its effect, since its result is not used. */
export function readCall(
  reader: Reader,
  node: CallExpression | OptionalCallExpression,
  scope: Scope,
  isStatement: boolean,
): Value {
  const { values } = reader;
  const { callee } = node;
  const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
  const owner = reader.read(isMethod ? callee.object : callee, scope);
  const called = isMethod
    ? memberOf(reader, callee, owner, readKey(reader, callee.property, callee.computed, scope))
    : owner;
  const list = readItems(reader, node, node.arguments, scope);
  const args = list.value;
  const [first] = args;
  const name = lastName(callee);
  if (first) reader.firstArguments.push({ name, start: node.start ?? 0, value: first });

  if (called?.closure) {
    const isCounted = !node.arguments.some(({ type }) => type === 'SpreadElement');
    const result = enter(reader, called, scope.isCertain, isCounted ? args : undefined, list);
    return result.value === null && result.tag ? values.code(node, result) : result;
  }
  if (first && GIVES_ARGUMENT.test(name)) return first;

  const receiver = isMethod ? ownerOf(owner) : undefined;
  const code = values.code(node, receiver ?? args.find(ownerOf));
  if (Array.isArray(owner.value) && scope.isCertain && (name === 'push' || name === 'unshift')) {
    if (name === 'unshift') values.spend(owner.value.length);
    for (const item of name === 'push' ? args : args.toReversed()) owner.value[name](item);
    for (const change of values.changesTo(list)) values.doubt(owner, change);
    return code;
  }
  for (const argument of args) enter(reader, argument, false, undefined, receiver);
  if (CHANGES_LIST.test(name)) values.doubtAll(receiver, code);
  else if (CHANGES_ARGUMENT.test(name)) values.doubtAll(first, code);
  else if (isStatement && !ONLY_READS.test(name)) for (const one of [receiver, ...args]) values.doubtAll(one, code);
  else if (name === 'forEach' && !first?.closure) values.doubtAll(receiver, code);
  return code;
}
