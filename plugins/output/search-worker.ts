import { once } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { movable } from '../model/threads.ts';
import { buildIndex, type IndexJob } from '../search/index.ts';

const port = parentPort as MessagePort;
const [{ job, texts }] = (await once(port, 'message')) as [{ job: IndexJob; texts: Map<string, Uint8Array> }];
const index = buildIndex(job, (key) => texts.get(key) as Uint8Array);
port.postMessage(index, movable([...index.files.map(({ content }) => content), index.memo.postings]));
