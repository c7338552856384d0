import { remember } from '../../model/lazy.ts';
import type { Book } from '../model.ts';
import { type Attributes, type Content, element, type Xml } from '../xml.ts';

/** The styles and formulas that are collected while the text is written. */
export class Story {
  readonly book: Book;
  /** The styles that OpenDocument wants beside the text: those of lists, tables and frames. */
  readonly automaticStyles: Xml[] = [];
  /** Each is a document of its own within the file. */
  readonly formulas: { folder: string; math: Xml; display: boolean }[] = [];
  readonly #styleNames = new Map<string, string>();
  #names = 0;

  constructor(book: Book) {
    this.book = book;
  }

  /** A name that nothing else in the document has. */
  newName(kind: string): string {
    return `${kind}${++this.#names}`;
  }

  /** The name of the automatic style that `key` stands for, which is made when it is first needed. */
  styleFor(key: string, make: (name: string) => Xml): string {
    return remember(this.#styleNames, key, () => {
      const name = this.newName('Auto');
      this.automaticStyles.push(make(name));
      return name;
    });
  }

  style(family: string, properties: Content, attributes: Attributes = {}): string {
    const made = (name: string): Xml =>
      element('style:style', { 'style:name': name, 'style:family': family, ...attributes }, properties);
    return this.styleFor(made(''), made);
  }
}
