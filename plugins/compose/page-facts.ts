// Fills the slots that need only the page itself.
import { READING_TIME } from '../../config/schema.ts';
import { taxonomyOf } from '../../config/taxonomies.ts';
import { convertPattern, fillPattern, metainfoLine } from '../convert/patterns.ts';
import { textsOf } from '../model/data.ts';
import { escapeHtml } from '../model/escape.ts';
import type { Heading } from '../model/page.ts';
import type { ListStyle, Slot } from '../model/slot.ts';
import { countWords } from '../model/words.ts';
import type { DocumentContext } from './context.ts';

/** An entry of a menu or a list of links. `label` and `url` are HTML. */
export interface Entry {
  label: string;
  url?: string;
  count?: number;
  items: Entry[];
}

export const fragmentOf = (id: string): string => `#${id.replace(/[%"<>\s]/g, encodeURIComponent)}`;

function nest(headings: Heading[]): Entry[] {
  const top: Entry[] = [];
  const open: { level: number; items: Entry[] }[] = [];
  for (const { level, id, text } of headings) {
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const entry = { label: escapeHtml(text), url: escapeHtml(fragmentOf(id)), items: [] };
    (open.at(-1)?.items ?? top).push(entry);
    open.push({ level, items: entry.items });
  }
  return top;
}

function contents(context: DocumentContext, depth: number, style: ListStyle): string {
  const { headings: all, opensWithTitle } = context.body;
  // In the side column, a page's only top-level heading is its title and gets no entry.
  const titled =
    style === 'side' &&
    context.settings.preset !== 'bare' &&
    opensWithTitle &&
    all.findLastIndex(({ level }) => level === 1) === 0;
  const items = nest(
    all
      .slice(Number(titled))
      .filter(({ level, byDirective, text }) => text && (depth === 0 ? byDirective : level <= depth)),
  );
  if (items.length === 0) return '';
  return context.partial(style === 'text' || style === 'side' ? 'contents' : 'menu-items', { items, style });
}

function readtime({ settings, sections, phrase }: DocumentContext): string {
  const words = countWords(sections());
  const values = { word: String(words), time: String(Math.ceil(words / settings.readtime.wpm)) };
  const { display } = settings.readtime;
  const pattern = display === READING_TIME && values.time === '1' ? display.replace('minutes', 'minute') : display;
  return fillPattern(pattern, values, phrase('readtime', 'display'));
}

function metalist(context: DocumentContext, typed: string): string {
  const key = typed.toLowerCase();
  const { display, empty } = taxonomyOf(context.settings, key);
  const phrase = context.phrase('metalist', key);
  const values = textsOf(context.meta[Object.keys(context.meta).find((name) => name.toLowerCase() === key) ?? key]);
  if (values.length === 0) return empty === null ? '' : phrase(empty);

  const links = values.map((name) => context.partial('link', { name, url: context.archiveUrl(key, name) }));
  const [before = '', between = ', ', ...after] = convertPattern(
    display.includes('<|>') ? display : `${display}<|>, <|>`,
    /<(\|)>/g,
    phrase,
  ).pieces;
  return after.length > 0 ? before + links.join(between) + after.join('') : before + links.join(', ') + between;
}

/** Undefined for a slot that needs the site. */
export function fillPageFact(slot: Slot, context: DocumentContext): string | undefined {
  switch (slot.type) {
    case 'contents':
      return contents(context, slot.depth, slot.style);
    case 'readtime':
      return readtime(context);
    case 'metalist':
      return metalist(context, slot.key);
    case 'metainfo':
      return metainfoLine(slot.meta ?? context.meta, context.settings, context.phrase('metainfo', 'display')).html;
    case 'symbol':
      return slot.otherwise ?? '';
    case 'name':
      return slot.html;
    case 'start':
    case 'end':
    case 'break':
      return '';
    default:
      return undefined;
  }
}
