// Guesses how much a build has to do, before the program is loaded. A wrong guess costs only time.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions } from '../model/api.ts';
import { statOf } from '../model/stat.ts';
import { type WorkerName, workersFor } from '../model/threads.ts';
import { WorkerPool } from '../model/worker-pool.ts';
import { cacheFolderOf } from '../output/cache.ts';
import { projectFolder, SETTINGS_FILES } from '../source/guard.ts';

const MOST_FOLDERS = 100;

/** With fewer pages to convert, starting a second process costs more than V8's flags save. */
const PAGES_OF_A_LARGE_BUILD = 60;

/** Counts the Markdown files near the top of a project. Which of them are pages is known only much later. */
function countMarkdownFiles(root: string): number {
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

/** With a cache, most pages are likely to be in it. */
function likelyConversions({ dir = '.', cache, cacheDir }: BuildOptions): number {
  const root = projectFolder(dir);
  if (cache !== false && statOf(cacheFolderOf(root, cacheDir))) return 0;
  const settings = SETTINGS_FILES.map((name) => join(root, name)).find((file) => statOf(file)?.isFile());
  const hasReference = settings !== undefined && /^reference:/m.test(readFileSync(settings, 'utf8'));
  return countMarkdownFiles(root) + (hasReference ? PAGES_OF_A_LARGE_BUILD : 0);
}

export const isLargeBuild = (options: BuildOptions): boolean => likelyConversions(options) >= PAGES_OF_A_LARGE_BUILD;

/** Starts the threads that the build is likely to need. */
export function headStart(options: BuildOptions): WorkerPool {
  const spareCores = workersFor(Number.POSITIVE_INFINITY);
  const names: WorkerName[] = spareCores > 0 && workersFor(likelyConversions(options)) > 0 ? ['worker'] : [];
  // Sending pages to Eleventy and back pays only if it has a core to itself.
  if (spareCores > names.length) names.push('render-worker');
  return new WorkerPool(names);
}
