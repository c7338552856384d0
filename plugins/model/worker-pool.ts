import type { Worker } from 'node:worker_threads';
import { startWorker, type WorkerName } from './threads.ts';

/** Worker threads that are started before they have a job, so that they load their code while this thread loads its own. */
export class WorkerPool {
  readonly #idle = new Map<WorkerName, Worker>();
  readonly #all = new Set<Worker>();

  constructor(names: WorkerName[]) {
    for (const name of names) this.keep(name, startWorker(name));
  }

  has(name: WorkerName): boolean {
    return this.#idle.has(name);
  }

  /** Keeps one worker for a later job of this kind. An idle worker does not keep the process alive. */
  keep(name: WorkerName, worker: Worker): void {
    worker.unref();
    this.#idle.set(name, worker);
    this.#all.add(worker);
  }

  /** Hands out the idle worker of this kind, if there is one. */
  take(name: WorkerName): Worker | undefined {
    const worker = this.#idle.get(name);
    this.#idle.delete(name);
    worker?.ref();
    return worker;
  }

  close(): void {
    for (const worker of this.#all) void worker.terminate();
  }
}
