// Puts the other cores to work while this thread loads the program. A wrong guess here costs only time.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { BuildOptions } from '../model/api.ts';
import { statOf } from '../model/stat.ts';
import { startWorker, workersFor } from '../model/threads.ts';
import { cacheFolderOf } from '../output/cache.ts';
import { RenderThread } from '../render/render-thread.ts';
import { projectFolder } from '../source/guard.ts';

export interface HeadStart {
  /** Renders the pages, in place of this thread. */
  renderThread?: RenderThread;
  /** Threads that wait for pages to convert. Each can be taken once. */
  converters?: Worker[];
  /** Where one of them is left when it is done, to make the search index. */
  idle?: Worker[];
}

const MOST_FOLDERS = 100;

/** The Markdown files near the top of a project. Which of them are pages is known only much later. */
function likelyPages(root: string): number {
  const folders = [root];
  let pages = 0;
  try {
    for (const folder of folders) {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (/^[._]|^node_modules$/.test(entry.name)) continue;
        if (entry.name.endsWith('.md')) pages++;
        else if (entry.isDirectory() && folders.length < MOST_FOLDERS) folders.push(join(folder, entry.name));
      }
    }
  } catch {
    // The build itself reports what cannot be read.
  }
  return pages;
}

export function headStart({ dir = '.', cache, cacheDir }: BuildOptions): HeadStart {
  const spare = workersFor(Number.POSITIVE_INFINITY);
  if (spare === 0) return {};
  const root = projectFolder(dir);
  const isCold = cache === false || !statOf(cacheFolderOf(root, cacheDir));
  const converters = isCold && workersFor(likelyPages(root)) > 0 ? [startWorker('worker')] : [];
  for (const worker of converters) worker.unref();
  // Sending pages to Eleventy and back pays only if it has a core to itself.
  return { converters, idle: [], renderThread: spare > converters.length ? new RenderThread() : undefined };
}
