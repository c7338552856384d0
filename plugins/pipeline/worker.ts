import { once } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { transferable } from '../model/threads.ts';
import { convertPage } from './convert-page.ts';
import { claims, type WorkerJob } from './workers.ts';
import { openWorkspace } from './workspace.ts';

const port = parentPort as MessagePort;
// A failure is left unhandled, which makes it the worker's error.
const [{ options, pages, generated, counter }] = (await once(port, 'message')) as [WorkerJob];
const workspace = await openWorkspace(options);
workspace.project.files.generated.replace(generated);
for (const page of claims(pages, counter)) {
  const converted = await convertPage(workspace, page);
  port.postMessage(converted, transferable(converted.blobs.map(([, blob]) => blob)));
}
// It may be kept on for the search index, which spares starting another thread.
await import('../output/search-worker.ts');
