// What a name means: through imports, `import *` and base classes.
import type { Problems } from '../../model/diagnostic.ts';
import { remember } from '../../model/lazy.ts';
import type { Definition } from './definition.ts';
import type { Module, Modules } from './modules.ts';

/** Something that is defined, as opposed to imported. There is one for each definition. */
export interface PythonObject {
  /** The dotted name of where it is defined. */
  path: string;
  definition: Definition;
  module: Module;
  parent?: PythonObject;
}

/** A name that a module or class has. */
export interface Binding {
  name: string;
  object: PythonObject;
  /** The line that defines or imports it. */
  line: number;
  isImported?: boolean;
  inheritedFrom?: PythonObject;
}

/** The absolute name of a module that `module` imports. */
function absolute(written: string, { name, folders }: Module): string {
  const dots = written.search(/[^.]|$/);
  if (dots === 0) return written;
  const parts = name.split('.');
  const base = parts.slice(0, parts.length - dots + Number(folders.length > 0));
  return [...base, written.slice(dots)].filter(Boolean).join('.');
}

export class Names {
  readonly modules: Modules;
  readonly #problems: Problems;
  readonly #objects = new Map<Definition, PythonObject>();
  readonly #ancestors = new Map<PythonObject, PythonObject[]>();
  /** What is being looked up, so that a cycle ends. */
  readonly #pending = new Set<string>();

  constructor(modules: Modules, problems: Problems) {
    this.modules = modules;
    this.#problems = problems;
  }

  #unlessPending<T>(key: string, work: () => T): T | undefined {
    if (this.#pending.has(key) || this.#pending.size > 500) return undefined;
    this.#pending.add(key);
    try {
      return work();
    } finally {
      this.#pending.delete(key);
    }
  }

  module(name: string): PythonObject | undefined {
    const module = this.modules.find(name);
    return (
      module &&
      remember(this.#objects, module.definition, () => ({ path: name, definition: module.definition, module }))
    );
  }

  submodule({ definition, path }: PythonObject, name: string): PythonObject | undefined {
    return definition.kind === 'module' ? this.module(`${path}.${name}`) : undefined;
  }

  #imported({ from, file, line, name }: Definition, owner: PythonObject): PythonObject | undefined {
    const source = from && this.module(absolute(from.module, owner.module));
    const wanted = from?.name;
    if (!source || !wanted) return source;
    const isCycle = this.#pending.has(`${source.path}:${wanted}`);
    const found = this.own(source, wanted) ?? this.submodule(source, wanted);
    if (!found && isCycle && source.definition.members?.get(wanted)?.kind === 'import')
      this.#problems.warn(
        { file, line },
        `the imports of "${name}" form a cycle`,
        'import it from where it is defined',
      );
    return found;
  }

  #starred(owner: PythonObject): { source: PythonObject; line: number }[] {
    return (owner.definition.stars ?? []).flatMap(({ module, line }) => {
      const source = this.module(absolute(module, owner.module));
      return source ? { source, line } : [];
    });
  }

  /** What a module or class itself defines or imports under a name. */
  own(owner: PythonObject, name: string): PythonObject | undefined {
    const definition = owner.definition.members?.get(name);
    if (definition && definition.kind !== 'import') {
      const made = { path: `${owner.path}.${name}`, definition, module: owner.module, parent: owner };
      return remember(this.#objects, definition, () => made);
    }
    return this.#unlessPending(`${owner.path}:${name}`, () => {
      if (definition) return this.#imported(definition, owner);
      for (const { source } of this.#starred(owner).reverse()) {
        const found = (this.exportsOf(source)?.includes(name) ?? !name.startsWith('_')) && this.own(source, name);
        if (found) return found;
      }
      return undefined;
    });
  }

  member(owner: PythonObject, name: string): PythonObject | undefined {
    for (const one of [owner, ...this.ancestorsOf(owner)]) {
      const found = this.own(one, name);
      if (found) return found;
    }
    return undefined;
  }

  /** A package may have a module and a function of one name, and the rest of the path tells which is meant. */
  #below(owner: PythonObject | undefined, [name, ...rest]: string[]): PythonObject | undefined {
    if (!owner || name === undefined) return owner;
    return this.#below(this.submodule(owner, name), rest) ?? this.#below(this.member(owner, name), rest);
  }

  find(dotted: string): PythonObject | undefined {
    const [top = '', ...rest] = dotted.split('.');
    return this.#below(this.module(top), rest);
  }

  exportsOf(module: PythonObject): string[] | undefined {
    const listed = (name: string): string[] => {
      const other = this.inScope(name.slice(0, -'.__all__'.length), module).object;
      return (other && this.#unlessPending(`${other.path} exports`, () => this.exportsOf(other))) ?? [];
    };
    const { exports } = module.definition;
    return exports?.some((name) => name.includes('.'))
      ? exports.flatMap((name) => (name.includes('.') ? listed(name) : name))
      : exports;
  }

  /** What a dotted name in the code of `scope` stands for. `path` is also known for what is imported from elsewhere. */
  inScope(dotted: string, scope: PythonObject): { path?: string; object?: PythonObject } {
    const [first = '', ...rest] = dotted.split('.');
    for (let owner: PythonObject | undefined = scope; owner; owner = owner.parent) {
      const head = this.own(owner, first);
      const object = this.#below(head, rest);
      if (head) return { path: object?.path ?? [head.path, ...rest].join('.'), object };
      const from = owner.definition.members?.get(first)?.from;
      if (from) return { path: [absolute(from.module, owner.module), from.name ?? [], rest].flat().join('.') };
    }
    return {};
  }

  /** The classes that a class inherits from, nearest first. A shared base comes after all that inherit from it. */
  ancestorsOf(object: PythonObject): PythonObject[] {
    const { definition, parent, path } = object;
    if (!definition.bases?.length || !parent) return [];
    const known = this.#ancestors.get(object);
    if (known) return known;
    const lines = this.#unlessPending(`${path} bases`, () =>
      (definition.bases ?? []).flatMap((written) => {
        const base = this.inScope(written.replace(/\[.*/s, ''), parent).object;
        // `class A(A)` extends an import of that name.
        if (base?.definition.kind !== 'class' || base === object) return [];
        if (!this.#pending.has(`${base.path} bases`)) return [base, ...this.ancestorsOf(base)];
        const { file, line } = definition;
        this.#problems.warn({ file, line }, `the bases of "${path}" form a cycle`, 'remove one of them');
        return [];
      }),
    );
    const ancestors = [...new Set(lines?.reverse())].reverse();
    if (lines) this.#ancestors.set(object, ancestors);
    return ancestors;
  }

  /** What a module or class itself has. `isWanted` spares the reading of modules whose names it only imports. */
  bindingsOf(owner: PythonObject, isWanted: (name: string) => boolean): Binding[] {
    const lines = new Map([...(owner.definition.members ?? [])].map(([name, { line }]) => [name, line]));
    for (const { source, line } of this.#starred(owner))
      for (const name of this.#starNames(source)) if (!lines.has(name)) lines.set(name, line);
    return [...lines].flatMap(([name, line]): Binding[] => {
      const isImported = (owner.definition.members?.get(name)?.kind ?? 'import') === 'import';
      const object = !isImported || isWanted(name) ? this.own(owner, name) : undefined;
      return object ? [{ name, object, line, isImported }] : [];
    });
  }

  #starNames(source: PythonObject): string[] {
    const below = (): string[] => this.#starred(source).flatMap((one) => this.#starNames(one.source));
    const all = (): string[] => [
      ...(source.definition.members?.keys() ?? []),
      ...(this.#unlessPending(`${source.path} *`, below) ?? []),
    ];
    return this.exportsOf(source) ?? all().filter((name) => !name.startsWith('_'));
  }

  /** The names of an object: where it is defined, and in each package above that imports it. */
  pathsOf(object: PythonObject): string[] {
    const { parent, definition, module, path } = object;
    if (!parent) return [path];
    if (parent.definition.kind === 'class') return this.pathsOf(parent).map((one) => `${one}.${definition.name}`);
    const packages = [...module.name.matchAll(/\./g)].map(({ index }) => module.name.slice(0, index));
    const importing = packages.filter((name) => {
      const owner = this.module(name);
      return owner && this.own(owner, definition.name) === object;
    });
    return [path, ...importing.map((name) => `${name}.${definition.name}`)];
  }
}
