// Helpers for writing OpenDocument elements.
import type { Style } from '../office/stylesheet.ts';
import { type Content, element, text, type Xml, xmlFile } from '../xml.ts';

export const VERSION = '1.3';
export const oasis = (name: string): string => `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`;

export const NAMESPACES = {
  'xmlns:office': oasis('office'),
  'xmlns:style': oasis('style'),
  'xmlns:text': oasis('text'),
  'xmlns:table': oasis('table'),
  'xmlns:draw': oasis('drawing'),
  'xmlns:meta': oasis('meta'),
  'xmlns:config': oasis('config'),
  'xmlns:fo': oasis('xsl-fo-compatible'),
  'xmlns:svg': oasis('svg-compatible'),
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
  'xmlns:ooo': 'http://openoffice.org/2004/office',
};

export const part = (root: string, ...content: Content[]): string =>
  xmlFile(element(`office:document-${root}`, { ...NAMESPACES, 'office:version': VERSION }, content));

export const points = (length: number | undefined): string | undefined =>
  length === undefined ? undefined : `${Number(length.toFixed(2))}pt`;

/** Encodes any text as a style name the way LibreOffice does, so that names match those in a reference document. */
export const encodedName = (name: string): string =>
  name.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);

export const styleName = (style: Style): string => encodedName(style.odfName);

/** Readers collapse spaces as browsers do, and keep one at the start only if it follows a word. */
export function spaced(words: string, followsWord: boolean): Content {
  return words.split(followsWord ? /( {2,})/ : /(^ +| {2,})/).map((stretch, index): Xml => {
    if (index % 2 === 0) return text(stretch);
    return element('text:s', { 'text:c': stretch.length > 1 ? stretch.length : undefined });
  });
}

/** A settings.xml with these values. */
export function settingsPart(values: Record<string, boolean | number>): string {
  const items = Object.entries(values).map(([name, value]) => {
    const type = typeof value === 'number' ? 'short' : 'boolean';
    return element('config:config-item', { 'config:name': name, 'config:type': type }, text(String(value)));
  });
  const set = element('config:config-item-set', { 'config:name': 'ooo:configuration-settings' }, items);
  return part('settings', element('office:settings', {}, set));
}
