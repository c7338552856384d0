// Changes one value in a YAML text, and no other byte of it. The library's own writer would format the whole anew.
import { isDeepStrictEqual } from 'node:util';
import {
  isMap,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  parse,
  parseDocument,
  stringify,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { Failure } from '../../model/diagnostic.ts';

type Entry = Pair<Node, Node | null>;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const rangeOf = (node: Node): [number, number, number] => node.range ?? [0, 0, 0];
const keyOf = ({ key }: Entry): string => (isScalar(key) ? String(key.source ?? key.value) : '');
const nested = (path: string[], value: unknown): unknown => path.reduceRight((inner, key) => ({ [key]: inner }), value);

/** As Composer reads it, which knows only text. */
const asText = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value ?? null), (_, part) => (isObject(part) || part === null ? part : String(part)));

const inFlow = (value: unknown): string =>
  typeof value === 'string' && /[\n,[\]{}]/.test(value)
    ? JSON.stringify(value)
    : stringify(value, {
        collectionStyle: 'flow',
        flowCollectionPadding: false,
        lineWidth: 0,
        blockQuote: false,
      }).trimEnd();

/** Lists of numbers stay on their line. */
const isShort = (value: unknown): boolean =>
  !isObject(value) ||
  (Array.isArray(value) && value.every((one) => typeof one === 'number')) ||
  Object.keys(value).length === 0;

const indented = (value: unknown): string[] => inBlock(value).map((line) => `  ${line}`);
const asItem = (value: unknown): string[] =>
  indented(value).map((line, row) => (row === 0 ? `-${line.slice(1)}` : line));

function inBlock(value: unknown): string[] {
  if (isShort(value)) return [inFlow(value)];
  if (Array.isArray(value)) return value.flatMap(asItem);
  return Object.entries(value as object).flatMap(([key, inner]) =>
    isShort(inner) ? `${inFlow(key)}: ${inFlow(inner)}` : [`${inFlow(key)}:`, ...indented(inner)],
  );
}

class Editor {
  readonly #text: string;
  readonly #eol: string;

  constructor(text: string, eol: string) {
    this.#text = text;
    this.#eol = eol;
  }

  #splice(start: number, end: number, text: string): string {
    return this.#text.slice(0, start) + text + this.#text.slice(end);
  }

  #lineStart(position: number): number {
    return position === 0 ? 0 : this.#text.lastIndexOf('\n', position - 1) + 1;
  }

  /** After the line break of the last line that a node has text on. */
  #endOf(node: Node): number {
    const last = (isMap(node) || isSeq(node)) && !node.flow ? node.items.at(-1) : undefined;
    if (last) return this.#endOf(isSeq(node) ? (last as Node) : ((last as Entry).value ?? (last as Entry).key));
    const end = this.#text.indexOf('\n', Math.max(rangeOf(node)[0], rangeOf(node)[1] - 1));
    return end < 0 ? this.#text.length : end + 1;
  }

  #column(node: Node): number {
    return rangeOf(node)[0] - this.#lineStart(rangeOf(node)[0]);
  }

  #lines(value: unknown, indent: number, write = inBlock): string {
    return write(value)
      .map((line) => ' '.repeat(indent) + line + this.#eol)
      .join('');
  }

  /** The text ends in a line break: see `withValue`. */
  append(value: unknown): string {
    return this.#text + this.#lines(value, 0);
  }

  /** An item that stays keeps its lines, with the comments above it. */
  #reorder(list: YAMLSeq, items: unknown[]): string {
    const start = this.#lineStart(rangeOf(list)[0]);
    let end = start;
    const old = (list.items as Node[]).map((node) => {
      const from = end;
      end = this.#endOf(node);
      return { value: asText(node.toJSON()), text: this.#text.slice(from, end) };
    });
    const texts = items.map((item) => {
      const index = old.findIndex(({ value }) => isDeepStrictEqual(value, asText(item)));
      return (index < 0 ? undefined : old.splice(index, 1)[0]?.text) ?? this.#lines(item, this.#column(list), asItem);
    });
    return this.#splice(start, end, texts.join(''));
  }

  /** The one part of a collection that differs from `value`, if the rest is the same. */
  #onlyChange(node: Node | null, value: unknown): string | undefined {
    if (!isObject(value)) return undefined;
    if (isSeq(node) && Array.isArray(value) && value.length === node.items.length) {
      const [index = -1, other] = value.flatMap((item, at) =>
        isDeepStrictEqual(asText(item), asText((node.items[at] as Node).toJSON())) ? [] : at,
      );
      return other === undefined
        ? this.#onlyChange((node.items[index] as Node | undefined) ?? null, value[index])
        : undefined;
    }
    const [entry, other] = isMap(node) ? (node.items as Entry[]) : [];
    const isSameKey = entry && !other && isDeepStrictEqual(Object.keys(value), [keyOf(entry)]);
    return isSameKey ? this.#replace(entry, value[keyOf(entry)], Boolean((node as YAMLMap).flow)) : undefined;
  }

  #replace({ key, value: node }: Entry, value: unknown, isInFlow: boolean): string {
    const narrower = this.#onlyChange(node, value);
    if (narrower !== undefined) return narrower;
    const afterColon = this.#text.indexOf(':', rangeOf(key)[1]) + 1;
    const isBlock = (isMap(node) || isSeq(node)) && !node.flow;
    if (isSeq(node) && isBlock && Array.isArray(value) && value.length > 0) return this.#reorder(node, value);
    const [start, end] = node ? rangeOf(node) : [afterColon, afterColon];
    const nextLine = this.#endOf(key);
    if (node && isBlock) {
      const own = this.#text.slice(afterColon, nextLine);
      const text = isShort(value)
        ? ` ${inFlow(value)}${own}`
        : own + this.#lines(value, this.#column(node) + (isSeq(node) && !Array.isArray(value) ? 2 : 0));
      return this.#splice(afterColon, this.#endOf(node), text);
    }
    if (start === end)
      return isShort(value) || isInFlow
        ? this.#splice(afterColon, afterColon, ` ${inFlow(value)}`)
        : this.#splice(nextLine, nextLine, this.#lines(value, this.#column(key) + 2));
    const quote =
      typeof value === 'string' && !/["'\\\n]/.test(value) ? /^["']/.exec(this.#text.slice(start))?.[0] : undefined;
    const kept = /\r?\n$/.exec(this.#text.slice(start, end))?.[0] ?? '';
    return this.#splice(start, end, (quote ? quote + value + quote : inFlow(value)) + kept);
  }

  #remove(map: YAMLMap, entry: Entry): string {
    if (!map.flow)
      return this.#splice(this.#lineStart(rangeOf(entry.key)[0]), this.#endOf(entry.value ?? entry.key), '');
    const entries = map.items as Entry[];
    const [before, after] = [entries[entries.indexOf(entry) - 1], entries[entries.indexOf(entry) + 1]];
    const endOf = ({ key, value }: Entry): number => rangeOf(value ?? key)[1];
    return after
      ? this.#splice(rangeOf(entry.key)[0], rangeOf(after.key)[0], '')
      : this.#splice(before ? endOf(before) : rangeOf(entry.key)[0], endOf(entry), '');
  }

  /** Undefined if the map would be left empty, for its parent to take out. */
  set(map: YAMLMap, path: string[], value: unknown, isTop = false): string | undefined {
    const found = entryFor(map, path);
    if (!found) {
      const last = (map.items as Entry[]).at(-1);
      if (value === undefined) return this.#text;
      if (!map.flow)
        return this.#splice(this.#endOf(map), this.#endOf(map), this.#lines(nested(path, value), this.#column(map)));
      const at = last ? rangeOf(last.value ?? last.key)[1] : rangeOf(map)[0] + 1;
      return this.#splice(at, at, `${last ? ', ' : ''}${inFlow(nested(path, value)).slice(1, -1)}`);
    }
    const { entry, rest } = found;
    if (rest.length > 0 && !isMap(entry.value))
      return value === undefined ? this.#text : this.#replace(entry, nested(rest, value), Boolean(map.flow));
    const edited =
      rest.length > 0
        ? this.set(entry.value as YAMLMap, rest, value)
        : value === undefined
          ? undefined
          : this.#replace(entry, value, Boolean(map.flow));
    return edited ?? (map.items.length > 1 || isTop ? this.#remove(map, entry) : undefined);
  }
}

/** A key may hold several steps, as in `cols.size`. The last one that has the value is the one in force. */
function entryFor(map: YAMLMap, path: string[]): { entry: Entry; rest: string[] } | undefined {
  const found = (map.items as Entry[]).flatMap((entry) => {
    const count =
      path.findIndex(
        (_, index) =>
          path
            .slice(0, index + 1)
            .join('.')
            .toLowerCase() === keyOf(entry).toLowerCase(),
      ) + 1;
    return count > 0 ? { entry, rest: path.slice(count) } : [];
  });
  const hasValue = ({ entry, rest }: (typeof found)[number]): boolean =>
    rest.length === 0 || (isMap(entry.value) && entryFor(entry.value, rest) !== undefined);
  return found.findLast(hasValue) ?? found.at(-1);
}

/** Each value that is no map, by its keys with dots between. */
function leaves(value: unknown, prefix = ''): [string, unknown][] {
  if (!isObject(value) || Array.isArray(value)) return [[prefix, value]];
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, `${prefix}${key.toLowerCase()}.`));
}

/** Reads both texts back: the value must be the new one, and all else as it was. */
function isRight(before: string, after: string, path: string[], value: unknown): boolean {
  const own = `${path.join('.').toLowerCase()}.`;
  const read = (text: string): [string, unknown][] => leaves(asText(parse(text, { logLevel: 'error' })));
  const others = (text: string): unknown => read(text).filter(([key]) => !key.startsWith(own) && !own.startsWith(key));
  const set = Object.fromEntries(read(after).filter(([key]) => key.startsWith(own)));
  return (
    isDeepStrictEqual(others(before), others(after)) &&
    (value === undefined || isDeepStrictEqual(set, Object.fromEntries(leaves(asText(value), own))))
  );
}

/** Without a `value` the key is taken out. Throws a Failure if the text cannot be changed safely. */
export function withValue(
  typed: string,
  path: string[],
  value: unknown,
  file: string,
  eol = /\r?\n/.exec(typed)?.[0] ?? '\n',
): string {
  const lacksEnd = typed !== '' && !typed.endsWith('\n');
  const text = lacksEnd ? typed + eol : typed;
  try {
    const { contents, errors } = parseDocument(text);
    const editor = new Editor(text, eol);
    const edited = isMap(contents)
      ? editor.set(contents, path, value, true)
      : value === undefined
        ? text
        : editor.append(nested(path, value));
    if (errors.length === 0 && edited !== undefined && isRight(text, edited, path, value))
      return lacksEnd ? edited.replace(/\r?\n$/, '') : edited;
  } catch {
    // What was written does not read back, which is refused like any other doubt.
  }
  throw new Failure(
    { file },
    `"${path.join('.')}" cannot be changed in "${file}" without harm to the rest; change it by hand`,
  );
}
