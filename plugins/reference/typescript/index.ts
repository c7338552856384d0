// The pages of a TypeScript library: one for each module, namespace, class and interface.
import { Failure, messageOf, type Place } from '../../model/diagnostic.ts';
import type { GeneratorContext } from '../../model/generator.ts';
import { remember } from '../../model/lazy.ts';
import { folderOf, joinPath } from '../../model/url.ts';
import { type ReferencePage, scopedName } from '../model.ts';
import { briefOf, fileNamer } from '../pages.ts';
import type { ReferenceEntry } from '../reader.ts';
import { KIND, type Reflection } from './schema.ts';
import { childrenOf, hasOwnPage, isOnlyNamed, type Library, SymbolMaker } from './symbols.ts';
import { runTypeDoc } from './typedoc.ts';

function projectIn(json: string, { path, place }: ReferenceEntry): Reflection {
  const hint = 'make it with "typedoc --json", version 0.28 or later';
  let project: Reflection | null;
  try {
    project = JSON.parse(json);
  } catch (error) {
    throw new Failure(place, `"${path}" is not JSON: ${messageOf(error)}`, hint);
  }
  if (project?.kind !== KIND.project) throw new Failure(place, `"${path}" is not TypeDoc's JSON`, hint);
  if (!project.schemaVersion?.startsWith('2.'))
    throw new Failure(
      place,
      `"${path}" has the schema ${project.schemaVersion ?? 'of an old TypeDoc'}, and Composer reads 2.0`,
      hint,
    );
  return project;
}

function libraryOf(project: Reflection, { folder, path }: ReferenceEntry, { files }: GeneratorContext): Library {
  const paths = new Map<number, { module: string; name: string }>();
  const modulesOf = new Map<string, Set<string>>();
  const inherited: Reflection[] = [];
  const visit = (reflection: Reflection, module: string, name: string): void => {
    paths.set(reflection.id, { module, name });
    remember(modulesOf, name, () => new Set()).add(module);
    if (reflection.inheritedFrom) inherited.push(reflection);
    for (const child of childrenOf(reflection)) {
      if (child.kind === KIND.module) visit(child, joinPath(module, child.name), '');
      else visit(child, module, name ? `${name}.${child.name}` : child.name);
    }
  };
  visit(project, '', '');
  // A link to what is only named leads to where that is described.
  const described = new Map(
    inherited
      .filter((one) => isOnlyNamed(one, (id) => paths.has(id)))
      .map((one) => [one.id, one.inheritedFrom?.target]),
  );
  const fullName = (id: number): string | undefined => {
    const found = paths.get(id);
    return found && ([found.module, found.name].filter(Boolean).join('.') || project.name);
  };
  const sourceFiles = new Map<string, string | undefined>();
  const bases = [...new Set(['', folderOf(path), 'src', 'source', 'lib'])];
  return {
    namesOf({ id }) {
      const { name = '' } = paths.get(id) ?? {};
      const full = fullName(id) ?? name;
      const isAmbiguous = name === '' || (modulesOf.get(name.replace(/\..*/s, ''))?.size ?? 0) > 1;
      return [...new Set([isAmbiguous ? full : name, full, scopedName(folder, String(id))])];
    },
    targetOf(id) {
      let own: unknown = id;
      for (let steps = 0; typeof own === 'number' && described.has(own) && steps < 100; steps++)
        own = described.get(own);
      return typeof own === 'number' && paths.has(own) ? scopedName(folder, String(own)) : undefined;
    },
    placeOf({ sources: [source] = [] }): Place {
      const find = (name: string): string | undefined => bases.map((base) => joinPath(base, name)).find(files.exists);
      const file = source && remember(sourceFiles, source.fileName, () => find(source.fileName));
      return file ? { file, line: source.line } : { file: path };
    },
  };
}

export async function readTypeScript(entry: ReferenceEntry, context: GeneratorContext): Promise<ReferencePage[]> {
  const { path, place } = entry;
  const json = /\.json$/i.test(path)
    ? context.files.text(path, context.problems, place)
    : await runTypeDoc(entry, context);
  const project = projectIn(json, entry);
  const maker = new SymbolMaker(libraryOf(project, entry, context));
  const nameFor = fileNamer();
  const pagesOf = (reflection: Reflection, stem: string): ReferencePage[] => {
    const inner = childrenOf(reflection)
      .filter(hasOwnPage)
      .map((child) => pagesOf(child, nameFor(stem, child.name)));
    const symbol = maker.make(
      reflection,
      inner.flatMap(([first]) => (first ? briefOf(first.symbol) : [])),
    );
    return [
      { path: stem === '' || inner.length > 0 ? joinPath(stem, 'index.md') : `${stem}.md`, symbol },
      ...inner.flat(),
    ];
  };
  return pagesOf(project, '');
}
