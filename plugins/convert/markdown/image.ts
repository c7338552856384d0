// Images load lazily, and have their size in the markup so that the text does not jump when they arrive.

import { imageMeta } from 'image-meta';
import type { Token } from 'markdown-it';
import { remember } from '../../model/lazy.ts';
import { decodeUrl, isExternal, splitUrl } from '../../model/url.ts';
import { type Document, type Extension, perDocument } from '../context.ts';
import { placeOfAddress } from '../links.ts';
import { ofType } from '../tokens.ts';
import { documentRule, textToken } from './rules.ts';

type Size = Record<'width' | 'height', number>;

const SIDES = ['width', 'height'] as const;
const PIXELS = /^\d+(?:px)?$/;
const LENGTH = /^\d*\.?\d+(?:%|[a-z]{2,4})$/;
/** From this EXIF orientation on, a photograph is stored on its side. */
const FIRST_TURNED = 5;

const sizes = perDocument(() => new Map<string, Size | undefined>());

function sizeOf(bytes: Uint8Array | undefined): Size | undefined {
  try {
    const { width, height, orientation = 1 } = bytes ? imageMeta(bytes) : { width: 0, height: 0 };
    if (!width || !height) return undefined;
    return orientation < FIRST_TURNED ? { width, height } : { width: height, height: width };
  } catch {
    // The browser may know a format that we do not.
    return undefined;
  }
}

function naturalSize(image: Token, document: Document): Size | undefined {
  const target = String(image.attrGet('src') ?? '');
  const path = isExternal(target) ? '' : decodeUrl(splitUrl(target).path);
  if (path === '') return undefined;
  const file = document.files.resolve(path, placeOfAddress(image)?.file ?? document.file);
  return remember(sizes(document), file, () => sizeOf(document.files.bytes(file)));
}

/** The sides that the author gave in pixels. Other units, which the attributes cannot hold, move into the style. */
function givenSize(image: Token): Partial<Size> {
  const size: Partial<Size> = {};
  for (const side of SIDES) {
    const value = String(image.attrGet(side) ?? '');
    if (PIXELS.test(value)) size[side] = Number.parseInt(value, 10);
    else if (LENGTH.test(value))
      image.attrSet('style', [`${side}:${value}`, image.attrGet('style') ?? []].flat().join(';'));
  }
  image.attrs = image.attrs?.filter(([name]) => name !== 'width' && name !== 'height') ?? null;
  return size;
}

function complete(image: Token, document: Document): void {
  const size = givenSize(image);
  const natural = naturalSize(image, document);
  if (natural) {
    const scale = size.width ? size.width / natural.width : (size.height ?? natural.height) / natural.height;
    for (const side of SIDES) size[side] ??= Math.round(natural[side] * scale);
  }
  for (const side of SIDES) if (size[side] !== undefined) image.attrSet(side, String(size[side]));
  if (!image.attrGet('loading')) image.attrSet('loading', 'lazy');
  const alt = image.attrGet('alt');
  if (alt) image.children = [textToken(String(alt))];
}

export const image: Extension = (md) => {
  md.core.ruler.before(
    'raw_html',
    'image_size',
    documentRule(({ tokens }, document) => {
      for (const image of ofType(tokens, 'image')) complete(image, document);
    }),
  );
};
