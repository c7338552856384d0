import { sum } from '../office/grids.ts';
import type { Grid, GridCell, Items, Line, Piece } from '../office/pieces.ts';
import { inherited } from '../office/stylesheet.ts';
import { type Content, wrap, type Xml } from '../xml.ts';
import { property, twips, w } from './markup.ts';
import { bookmark, runs } from './runs.ts';
import type { Additions, Story } from './story.ts';
import { tableStyleName } from './styles.ts';

export function paragraph({ style, content, heading }: Line, story: Story, additions: Additions = {}): Xml {
  const numbering = heading?.number ? story.numbering.heading(heading.number) : additions.numbering;
  const properties = wrap('w:pPr', property('pStyle', story.styleId(style.name)), numbering, additions.section);
  const text = runs(content, { ...story, direction: inherited(style, 'direction') ?? story.direction });
  return wrap('w:p', properties, additions.before, heading ? bookmark(heading.id, text, story) : text, additions.after);
}

/** A nearly invisible paragraph, for places where Word requires one. */
export const gap = ({ styleId }: Story, section?: Content): Xml =>
  wrap('w:p', wrap('w:pPr', property('pStyle', styleId('Table Gap')), section));

function list(items: Items, story: Story): Content {
  const numbering = story.numbering.list(items);
  return items.items.map(([first, ...rest]) => [paragraph(first, story, { numbering }), paragraphs(rest, story)]);
}

const width = (name: string, points: number): Xml => w(name, { w: twips(points), type: 'dxa' });

function cell({ content, columnSpan, rowSpan, covered }: GridCell, story: Story): Xml {
  const properties = wrap(
    'w:tcPr',
    columnSpan > 1 && property('gridSpan', columnSpan),
    rowSpan > 1 && property('vMerge', covered ? 'continue' : 'restart'),
  );
  return wrap('w:tc', properties, content.length > 0 ? paragraphs(content, story) : gap(story));
}

function table({ look, indent, direction, widths, rows }: Grid, story: Story): Xml {
  const properties = wrap(
    'w:tblPr',
    property('tblStyle', story.styleId(tableStyleName(look))),
    direction === 'rtl' && w('bidiVisual'),
    width('tblW', sum(widths)),
    width('tblInd', indent),
    w('tblLayout', { type: 'fixed' }),
    w('tblLook', { val: rows[0]?.repeated ? '0620' : '0600', firstRow: Number(rows[0]?.repeated ?? 0) }),
  );
  const columns = widths.map((points) => w('gridCol', { w: twips(points) }));
  const lines = rows.map(({ cells, repeated, whole }) => {
    const behaviour = wrap('w:trPr', whole && w('cantSplit'), repeated && w('tblHeader'));
    return wrap('w:tr', behaviour, ...cells.map((one) => cell(one, story)));
  });
  return wrap('w:tbl', properties, wrap('w:tblGrid', columns), lines);
}

export function paragraphs(pieces: Piece[], story: Story): Content {
  return pieces.map((piece, index) => {
    if (piece.type === 'line') return paragraph(piece, story);
    if (piece.type === 'items') return list(piece, story);
    // Word joins tables that touch, and a cell or a note must end with a paragraph.
    const next = pieces[index + 1];
    return [table(piece, story), (!next || next.type === 'grid') && gap(story)];
  });
}
