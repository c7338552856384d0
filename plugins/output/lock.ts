import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { codeOf, Failure } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { statOf } from '../model/stat.ts';

const WORK = /^\.composer-work-(\w+)-(\d+)-\w+$/;
const LOCK_TIMEOUT_MS = 10 * 60_000;
/** We cannot check whether a process on another machine is alive, so its lock expires after this long. */
const OTHER_MACHINE_TIMEOUT_MS = 60_000;

/** The work folders that this process holds. A folder with our own process id that is not here is a dead build's. */
const ownLocks = new Set<string>();

const thisMachine = (): string => hash(hostname()).slice(0, 8);

function isAlive(folder: string, machine: string, pid: number): boolean {
  const age = Date.now() - Number(statOf(folder)?.mtimeMs ?? 0);
  if (machine !== thisMachine()) return age < OTHER_MACHINE_TIMEOUT_MS;
  if (pid === process.pid) return ownLocks.has(folder);
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false;
  }
  return age < LOCK_TIMEOUT_MS;
}

/** Whether another build is at work in `output`. What killed builds have left there is removed. */
function isBusy(output: string, own: string): boolean {
  return readdirSync(output).some((name) => {
    const [, machine, pid] = WORK.exec(name) ?? [];
    const folder = join(output, name);
    if (!machine || folder === own) return false;
    if (isAlive(folder, machine, Number(pid))) return true;
    rmSync(folder, { recursive: true, force: true });
    return false;
  });
}

/**
 * Runs `work` while no other build writes to `output`, with a scratch folder there that is also the lock. Each build
 * makes its own folder and then looks for others, so two can never both find themselves alone.
 */
export async function withOutputLock<T>(output: string, work: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = join(output, `.composer-work-${thisMachine()}-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const deadline = Date.now() + LOCK_TIMEOUT_MS;
  ownLocks.add(scratch);
  try {
    for (mkdirSync(scratch, { recursive: true }); isBusy(output, scratch); mkdirSync(scratch, { recursive: true })) {
      rmdirSync(scratch);
      if (Date.now() > deadline) throw new Failure(undefined, `another build is still writing to "${output}"`);
      await setTimeout(20 + Math.random() * 100);
    }
    return await work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    ownLocks.delete(scratch);
  }
}
