// Threads take pages from one shared counter, not from lists of their own, since pages differ a hundredfold in size.
import { setImmediate } from 'node:timers/promises';
import type { PageFile } from '../model/record.ts';
import { startWorker, workersFor } from '../model/threads.ts';
import type { WorkerPool } from '../model/worker-pool.ts';
import type { StoredFile } from '../source/generated.ts';
import type { ProjectOptions } from '../source/project.ts';
import { type Converted, convertPage } from './convert-page.ts';
import type { Workspace } from './workspace.ts';

export interface WorkerJob {
  options: ProjectOptions;
  pages: PageFile[];
  generated: ReadonlyMap<string, StoredFile>;
  /** Shared by all threads: the index of the next page that none has taken. */
  counter: Int32Array;
}

/** The pages that this thread gets to first. */
export function* claims(pages: PageFile[], counter: Int32Array): Generator<PageFile> {
  for (let page = pages[Atomics.add(counter, 0, 1)]; page; page = pages[Atomics.add(counter, 0, 1)]) yield page;
}

export interface Help {
  pool?: WorkerPool;
  /** Is run while the workers start. */
  meanwhile?(): Promise<unknown>;
}

/** Converts pages on all cores, this thread's too. */
export async function convertPages(
  workspace: Workspace,
  pages: PageFile[],
  receive: (result: Converted) => void,
  { meanwhile, pool }: Help = {},
): Promise<void> {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const job: WorkerJob = {
    options: workspace.options,
    pages,
    generated: workspace.project.files.generated.files,
    counter,
  };
  const workers = Array.from({ length: workersFor(pages.length) }, () => pool?.take('worker') ?? startWorker('worker'));
  let left = pages.length;
  const { promise: allReceived, resolve, reject } = deferred();
  const take = (result: Converted): void => {
    receive(result);
    if (--left === 0) resolve();
  };
  for (const worker of workers) {
    worker.on('message', take).on('error', reject);
    worker.postMessage(job);
  }

  const ownShare = async (): Promise<void> => {
    if (workers.length > 0) await meanwhile?.();
    for (const page of claims(pages, job.counter)) {
      const { record, blobs } = await convertPage(workspace, page);
      // The copy frees the page's text, which the short strings in the record are slices of.
      take({ record: structuredClone(record), blobs });
      // Lets the results of the workers in, which would otherwise pile up.
      await setImmediate();
    }
  };
  try {
    await Promise.all([ownShare(), left > 0 && allReceived]);
    // A worker that has no more pages loads the code of a search worker.
    const kept = pool && !pool.has('search-worker') && workers.pop();
    if (kept) pool.keep('search-worker', kept.off('message', take));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

function deferred(): { promise: Promise<void>; resolve(): void; reject(error: unknown): void } {
  const settle = { resolve() {}, reject(_: unknown) {} };
  const promise = new Promise<void>((resolve, reject) => Object.assign(settle, { resolve, reject }));
  return { promise, ...settle };
}
