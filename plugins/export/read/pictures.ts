// Loads the images, drawings and diagrams of a page, and reports each that cannot be shown.
import type { CheerioAPI } from 'cheerio/slim';
import type { Place, Problems } from '../../model/diagnostic.ts';
import { printable } from '../../model/escape.ts';
import type { FileReader } from '../../model/files.ts';
import { decodeUrl, isExternal, splitUrl } from '../../model/url.ts';
import { POINTS_PER_PIXEL, textArea } from '../design.ts';
import type { ManuscriptPage } from '../manuscript.ts';
import type { Image, ImageFile, Paper } from '../model.ts';
import type { Painter } from './browser.ts';
import { childrenOf, classesOf, type Element, isElement, isLeftOut, styleOf, textOf } from './dom.ts';
import { holdsHtml, type ImageFiles } from './image-files.ts';

const GET_A_BROWSER = 'install Chromium or Chrome, or name one in CHROME_PATH';

/** In CSS pixels: as tall as the letters beside it. */
const ICON_HEIGHT = 13;
const PIXELS: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, in: 96, cm: 37.8, mm: 3.78, em: 14, rem: 14 };

export function descriptionOf(element: Element): string {
  const { alt, title, 'aria-label': label } = element.attribs;
  const given = alt || label || title || childrenOf(element, 'title').map(textOf).join(' ');
  return printable(given.replace(/\s+/g, ' ').trim());
}

function sizeOf(element: Element, file: ImageFile, paper: Paper): Pick<Image, 'width' | 'height'> {
  const given = (side: 'width' | 'height'): number | undefined => {
    const [, amount, unit = ''] =
      /^([\d.]+)([a-z%]*)$/.exec(styleOf(element, side) ?? element.attribs[side] ?? '') ?? [];
    const percent = side === 'width' ? textArea(paper).width / POINTS_PER_PIXEL / 100 : 0;
    return Number(amount) * (unit === '%' ? percent : (PIXELS[unit] ?? 0)) || undefined;
  };
  const holder = element.parent && isElement(element.parent) && element.parent.name === 'span' ? [element.parent] : [];
  const isIcon = [element, ...holder].flatMap(classesOf).some((name) => /(?:icon|emoji)$/.test(name));
  const [width, height] = isIcon ? [undefined, ICON_HEIGHT] : [given('width'), given('height')];
  // One side is enough: on the site too, an image keeps its proportions.
  const scale = width ? width / file.width : (height ?? file.height) / file.height;
  return { width: file.width * scale, height: file.height * scale };
}

/** An `svg` element as a file of its own. */
function drawingOf(svg: Element, $: CheerioAPI): Uint8Array {
  const attribs = {
    ...svg.attribs,
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  };
  // A size that depends on the text around it means nothing in a file.
  const own = Object.entries(attribs).filter(
    ([name, value]) => !(/^(?:width|height)$/.test(name) && /%|em/.test(value)),
  );
  const copy = Object.assign(svg.cloneNode(true), { attribs: Object.fromEntries(own) });
  return Buffer.from(printable($.html(copy, { xml: { xmlMode: 'foreign' as never, encodeEntities: true } })));
}

function bytesOfData(address: string): Uint8Array {
  const comma = address.indexOf(',');
  const content = decodeUrl(address.slice(comma + 1));
  return Buffer.from(content, address.slice(0, comma).endsWith(';base64') ? 'base64' : 'utf8');
}

interface Tools {
  files: FileReader;
  images: ImageFiles;
  painter: Painter;
  paper: Paper;
  problems: Problems;
}

export class Pictures {
  readonly #tools: Tools;

  constructor(tools: Tools) {
    this.#tools = tools;
  }

  /** The file for these bytes. `name` is how a notice calls it. */
  async fileOf(bytes: Uint8Array | undefined, place: Place, name: string): Promise<ImageFile | undefined> {
    const { images, problems } = this.#tools;
    const file = bytes && (await images.of(bytes));
    const hint = `use a PNG, JPEG, GIF or SVG file of the project; for other types, ${GET_A_BROWSER}`;
    if (!file) problems.notice(place, 'an image that cannot be read is shown as its description', hint, name);
    else if (holdsHtml(file)) problems.notice(place, 'the HTML labels in an SVG may not show', GET_A_BROWSER, name);
    return file;
  }

  async #image(address: string, page: ManuscriptPage, place: Place): Promise<ImageFile | undefined> {
    const { files, problems } = this.#tools;
    if (/^data:/i.test(address)) return this.fileOf(bytesOfData(address), place, 'data:');
    if (isExternal(address)) {
      const message = 'an image on another site is shown as its description';
      problems.notice(place, message, 'save it in the project', address);
      return undefined;
    }
    const { path } = splitUrl(address);
    const { file } = page.locate(path);
    return this.fileOf(file === undefined ? undefined : files.bytes(file), place, file ?? decodeUrl(path));
  }

  async #diagram(source: string, place: Place): Promise<ImageFile | undefined> {
    const { images, painter, problems } = this.#tools;
    const file = await images.ofDiagram(source);
    if (file) return file;
    if (await painter.isThere())
      problems.notice(place, 'a diagram that cannot be drawn is shown as code', 'the page on the site shows its fault');
    else problems.notice(place, 'with no browser to draw it, a diagram is shown as code', GET_A_BROWSER);
    return undefined;
  }

  async #load(element: Element, page: ManuscriptPage, $: CheerioAPI): Promise<[ImageFile | undefined, Place]> {
    if (element.name === 'svg') return [await this.fileOf(drawingOf(element, $), page.place, '<svg>'), page.place];
    const source = element.name === 'img' ? (element.attribs.src ?? '') : textOf(element);
    // To find a diagram's source line, its longest line is searched for, since first lines are much alike.
    const telling = source.split('\n').reduce((longest, line) => (line.length > longest.length ? line : longest));
    const place = page.placeOf(telling.trim());
    return [await (element.name === 'img' ? this.#image(source, page, place) : this.#diagram(source, place)), place];
  }

  async on(page: ManuscriptPage, $: CheerioAPI): Promise<Map<Element, Image>> {
    const shown = new Map<Element, Image>();
    for (const element of $('img, svg:not(svg svg), pre.mermaid').toArray()) {
      if (isLeftOut(element)) continue;
      const [file, place] = await this.#load(element, page, $);
      if (!file) continue;
      const description = element.name === 'pre' ? textOf(element).replace(/\s+/g, ' ').trim() : descriptionOf(element);
      shown.set(element, { type: 'image', file, description, place, ...sizeOf(element, file, this.#tools.paper) });
    }
    return shown;
  }
}
