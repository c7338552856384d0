// Resolves a deliberate link to another language.
import { Addresses } from '../graph/addresses.ts';
import { encodePath, folderOf, joinPath, relativePath } from '../model/url.ts';
import type { Inventory } from '../source/inventory.ts';
import { indexOf } from '../source/naming.ts';
import type { InOtherEdition } from '../source/overlay.ts';
import type { Project } from '../source/project.ts';

/**
 * Finds a plain path among the files of a language, and gives its output from the root of the version. Only the lists
 * of files are asked, so that no language has to wait for another's pages.
 */
export function finderIn(
  project: Project,
  prefix: string,
  inventory: Inventory,
  borrowed: ReadonlySet<string>,
): (plain: string) => InOtherEdition | undefined {
  const addresses = new Addresses(project);
  // A folder has at least a page that lists it.
  addresses.addOutput({ output: indexOf('') });
  for (const { path } of inventory.pages)
    for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder))
      addresses.addOutput({ output: indexOf(folder) });
  for (const page of inventory.pages) addresses.addSource(page, { output: page.output, file: page.file });
  for (const { output } of [...inventory.copies, ...inventory.shortcuts]) addresses.addOutput({ output });

  return (plain) => {
    const target = `/${plain === project.source ? '' : encodePath(relativePath(project.source, plain))}`;
    const { output, file, asset } = addresses.resolve(target, joinPath(project.source, '_')).destination ?? {};
    if (output === undefined || asset) return undefined;
    return { output: borrowed.has(output) ? output : joinPath(prefix, output), file };
  };
}
