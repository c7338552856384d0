import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { Failure } from '../model/diagnostic.ts';
import { Layouts } from './layouts.ts';
import { PageRenderer } from './page-renderer.ts';
import type { RenderAnswer, RenderJob } from './render-thread.ts';

const port = parentPort as MessagePort;
const layouts = new Layouts();
const renderer = new PageRenderer(layouts);
const jobs = on(port, 'message') as AsyncIterable<[RenderJob]>;
await renderer.start();

for await (const [{ own, views }] of jobs) {
  for (const [name, text] of own) layouts.own.set(name, text);
  const answer = await renderer.render(views).then(
    (pages): RenderAnswer => ({ pages }),
    (error) => {
      // Any other is a bug, and becomes the thread's error.
      if (!(error instanceof Failure)) throw error;
      return { fault: error.diagnostic, cause: error.cause };
    },
  );
  port.postMessage(answer);
}
