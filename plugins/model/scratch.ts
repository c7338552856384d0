// Folders for work in progress. A process that is killed cannot remove its own, so the next one does.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from './diagnostic.ts';
import { hash } from './hash.ts';

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Gives its real path. */
export function scratchFolder(kind: string): string {
  // Containers that share a folder have process ids of their own, and names too.
  const machine = hash(hostname()).slice(0, 6);
  const leftOver = new RegExp(`^composer-[a-z]+-${machine}-(\\d+)-\\w{6}$`);
  try {
    for (const name of readdirSync(tmpdir())) {
      const pid = Number(leftOver.exec(name)?.[1]);
      if (pid && hasEnded(pid)) rmSync(join(tmpdir(), name), { recursive: true, force: true });
    }
  } catch {
    // Another user's, or in a folder that cannot be listed.
  }
  return realpathSync(mkdtempSync(join(tmpdir(), `composer-${kind}-${machine}-${process.pid}-`)));
}
