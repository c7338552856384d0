// Turns the items of a region into parts for the converter.
import type { RegionItem, RegionName } from '../../config/regions.ts';
import type { Part } from '../convert/assembler.ts';
import type { Call } from '../convert/directive-call.ts';
import { DIRECTIVES } from '../directives/index.ts';
import type { ListStyle } from '../model/slot.ts';

export const STYLES: Record<RegionName, ListStyle> = {
  'nav-top': 'bar',
  'info-top': 'line',
  'nav-left': 'side',
  'nav-above': 'text',
  'nav-below': 'text',
  'nav-right': 'side',
  'nav-bottom': 'line',
  'info-bottom': 'line',
};

const markdownOf = (item: RegionItem & { text: string }): string =>
  item.type === 'directive' ? `<!-- composer >> ${item.text} -->` : item.text;

/** Directives that give whole entries of a menu, rather than the inside of one. */
const GIVES_ENTRIES = ['contents', 'library', 'sitemap'];

function entryData(item: RegionItem, call: Call, style: ListStyle): object {
  if (item.type === 'entry') {
    const inner = style === 'bar' ? 'menu' : style;
    const items = item.items.map((child) => entryData(child, call, inner));
    return { label: call.inline(item.label, item.place), url: item.target && call.url(item.target, item.place), items };
  }
  const [name = '', ...args] = item.type === 'directive' ? item.text.trim().split(/\s+/) : [];
  if (name === 'spacer') return { divider: true };
  if (GIVES_ENTRIES.includes(name) && style !== 'side' && style !== 'text') {
    const warn = (message: string, hint?: string): void => call.document.problems.warn(item.place, message, hint);
    return { entries: DIRECTIVES[name]?.run({ ...call, args, style, warn }) ?? '' };
  }
  return { html: call.markdown(markdownOf(item), item.place) };
}

function menu(items: RegionItem[], style: ListStyle): Part[] {
  const run = (call: Call): string =>
    call.partial('menu', { style, items: items.map((item) => entryData(item, call, style)) });
  return items[0] ? [{ place: items[0].place, directive: { run } }] : [];
}

/** In a bar, all items form one menu. In other regions each run of links forms a menu, and blocks may wrap it. */
export function regionParts(name: RegionName, items: RegionItem[]): Part[] {
  const style = STYLES[name];
  if (name === 'nav-top' || name === 'nav-bottom') return menu(items, style);
  const parts: Part[] = [];
  let links: RegionItem[] = [];
  for (const item of items) {
    if (item.type === 'entry') links.push(item);
    else {
      parts.push(...menu(links, style), {
        file: item.place.file,
        line: item.place.line ?? 1,
        text: markdownOf(item),
        embedded: true,
      });
      links = [];
    }
  }
  return [...parts, ...menu(links, style)];
}
