import { CALLOUT_COLORS, COLORS } from '../design.ts';
import type { CalloutKind, Direction } from '../model.ts';
import { PADDING } from '../office/grids.ts';
import type { Grid } from '../office/pieces.ts';
import { capitalized, type Font, type Format } from '../office/styles.ts';
import { inherited, type Style } from '../office/stylesheet.ts';
import { type Content, element, wrap, type Xml } from '../xml.ts';
import { border, hex, NAMESPACES, property, shading, twips, w } from './markup.ts';

/** The id of a style by its name. A reference document has ids of its own, in the language of its author's Word. */
export type StyleIds = (name: string) => string;

export const ownStyleId: StyleIds = (name) => name.replace('.', '_').split(/\W+/).map(capitalized).join('');

/** Fonts that come with Word. The other fields let other programs choose a substitute. */
const FONTS: Record<Font, { name: string; family: string; pitch: string; alternative: string }> = {
  serif: { name: 'Cambria', family: 'roman', pitch: 'variable', alternative: 'Georgia' },
  sans: { name: 'Calibri', family: 'swiss', pitch: 'variable', alternative: 'Arial' },
  mono: { name: 'Consolas', family: 'modern', pitch: 'fixed', alternative: 'Courier New' },
};

/** Left and right are the start and the end: Word swaps them in text that runs from the right. */
const JUSTIFICATIONS = { start: 'left', center: 'center', end: 'right' };
const SINGLE_LINE = 240;
const BOX_PADDING = 5;
const SIDES = ['top', 'left', 'bottom', 'right'];

export const fontTable = (): Xml =>
  element(
    'w:fonts',
    NAMESPACES,
    Object.values(FONTS).map(({ name, family, pitch, alternative }) =>
      w('font', { name }, property('altName', alternative), property('family', family), property('pitch', pitch)),
    ),
  );

export const language = (lang: string): Xml => w('lang', { val: lang, eastAsia: lang, bidi: lang });

/** In the order that the schema wants. Arabic, Hebrew and the like have their own weight, slant and size. */
function runProperties({ font, bold, italic, strike, color, size, underline, position, lang }: Format, fill?: string) {
  const face = font && FONTS[font].name;
  return wrap(
    'w:rPr',
    face !== undefined && w('rFonts', { ascii: face, hAnsi: face }),
    ['b', 'bCs'].map((name) => property(name, bold)),
    ['i', 'iCs'].map((name) => property(name, italic)),
    property('strike', strike),
    font === 'mono' && w('noProof'),
    property('color', color && hex(color)),
    ['sz', 'szCs'].map((name) => property(name, size && size * 2)),
    underline && property('u', 'single'),
    shading(fill),
    property('vertAlign', position && `${position}script`),
    lang !== undefined && language(lang),
  );
}

function borders(kind: Format['border'], direction: Direction | undefined): Content {
  if (kind === 'below') return wrap('w:pBdr', border('bottom', COLORS.rule, 0.75, 6));
  if (kind === 'beside') return wrap('w:pBdr', border(direction === 'rtl' ? 'right' : 'left', COLORS.rule, 2.25, 9));
  // Word joins the boxes of paragraphs that follow each other, so there must be a line between them.
  return (
    kind &&
    wrap(
      'w:pBdr',
      [...SIDES, 'between'].map((side) => border(side, COLORS.rule, 0.5, BOX_PADDING)),
    )
  );
}

function indentation(style: Style): Content {
  const { indent, hanging, border } = style.format;
  if (indent === undefined && border !== 'around') return undefined;
  // Word draws a box outside of the indent.
  const inset = inherited(style, 'border') === 'around' ? BOX_PADDING : 0;
  return w('ind', { left: twips((indent ?? 0) + inset), right: twips(inset), hanging: hanging && twips(hanging) });
}

function paragraphProperties(style: Style, textWidth: number): Xml {
  const { keepWithNext, newPage, fill, leader, direction, before, after, lineHeight, align, outlineLevel } =
    style.format;
  const line = lineHeight && { line: Math.round(lineHeight * SINGLE_LINE), lineRule: 'auto' };
  return wrap(
    'w:pPr',
    property('keepNext', keepWithNext),
    property('pageBreakBefore', newPage),
    borders(style.format.border, inherited(style, 'direction')),
    shading(fill),
    leader && wrap('w:tabs', w('tab', { val: 'right', leader: 'dot', pos: twips(textWidth) })),
    property('bidi', direction && direction === 'rtl'),
    (before ?? after ?? line) !== undefined &&
      w('spacing', { before: before && twips(before), after: after && twips(after), ...line }),
    indentation(style),
    property('jc', align && JUSTIFICATIONS[align]),
    property('outlineLvl', outlineLevel && outlineLevel - 1),
  );
}

function textStyle(style: Style, idOf: StyleIds, textWidth: number): Xml {
  const { family, name, parent, format } = style;
  const isParagraph = family === 'paragraph';
  return w(
    'style',
    { type: family, default: name === 'Normal' ? 1 : undefined, styleId: idOf(name) },
    property('name', name),
    property('basedOn', parent && idOf(parent.name)),
    format.outlineLevel !== undefined && property('next', idOf('Body Text')),
    // The gallery shows the styles that one would choose, and not their many combinations.
    !(parent && name.startsWith(`${parent.name} `)) && w('qFormat'),
    isParagraph && paragraphProperties(style, textWidth),
    runProperties(format, isParagraph ? undefined : format.fill),
  );
}

export const tableStyleName = (look: Grid['look']): string =>
  look === 'table' ? 'Table' : `${capitalized(look)} Callout`;

function tableStyle(look: Grid['look'], idOf: StyleIds, lines: Xml[], rest: Content): Xml {
  const name = tableStyleName(look);
  const padding = twips(look === 'table' ? PADDING.table : PADDING.callout);
  const margins = ['left', 'right'].map((side) => w(side, { w: padding, type: 'dxa' }));
  const properties = wrap('w:tblPr', wrap('w:tblBorders', lines), wrap('w:tblCellMar', margins));
  return w('style', { type: 'table', styleId: idOf(name) }, property('name', name), properties, rest);
}

function calloutStyle(kind: CalloutKind, idOf: StyleIds): Xml {
  const { line, fill } = CALLOUT_COLORS[kind];
  const lines = kind === 'box' ? SIDES.map((side) => border(side, COLORS.rule, 0.5)) : [border('left', line, 2.25)];
  return tableStyle(kind, idOf, lines, wrap('w:tcPr', shading(fill)));
}

/** The markup of each style, by its name. */
export function styleElements(styles: Style[], idOf: StyleIds, textWidth: number): Map<string, Xml> {
  const rules = ['top', 'bottom', 'insideH'].map((side) => border(side, COLORS.rule, 0.5));
  const head = w('tblStylePr', { type: 'firstRow' }, wrap('w:tcPr', shading(COLORS.shade)));
  const kinds = Object.keys(CALLOUT_COLORS) as CalloutKind[];
  return new Map([
    ...styles.map((style) => [style.name, textStyle(style, idOf, textWidth)] as const),
    [tableStyleName('table'), tableStyle('table', idOf, rules, head)],
    ...kinds.map((kind) => [tableStyleName(kind), calloutStyle(kind, idOf)] as const),
  ]);
}

export function stylesPart(styles: Map<string, Xml>, lang: string): Xml {
  const runs = wrap('w:rPrDefault', wrap('w:rPr', language(lang)));
  const paragraphs = wrap('w:pPrDefault', wrap('w:pPr', w('widowControl')));
  return element('w:styles', NAMESPACES, wrap('w:docDefaults', runs, paragraphs), [...styles.values()]);
}
