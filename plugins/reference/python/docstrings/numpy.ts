// `Parameters` above a line of dashes.
import {
  type Item,
  inFences,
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

export const looksLikeNumpy = (text: string): boolean =>
  [...text.matchAll(/^(\w[\w ]{0,30})\n-{3,} *$/gm)].some(
    ([, heading = '']) => listKindOf(heading) ?? /^(?:Examples|Notes)$/.test(heading),
  );

function itemOf({ head, rest }: { head: Row; rest: Row[] }, kind: ListKind): Item {
  const colon = head.text.search(/ ?:(?: |$)/);
  const [before, after] =
    colon < 0 ? [head.text.trim()] : [head.text.slice(0, colon), head.text.slice(colon).replace(/^ ?: ?/, '')];
  if (after === undefined && (isResult(kind) || isException(kind)))
    return /\w \w+ \w+ \w/.test(before) && rest.length === 0 ? { rows: [head] } : { type: before, rows: rest };
  return { name: before.replaceAll('\\', '') || undefined, ...splitType(after), rows: rest };
}

export function parseNumpy(rows: Row[]): Part[] {
  const isCode = inFences(rows);
  const starts = [...rows.keys()].filter(
    (index) =>
      !isCode[index] &&
      /^\w[\w ]{0,40}$/.test(rows[index]?.text ?? '') &&
      /^-{3,} *$/.test(rows[index + 1]?.text ?? ''),
  );
  const sections = starts.map((start, index): Part => {
    const heading = rows[start]?.text.trim() ?? '';
    const body = rows.slice(start + 2, starts[index + 1]);
    const kind = listKindOf(heading);
    if (!kind) return { type: 'block', name: heading.toLowerCase(), title: heading, rows: body };
    return {
      type: 'list',
      kind,
      title: ownTitle(heading),
      items: splitItems(body, () => true).map((item) => itemOf(item, kind)),
    };
  });
  return [{ type: 'text', rows: rows.slice(0, starts[0]) }, ...sections];
}
