import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { movable, startWorker, workersFor } from '../model/threads.ts';
import { buildIndex, type IndexJob, type IndexMemo, type SearchIndex } from '../search/index.ts';
import type { Store } from './cache.ts';

async function inThread(job: IndexJob, cache: Store, idle?: Worker): Promise<SearchIndex> {
  // Copies that are handed over cost half of what it takes to send the texts themselves.
  const texts = new Map(job.pages.map(({ key }) => [key, new Uint8Array(cache.get(key))]));
  const worker = idle ?? startWorker('search-worker');
  worker.postMessage({ job, texts }, movable([...texts.values()]));
  worker.ref();
  const [index] = await once(worker, 'message');
  return index;
}

/** The files of the search index. If many pages are new to it another thread makes them, while this one renders. */
export async function searchFiles(given: IndexJob, cache: Store, idle?: Worker[]): Promise<SearchIndex['files']> {
  const job = { ...given, earlier: cache.load<IndexMemo>('search') };
  const unknown = job.pages.filter(({ key }) => !job.earlier?.sizes.has(key));
  const isLarge = workersFor(unknown.length) > 0;
  // Lets the first pages leave for the thread that renders them.
  if (!isLarge) await setImmediate();
  const { files, memo } = isLarge ? await inThread(job, cache, idle?.pop()) : buildIndex(job, (key) => cache.get(key));
  cache.save('search', memo);
  return files;
}
