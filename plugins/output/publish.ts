// Brings an output folder up to date in three steps: find the stale products, make them in a scratch folder, and only
// then move them in. So a build that fails leaves the earlier site whole.
import { existsSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../model/diagnostic.ts';
import type { Layouts } from '../render/layouts.ts';
import { OutputFolder } from './folder.ts';
import { withOutputLock } from './lock.ts';
import { type Hooks, makeProducts } from './make.ts';
import { readManifest, writeManifest } from './manifest.ts';
import type { Product, Receipt, Receipts } from './product.ts';

interface PublishOptions extends Hooks {
  output: string;
  layouts: Layouts;
  /** The receipts of the last build into this folder. */
  receipts: Receipts;
  force?: boolean;
  /** Nothing but this process writes to the folder, so the receipts need no checking. */
  exclusive?: boolean;
}

interface Published {
  receipts: Receipts;
  /** The paths that were written or removed. */
  changed: string[];
}

/** Generated files with no mark of ours in their content, which cannot be recognised when the manifest is damaged. */
const UNMARKED = /^(?:llms\.txt|robots\.txt|feed\.xml|sitemap(?:-\d+)?\.xml|_redirects|objects\.inv)$/;

function refusal(output: string, foreign: string[]): Failure {
  const names =
    foreign
      .slice(0, 5)
      .map((path) => `"${path}"`)
      .join(', ') + (foreign.length > 5 ? ` and ${foreign.length - 5} more` : '');
  return new Failure(
    undefined,
    `the build would overwrite ${names} in "${output}", which no earlier build wrote`,
    'move that away, choose another output folder, or pass --force',
  );
}

async function replaceContents(products: Product[], options: PublishOptions, scratch: string): Promise<Published> {
  const { output, receipts: before, exclusive } = options;
  const folder = new OutputFolder(output);
  const isIntact = ([path, stamp]: Receipt['files'][number]): boolean => exclusive || folder.stamp(path) === stamp;
  const pathsIn = (receipts: Receipts): string[] =>
    [...receipts.values()].flatMap(({ files }) => files.map(([path]) => path));

  const manifest =
    exclusive && before.size > 0 ? { files: new Set(pathsIn(before)), damaged: false } : readManifest(output);
  const owned = manifest?.files ?? new Set<string>();
  const sound = manifest !== undefined && !manifest.damaged;
  // Without a manifest, the receipts still show which files are ours.
  if (!sound) for (const { files } of before.values()) for (const [path] of files.filter(isIntact)) owned.add(path);

  // A product is stale if its key has changed, or if someone has touched one of its files.
  const receipts: Receipts = new Map();
  const stale = new Map<Product, Set<string>>();
  for (const product of products) {
    const receipt = before.get(product.id);
    const intact = receipt?.files.filter(isIntact) ?? [];
    if (receipt?.key === product.key() && intact.length === receipt.files.length) receipts.set(product.id, receipt);
    else stale.set(product, new Set(intact.map(([path]) => path)));
  }
  const pending = join(scratch, 'site');
  const { paths: made, kept } = await makeProducts(stale, options.layouts, pending, options);

  const fresh = [...made.values()].flat();
  const wanted = new Set([...pathsIn(receipts), ...fresh]);
  // A file with the same bytes keeps its date, which spares hosts and rsync an upload.
  const moves = fresh
    .filter((path) => !kept.has(path))
    .map((path) => ({ path, file: join(pending, path) }))
    .filter(({ path, file }) => !folder.holds(path, file));
  const inTheWay = new Set(moves.flatMap(({ path }) => folder.obstacleTo(path) ?? folder.filesAt(path)));
  const obsolete = [...owned].filter((path) => !wanted.has(path));
  // Where letter case is ignored, a page renamed from `A.md` to `a.md` finds its own old file in the way.
  const ours = new Set(obsolete.map((path) => folder.stamp(path)).filter(Boolean));
  const foreign = [...inTheWay].filter(
    (path) => !owned.has(path) && !ours.has(folder.stamp(path)) && !(manifest?.damaged && UNMARKED.test(path)),
  );
  if (foreign.length > 0 && !options.force) throw refusal(output, foreign);

  // New paths are listed before they exist and old ones until they are gone, so a build killed here leaves no orphan.
  const grows = !sound || [...wanted].some((path) => !owned.has(path));
  if (grows) writeManifest(output, new Set([...owned, ...wanted]), scratch);
  for (const path of [...obsolete, ...foreign]) folder.remove(path);
  folder.moveIn(moves);
  if (obsolete.length > 0) writeManifest(output, wanted, scratch);

  for (const [{ id, key }, paths] of made)
    receipts.set(id, { key: key(), files: paths.map((path) => [path, folder.stamp(path)]) });
  return { receipts, changed: [...moves.map(({ path }) => path), ...obsolete] };
}

/** Brings an output folder up to date. It is not touched until every stale product has been made. */
export async function publish(products: Product[], options: PublishOptions): Promise<Published> {
  const existed = existsSync(options.output);
  try {
    return await withOutputLock(options.output, (scratch) => replaceContents(products, options, scratch));
  } catch (error) {
    try {
      if (!existed) rmdirSync(options.output);
    } catch {
      // Another build has written into it since, or it was never created.
    }
    throw error;
  }
}
