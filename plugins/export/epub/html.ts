// The model as XHTML.
import { mathXml } from '../mathml.ts';
import type { Block, Cell, Code, CodeLine, ImageFile, Inline, List, Mark, Note, Table } from '../model.ts';
import { type Attributes, type Content, element, text, wrap, type Xml } from '../xml.ts';
import type { HrefOf } from './files.ts';
import { validMath } from './math.ts';

const MARK_ELEMENTS: Record<Mark, string> = {
  emphasis: 'em',
  strong: 'strong',
  code: 'code',
  key: 'kbd',
  strike: 's',
  underline: 'u',
  highlight: 'mark',
  sub: 'sub',
  sup: 'sup',
};

export const imagePath = ({ name }: ImageFile): string => `images/${name}`;

const citationId = ({ id }: Note): string => `${id}-cited`;
const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

/** Code keeps its order in text that runs from the right. */
const marked = (inner: Xml, mark: Mark): Xml =>
  element(MARK_ELEMENTS[mark], { dir: mark === 'code' ? 'ltr' : undefined }, inner);

/** An address with a placeholder for its host leads nowhere, and would make the book invalid. */
function validUrl(url: string): string | undefined {
  if (!URL.canParse(url) || /[^\w.:[\]-]/.test(new URL(url).host)) return undefined;
  return url.replace(/[{}|^`"<>\\\s]|%(?![\da-f]{2})/gi, encodeURIComponent);
}

function inline(one: Inline, hrefOf: HrefOf): Content {
  switch (one.type) {
    case 'text':
      return one.marks.reduce(marked, text(one.text));
    case 'link':
      return element(
        'a',
        { href: one.url === undefined ? hrefOf(one.target) : validUrl(one.url) },
        inlines(one.content, hrefOf),
      );
    case 'note': {
      const { note, again } = one;
      const link = { id: again ? undefined : citationId(note), href: hrefOf(note.id) };
      const roles = { 'epub:type': 'noteref', role: 'doc-noteref' };
      return wrap('sup', element('a', { ...link, ...roles }, text(String(note.number))));
    }
    case 'term':
    case 'target':
      return element('span', { id: one.id });
    case 'image':
      return element('img', { src: imagePath(one.file), alt: one.description, width: Math.round(one.width) });
    case 'math':
      return mathXml(validMath({ ...one.root, attributes: { ...one.root.attributes, alttext: one.text } }));
    case 'break':
      return wrap('br');
  }
}

function inlines(content: Inline[], hrefOf: HrefOf): Content {
  return content.map((one, index) => {
    // Notes 1 and 2 must not read as note 12.
    const followsNote = one.type === 'note' && content[index - 1]?.type === 'note';
    return [followsNote && wrap('sup', text(',')), inline(one, hrefOf)];
  });
}

/** Blocks whose first line starts with `lead`, such as a note's number. */
function ledBy(lead: Content, [first, ...rest]: Block[], hrefOf: HrefOf): Content {
  const opening =
    first?.type === 'paragraph'
      ? element('p', { class: first.role }, lead, inlines(first.content, hrefOf))
      : [wrap('p', lead), first && block(first, hrefOf)];
  return [opening, blocks(rest, hrefOf)];
}

function list({ numbering, tight, items }: List, hrefOf: HrefOf): Xml {
  const entries = items.map(({ blocks: content, checked }) => {
    if (checked === undefined) return wrap('li', blocks(content, hrefOf));
    return element('li', { class: 'task' }, ledBy(text(checked ? '☒ ' : '☐ '), content, hrefOf));
  });
  const attributes = { class: tight ? 'tight' : undefined, type: numbering?.style, start: numbering?.start };
  return element(numbering ? 'ol' : 'ul', attributes, entries);
}

const classed = (name: string | undefined, content: Content): Content =>
  name ? element('span', { class: name }, content) : content;

function code({ title, lines }: Code): Content {
  const digits = String(lines.at(-1)?.number ?? '').length;
  const line = ({ runs, marked, number }: CodeLine, index: number): Content => [
    index > 0 && text('\n'),
    number !== undefined && classed('number', text(`${String(number).padStart(digits)}  `)),
    classed(
      marked ? 'marked' : undefined,
      runs.map((run) => classed(run.color, text(run.text))),
    ),
  ];
  const label = title !== undefined && element('p', { class: 'label' }, text(title));
  return [label, element('pre', { dir: 'ltr' }, wrap('code', lines.map(line)))];
}

function table({ caption, widths, head, body }: Table, hrefOf: HrefOf): Xml {
  const cell = ({ header, columnSpan, rowSpan, align, blocks: content }: Cell): Xml => {
    const spans = { colspan: columnSpan > 1 ? columnSpan : undefined, rowspan: rowSpan > 1 ? rowSpan : undefined };
    return element(header ? 'th' : 'td', { ...spans, class: align }, blocks(content, hrefOf));
  };
  const rows = (name: string, group: Cell[][]): Content =>
    group.length > 0 && wrap(name, ...group.map((cells) => wrap('tr', cells.map(cell))));
  const total = widths.reduce((sum, share) => sum + share, 0);
  const columns = widths.map((share) => element('col', { style: `width: ${percent(share / total)}` }));
  const parts = [caption && wrap('caption', inlines(caption, hrefOf)), wrap('colgroup', columns)];
  return wrap('table', parts, rows('thead', head), rows('tbody', body));
}

function block(one: Block, hrefOf: HrefOf): Content {
  const line = (name: string, content: Inline[] | undefined, attributes: Attributes = {}): Content =>
    content && element(name, attributes, inlines(content, hrefOf));
  switch (one.type) {
    case 'heading':
      return element(
        `h${one.level}`,
        { id: one.id },
        text(one.number ? `${one.number} ` : ''),
        inlines(one.content, hrefOf),
      );
    case 'paragraph':
      return line('p', one.content, { class: [one.role, one.align].filter(Boolean).join(' ') || undefined });
    case 'list':
      return list(one, hrefOf);
    case 'definitions': {
      const terms = (all: Inline[][]): Content => (all.length > 0 ? all : [[]]).map((term) => line('dt', term));
      return wrap('dl', ...one.items.map((item) => [terms(item.terms), wrap('dd', blocks(item.blocks, hrefOf))]));
    }
    case 'code':
      return code(one);
    case 'table':
      return table(one, hrefOf);
    case 'callout':
      return element(
        'div',
        { class: `callout ${one.kind}` },
        line('p', one.title, { class: 'label' }),
        blocks(one.blocks, hrefOf),
      );
    case 'figure':
      return wrap('figure', blocks(one.blocks, hrefOf), line('figcaption', one.caption));
    case 'quote':
      return wrap('blockquote', blocks(one.blocks, hrefOf));
    case 'rule':
      return wrap('hr');
  }
}

export const blocks = (all: Block[], hrefOf: HrefOf): Content => all.map((one) => [block(one, hrefOf), text('\n')]);

/** An e-reader shows a note in a pop-up, or else at the end of its file. */
export function footnote(note: Note, hrefOf: HrefOf): Xml {
  const back = element('a', { href: `#${citationId(note)}`, role: 'doc-backlink' }, text(`${note.number}.`));
  const roles = { 'epub:type': 'footnote', role: 'doc-footnote' };
  return element('aside', { id: note.id, ...roles }, ledBy([back, text(' ')], note.blocks, hrefOf));
}
