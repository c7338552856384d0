// Turns the bytes of an image into a file that the format can hold.
import { imageMeta } from 'image-meta';
import { hash } from '../../model/hash.ts';
import { remember } from '../../model/lazy.ts';
import type { Format } from '../formats.ts';
import type { ImageFile, ImageType } from '../model.ts';
import type { Drawn, Painter } from './browser.ts';

/** From this EXIF orientation on, a photograph is stored on its side. */
const FIRST_TURNED = 5;

function measure(bytes: Uint8Array): Pick<ImageFile, 'width' | 'height'> & { type?: string; isTurned?: boolean } {
  try {
    const { type, width = 0, height = 0, orientation = 1 } = imageMeta(bytes);
    const size = orientation < FIRST_TURNED ? { width, height } : { width: height, height: width };
    return { type: type === 'jpg' ? 'jpeg' : type, isTurned: orientation > 1, ...size };
  } catch {
    return { width: 0, height: 0 };
  }
}

/** Only browsers draw the HTML within an SVG. Diagram editors keep their labels there. */
export const holdsHtml = ({ type, bytes }: ImageFile): boolean =>
  type === 'svg' && Buffer.from(bytes).includes('<foreignObject');

/** An SVG that is shown as an image loads no other file, in a browser either. A book must not name one that it lacks. */
function selfContained(bytes: Uint8Array): Uint8Array {
  const text = Buffer.from(bytes).toString('latin1');
  const own = text
    .replace(/<\?xml-stylesheet[^>]*>|@import[^;<]*;/g, '')
    .replace(/<(image|use|feImage|script)\b[^<>]*\s(?:xlink:)?href=["'](?!#|data:)[^<>]*?(?:\/>|>[^<]*<\/\1>)/g, '')
    .replace(/url\((?!\s*(?:["']|&quot;)?(?:#|data:))[^)]*\)/g, 'none');
  return own === text ? bytes : Buffer.from(own, 'latin1');
}

export class ImageFiles {
  readonly all: ImageFile[] = [];
  readonly #format: Format;
  readonly #painter: Painter;
  readonly #known = new Map<string, Promise<ImageFile | undefined>>();

  constructor(format: Format, painter: Painter) {
    this.#format = format;
    this.#painter = painter;
  }

  #add(file: Omit<ImageFile, 'name'>): ImageFile {
    const named = { ...file, name: `image${this.all.length + 1}.${file.type}` };
    this.all.push(named);
    return named;
  }

  #addDrawn(drawn: Drawn | undefined): ImageFile | undefined {
    return drawn && this.#add({ type: 'png', bytes: drawn.png, width: drawn.width, height: drawn.height });
  }

  async #convert(bytes: Uint8Array): Promise<ImageFile | undefined> {
    const { type, width, height, isTurned } = measure(bytes);
    // Word processors do not look at EXIF.
    const upright = isTurned && this.#format.ignoresExif ? await this.#painter.image(bytes, false) : undefined;
    if (upright) return this.#addDrawn({ ...upright, width, height });
    if (!this.#format.images.includes(type as ImageType) || !(width > 0 && height > 0)) {
      const isSvg = Buffer.from(bytes.subarray(0, 4096)).includes('<svg');
      return type || isSvg ? this.#addDrawn(await this.#painter.image(bytes, isSvg)) : undefined;
    }
    const file = {
      name: '',
      type: type as ImageType,
      bytes: type === 'svg' ? selfContained(bytes) : bytes,
      width,
      height,
    };
    const needsBrowser = type === 'svg' && (this.#format.svgFallback || holdsHtml(file));
    const drawn = needsBrowser ? await this.#painter.image(bytes, true) : undefined;
    if (drawn && holdsHtml(file)) return this.#addDrawn({ ...drawn, width, height });
    return this.#add({ ...file, ...(drawn && { fallback: drawn.png }) });
  }

  /** Undefined if it is no image, or of a type that needs a browser when there is none. */
  of(bytes: Uint8Array): Promise<ImageFile | undefined> {
    return remember(this.#known, hash(bytes), () => this.#convert(bytes));
  }

  ofDiagram(source: string): Promise<ImageFile | undefined> {
    return remember(this.#known, `diagram ${source}`, async () => this.#addDrawn(await this.#painter.diagram(source)));
  }
}
