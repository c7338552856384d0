import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Layouts } from '../render/layouts.ts';
import type { Product } from './product.ts';

export type Progress = (step: 'converting' | 'writing' | 'binding', done: number, total: number) => void;

export interface Hooks {
  progress?: Progress;
  /** Runs once the pages are made, while another thread may still be making the search index. */
  meanwhile?(): void;
}

interface Made {
  paths: Map<Product, string[]>;
  /** The paths that were kept from the earlier build. */
  kept: Set<string>;
}

/**
 * Makes products in a scratch folder, where a failure harms nothing. Each is given with its files that the output still
 * has.
 */
export async function makeProducts(
  stale: Map<Product, ReadonlySet<string>>,
  layouts: Layouts,
  folder: string,
  { progress, meanwhile }: Hooks = {},
): Promise<Made> {
  const products = [...stale.keys()];
  const kept = new Set<string>();
  const made = new Set<string>();
  const placeFor = (path: string): string => {
    const file = join(folder, path);
    if (!made.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    made.add(dirname(file));
    return file;
  };

  const paths = new Map<Product, string[]>(products.map((product) => [product, [product.id]]));
  const makeOther = async (product: Product): Promise<void> => {
    if ('copyOf' in product) {
      copyFileSync(product.copyOf, placeFor(product.id));
      // A read-only source must not give an output that cannot be replaced or served.
      chmodSync(placeFor(product.id), 0o644);
    } else if ('files' in product) {
      const own: string[] = [];
      // One at a time, since a product may be a whole version of the site.
      for await (const { path, content } of await product.files(stale.get(product) ?? new Set())) {
        own.push(path);
        if (content === undefined) kept.add(path);
        else writeFileSync(placeFor(path), content);
      }
      paths.set(product, own);
    }
  };

  const pages = products.filter((product) => 'view' in product);
  const makePages = async (): Promise<void> => {
    let done = 0;
    for await (const { path, content } of layouts.render(pages)) {
      writeFileSync(placeFor(path), content);
      progress?.('writing', ++done, pages.length);
    }
    meanwhile?.();
  };
  // All at once, since the search index is made in another thread. All must end before the folder may be removed.
  const outcomes = await Promise.allSettled([
    ...products.filter((product) => !('view' in product)).map(makeOther),
    makePages(),
  ]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return { paths, kept };
}

/** Renders the pages and throws them away, to find what only rendering can: a broken layout, or a plugin's fault. */
export async function renderAndDiscard(products: Product[], layouts: Layouts): Promise<void> {
  for await (const _ of layouts.render(products.filter((product) => 'view' in product)));
  for (const product of products) if ('files' in product && product.holdsPages) await product.files(new Set());
}
