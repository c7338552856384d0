// Eleventy in a thread of its own. It takes half a second to load, which another core can spend meanwhile.

import type { Worker } from 'node:worker_threads';
import { type Diagnostic, Failure } from '../model/diagnostic.ts';
import type { View } from '../model/page.ts';

export interface RenderJob {
  /** The project's own layouts, by name. */
  own: ReadonlyMap<string, string>;
  views: View[];
}

export type RenderAnswer = { pages: string[] } | { fault: Diagnostic; cause: unknown };

export class RenderThread {
  readonly #worker: Worker;
  /** Answers come in the order of their jobs. */
  readonly #waiting: { resolve(pages: string[]): void; reject(error: unknown): void }[] = [];
  #failure?: unknown;

  /** `worker` runs render-worker.ts. Its pool ends it. */
  constructor(worker: Worker) {
    this.#worker = worker;
    this.#worker.on('message', (answer: RenderAnswer) => {
      const next = this.#waiting.shift();
      if (this.#waiting.length === 0) this.#worker.unref();
      if ('pages' in answer) return next?.resolve(answer.pages);
      const { file, line, column, message, hint } = answer.fault;
      next?.reject(new Failure(file === undefined ? undefined : { file, line, column }, message, hint, answer.cause));
    });
    this.#worker.on('error', (error) => {
      this.#failure = error;
      for (const { reject } of this.#waiting.splice(0)) reject(error);
    });
    // Only while it has work does it keep the process alive.
    this.#worker.unref();
  }

  async render(job: RenderJob): Promise<string[]> {
    if (this.#failure) throw this.#failure;
    this.#worker.postMessage(job);
    this.#worker.ref();
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }
}
