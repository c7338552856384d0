import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { KeptFile, OutputFile } from '../model/page.ts';
import { startWorker, transferable, workersFor } from '../model/threads.ts';
import type { WorkerPool } from '../model/worker-pool.ts';
import { catalogFile, type IndexJob, type IndexMemo, type TermPart, termPart, textPart } from '../search/index.ts';
import type { Store } from './cache.ts';

async function inThread(job: IndexJob, cache: Store, pool?: WorkerPool): Promise<TermPart> {
  // Transferring copies costs half as much as letting `postMessage` clone the texts.
  const texts = new Map(job.pages.map(({ key }) => [key, new Uint8Array(cache.get(key))]));
  const worker = pool?.take('search-worker') ?? startWorker('search-worker');
  worker.postMessage({ job, texts }, transferable([...texts.values()]));
  const [terms] = await once(worker, 'message');
  return terms;
}

/** The files of the search index. If many pages are new to it another thread counts their terms, while this one renders. */
export async function* searchFiles(
  given: IndexJob,
  cache: Store,
  pool?: WorkerPool,
): AsyncGenerator<OutputFile | KeptFile> {
  const job = { ...given, earlier: cache.load<IndexMemo>('search') };
  const textOf = (key: string): Uint8Array => cache.get(key);
  const unknown = job.pages.filter(({ key }) => !job.earlier?.sizes.has(key));
  const elsewhere = workersFor(unknown.length) > 0 ? inThread(job, cache, pool) : undefined;
  // Avoids an unhandled rejection. The error is thrown where the promise is awaited.
  elsewhere?.catch(() => {});
  // Yields, so that the first pages are sent to the render thread.
  await setImmediate();
  const { files, catalog, memo } = textPart(job, textOf);
  yield* files.splice(0);
  const terms = (await elsewhere) ?? termPart(job, textOf);
  cache.save('search', { ...terms.memo, ...memo } satisfies IndexMemo);
  yield* terms.files;
  yield catalogFile(job, terms.catalog, catalog);
}
