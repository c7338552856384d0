// `:param name: text`.
import { remember } from '../../../model/lazy.ts';
import { dedent, endOfIndented, type Item, inFences, type ListKind, type Part, type Row } from './parts.ts';

const FIELD = /^:(\w+)(?: +([^:]{1,300}?))? ?:(?:\s+|$)/;

/** The list that each field adds to, and whether it gives only the type of an item. */
const FIELDS: [names: RegExp, kind: ListKind, isType?: true][] = [
  [/^(?:param|parameter|arg|argument|key|keyword|kwarg)$/, 'parameters'],
  [/^(?:type|kwtype)$/, 'parameters', true],
  [/^(?:var|ivar|cvar)$/, 'attributes'],
  [/^vartype$/, 'attributes', true],
  [/^returns?$/, 'returns'],
  [/^rtype$/, 'returns', true],
  [/^yields?$/, 'yields'],
  [/^ytype$/, 'yields', true],
  [/^(?:raises?|except|exception)$/, 'raises'],
];

export const looksLikeSphinx = (text: string): boolean =>
  /^:(?:param|arg|returns?|raises?|rtype|[ic]?var|yields?)\b[^:\n]*:/m.test(text);

export function parseSphinx(rows: Row[]): Part[] {
  const parts: Part[] = [{ type: 'text', rows: [] }];
  const lists = new Map<ListKind, Item[]>();
  const isCode = inFences(rows);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    const [start = '', field = '', argument = ''] = (!isCode[index] && FIELD.exec(row.text)) || [];
    const [, kind, isType] = FIELDS.find(([names]) => names.test(field)) ?? [];
    if (!kind) {
      const last = parts.at(-1);
      if (last?.type === 'text') last.rows.push(row);
      else parts.push({ type: 'text', rows: [row] });
      continue;
    }
    const end = endOfIndented(rows, index + 1);
    const text = [{ ...row, text: row.text.slice(start.length) }, ...dedent(rows.slice(index + 1, end))];
    index = end - 1;
    const items = remember(lists, kind, () => {
      const list: Item[] = [];
      parts.push({ type: 'list', kind, items: list });
      return list;
    });
    if (kind === 'raises') {
      items.push({ type: argument || undefined, rows: text });
      continue;
    }
    const space = argument.lastIndexOf(' ');
    const name = argument.slice(space + 1).replaceAll('\\', '') || undefined;
    const item = items.find((one) => one.name === name) ?? (items[items.push({ name, rows: [] }) - 1] as Item);
    if (isType) item.type = [item.type ?? '', ...text.map((one) => one.text)].join(' ').trim();
    else Object.assign(item, { rows: [...item.rows, ...text] }, space > 0 && { type: argument.slice(0, space) });
  }
  return parts;
}
