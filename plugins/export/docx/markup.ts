// Helpers for writing WordprocessingML elements.
import { type Attributes, type Content, element, text, wrap, type Xml } from '../xml.ts';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

export const NAMESPACES = {
  'xmlns:w': `${SCHEMAS}/wordprocessingml/2006/main`,
  'xmlns:r': RELATIONS,
  'xmlns:m': `${SCHEMAS}/officeDocument/2006/math`,
  'xmlns:wp': `${SCHEMAS}/drawingml/2006/wordprocessingDrawing`,
  'xmlns:a': `${SCHEMAS}/drawingml/2006/main`,
  'xmlns:pic': `${SCHEMAS}/drawingml/2006/picture`,
};

export const TWIPS_PER_POINT = 20;
export const twips = (points: number): number => Math.round(points * TWIPS_PER_POINT);

export const hex = (color: string): string => color.slice(1).toUpperCase();

/** An element of Word's namespace, which its attributes are in too. */
export function w(name: string, attributes: Attributes = {}, ...content: Content[]): Xml {
  const prefixed: Record<string, Attributes[string]> = {};
  for (const key in attributes) prefixed[`w:${key}`] = attributes[key];
  return element(`w:${name}`, prefixed, content);
}

/** A property, unless it has no value. */
export const property = (name: string, val: string | number | boolean | undefined): Content =>
  val !== undefined && w(name, { val: typeof val === 'boolean' ? Number(val) : val });

export const shading = (fill: string | undefined): Content =>
  fill !== undefined && w('shd', { val: 'clear', color: 'auto', fill: hex(fill) });

/** Its width and the space within it are in points. */
export const border = (side: string, color: string, width: number, space = 0): Xml =>
  w(side, { val: 'single', sz: width * 8, space, color: hex(color) });

const KEEP_SPACES = { 'xml:space': 'preserve' };

export const textRun = (words: string, properties?: Content): Xml =>
  wrap('w:r', properties, element('w:t', KEEP_SPACES, text(words)));

const fieldMark = (fldCharType: string): Xml => wrap('w:r', w('fldChar', { fldCharType }));
const instruction = (code: string): Xml => wrap('w:r', element('w:instrText', KEEP_SPACES, text(` ${code} `)));

/** A field's displayed text goes between these two, and may be many paragraphs. */
export const fieldStart = (code: string): Content => [fieldMark('begin'), instruction(code), fieldMark('separate')];
export const fieldEnd = (): Xml => fieldMark('end');

export const field = (code: string, shown?: Content): Content =>
  shown ? [fieldStart(code), shown, fieldEnd()] : [fieldMark('begin'), instruction(code), fieldEnd()];
