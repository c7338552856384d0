// A tree as VitePress has it in `themeConfig.sidebar`.

import { childAt, itemsOf, type PlacedData } from '../../model/data.ts';
import { textOfHtml } from '../../model/escape.ts';
import { remember } from '../../model/lazy.ts';
import { readableName } from '../../model/title.ts';
import type { TreeEntry } from '../../model/tree-entry.ts';
import { isExternal, joinPath, nameOf } from '../../model/url.ts';
import type { TreeFormat } from '../../source/dialect.ts';
import { readScriptTree } from '../shared/script-tree.ts';
import { textAt } from '../shared/values.ts';

/** `base` stands before each link within the item that gives it. */
function entryOf(item: PlacedData, outerBase: string): TreeEntry {
  const base = textAt(item, 'base') ?? outerBase;
  const link = textAt(item, 'link');
  const items = Array.isArray(item.value) ? item.value : itemsOf(childAt(item, 'items'));
  const address = link === undefined || isExternal(link) ? link : (base + link).replace('//', '/');
  return {
    place: item.place,
    label: textOfHtml(textAt(item, 'text') ?? '').trim() || undefined,
    target: address ? { kind: 'link', text: address } : undefined,
    children: items.map((child) => entryOf(child, base)),
  };
}

/** One list, or a list for each part of the site by its path. Parts that share a list have it once. */
function readSidebar(sidebar: PlacedData): TreeEntry {
  if (!(sidebar.value instanceof Map)) return entryOf(sidebar, '');
  const parts = new Map<string, TreeEntry>();
  for (const [path, items] of sidebar.value) {
    const part = { ...entryOf(items, ''), label: readableName(nameOf(joinPath(path))) || undefined };
    const [first, second] = part.children;
    // A lone section needs no other around it.
    if (first) remember(parts, JSON.stringify(part.children), () => (second || !first.label ? part : first));
  }
  const [only, other] = parts.values();
  return { place: sidebar.place, children: only && !other && !only.target ? only.children : [...parts.values()] };
}

export const sidebarInConfig: TreeFormat = {
  read: (text, file, problems) =>
    readScriptTree(text, file, problems, (script) => script.named('sidebar'), readSidebar),
};
