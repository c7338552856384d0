#!/usr/bin/env node
import module from 'node:module';
import { setFlagsFromString } from 'node:v8';

/** A build is over before most optimising pays, and V8 would spend a third of the CPU time on it. */
function optimiseLess(): void {
  setFlagsFromString('--no-turbo-inlining');
  // V8 complains of a flag that it does not know, and these are measured with that of Node 20.
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--interrupt-budget=1500000 --no-turbo-loop-peeling --no-turbo-inline-array-builtins');
  setFlagsFromString('--no-regexp-peephole-optimization --no-parallel-scavenge');
}

// Once a flag has changed, Node compiles its own modules anew in each thread. So it waits for the first thread, if any.
process.once('worker', (worker) => worker.once('online', optimiseLess));
setTimeout(optimiseLess, 300).unref();

// Both apply only to what is loaded after them. Node has had a compile cache since version 22.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
if (process.argv.includes('--debug')) process.setSourceMapsEnabled(true);

await import('./main.ts');
