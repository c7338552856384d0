// The compiler, with a book's files and nothing else to read.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { Failure } from '../../model/diagnostic.ts';
import { requireLibrary } from '../../model/lazy.ts';
import { packageFile } from '../../model/package.ts';
import type { Book } from '../model.ts';
import { designOf, PREAMBLE } from './document.ts';
import { array, string } from './syntax.ts';

const PACKAGE = '@myriaddreamin/typst-ts-node-compiler';

function loadCompiler(): typeof NodeCompiler {
  try {
    return requireLibrary<{ NodeCompiler: typeof NodeCompiler }>(PACKAGE).NodeCompiler;
  } catch (error) {
    const hint = `install Composer without --omit=optional, or run "npm install ${PACKAGE}" beside it`;
    throw new Failure(undefined, 'a PDF needs Typst, which is not installed', hint, error);
  }
}

/** A character that no font has. A glyph that measures the same as this one is missing. */
const UNASSIGNED = '\u{10fffd}';

export class Typst {
  readonly #compiler: NodeCompiler;
  /** Why the last document was refused, for `--debug`. */
  fault?: unknown;

  constructor(book: Book) {
    // An SVG may name other files. In a folder that does not exist, it finds none.
    const workspace = packageFile('dist', 'no-such-folder');
    const fontBlobs = book.fonts.map((font) => Buffer.from(font));
    this.#compiler = loadCompiler().create({ workspace, fontArgs: [{ fontBlobs }] });
    const add = (name: string, bytes: Uint8Array): void =>
      this.#compiler.mapShadow(join(workspace, name), Buffer.from(bytes));
    add('book.typ', readFileSync(packageFile('layouts', 'book.typ')));
    add('design.json', Buffer.from(JSON.stringify(designOf(book))));
    for (const { name, bytes } of book.images) add(name, bytes);
  }

  /** Undefined if Typst refuses the document. */
  pdf(mainFileContent: string): Uint8Array | undefined {
    try {
      const compiled = this.#compiler.compile({ mainFileContent });
      const { result } = compiled;
      if (result) return this.#compiler.pdf(result);
      this.fault = compiled.takeDiagnostics()?.shortDiagnostics;
    } catch (error) {
      // A damaged image may show only when it is embedded.
      this.fault = error;
    }
    return undefined;
  }

  /** Those of the characters that no font has. Typst draws a box for each, and says nothing. */
  missing(characters: string[]): string[] {
    if (characters.length === 0) return [];
    const mainFileContent = `${PREAMBLE}#context {
      let shape(one) = measure(text(top-edge: "bounds", bottom-edge: "bounds", one))
      [#metadata(${array(characters.map(string))}.filter(one => shape(one) == shape(${string(UNASSIGNED)})))<missing>]
    }`;
    const { result } = this.#compiler.compile({ mainFileContent });
    return result ? this.#compiler.query(result, { selector: '<missing>', field: 'value' })[0] : [];
  }

  /** Typst caches its layouts for the next run, which in a preview may never come. */
  close(): void {
    this.#compiler.evictCache(0);
  }
}
