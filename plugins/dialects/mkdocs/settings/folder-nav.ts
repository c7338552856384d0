// What a folder says of its own order: in `.pages`, `.nav.yml`, or the list of links that literate-nav reads.
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import { decodeUrl, isExternal, joinPath, nameOf } from '../../../model/url.ts';
import { switchAt, textAt, textsAt } from '../../shared/values.ts';
import { readPyYaml } from './load.ts';
import type { Translation } from './translation.ts';

export interface FolderNav {
  title?: string;
  /** In the form of `nav`, with paths from the folder. */
  nav?: PlacedData[];
  isHidden?: boolean;
  isReversed?: boolean;
  /** Numbers in names are in order. */
  isNatural?: boolean;
  /** Globs of what is not added by itself. */
  ignored?: string[];
}

const ITEM = /^(\s*)(?:[-+*]|\d+\.) +(?:\[(.*)\]\(<?([^)>]*)>?\)|(.*?))\s*$/;

/** An item with a link and children has that link as its first child. */
function listedNav(text: string, file: string): PlacedData[] {
  const top: PlacedData[] = [];
  const open = [{ indent: -1, items: top }];
  const lines = text.split('\n');
  const first = lines.findLastIndex((line) => line.trim() === '<!--nav-->') + 1;
  for (const [index, line] of lines.entries()) {
    const [item, margin = '', label, link, plain = ''] = (index >= first && ITEM.exec(line)) || [];
    if (!item) continue;
    const place = { file, line: index + 1 };
    while ((open.at(-1)?.indent ?? -1) >= margin.length) open.pop();
    const siblings = open.at(-1)?.items ?? top;
    const target: PlacedData[] = link ? [{ place, value: isExternal(link) ? link : decodeUrl(link) }] : [];
    const next = ITEM.exec(lines.slice(index + 1, index + 3).find((one) => one.trim() !== '') ?? '');
    const hasChildren = (next?.[1]?.length ?? 0) > margin.length;
    const child = hasChildren ? { place, value: target } : target[0];
    siblings.push({ place, value: child ? new Map([[label ?? plain, child]]) : plain.replaceAll('\\', '') });
    open.push({ indent: margin.length, items: target });
  }
  return top;
}

function pagesFile(placed: PlacedData): FolderNav {
  const rest = { place: placed.place, value: '...' };
  const [nav, arrange] = [childAt(placed, 'nav'), childAt(placed, 'arrange')];
  // `glob:` is the long form of a pattern.
  const items = itemsOf(nav ?? arrange).map((item) => childAt(item, 'glob') ?? item);
  const direction = textAt(placed, 'order') ?? textAt(placed, 'sort', 'direction');
  const kind = textAt(placed, 'sort_type') ?? textAt(placed, 'sort', 'type');
  const wantsRest = (arrange || switchAt(placed, 'append_unmatched')) && !items.some(({ value }) => value === '...');
  return {
    title: textAt(placed, 'title'),
    nav: items.length > 0 ? [...items, ...(wantsRest ? [rest] : [])] : undefined,
    isHidden: switchAt(placed, 'hide'),
    isReversed: direction === undefined ? undefined : direction === 'desc',
    isNatural: kind === undefined ? undefined : kind === 'natural',
    ignored: childAt(placed, 'ignore') && textsAt(placed, 'ignore'),
  };
}

/** The names of the files that the site's plugins look for in each folder. */
export function navFileNames({ plugins }: Translation): string[] {
  const usual = { 'literate-nav': 'SUMMARY.md', 'awesome-pages': '.pages', 'awesome-nav': '.nav.yml' };
  return Object.entries(usual).flatMap(([name, file]) => {
    const options = plugins.get(name);
    return options ? nameOf(textAt(options, 'nav_file') ?? textAt(options, 'filename') ?? file) : [];
  });
}

/** `folder` is a project path. */
export function folderNav(site: Translation, folder: string): FolderNav {
  const file = navFileNames(site)
    .map((name) => joinPath(folder, name))
    .find((one) => site.files.exists(one));
  if (!file) return {};
  const text = site.files.text(file);
  if (!file.endsWith('.md')) return pagesFile(readPyYaml(text, file));
  const hasIndex = switchAt(site.plugins.get('literate-nav'), 'implicit_index');
  const index = ['index.md', 'README.md'].find((name) => hasIndex && site.files.exists(joinPath(folder, name)));
  return { nav: [...(index ? [{ place: { file }, value: index }] : []), ...listedNav(text, file)] };
}
