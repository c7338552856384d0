// A page's parameters: its front matter, then what the sections above it `cascade`, then the site's.
import { type Document, perDocument } from '../../convert/context.ts';
import { childOf, type Data } from '../../model/data.ts';
import { Problems } from '../../model/diagnostic.ts';
import { folderOf, joinPath, within } from '../../model/url.ts';
import { metaOf } from '../../source/facts.ts';
import { splitFrontMatter } from '../../source/front-matter.ts';

function under(data: Data | undefined, key: string): Data | undefined {
  const keys = data && typeof data === 'object' ? Object.keys(data) : [];
  return childOf(data, keys.find((one) => one.toLowerCase() === key.toLowerCase()) ?? key);
}

/** Nearest first. One that names its targets by a pattern is not followed. */
const cascadesOf = perDocument(({ file, files }): Data[] => {
  const source = files.resolve('/', '');
  const found: Data[] = [];
  for (let folder = folderOf(file); within(source, folder) !== undefined; folder = folderOf(folder)) {
    const index = joinPath(folder, '_index.md');
    // That file's own conversion reports its faults.
    const ignoredProblems = new Problems();
    const text = files.exists(index) ? ignoredProblems.attempt(() => files.text(index, ignoredProblems)) : undefined;
    const fields = text?.includes('cascade') && ignoredProblems.attempt(() => splitFrontMatter(text, index).fields);
    if (fields) found.push(...[metaOf(fields).cascade ?? []].flat());
    if (folder === '') break;
  }
  return found.filter((one) => !childOf(one, '_target') && !childOf(one, 'target'));
});

/** `name` may have dots. */
export function pageParam(document: Document, name: string): Data | undefined {
  const inOwner = (owner: Data): Data | undefined =>
    name.split('.').reduce(under, childOf(owner, 'params')) ?? name.split('.').reduce(under, owner);
  return (
    inOwner(document.meta) ??
    cascadesOf(document)
      .map(inOwner)
      .find((value) => value !== undefined)
  );
}

export const param = (document: Document, name: string): Data | undefined =>
  pageParam(document, name) ?? name.split('.').reduce(under, document.settings.values.params);
