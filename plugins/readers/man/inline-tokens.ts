// Spans as the children of an `inline` token.
import type { Token } from 'markdown-it';
import { QuickToken } from '../../convert/quick-tokens.ts';
import { inlineToken, markup } from '../../convert/tokens.ts';
import { slotMark } from '../../model/slot.ts';
import { symbolTarget } from '../../model/symbol.ts';
import { findReferences, type Reference, type Setting } from './references.ts';
import type { Font, Span } from './tree.ts';

type Run = Span & { reference?: Reference };

/** Something that stands around text. Two with the same `key` are one. */
interface Wrapper {
  key: unknown;
  edge(nesting: 1 | -1): Token;
}

const sameFont = (one: Font, other: Font): boolean =>
  !one.bold === !other.bold && !one.italic === !other.italic && !one.code === !other.code;

/** Joins neighbours that look alike, also across a gap between them. Filled text loses its spare spaces. */
function tidy(spans: Span[], fills: boolean): Span[] {
  const runs: Span[] = [];
  for (const [index, span] of spans.entries()) {
    const [last, next] = [runs.at(-1), spans[index + 1]];
    const bridges = span.text === ' ' && last && next && !last.font.code && sameFont(last.font, next.font);
    if (last && last.href === span.href && (bridges || sameFont(last.font, span.font))) last.text += span.text;
    else runs.push({ ...span });
  }
  for (const run of fills ? runs : []) run.text = run.text.replace(/[ \t]+/g, ' ').replace(/ ?\n+ ?/g, '\n');
  while (runs.at(-1)?.text.trim() === '') runs.pop();
  const [first, last] = [runs[0], runs.at(-1)];
  if (first && fills) first.text = first.text.trimStart();
  if (last) last.text = last.text.trimEnd();
  return runs;
}

/** Cuts spans where references start and end. */
function* cut(spans: Span[], references: Reference[]): Generator<Run> {
  let offset = 0;
  let next = 0;
  for (const span of spans) {
    const start = offset;
    while (offset < start + span.text.length) {
      const reference = references[next];
      const inside = reference && offset >= reference.start;
      const end = Math.min(start + span.text.length, (inside ? reference.end : reference?.start) ?? Infinity);
      yield { ...span, text: span.text.slice(offset - start, end - start), reference: inside ? reference : undefined };
      offset = end;
      if (end === reference?.end) next++;
    }
  }
}

const element = (type: string, tag: string, href?: string): Wrapper => ({
  key: href ?? tag,
  edge(nesting) {
    const token = new QuickToken(`${type}_${nesting > 0 ? 'open' : 'close'}`, tag, nesting);
    if (href && nesting > 0) token.attrSet('href', href);
    return token;
  },
});

const crossReference = (reference: Reference): Wrapper => ({
  key: reference,
  edge(nesting) {
    const target = symbolTarget({ kind: 'manPage', name: `${reference.name}(${reference.section})` });
    return markup(slotMark({ type: 'symbol', target, found: nesting > 0 ? 'open' : 'close' }), nesting);
  },
});

const [STRONG, EMPHASIS] = [element('strong', 'strong'), element('em', 'em')];

/** Outermost first. */
function wrappersOf({ font, href, reference }: Run): Wrapper[] {
  const address = href ?? reference?.address;
  const link = address ? element('link', 'a', address) : reference && crossReference(reference);
  return [link, font.bold && STRONG, font.italic && EMPHASIS].filter((one) => typeof one === 'object');
}

const leaf = (type: string, tag: string, content: string): Token =>
  Object.assign(new QuickToken(type, tag, 0), { content });

export function inlineOf(written: Span[], setting: Setting): Token {
  const fills = setting !== 'display';
  const spans = tidy(written, fills);
  const children: Token[] = [];
  let open: Wrapper[] = [];
  const wrapIn = (wanted: Wrapper[]): void => {
    let kept = 0;
    while (kept < open.length && open[kept]?.key === wanted[kept]?.key) kept++;
    for (const wrapper of open.slice(kept).reverse()) children.push(wrapper.edge(-1));
    for (const wrapper of wanted.slice(kept)) children.push(wrapper.edge(1));
    open = wanted;
  };

  for (const run of cut(spans, findReferences(spans, setting))) {
    wrapIn(wrappersOf(run));
    for (const [index, text] of (fills ? run.text.split('\n') : [run.text]).entries()) {
      if (index > 0) children.push(leaf('hardbreak', 'br', ''));
      if (fills && run.font.code && text.trim()) children.push(leaf('code_inline', 'code', text));
      else if (text) children.push(leaf('text', '', text));
    }
  }
  wrapIn([]);
  // Rules take `content` for Markdown, and would find a task in `[x]` or a caption in `Table:`.
  return inlineToken('', children);
}
