// Reads Python's source. None of it is run.
import { Failure } from '../../model/diagnostic.ts';
import type { Generated, GeneratorContext } from '../../model/generator.ts';
import { didYouMean } from '../../model/suggest.ts';
import { folderOf, joinPath, nameOf, within } from '../../model/url.ts';
import { PYTHON_DATA, type PythonRequest } from '../data.ts';
import type { Answer, Fault } from '../model.ts';
import { generatedFrom } from '../pages.ts';
import type { ReferenceEntry } from '../reader.ts';
import { Modules } from './modules.ts';
import { Names } from './names.ts';
import { type DocstringStyle, PYTHON_DEFAULTS } from './options.ts';
import { modulePages } from './pages.ts';
import { pythonParser } from './parse.ts';
import { SymbolMaker } from './symbols.ts';

interface Setup {
  /** `python.paths`, from the project. */
  folders: string[];
  docstrings: DocstringStyle;
  entries: ReferenceEntry[];
}

/** The dotted name of the package or module at a path, and the folder in which that name starts. */
function locate(
  { path }: ReferenceEntry,
  folders: string[],
  { files }: GeneratorContext,
): { root: string; name: string } {
  const stem = path.replace(/(?:\/__init__)?\.pyi?$/, '');
  const isPackage = (folder: string): boolean =>
    ['py', 'pyi'].some((ending) => files.exists(joinPath(folder, `__init__.${ending}`)));
  let root = folderOf(stem);
  while (root !== '' && isPackage(root)) root = folderOf(root);
  // Only the paths can tell where a namespace package starts.
  root = folders.find((folder) => folder !== '' && within(folder, root)) ?? root;
  const isDotted = !stem.includes('/') && stem.includes('.');
  return { root, name: isDotted ? stem : (within(root, stem) ?? nameOf(stem)).replaceAll('/', '.') };
}

function notFound(name: string, names: Names): Fault {
  const parts = name.split('.');
  const known = [...parts.keys()].findLast((count) => count > 0 && names.find(parts.slice(0, count).join('.'))) ?? 0;
  const owner = names.find(parts.slice(0, known).join('.'));
  const others = owner
    ? [...(owner.definition.members?.keys() ?? []), ...names.modules.namesIn(owner.parent ? [] : owner.module.folders)]
    : names.modules.namesIn();
  const near = didYouMean(
    parts[known] ?? '',
    others.filter((other) => other !== parts[known]),
  );
  const otherwise = owner
    ? 'it may exist only when the code runs'
    : 'name the folder that holds its package in "python.paths"';
  return { fault: `no API has the name "${name}"`, hint: near ?? otherwise };
}

function answer({ name, options }: PythonRequest, names: Names, style: DocstringStyle): Answer {
  const object = names.find(name);
  if (!object) return notFound(name, names);
  try {
    return { symbol: new SymbolMaker(names, { ...PYTHON_DEFAULTS, style, ...options }).make(name, { object }) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { fault: error.message };
  }
}

export async function readPython(
  { folders, docstrings: style, entries }: Setup,
  context: GeneratorContext,
): Promise<Generated> {
  const located = entries.map((entry) => ({ entry, ...locate(entry, folders, context) }));
  const roots = [...located.map(({ root }) => root), ...folders];
  const names = new Names(new Modules(roots, context, await pythonParser()), context.problems);
  const made = located.map(({ entry, name }) => {
    const top = names.module(name);
    const hint = 'name the folder of a package, or a .py file, from the settings file';
    if (!top) throw new Failure(entry.place, `"${entry.path}" is no Python package or module`, hint);
    return generatedFrom(entry.folder, modulePages(top, names, { ...PYTHON_DEFAULTS, style }));
  });
  const answers = context.asked.map((asked): [string, string] => [
    asked,
    JSON.stringify(answer(JSON.parse(asked.slice(PYTHON_DATA.length)), names, style)),
  ]);
  return {
    files: made.flatMap(({ files }) => files),
    data: new Map([...made.reverse().flatMap(({ data }) => [...data]), ...answers]),
  };
}
