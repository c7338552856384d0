// Goes through a script's syntax tree in the order of its statements, and works out the values that are spelled out.
import type { Function as FunctionNode, Node, Program } from '@babel/types';
import { printable } from '../../../model/escape.ts';
import { enter, readCall } from './calls.ts';
import { memberOf, readItems, readKey, readMap, readTemplate } from './literals.ts';
import { childrenOf, lastName } from './parse.ts';
import { Scope } from './scope.ts';
import type { Value, Values } from './values.ts';
import { assign, declare, declareIn, unpack } from './variables.ts';

/** A value that was met under a name, at a position in the text. */
export interface Sighting {
  name: string;
  start: number;
  value: Value;
}

export class Reader {
  readonly values: Values;
  readonly top = new Scope(undefined, true);
  readonly properties: Sighting[] = [];
  readonly firstArguments: Sighting[] = [];
  /** The functions that have been read, and those that are being read. */
  readonly entered = new Set<Node>();
  readonly active = new Set<Node>();
  readonly #functions: Value[] = [];
  readonly exported?: Value;
  #defaultExport?: Value;

  constructor(program: Program, values: Values) {
    this.values = values;
    const exports = new Map<string, Value>();
    const module = new Map([['exports', values.at(program, exports)]]);
    this.top.variables.set('module', values.at(program, module)).set('exports', values.at(program, exports));
    this.readBlock(program.body, this.top);
    // The tool may call what the script itself does not.
    for (const one of this.#functions) if (one.closure && !this.entered.has(one.closure.node)) enter(this, one, false);
    const assigned = module.get('exports');
    this.exported = this.#defaultExport ?? (assigned?.value === exports && exports.size === 0 ? undefined : assigned);
  }

  readBlock(statements: Node[], scope: Scope): void {
    for (const statement of statements) {
      const node = 'declaration' in statement ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration' && node.id) scope.variables.set(node.id.name, this.read(node, scope));
    }
    for (const statement of statements) if (!scope.body.result) this.#readStatement(statement, scope);
  }

  read(node: Node, scope: Scope, isStatement = false): Value {
    const { values } = this;
    values.spend(1);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return values.at(node, printable(String(node.value)));
      case 'NullLiteral':
        return values.at(node, null);
      case 'TemplateLiteral':
        return readTemplate(this, node, scope);
      case 'ArrayExpression':
        return readItems(this, node, node.elements, scope);
      case 'ObjectExpression':
        return readMap(this, node, scope);
      case 'Identifier': {
        if (node.name === 'undefined') return values.at(node, null);
        return scope.holding(node.name)?.get(node.name) ?? values.code(node);
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const owner = this.read(node.object, scope);
        return memberOf(this, node, owner, readKey(this, node.property, node.computed, scope)) ?? values.code(node);
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
        return readCall(this, node, scope, isStatement);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return this.read(node.expression, scope, isStatement);
      case 'AwaitExpression':
        return this.read(node.argument, scope, isStatement);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        return this.#function(node, scope);
      case 'AssignmentExpression': {
        const right = this.read(node.right, scope);
        const value = node.operator === '=' ? right : values.code(node, right);
        const within = node.operator === '=' ? scope : new Scope(scope, false);
        unpack(this, node.left, value, scope, (target, part) => assign(this, target, part, within));
        return value;
      }
      case 'UpdateExpression':
      case 'UnaryExpression':
        if (!['++', '--', 'delete'].includes(node.operator)) this.read(node.argument, scope, isStatement);
        else assign(this, node.argument, values.code(node), new Scope(scope, false));
        return values.code(node);
      default: {
        // A condition, a loop or an operator: its parts may run once, often or never.
        const inner = new Scope(scope, false);
        const parts = childrenOf(node).map((child) => this.#readStatement(child, inner, isStatement));
        return values.code(
          node,
          parts.findLast((part) => part?.partOf ?? part?.value),
        );
      }
    }
  }

  #function(node: FunctionNode, scope: Scope): Value {
    const value = { ...this.values.code(node), closure: { node, scope } };
    this.#functions.push(value);
    return value;
  }

  /** Gives a value only if the node is no statement after all. */
  #readStatement(node: Node, scope: Scope, isStatement = false): Value | undefined {
    const { values } = this;
    if (node.type === 'VariableDeclaration') declare(this, node, scope);
    else if (node.type === 'ExpressionStatement') this.read(node.expression, scope, true);
    else if (node.type === 'BlockStatement') this.readBlock(node.body, new Scope(scope, scope.isCertain));
    else if (node.type === 'ExportDefaultDeclaration') this.#defaultExport = this.read(node.declaration, scope);
    else if (node.type === 'TSExportAssignment') this.#defaultExport = this.read(node.expression, scope);
    else if (node.type === 'ExportNamedDeclaration') {
      if (node.declaration) this.#readStatement(node.declaration, scope);
      for (const one of node.specifiers)
        if (lastName(one.exported) === 'default')
          this.#defaultExport = 'local' in one && !node.source ? this.read(one.local, scope) : values.code(node);
    } else if (node.type === 'ReturnStatement') {
      const value = node.argument ? this.read(node.argument, scope) : values.at(node, null);
      if (scope === scope.body) scope.result = value;
      else scope.body.earlyReturns.push({ value, code: values.code(node) });
    } else if (node.type === 'ForOfStatement' || node.type === 'ForInStatement' || node.type === 'CatchClause') {
      const inner = new Scope(scope, false);
      const item = values.code(node, 'right' in node ? this.read(node.right, scope) : undefined);
      const variable = 'left' in node ? node.left : node.param;
      if (variable?.type === 'VariableDeclaration') declare(this, variable, inner, item);
      else if (variable) unpack(this, variable, item, inner, declareIn(inner));
      this.#readStatement(node.body, inner);
    } else return this.read(node, scope, isStatement);
    return undefined;
  }
}
