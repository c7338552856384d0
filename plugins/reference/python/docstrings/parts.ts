// What the styles of docstring have in common.

export interface Row {
  text: string;
  line: number;
}

export type ListKind =
  | 'parameters'
  | 'type_parameters'
  | 'attributes'
  | 'returns'
  | 'yields'
  | 'receives'
  | 'raises'
  | 'warns'
  | 'functions'
  | 'methods'
  | 'classes'
  | 'modules';

export interface Item {
  name?: string;
  type?: string;
  default?: string;
  rows: Row[];
}

export type Part =
  | { type: 'text'; rows: Row[] }
  /** `title` is set if it is not the usual one of its kind. */
  | { type: 'list'; kind: ListKind; title?: string; items: Item[] }
  /** Any other section, by its name in lower case. */
  | { type: 'block'; name: string; title: string; rows: Row[] };

const HEADINGS: Record<ListKind, RegExp> = {
  parameters: /^(?:(?:keyword |other )?(?:args|arguments|params|parameters)|kwargs)$/,
  type_parameters: /^type (?:args|arguments|params|parameters)$/,
  attributes: /^attributes$/,
  returns: /^returns?$/,
  yields: /^yields?$/,
  receives: /^receives?$/,
  raises: /^(?:raises?|exceptions)$/,
  warns: /^warns$/,
  functions: /^functions$/,
  methods: /^methods$/,
  classes: /^classes$/,
  modules: /^modules$/,
};

export const listKindOf = (heading: string): ListKind | undefined =>
  (Object.keys(HEADINGS) as ListKind[]).find((kind) => HEADINGS[kind].test(heading.toLowerCase()));

export const ownTitle = (heading: string): string | undefined => (/^k|^other/i.test(heading) ? heading : undefined);

/** Those whose items have a type, and may have no name. */
export const isResult = (kind: ListKind): boolean => /^(?:returns|yields|receives)$/.test(kind);
export const isException = (kind: ListKind): boolean => kind === 'raises' || kind === 'warns';

export const isBlank = (row: Row | undefined): boolean => row === undefined || row.text.trim() === '';
export const indentOf = ({ text }: Row): number => text.search(/\S|$/);

export function dedent(rows: Row[]): Row[] {
  const margin = rows.reduce((least, row) => (isBlank(row) ? least : Math.min(least, indentOf(row))), 1000);
  return rows.map((row) => ({ ...row, text: row.text.slice(margin) }));
}

/** The first row from `start` on that has text and no indentation. */
export function endOfIndented(rows: Row[], start: number): number {
  let end = start;
  for (let row = rows[end]; row && (isBlank(row) || indentOf(row) > 0); row = rows[end]) end++;
  return end;
}

/** For each row, whether it is in fenced code. */
export function inFences(rows: Row[]): boolean[] {
  let open: string | undefined;
  return rows.map(({ text }) => {
    const marks = /^\s*(`{3,}(?!.*`)|~{3,}(?=\w|\s*$))/.exec(text)?.[1];
    const wasOpen = open !== undefined;
    if (!open) open = marks;
    else if (marks?.startsWith(open) && text.trim() === marks) open = undefined;
    return wasOpen || open !== undefined;
  });
}

/** Parts rows into items. Each starts at a row without indentation that `starts` accepts. */
export function splitItems(rows: Row[], starts: (text: string) => boolean): { head: Row; rest: Row[] }[] {
  const items: { head: Row; rest: Row[] }[] = [];
  const isCode = inFences(rows);
  for (const [index, row] of rows.entries()) {
    const last = items.at(-1);
    const isHead = !isBlank(row) && (!last || (indentOf(row) === 0 && !isCode[index] && starts(row.text)));
    if (isHead) items.push({ head: row, rest: [] });
    else last?.rest.push(row);
  }
  return items.map(({ head, rest }) => ({ head, rest: dedent(rest) }));
}

/** `int, optional` and `int, default 3`. */
export function splitType(written = ''): Pick<Item, 'type' | 'default'> {
  const at = written.search(/(?:^|,) ?(?:optional\b|defaults?\b)/);
  const type = (at < 0 ? written : written.slice(0, at)).trim();
  const value = at < 0 ? undefined : /defaults?(?: to | ?[:=] ?| )(.+)/.exec(written.slice(at))?.[1];
  return { type: type || undefined, default: value };
}
