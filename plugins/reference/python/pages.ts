// A page for each public module of a package.
import type { ApiSymbol, ReferencePage } from '../model.ts';
import { fileNamer } from '../pages.ts';
import { membersOf, submodulesOf } from './members.ts';
import type { Binding, Names, PythonObject } from './names.ts';
import type { DocstringStyle, PythonOptions } from './options.ts';
import { SymbolMaker } from './symbols.ts';

const isShownModule = (name: string): boolean => !/^_|^(?:tests?|conftest|test_.*)$/.test(name);

export function modulePages(
  top: PythonObject,
  names: Names,
  options: PythonOptions & { style: DocstringStyle },
): ReferencePage[] {
  const below = (module: PythonObject): PythonObject[] =>
    submodulesOf(module, names, isShownModule).map(({ object }) => object);
  const all = (module: PythonObject): PythonObject[] => [module, ...below(module).flatMap(all)];
  const modules = all(top);

  // An object is described once: in its own module if that shows it, and else in the highest that does.
  const homes = new Map<PythonObject, PythonObject>();
  for (const module of modules.toSorted((a, b) => a.path.split('.').length - b.path.split('.').length))
    for (const { object, isImported } of membersOf(module, names, options, true))
      if (!isImported || !homes.has(object)) homes.set(object, module);

  const nameFor = fileNamer();
  const pagesOf = (module: PythonObject, folder: string): ReferencePage[] => {
    const maker = new SymbolMaker(names, options);
    const isElsewhere = ({ object }: Binding): boolean => homes.get(object) !== module;
    const symbol = maker.make(module.path, { object: module }, [], isElsewhere);
    const inner = below(module).map((one) => ({ one, pages: pagesOf(one, nameFor(folder, one.definition.name)) }));
    const shown = inner.filter(({ pages }) => pages.length > 0);
    const listed: ApiSymbol[] = [...shown.map(({ one }) => maker.brief(one.path, one)), ...(symbol.listed ?? [])];
    if (module !== top && listed.length + symbol.sections.length + (symbol.members?.length ?? 0) === 0) return [];
    const hasSummary = symbol.sections.some(({ type }) => type === 'summary');
    const sections =
      hasSummary || listed.length === 0 ? symbol.sections : [...symbol.sections, { type: 'summary' } as const];
    const path =
      module === top || module.module.folders.length > 0 ? `${folder}/index.md`.replace(/^\//, '') : `${folder}.md`;
    const meta = { label: module === top ? module.path : module.definition.name };
    return [{ path, symbol: { ...symbol, listed, sections }, meta }, ...shown.flatMap(({ pages }) => pages)];
  };
  return pagesOf(top, '');
}
