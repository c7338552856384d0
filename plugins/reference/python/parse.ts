// Reads the definitions of a module from its syntax tree. The bodies of functions are passed over, but for `__init__`.
import { Language, type Node, Parser } from 'web-tree-sitter';
import { once } from '../../model/lazy.ts';
import { packageFile } from '../../model/package.ts';
import { type Definition, type Docstring, decoratorName, hasDecorator, type Parameter } from './definition.ts';
import { cleanDocstring, stringsIn } from './literals.ts';

export interface ParsedModule {
  definition: Definition;
  /** The line of its first syntax error. */
  errorLine?: number;
}

interface Scope {
  file: string;
  owner: Definition;
  /** Within `__init__`, the name of its first parameter. */
  self?: string;
}

const BRANCHES = /^(?:(?:if|try|with)_statement|(?:elif|else|except|finally)_clause|block|ERROR)$/;

const childrenOf = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter((child) => child !== null) ?? [];
const field = (node: Node, name: string): string | undefined => node.childForFieldName(name)?.text;

const spanOf = (node: Node, { file }: Scope): Pick<Definition, 'file' | 'line' | 'endLine'> => ({
  file,
  line: node.startPosition.row + 1,
  endLine: node.endPosition.row + 1,
});

function docstringIn(statement: Node | undefined, file: string): Docstring | undefined {
  const string = statement?.type === 'expression_statement' ? statement.firstNamedChild : undefined;
  if (string?.type !== 'string' && string?.type !== 'concatenated_string') return undefined;
  const { text, skipped } = cleanDocstring(stringsIn(string.text).join(''));
  return text === '' ? undefined : { text, file, line: string.startPosition.row + 1 + skipped };
}

const openingDocstring = (body: Node | null, file: string): Docstring | undefined =>
  docstringIn(
    childrenOf(body).find(({ type }) => type !== 'comment'),
    file,
  );

/** Sphinx's `#:` comments, above an assignment or after it. */
function commentDoc(statements: Node[], index: number, file: string): Docstring | undefined {
  const isDoc = (node: Node | undefined): node is Node => node?.type === 'comment' && node.text.startsWith('#:');
  const endsLineOf = (at: number): boolean => statements[at]?.startPosition.row === statements[at - 1]?.endPosition.row;
  let first = index;
  while (isDoc(statements[first - 1]) && !endsLineOf(first - 1)) first--;
  const after = statements[index + 1];
  const comments = isDoc(after) && endsLineOf(index + 1) ? [after] : statements.slice(first, index);
  const text = comments.map((comment) => comment.text.replace(/^#: ?/, '')).join('\n');
  return comments[0] && { text, file, line: comments[0].startPosition.row + 1 };
}

function parameterOf(node: Node): Parameter {
  const name = field(node, 'name') ?? (node.type === 'typed_parameter' ? node.firstNamedChild?.text : node.text);
  return { name: name ?? '', type: field(node, 'type'), default: field(node, 'value') };
}

function addFunction(definition: Definition, { owner }: Scope): void {
  const members = owner.members as Map<string, Definition>;
  const known = members.get(definition.name);
  const accessor = definition.decorators?.find((one) => /\.(?:setter|deleter)$/.test(one));
  if (accessor && known?.kind === 'property') known.isWritable ||= decoratorName(accessor) === 'setter';
  else if (hasDecorator(definition, /^(?:\w+_?)?property$/) && owner.kind === 'class')
    members.set(definition.name, { ...definition, kind: 'property' });
  else {
    const overloads = [...(known?.overloads ?? []), ...(hasDecorator(definition, /^overload$/) ? [definition] : [])];
    const doc = definition.doc ?? known?.doc;
    members.set(definition.name, { ...definition, doc, overloads: overloads.length > 0 ? overloads : undefined });
  }
}

function readDefinition(whole: Node, scope: Scope): void {
  const node = whole.childForFieldName('definition') ?? whole;
  const body = node.childForFieldName('body');
  const decorators = node === whole ? [] : childrenOf(whole).filter(({ type }) => type === 'decorator');
  const common = {
    ...spanOf(whole, scope),
    name: field(node, 'name') ?? '',
    doc: openingDocstring(body, scope.file),
    decorators: decorators.map((one) => one.firstNamedChild?.text ?? ''),
    typeParameters: field(node, 'type_parameters'),
  };
  if (node.type === 'class_definition') {
    const bases = childrenOf(node.childForFieldName('superclasses')).filter(
      ({ type }) => type !== 'keyword_argument' && type !== 'comment',
    );
    const owner: Definition = { ...common, kind: 'class', bases: bases.map(({ text }) => text), members: new Map() };
    scope.owner.members?.set(owner.name, owner);
    readBlock(body, { file: scope.file, owner });
    return;
  }
  const parameters = childrenOf(node.childForFieldName('parameters'))
    .filter(({ type }) => type !== 'comment')
    .map(parameterOf);
  const isAsync = node.firstChild?.type === 'async';
  addFunction({ ...common, kind: 'function', parameters, type: field(node, 'return_type'), isAsync }, scope);
  if (common.name === '__init__' && scope.owner.kind === 'class' && parameters[0])
    readBlock(body, { ...scope, self: parameters[0].name });
}

function readImport(node: Node, scope: Scope): void {
  const { members, stars } = scope.owner;
  const module = field(node, 'module_name')?.replace(/\s/g, '');
  const span = spanOf(node, scope);
  if (module && node.lastNamedChild?.type === 'wildcard_import') stars?.push({ module, line: span.line });
  for (const item of node.childrenForFieldName('name')) {
    const alias = item && field(item, 'alias');
    const path = (item && field(item, 'name')) ?? item?.text ?? '';
    const name = alias ?? path.split('.')[0] ?? '';
    const from = module ? { module, name: path } : { module: alias ? path : name };
    // A fallback in another branch does not replace what was defined.
    if (!members?.has(name) || node.parent?.type === 'module')
      members?.set(name, { ...span, kind: 'import', name, from });
  }
}

const exportsIn = (code: string): string[] => {
  const plain = code.replace(/#.*/g, '');
  return [...(plain.match(/[\w.]+\.__all__/g) ?? []), ...stringsIn(plain)];
};

function readAssignment(node: Node, doc: Docstring | undefined, scope: Scope): void {
  const { owner, self } = scope;
  const names: string[] = [];
  let last = node;
  for (let one: Node | null = node; one?.type === 'assignment'; one = one.childForFieldName('right')) {
    names.push(field(one, 'left') ?? '');
    last = one;
  }
  const [type, value] = [field(node, 'type'), field(last, 'right')];
  for (const typed of names) {
    const name = self ? (typed.startsWith(`${self}.`) ? typed.slice(self.length + 1) : '') : typed;
    if (name === '__all__' && owner.kind === 'module') owner.exports = exportsIn(value ?? '');
    if (!/^[\p{L}\p{N}_]+$/u.test(name) || name === '__all__') continue;
    const known = owner.members?.get(name);
    const made: Definition = { ...spanOf(node, scope), kind: 'attribute', name, type, value, doc };
    if (known?.kind === 'attribute') {
      // The first branch that sets it says most, and a value in the class says more than one in `__init__`.
      const isWeaker = self !== undefined || node.parent?.parent?.type !== 'module';
      const [first, second] = isWeaker ? [known, made] : [made, known];
      const merged = { type: first.type ?? second.type, doc: first.doc ?? second.doc };
      owner.members?.set(name, { ...first, ...merged });
    } else if (!known || (!self && doc)) owner.members?.set(name, { ...made, isOnInstance: self !== undefined });
  }
}

function readBlock(block: Node | null, scope: Scope): void {
  const statements = childrenOf(block);
  for (const [index, node] of statements.entries()) {
    const { type } = node;
    if (BRANCHES.test(type)) {
      if (!/^__name__\s*==/.test(field(node, 'condition') ?? '')) readBlock(node, scope);
    } else if (type === 'expression_statement') {
      const inner = node.firstNamedChild;
      if (inner?.type === 'assignment') {
        const next = statements.slice(index + 1, index + 4).find((one) => one.type !== 'comment');
        readAssignment(inner, docstringIn(next, scope.file) ?? commentDoc(statements, index, scope.file), scope);
      } else if (
        scope.owner.exports &&
        inner?.type !== 'string' &&
        /^__all__\s*(?:\+=|\.extend|\.append)/.test(node.text)
      )
        scope.owner.exports.push(...exportsIn(node.text.slice('__all__'.length)));
    } else if (scope.self) continue;
    else if (type.endsWith('_definition')) readDefinition(node, scope);
    else if (type.startsWith('import_')) readImport(node, scope);
    else if (type === 'type_alias_statement') {
      // `type(x).a = 1` is parsed as such a statement too.
      const [, name, typeParameters] = /^([\p{L}\p{N}_]+)(\[.*\])?$/su.exec(field(node, 'left') ?? '') ?? [];
      const [value, doc] = [field(node, 'right'), docstringIn(statements[index + 1], scope.file)];
      if (name)
        scope.owner.members?.set(name, { ...spanOf(node, scope), kind: 'type', name, typeParameters, value, doc });
    }
  }
}

function firstError(root: Node): number {
  let node = root;
  for (let next: Node | null | undefined = root; next; next = node.children.find((child) => child?.hasError))
    node = next;
  return node.startPosition.row + 1;
}

export const pythonParser = once(async () => {
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(packageFile('dist/python.wasm')));
  return (text: string, file: string): ParsedModule => {
    const definition: Definition = {
      kind: 'module',
      name: '',
      file,
      line: 1,
      endLine: 1,
      members: new Map(),
      stars: [],
    };
    const tree = parser.parse(text);
    if (!tree) return { definition, errorLine: 1 };
    try {
      const root = tree.rootNode;
      definition.doc = openingDocstring(root, file);
      readBlock(root, { file, owner: definition });
      return { definition, errorLine: root.hasError ? firstError(root) : undefined };
    } catch (error) {
      // Blocks that are nested deeper than Python allows.
      if (!(error instanceof RangeError)) throw error;
      return { definition, errorLine: 1 };
    } finally {
      tree.delete();
    }
  };
});
