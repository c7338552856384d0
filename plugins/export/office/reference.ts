import { type Cheerio, type CheerioAPI, load } from 'cheerio/slim';
import { Failure, type Place } from '../../model/diagnostic.ts';
import { requireLibrary } from '../../model/lazy.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import type { Element } from '../read/dom.ts';
import { type Page, textWidth } from './layout.ts';
import type { Size } from './pieces.ts';

/** In points. */
const LEAST_ROOM = 72;

/** The file of `book.reference`, of which only the parts that are asked for are unpacked. */
export class ReferenceFile {
  readonly #bytes: Uint8Array;
  readonly #place: Place;
  readonly #hint: string;

  constructor({ bytes, place }: { bytes: Uint8Array; place: Place }, ending: string) {
    this.#bytes = bytes;
    this.#place = place;
    this.#hint = `open it in a word processor, and save it again as ${ending}`;
  }

  fault(reason: string, cause?: unknown): Failure {
    return new Failure(this.#place, `cannot use the file of book.reference: ${reason}`, this.#hint, cause);
  }

  bytes(path: string): Uint8Array | undefined {
    const isWanted = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (name !== path || originalSize <= LIMITS.pageBytes) return name === path;
      throw this.fault(`its part ${path} is larger than ${inMebibytes(LIMITS.pageBytes)}`);
    };
    const { unzipSync } = requireLibrary<typeof import('fflate')>('fflate');
    try {
      return unzipSync(this.#bytes, { filter: isWanted })[path];
    } catch (error) {
      throw error instanceof Failure ? error : this.fault('it is damaged, or of another kind', error);
    }
  }

  xml(path: string): CheerioAPI | undefined {
    const bytes = this.bytes(path);
    return bytes && load(new TextDecoder().decode(bytes), { xml: true });
  }

  /** Its page size and margins. Throws if they leave no room for text. */
  page(size: Size, margin: (side: keyof Page) => number): Page {
    const page = {
      ...size,
      top: margin('top'),
      right: margin('right'),
      bottom: margin('bottom'),
      left: margin('left'),
    };
    const room = Math.min(textWidth(page), page.height - page.top - page.bottom);
    if (room >= LEAST_ROOM) return page;
    throw new Failure(this.#place, 'the page of book.reference has no room for text', 'make its margins smaller');
  }

  /** The part that holds the styles, in an element named `holder`. */
  styles(path: string, holder: string): CheerioAPI {
    const $ = this.xml(path);
    if (!$ || select($, holder).length === 0) throw this.fault('it holds no styles');
    return $;
  }
}

/** A selector in which colons belong to names, as in `w:style > w:name`. */
export const named = (selector: string): string => selector.replaceAll(':', '\\:');

export const select = ($: CheerioAPI, selector: string): Cheerio<Element> => $.root().find(named(selector));
