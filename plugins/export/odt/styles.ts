import { COLORS } from '../design.ts';
import type { Book, Direction } from '../model.ts';
import { type Layout, type Page, textWidth } from '../office/layout.ts';
import { type Font, type Format, LEVELS } from '../office/styles.ts';
import { inherited, type Style } from '../office/stylesheet.ts';
import { type Attributes, type Content, element, wrap, type Xml } from '../xml.ts';
import { encodedName, points, styleName } from './markup.ts';

/** These come with LibreOffice. */
const FONTS: Record<Font, [name: string, generic: string, pitch: string]> = {
  serif: ['Liberation Serif', 'roman', 'variable'],
  sans: ['Liberation Sans', 'swiss', 'variable'],
  mono: ['Liberation Mono', 'modern', 'fixed'],
};

const OUTLINE = 'Outline';

export const writingMode = (direction: Direction | undefined): string | undefined =>
  direction && (direction === 'rtl' ? 'rl-tb' : 'lr-tb');

export const stroke = (width: number, color = COLORS.rule): string => `${width}pt solid ${color}`;

/** Latin, East Asian and other scripts each have such a property of their own. */
const forAllScripts = (name: string, value: string | undefined): Attributes => ({
  [`fo:${name}`]: value,
  [`style:${name}-asian`]: value,
  [`style:${name}-complex`]: value,
});

function languageOf(lang: string | undefined): Attributes {
  const [, language, country] = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-([a-z]{2}))?\b/i.exec(lang ?? '') ?? [];
  return { ...forAllScripts('language', language), ...forAllScripts('country', country ?? (language && 'none')) };
}

function textProperties(format: Format, isCharacter: boolean): Xml {
  const { font, size, bold, italic, underline, strike, position, color, fill, lang } = format;
  const [face, generic, pitch] = font ? FONTS[font] : [];
  return element('style:text-properties', {
    'fo:font-family': face && `'${face}'`,
    'style:font-family-generic': generic,
    'style:font-pitch': pitch,
    ...forAllScripts('font-size', points(size)),
    ...forAllScripts('font-weight', bold ? 'bold' : undefined),
    ...forAllScripts('font-style', italic ? 'italic' : undefined),
    ...languageOf(font === 'mono' ? 'zxx' : lang),
    'style:text-underline-style': underline ? 'solid' : undefined,
    'style:text-line-through-style': strike ? 'solid' : undefined,
    'style:text-position': position && `${position} 65%`,
    'fo:color': color,
    'fo:background-color': isCharacter ? fill : undefined,
  });
}

function borders(kind: Format['border'], direction: Direction | undefined): Attributes {
  const side = direction === 'rtl' ? 'right' : 'left';
  if (kind === 'around') return { 'fo:border': stroke(0.5), 'fo:padding': '5pt', 'style:join-border': 'false' };
  if (kind === 'beside') return { [`fo:border-${side}`]: stroke(2.25), [`fo:padding-${side}`]: '9pt' };
  return kind ? { 'fo:border-bottom': stroke(0.75), 'fo:padding-bottom': '6pt' } : {};
}

/** LibreOffice takes the start to be the left, whichever way the text runs. */
function sideOf(style: Style): string {
  const align = inherited(style, 'align') ?? 'start';
  if (align === 'center') return align;
  return (align === 'start') === (inherited(style, 'direction') === 'rtl') ? 'right' : 'left';
}

function paragraphProperties(style: Style, page: Page): Xml {
  const { before, after, lineHeight, indent, hanging, align, keepWithNext, newPage, fill, direction, leader } =
    style.format;
  const tab = {
    'style:position': points(textWidth(page) - (indent ?? 0)),
    'style:type': 'right',
    'style:leader-style': 'dotted',
    'style:leader-text': '.',
  };
  const properties = {
    'fo:margin-top': points(before),
    'fo:margin-bottom': points(after),
    'fo:margin-left': points(indent),
    'fo:text-indent': points(indent === undefined ? undefined : -(inherited(style, 'hanging') ?? hanging ?? 0)),
    'fo:line-height': lineHeight && `${Math.round(lineHeight * 100)}%`,
    'fo:text-align': (align ?? direction) && sideOf(style),
    'fo:keep-with-next': keepWithNext === undefined ? undefined : keepWithNext ? 'always' : 'auto',
    'fo:break-before': newPage ? 'page' : undefined,
    'fo:background-color': fill,
    'style:writing-mode': writingMode(direction),
    ...borders(style.format.border, inherited(style, 'direction')),
  };
  return element(
    'style:paragraph-properties',
    properties,
    leader && wrap('style:tab-stops', element('style:tab-stop', tab)),
  );
}

function namedStyle(style: Style, page: Page): Xml {
  const isCharacter = style.family === 'character';
  const { outlineLevel } = style.format;
  const attributes = {
    'style:name': styleName(style),
    'style:display-name': style.odfName,
    'style:family': isCharacter ? 'text' : 'paragraph',
    'style:parent-style-name': style.parent && styleName(style.parent),
    'style:next-style-name': outlineLevel && encodedName('Text body'),
    'style:default-outline-level': outlineLevel,
    // A style does not inherit the numbering of headings.
    'style:list-style-name': inherited(style.parent, 'outlineLevel') && OUTLINE,
  };
  const paragraph = !isCharacter && paragraphProperties(style, page);
  return element('style:style', attributes, paragraph, textProperties(style.format, isCharacter));
}

export const namedStyles = ({ styles }: Layout, page: Page): Map<string, Xml> =>
  new Map(styles.all.map((style) => [styleName(style), namedStyle(style, page)]));

export const languageProperties = ({ lang }: Book): Attributes => languageOf(lang);

/** LibreOffice numbers the headings by this. */
export function outlineStyle({ numberedLevels }: Layout): Xml {
  const label = element('style:list-level-label-alignment', { 'text:label-followed-by': 'space' });
  const spacing = element(
    'style:list-level-properties',
    { 'text:list-level-position-and-space-mode': 'label-alignment' },
    label,
  );
  const levels = LEVELS.map((level) => {
    const depth = numberedLevels.indexOf(level) + 1;
    const numbering = { 'style:num-format': depth > 0 ? '1' : '', 'text:display-levels': depth || undefined };
    return element('text:outline-level-style', { 'text:level': level, ...numbering }, depth > 0 && spacing);
  });
  return element('text:outline-style', { 'style:name': OUTLINE }, levels);
}

/** The parts that a reference document replaces. */
export function defaultStyles(book: Book): Content {
  const paragraphs = element('style:paragraph-properties', { 'fo:orphans': 2, 'fo:widows': 2 });
  const notes = {
    'text:note-class': 'footnote',
    'text:citation-body-style-name': encodedName('Footnote anchor'),
    'text:citation-style-name': encodedName('Footnote anchor'),
    'style:num-format': '1',
    'text:footnotes-position': 'page',
    'text:start-numbering-at': 'document',
  };
  const language = element('style:text-properties', languageProperties(book));
  return [
    element('style:default-style', { 'style:family': 'paragraph' }, paragraphs, language),
    element('text:notes-configuration', notes),
  ];
}
