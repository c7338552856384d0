// Writes into an output folder that another generator owns.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputFile } from '../model/page.ts';
import type { Layouts } from '../render/layouts.ts';
import { OutputFolder } from './folder.ts';
import { withOutputLock } from './lock.ts';
import { makeProducts } from './make.ts';
import { readManifest, writeManifest } from './manifest.ts';
import { filesOf, type Product } from './product.ts';

/** A site that is ready to be written: no remaining step can find an error in it. */
export interface Prepared {
  output: string;
  layouts: Layouts;
  /** For the other generator to write. */
  pages: OutputFile[];
  others: Product[];
}

export async function prepare(products: Product[], layouts: Layouts, output: string): Promise<Prepared> {
  const prepared: Prepared = { output, layouts, pages: [], others: [] };
  for await (const page of layouts.render(products.filter((one) => 'view' in one))) prepared.pages.push(page);
  for (const product of products) {
    if ('copyOf' in product) prepared.others.push(product);
    else if ('files' in product) {
      const files = await filesOf(product);
      prepared.others.push({ ...product, files: () => files });
    }
  }
  return prepared;
}

/** What the other generator has written: each path, with its source if it is a copy. */
type HostFiles = ReadonlyMap<string, string | undefined>;

/** Once the pages are written, writes the rest and removes what is gone. A file that is not ours is never touched. */
export function completeHostOutput({ output, layouts, pages, others }: Prepared, hosts: HostFiles): Promise<void> {
  return withOutputLock(output, async (scratch) => {
    const folder = new OutputFolder(output);
    const owned = [...(readManifest(output)?.files ?? [])].filter((path) => !hosts.has(path));
    const ours = new Set(owned);
    const pending = join(scratch, 'site');
    const anew = new Map(others.map((product) => [product, new Set<string>()]));
    const made = [...(await makeProducts(anew, layouts, pending)).paths.values()].flat();
    const files = made.filter((path) => ours.has(path) || !(folder.stat(path) ?? folder.obstacleTo(path)));
    const wanted = new Set([...files, ...pages.map(({ path }) => path).filter((path) => !hosts.has(path))]);

    // Eleventy copies files while it writes pages, so either may have come last.
    for (const { path } of pages) {
      const source = hosts.get(path);
      if (source) copyFileSync(source, join(output, path));
    }
    writeManifest(output, new Set([...owned, ...wanted]), scratch);
    for (const path of owned) if (!wanted.has(path)) folder.remove(path);
    folder.moveIn(
      files.map((path) => ({ path, file: join(pending, path) })).filter(({ path, file }) => !folder.holds(path, file)),
    );
    writeManifest(output, wanted, scratch);
  });
}
