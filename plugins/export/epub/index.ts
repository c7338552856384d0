import { hash } from '../../model/hash.ts';
import { IMAGE_TYPES, imagesOf } from '../image-types.ts';
import type { Book, ImageFile, Writer } from '../model.ts';
import { element, text, wrap, type Xml, xmlFile } from '../xml.ts';
import { zip } from '../zip.ts';
import { INDEX_FILE, NAVIGATION_FILE, TextFiles } from './files.ts';
import { imagePath } from './html.ts';
import { coverPage, indexPage, navigationPage, STYLE_FILE, textPage, titlePage } from './pages.ts';
import { styleSheet } from './style.ts';

const FOLDER = 'EPUB';
const PACKAGE = `${FOLDER}/package.opf`;
const XHTML = 'application/xhtml+xml';

/** Every EPUB must have a modification time, and the real one would make each export differ. */
const MODIFIED = '2000-01-01T00:00:00Z';

interface Item {
  href: string;
  type: string;
  content: string | Uint8Array;
  properties?: string;
  /** It is not part of the reading order. */
  isAside?: boolean;
}

/** EPUB forbids the address of a DTD, which drawing programs write into an SVG and nothing needs. */
function imageBytes({ type, bytes }: ImageFile): Uint8Array {
  if (type !== 'svg') return bytes;
  const source = Buffer.from(bytes).toString('latin1');
  const withoutAddress = source.replace(/(<!DOCTYPE\s+svg)\s+(?:PUBLIC|SYSTEM)(?:\s+(?:"[^"]*"|'[^']*'))+/, '$1');
  return Buffer.from(withoutAddress.replace(/<!DOCTYPE\s+svg\s*>/, ''), 'latin1');
}

/** The pages come in the order of reading. */
function itemsOf(book: Book): Item[] {
  const files = new TextFiles(book);
  const isBook = book.form === 'book';
  const page = (href: string, content: string, properties?: string): Item => ({
    href,
    type: XHTML,
    content,
    properties,
  });
  const image = (file: ImageFile): Item => ({
    href: imagePath(file),
    type: IMAGE_TYPES[file.type],
    content: imageBytes(file),
    properties: file === book.cover ? 'cover-image' : undefined,
    isAside: true,
  });
  return [
    book.cover && page('cover.xhtml', coverPage(book, book.cover)),
    isBook && page('title.xhtml', titlePage(book)),
    { ...page(NAVIGATION_FILE, navigationPage(book, files), 'nav'), isAside: !isBook },
    ...files.all.map((file) => page(file.name, textPage(file, book, files), file.hasMath ? 'mathml' : undefined)),
    book.index.length > 0 && page(INDEX_FILE, indexPage(book, files)),
    { href: STYLE_FILE, type: 'text/css', content: styleSheet(book.accent), isAside: true },
    ...[...imagesOf(book)].map(image),
  ].filter((item) => typeof item === 'object');
}

function metadata({ title, subtitle, authors, lang, cover }: Book, idOf: (href: string) => string): Xml {
  // The identifier does not depend on the text, so an e-reader keeps its bookmarks in a corrected book.
  const identifier = `urn:composer:${hash(title, subtitle ?? '', lang, ...authors)}`;
  return element(
    'metadata',
    { 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' },
    element('dc:identifier', { id: 'identifier' }, text(identifier)),
    wrap('dc:title', text(title)),
    wrap('dc:language', text(lang)),
    authors.map((author) => wrap('dc:creator', text(author))),
    subtitle !== undefined && wrap('dc:description', text(subtitle)),
    element('meta', { property: 'dcterms:modified' }, text(MODIFIED)),
    // Readers of EPUB 2 find the cover by this.
    cover && element('meta', { name: 'cover', content: idOf(imagePath(cover)) }),
  );
}

function packageFile(book: Book, items: Item[]): string {
  const idOf = (href: string): string => href.replace('/', '-');
  const listed = items.map(({ href, type, properties }) =>
    element('item', { id: idOf(href), href, 'media-type': type, properties }),
  );
  const spine = items.filter(({ isAside }) => !isAside).map(({ href }) => element('itemref', { idref: idOf(href) }));
  return xmlFile(
    element(
      'package',
      {
        xmlns: 'http://www.idpf.org/2007/opf',
        version: '3.0',
        'unique-identifier': 'identifier',
        'xml:lang': book.lang,
      },
      metadata(book, idOf),
      wrap('manifest', listed),
      element('spine', { 'page-progression-direction': book.direction }, spine),
    ),
  );
}

function container(): string {
  const root = element('rootfile', { 'full-path': PACKAGE, 'media-type': 'application/oebps-package+xml' });
  const attributes = { xmlns: 'urn:oasis:names:tc:opendocument:xmlns:container', version: '1.0' };
  return xmlFile(element('container', attributes, wrap('rootfiles', root)));
}

export const writeEpub: Writer = (book) => {
  const items = itemsOf(book);
  return zip({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': container(),
    [PACKAGE]: packageFile(book, items),
    ...Object.fromEntries(items.map(({ href, content }) => [`${FOLDER}/${href}`, content])),
  });
};
