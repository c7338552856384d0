import { once } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { transferable } from '../model/threads.ts';
import { type IndexJob, termPart } from '../search/index.ts';

const port = parentPort as MessagePort;
const [{ job, texts }] = (await once(port, 'message')) as [{ job: IndexJob; texts: Map<string, Uint8Array> }];
const terms = termPart(job, (key) => texts.get(key) as Uint8Array);
port.postMessage(terms, transferable([...terms.files.map(({ content }) => content), terms.memo.postings]));
