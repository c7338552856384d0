// A tree as Starlight has it in `sidebar`, and the slugs by which that names pages.
import { slug } from 'github-slugger';
import { childAt, itemsOf, type PlacedData, textsOf } from '../../model/data.ts';
import type { Meta } from '../../model/page.ts';
import type { TreeEntry } from '../../model/tree-entry.ts';
import { isExternal, joinPath } from '../../model/url.ts';
import type { TreeFormat } from '../../source/dialect.ts';
import { stemOf } from '../../source/naming.ts';
import { readScriptTree } from '../shared/script-tree.ts';
import { textAt } from '../shared/values.ts';

/** That of the home page is empty. */
export function slugOf(path: string, meta?: Meta): string {
  const steps = stemOf(path)
    .split('/')
    .map((step) => slug(step));
  return joinPath(textsOf(meta?.slug)[0] ?? steps.join('/')).replace(/(?:^|\/)index$/, '');
}

function targetOf(item: PlacedData): TreeEntry['target'] {
  const [id, link, folder] = [
    textAt(item) ?? textAt(item, 'slug'),
    textAt(item, 'link'),
    textAt(item, 'autogenerate', 'directory'),
  ];
  if (id !== undefined) return { kind: 'id', text: joinPath(id).replace(/^index$/, '') };
  if (folder !== undefined) return { kind: 'glob', text: `/${joinPath(folder, '**')}` };
  return link === undefined ? undefined : { kind: 'link', text: isExternal(link) ? link : link.replace(/^\/?/, '/') };
}

const entryOf = (item: PlacedData): TreeEntry => ({
  place: item.place,
  label: textAt(item, 'label'),
  target: targetOf(item),
  children: itemsOf(Array.isArray(item.value) ? item : childAt(item, 'items'))
    .filter(({ value }) => value !== null)
    .map(entryOf),
});

export const sidebar: TreeFormat = {
  read: (text, file, problems) =>
    readScriptTree(text, file, problems, (script) => childAt(script.argumentOf('starlight'), 'sidebar'), entryOf),
  idsOf: (path, meta) => [slugOf(path, meta)],
};
