import type { KeptFile, OutputFile, View } from '../model/page.ts';

type Files = Iterable<OutputFile | KeptFile>;

/**
 * Something that a build writes. While its `key` stays the same so do its files, and it is not made again.
 * Keys are worked out on demand, since a preview needs few of them.
 */
export type Product = { id: string; key(): string } & (
  | { view(): View }
  /** The absolute path of the file to copy to `id`. */
  | { copyOf: string }
  /** `present` has the paths of its earlier files that are still as they were written. */
  | {
      files(present: ReadonlySet<string>): Files | Promise<Files> | AsyncIterable<OutputFile | KeptFile>;
      /** Set if it holds all pages plus whatever plugins add, so it may write any path. */
      holdsPages?: true;
    }
);

export async function filesOf(
  product: Extract<Product, { files: unknown }>,
  present: ReadonlySet<string> = new Set(),
): Promise<(OutputFile | KeptFile)[]> {
  const files = [];
  for await (const file of await product.files(present)) files.push(file);
  return files;
}

export type PageProduct = Extract<Product, { view: unknown }>;

/** What a product was made from when it was last written, and the size and time that each of its files had then. */
export interface Receipt {
  key: string;
  files: [path: string, stamp: string][];
}

export type Receipts = Map<string, Receipt>;
