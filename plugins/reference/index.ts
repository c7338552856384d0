// The generators of API reference. Every site loads this file, and a reader only if it has work for it.
import { childAt, itemsOf } from '../model/data.ts';
import { Failure } from '../model/diagnostic.ts';
import type { Generated, Generator, GeneratorContext } from '../model/generator.ts';
import { joinPath } from '../model/url.ts';
import type { Project } from '../source/project.ts';
import { placeOfSetting } from '../source/settings.ts';
import { PYTHON_DATA } from './data.ts';
import type { ReferencePage } from './model.ts';
import type { ReferenceEntry } from './reader.ts';

const KINDS = ['python', 'typescript', 'openapi'] as const;
type Read = (entry: ReferenceEntry, context: GeneratorContext) => ReferencePage[] | Promise<ReferencePage[]>;

const READERS: Record<'typescript' | 'openapi', () => Promise<Read>> = {
  typescript: async () => (await import('./typescript/index.ts')).readTypeScript,
  openapi: async () => (await import('./openapi/index.ts')).readOpenApi,
};

function entriesOf({ top, files, guard, settings }: Project): [(typeof KINDS)[number], ReferenceEntry][] {
  return Object.entries(top.values.reference).flatMap(([folder, options]) => {
    if (!options) return [];
    const [kind, other] = KINDS.filter((one) => options[one] !== null);
    const place = placeOfSetting(top, 'reference', folder, ...(kind ? [kind] : []));
    if (!kind || other) {
      const hint = `write, for instance: ${folder}: { python: src/package }`;
      settings.problems.error(place, `the reference "${folder}" needs one of ${KINDS.join(', ')}`, hint);
      return [];
    }
    const path = files.reader().resolve((options[kind] ?? '').replace(/^\//, ''), place.file);
    return [[kind, { folder: joinPath(folder), path, place, options, guard, strings: top.values.strings }]];
  });
}

function pythonGenerator({ top, files }: Project, entries: ReferenceEntry[]): Generator {
  const { paths, docstrings } = top.values.python;
  const namedIn = childAt(top.placed, 'python', 'paths')?.place.file ?? '';
  const folders = paths.map((path) => files.reader().resolve(path, namedIn));
  const setup = { folders, docstrings, entries };
  return {
    name: 'the Python reference',
    place: entries[0]?.place ?? placeOfSetting(top, 'python'),
    key: JSON.stringify(setup),
    answers: (name) => name.startsWith(PYTHON_DATA),
    run: async (context) =>
      entries.length + context.asked.length === 0 ? {} : (await import('./python/index.ts')).readPython(setup, context),
  };
}

function generatorOf(kind: keyof typeof READERS, entry: ReferenceEntry): Generator {
  const run = async (context: GeneratorContext): Promise<Generated> => {
    const [read, { generatedFrom }] = await Promise.all([READERS[kind](), import('./pages.ts')]);
    try {
      return generatedFrom(entry.folder, await read(entry, context));
    } catch (error) {
      // Only the readers' own checks stand between a file of any shape and their code.
      if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
      throw new Failure(entry.place, `"${entry.path}" is not valid: ${error.message}`, undefined, error);
    }
  };
  const key = JSON.stringify(entry);
  return { name: `the reference "${entry.folder}"`, place: entry.place, key, run };
}

function inventoryGenerators({ top }: Project): Generator[] {
  const listed = itemsOf(childAt(top.placed, 'inventories'));
  const run = async (context: GeneratorContext): Promise<Generated> =>
    (await import('./inventories.ts')).readInventories(listed, context);
  const place = placeOfSetting(top, 'inventories');
  return listed.length > 0 ? [{ name: 'the inventories', place, key: JSON.stringify(listed), run }] : [];
}

export function referenceGenerators(project: Project): Generator[] {
  const entries = entriesOf(project);
  const python = entries.flatMap(([kind, entry]) => (kind === 'python' ? entry : []));
  return [
    pythonGenerator(project, python),
    ...entries.flatMap(([kind, entry]) => (kind === 'python' ? [] : generatorOf(kind, entry))),
    ...inventoryGenerators(project),
  ];
}
