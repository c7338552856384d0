import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from './package.ts';

/** The script in dist/ that a thread runs. A `worker` converts pages. */
export type WorkerName = 'worker' | 'search-worker' | 'version-worker' | 'render-worker';

/** A worker takes about as long to start as this many pages take to convert. */
const PAGES_FOR_A_WORKER = 60;
const MOST_WORKERS = 7;

/** How many threads are worth starting beside this one. */
export function workersFor(pages: number): number {
  const asked = Number.parseInt(process.env.COMPOSER_WORKERS ?? '', 10);
  return asked >= 0
    ? Math.min(asked, pages)
    : Math.min(availableParallelism() - 1, MOST_WORKERS, Math.floor(pages / PAGES_FOR_A_WORKER));
}

/** The flags of the program that called us, such as --input-type, may not suit a worker, so it gets few. */
export const startWorker = (name: WorkerName, workerData?: unknown): Worker =>
  new Worker(packageFile(`dist/${name}.js`), {
    workerData,
    execArgv: process.sourceMapsEnabled ? ['--enable-source-maps'] : [],
    // V8's young generation should hold a page's tokens. More than that only takes memory.
    resourceLimits: { maxYoungGenerationSizeMb: name === 'render-worker' ? 6 : 24 },
  });

/**
 * The buffers that `postMessage` can transfer instead of copying. Small buffers share Node's pool, and cannot be
 * transferred.
 */
export const transferable = (contents: unknown[]): ArrayBuffer[] =>
  contents.flatMap((bytes) =>
    bytes instanceof Uint8Array && bytes.length === bytes.buffer.byteLength ? [bytes.buffer as ArrayBuffer] : [],
  );
