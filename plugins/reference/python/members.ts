// Which members of a module or class are shown, and in which order.
import { byCodeUnit } from '../../model/order.ts';
import type { Definition } from './definition.ts';
import type { Binding, Names, PythonObject } from './names.ts';
import type { PythonOptions } from './options.ts';

const KIND_ORDER: Definition['kind'][][] = [['attribute', 'property'], ['type'], ['class'], ['function'], ['module']];

export const isPrivate = (name: string): boolean => name.startsWith('_') && !/^__.+__$/.test(name);

/** A package that has no `__all__` offers what it imports from its own modules. */
function offers(owner: PythonObject, name: string, names: Names, { filters }: PythonOptions): boolean {
  const exports = names.exportsOf(owner);
  if (exports || filters !== 'public' || owner.definition.kind !== 'module') return exports?.includes(name) ?? false;
  const from = owner.definition.members?.get(name)?.from;
  const isOwn =
    !from || (from.name !== undefined && (from.module.startsWith('.') || from.module.startsWith(`${owner.path}.`)));
  return owner.module.folders.length > 0 && isOwn && !name.startsWith('_');
}

function isPublic(
  { name, object: { definition }, isImported }: Binding,
  owner: PythonObject,
  exports?: string[],
): boolean {
  if (exports) return exports.includes(name);
  if (name.startsWith('_')) return !isPrivate(name) && definition.doc !== undefined;
  // A logger or a type variable is a module's own business.
  const isHelper =
    owner.definition.kind === 'module' && definition.kind === 'attribute' && !definition.doc && !isImported;
  return (
    !isHelper || (/^[A-Z]./.test(name) && !/^(?:\w+\.)?(?:TypeVar|ParamSpec|getLogger)\(/.test(definition.value ?? ''))
  );
}

function passes(name: string, filters: string[]): boolean {
  const last = filters.findLast((filter) => new RegExp(filter.replace(/^!/, '')).test(name));
  return last === undefined
    ? filters.length === 0 || filters.some((one) => one.startsWith('!'))
    : !last.startsWith('!');
}

export function inheritedBy(owner: PythonObject, names: Names): Binding[] {
  const taken = new Set(owner.definition.members?.keys());
  return names.ancestorsOf(owner).flatMap((inheritedFrom) =>
    names
      .bindingsOf(inheritedFrom, () => false)
      .filter(({ name }) => !taken.has(name) && taken.add(name))
      .map((binding) => ({ ...binding, inheritedFrom })),
  );
}

/** Its own docstring, or that of the member that it overrides. */
export function docOf({ definition, parent }: PythonObject, names: Names): Definition['doc'] {
  if (definition.doc || !parent || definition.name === '__init__') return definition.doc;
  return names
    .ancestorsOf(parent)
    .map((base) => base.definition.members?.get(definition.name)?.doc)
    .find(Boolean);
}

function isDocumented(definition: Definition): boolean {
  const hasDoc = definition.doc !== undefined || /\bDoc\(/.test(definition.type ?? '');
  return hasDoc || [...(definition.members?.values() ?? [])].some(isDocumented);
}

export function submodulesOf(owner: PythonObject, names: Names, isWanted: (name: string) => boolean): Binding[] {
  if (owner.definition.kind !== 'module') return [];
  return names.modules
    .namesIn(owner.module.folders)
    .filter(isWanted)
    .flatMap((name) => {
      const object = names.submodule(owner, name);
      return object ? { name, object, line: 0 } : [];
    });
}

export function membersOf(owner: PythonObject, names: Names, options: PythonOptions, isRoot: boolean): Binding[] {
  const { filters, inherited, undocumented, order, mergeInit } = options;
  const chosen = isRoot ? options.members : undefined;
  const listed = Array.isArray(chosen) ? chosen : undefined;
  const exports = names.exportsOf(owner);
  const own = names.bindingsOf(
    owner,
    (name) => chosen === true || (listed?.includes(name) ?? offers(owner, name, names, options)),
  );
  const isInherited = ({ name, inheritedFrom }: Binding): boolean => {
    // What a private base gives is described nowhere else.
    if (inherited === 'listed') return isPrivate(inheritedFrom?.definition.name ?? '');
    return Array.isArray(inherited) ? inherited.includes(name) : inherited || Boolean(listed?.includes(name));
  };
  const submodules = options.submodules
    ? submodulesOf(owner, names, (name) => !isPrivate(name) || filters !== 'public')
    : [];
  const all = [
    ...own.filter(({ object }) => object.definition.kind !== 'module'),
    ...(inherited === false && !listed ? [] : inheritedBy(owner, names).filter(isInherited)),
    ...submodules,
  ];
  const isShown = (binding: Binding): boolean => {
    const { name, object, inheritedFrom } = binding;
    if (name === '__init__' && mergeInit) return false;
    if (listed?.includes(name) || (inheritedFrom && Array.isArray(inherited))) return true;
    if (chosen === false || listed)
      return inheritedFrom !== undefined && inherited === true && !listed?.length && passes(name, ['!^_']);
    const isModule = object.definition.kind === 'module';
    const isPicked = filters === 'public' ? isModule || isPublic(binding, owner, exports) : passes(name, filters);
    return (chosen === true || isPicked) && (undocumented || isModule || isDocumented(object.definition));
  };
  const rank = listed ?? (order === 'exports' ? exports : undefined);
  const shown = all.filter(isShown).sort((a, b) => {
    if (rank) return (rank.indexOf(a.name) >>> 0) - (rank.indexOf(b.name) >>> 0);
    return order === 'alphabetical' ? byCodeUnit(a.name, b.name) : a.line - b.line;
  });
  if (!options.groupByKind) return shown;
  return KIND_ORDER.flatMap((kinds) => shown.filter(({ object }) => kinds.includes(object.definition.kind)));
}
