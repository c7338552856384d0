// The named styles of both office formats. The names are those that Word, LibreOffice and Pandoc use, so that a
// reference document made for any of them applies.
import { CALLOUT_COLORS, CODE_COLORS, COLORS } from '../design.ts';
import type { Alignment, Book, Direction } from '../model.ts';

export type Font = 'serif' | 'sans' | 'mono';

/** Lengths are in points. */
export interface Format {
  font?: Font;
  size?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  position?: 'sub' | 'super';
  color?: string;
  fill?: string;
  lang?: string;
  direction?: Direction;
  before?: number;
  after?: number;
  /** As a multiple of the font's own. */
  lineHeight?: number;
  indent?: number;
  hanging?: number;
  align?: Alignment;
  border?: 'around' | 'beside' | 'below';
  keepWithNext?: boolean;
  newPage?: boolean;
  outlineLevel?: number;
  /** It has a tab stop with a dotted leader at the far margin. */
  leader?: boolean;
}

export interface Definition extends Format {
  /** Its name in OpenDocument, where that is not Word's. */
  odf?: string;
  parent?: string;
}

/** By their names in Word. */
type Definitions = Record<string, Definition>;

/** One step of indentation, which is also the room for a list's marker. */
export const STEP = 20;
export const LEVELS = [1, 2, 3, 4, 5, 6];
const HEADING_SIZES = [24, 16, 13, 11.5, 11, 10];

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function levelStyles(level: number, book: Book): Definitions {
  const opensChapter = level === 1 && book.form === 'book';
  const spacing: Format = opensChapter
    ? { newPage: true, before: 36, after: 20, color: book.accent, border: 'below' }
    : { before: Math.max(12, 28 - 4 * level), after: 4 };
  const size = level === 1 && !opensChapter ? 20 : HEADING_SIZES[level - 1];
  const indent = (level - 1) * 14;
  const topEntry: Format = level === 1 ? { font: 'sans', bold: true, before: 9 } : {};
  return {
    [`heading ${level}`]: { odf: `Heading ${level}`, parent: 'Heading', outlineLevel: level, size, ...spacing },
    [`toc ${level}`]: { odf: `Contents ${level}`, before: 2, indent, leader: true, ...topEntry },
    [`index ${level}`]: { odf: `Index ${level}`, size: 10, indent: indent + STEP, hanging: STEP },
  };
}

const calloutTitles = (): Definitions[] =>
  Object.entries(CALLOUT_COLORS).map(([kind, { line }]) => ({
    [`${capitalized(kind)} Title`]: { parent: 'Label', color: line, before: 6, keepWithNext: false },
  }));

/** Each stands after its parent, which is `Normal` unless it names another. */
export function paragraphStyles(book: Book): Definitions {
  const small = { size: 9, color: COLORS.muted, font: 'sans' } as const;
  const common: Definitions = {
    Normal: { odf: 'Standard', font: 'serif', size: 11 },
    'Body Text': { odf: 'Text body', before: 8, after: 8, lineHeight: 1.12 },
    Compact: { parent: 'Body Text', before: 2, after: 2 },
    'Block Text': { odf: 'Quotations', parent: 'Body Text', color: COLORS.muted, border: 'beside', indent: STEP },
    Heading: { font: 'sans', bold: true, keepWithNext: true },
    Label: { parent: 'Heading', size: 10.5, before: 9, after: 3 },
    'Definition Term': { bold: true, keepWithNext: true, before: 8 },
    Definition: { odf: 'Definition Definition', parent: 'Body Text', before: 3, indent: STEP },
    Bibliography: { parent: 'Body Text', indent: STEP, hanging: STEP },
    'Source Code': {
      odf: 'Preformatted Text',
      font: 'mono',
      size: 8.5,
      lineHeight: 1.1,
      before: 8,
      after: 8,
      fill: COLORS.shade,
      border: 'around',
      direction: 'ltr',
    },
    'Code Title': { ...small, bold: true, before: 8, keepWithNext: true },
    Formula: { parent: 'Body Text', align: 'center' },
    Figure: { before: 10, after: 4, align: 'center' },
    caption: { ...small, odf: 'Caption', size: 9.5, align: 'center', before: 4, after: 10 },
    'Image Caption': { parent: 'caption' },
    'Table Caption': { parent: 'caption', align: 'start', before: 10, after: 4, keepWithNext: true },
    'Table Contents': { size: 9.5, before: 3, after: 3 },
    'Table Heading': { parent: 'Table Contents', font: 'sans', bold: true },
    'Table Gap': { size: 4 },
    'Horizontal Line': { size: 4, before: 6, after: 12, border: 'below' },
    'footnote text': { odf: 'Footnote', size: 9, before: 2 },
    header: { ...small, odf: 'Header', align: 'center' },
    footer: { ...small, odf: 'Footer', align: 'center' },
    Cover: { align: 'center', size: 1 },
    Title: { font: 'sans', bold: true, size: 34, color: book.accent, align: 'center', before: 150, after: 12 },
    Subtitle: { font: 'sans', size: 17, color: COLORS.muted, align: 'center', after: 12 },
    Author: { size: 13, align: 'center', before: 14 },
    'TOC Heading': { odf: 'Contents Heading', parent: 'Heading', size: 24, color: book.accent, before: 36, after: 20 },
    'index heading': { odf: 'Index Separator', parent: 'Heading', color: book.accent, before: 10, after: 2 },
  };
  const levels = LEVELS.map((level) => levelStyles(level, book));
  return Object.assign(common, ...levels, ...calloutTitles());
}

export function characterStyles({ accent }: Book): Definitions {
  const code = Object.entries(CODE_COLORS).map(([kind, color]) => [`Code ${capitalized(kind)}`, { color }]);
  return {
    Emphasis: { italic: true },
    Strong: { odf: 'Strong Emphasis', bold: true },
    'Verbatim Char': { odf: 'Source Text', font: 'mono' },
    Key: { odf: 'User Entry', font: 'mono', fill: COLORS.shade },
    Strikeout: { strike: true },
    Underline: { underline: true },
    Highlight: { fill: COLORS.highlight },
    Subscript: { position: 'sub' },
    Superscript: { position: 'super' },
    Hyperlink: { odf: 'Internet link', color: accent },
    Link: {},
    'footnote reference': { odf: 'Footnote anchor', position: 'super' },
    'Code Line Number': { color: COLORS.muted },
    ...Object.fromEntries(code),
  };
}
