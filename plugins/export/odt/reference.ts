// What is taken from the .odt of `book.reference`: its styles, and its pages with their headers and footers.
import type { CheerioAPI } from 'cheerio/slim';
import type { Book } from '../model.ts';
import type { Layout, Page } from '../office/layout.ts';
import { named, ReferenceFile, select } from '../office/reference.ts';
import { join, type Xml } from '../xml.ts';
import { NAMESPACES, VERSION } from './markup.ts';
import type { PageStyle } from './pages.ts';
import { languageProperties, outlineStyle } from './styles.ts';

const POINTS_PER_UNIT: Record<string, number> = { pt: 1, pc: 12, in: 72, cm: 72 / 2.54, mm: 72 / 25.4 };

/** Keeps the names of its pictures apart from ours. */
const COPIED = 'Reference/';

export class Reference {
  readonly #file: ReferenceFile;
  readonly #styles: CheerioAPI;

  constructor(reference: NonNullable<Book['reference']>) {
    this.#file = new ReferenceFile(reference, '.odt');
    this.#styles = this.#file.styles('styles.xml', 'office:styles');
  }

  #all(selector: string) {
    return select(this.#styles, selector);
  }

  #find(selector: string, name: string | undefined) {
    return this.#all(selector).filter((_, { attribs }) => attribs['style:name'] === name);
  }

  /** Its page size and margins, where it sets them. */
  page(ours: Page): Page {
    const layoutName = this.#find('style:master-page', 'Standard').attr('style:page-layout-name');
    const properties = this.#find('style:page-layout', layoutName).children(named('style:page-layout-properties'));
    const length = (name: string, otherwise: number): number => {
      const [, number, unit = ''] = /^([\d.]+)(\w+)$/.exec(properties.attr(`fo:${name}`) ?? '') ?? [];
      const found = Number(number) * (POINTS_PER_UNIT[unit] ?? Number.NaN);
      return Number.isFinite(found) ? found : otherwise;
    };
    const margin = (side: keyof Page): number => length(`margin-${side}`, length('margin', ours[side]));
    const size = { width: length('page-width', ours.width), height: length('page-height', ours.height) };
    return this.#file.page(size, margin);
  }

  /** The pictures that its styles show, such as the logo in a header. The styles are changed to name the copies. */
  copyPictures(): Map<string, Uint8Array> {
    const pictures = new Map<string, Uint8Array>();
    for (const { attribs } of this.#all('[xlink:href]')) {
      const path = attribs['xlink:href'] ?? '';
      const bytes = this.#file.bytes(path);
      if (!bytes) continue;
      attribs['xlink:href'] = COPIED + path;
      pictures.set(COPIED + path, bytes);
    }
    return pictures;
  }

  /** Its styles.xml, with those of our styles and pages that it lacks. */
  stylesWith(styles: Map<string, Xml>, pages: Map<string, PageStyle>, layout: Layout, book: Book): string {
    const root = this.#all('office:document-styles').attr({ ...NAMESPACES, 'office:version': VERSION });
    for (const holder of ['office:automatic-styles', 'office:master-styles']) {
      if (this.#all(holder).length === 0) root.append(`<${holder}/>`);
    }
    // A frame's style may have the name of a paragraph's.
    const theirs = this.#all('style:style').not(named('[style:family=graphic]')).toArray();
    const taken = new Set(theirs.map(({ attribs }) => attribs['style:name']));
    this.#all('office:styles').append(join([...styles].map(([name, style]) => !taken.has(name) && style)));
    for (const [name, page] of pages) {
      if (this.#find('style:master-page', name).length > 0) continue;
      this.#all('office:automatic-styles').append(page.layout);
      this.#all('office:master-styles').append(page.master);
    }
    if (layout.numberedLevels.length > 0) {
      this.#all('text:outline-style').remove();
      this.#all('office:styles').append(outlineStyle(layout));
    }
    for (const [name, value] of Object.entries(languageProperties(book))) {
      if (value) this.#all('style:default-style > style:text-properties').attr(name, String(value));
    }
    return this.#styles.xml();
  }
}
