// `Args:` above indented items.
import {
  dedent,
  endOfIndented,
  type Item,
  indentOf,
  inFences,
  isBlank,
  isException,
  isResult,
  type ListKind,
  listKindOf,
  ownTitle,
  type Part,
  type Row,
  splitItems,
  splitType,
} from './parts.ts';

const HEADING = /^(\w[\w -]{0,40}):(?: +(\S.*))?$/;
const CALLOUT =
  /^(?:notes?|warnings?|tip|hint|important|caution|danger|attention|info|todo|examples?|see also|references?|deprecated|usage)$/i;
const NAMED = /^(?:[-*] +)?`?([*\\]{0,4}[\p{L}_][\p{L}\p{N}_.]*)?`? ?(?:\((.{1,300}?)\))? ?:(?:\s+|$)/u;
/** A type has spaces only within brackets and around `|` or `or`. */
const TYPED = /^(`?[\w.]+(?:\[.{1,300}?\])?(?:(?: ?\| ?| or )[\w.]+(?:\[.{1,300}?\])?){0,8}`?):(?:\s+|$)/;

const startOf = (text: string, kind: ListKind): RegExpExecArray | null =>
  (isResult(kind) || isException(kind) ? TYPED.exec(text) : null) ?? NAMED.exec(text);

function itemOf({ head, rest }: { head: Row; rest: Row[] }, kind: ListKind): Item {
  const found = startOf(head.text, kind);
  const [start = '', first, second] = found ?? [];
  const rows = [{ ...head, text: head.text.slice(start.length) }, ...rest];
  const isTypeOnly = (isResult(kind) || isException(kind)) && second === undefined;
  if (isTypeOnly) return { type: first?.replaceAll('`', ''), rows };
  return { name: first?.replaceAll('\\', ''), ...splitType(second), rows };
}

export const looksLikeGoogle = (text: string): boolean =>
  [...text.matchAll(/^(\w[\w ]{0,30}):\n+ +\S/gm)].some(([, heading = '']) => listKindOf(heading));

export function parseGoogle(rows: Row[]): Part[] {
  const parts: Part[] = [];
  const isCode = inFences(rows);
  let text: Row[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as Row;
    const [, heading = '', title] = (!isCode[index] && HEADING.exec(row.text.trimEnd())) || [];
    const kind = title ? undefined : listKindOf(heading);
    const next = rows[index + (kind && isBlank(rows[index + 1]) ? 2 : 1)];
    const opens = heading !== '' && next !== undefined && !isBlank(next) && indentOf(next) > 0;
    // Any sentence may end in a colon, so one of several words has to be a known heading.
    const isCallout =
      CALLOUT.test(heading) || (isBlank(rows[index - 1]) && index > 0 && !title && heading.split(' ').length <= 2);
    if (!opens || !(kind || isCallout)) {
      text.push(row);
      continue;
    }
    const end = endOfIndented(rows, index + 1);
    const body = dedent(rows.slice(index + 1, end));
    parts.push({ type: 'text', rows: text });
    if (kind) {
      const items = splitItems(body, (line) => startOf(line, kind) !== null).map((item) => itemOf(item, kind));
      parts.push({ type: 'list', kind, title: ownTitle(heading), items });
    } else parts.push({ type: 'block', name: heading.toLowerCase(), title: title ?? heading, rows: body });
    text = [];
    index = end - 1;
  }
  return [...parts, { type: 'text', rows: text }];
}
