// On Windows a file that a browser, an indexer or a virus scanner has open cannot be replaced until it lets go.
import { codeOf } from '../model/diagnostic.ts';

/** Milliseconds before each further try: two and a half seconds in all. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

export const isLocked = (error: unknown): boolean =>
  ['EPERM', 'EBUSY', ...(process.platform === 'win32' ? ['EACCES'] : [])].includes(codeOf(error) ?? '');

export function retryWhileLocked(change: () => void): void {
  for (const pause of PAUSES) {
    try {
      change();
      return;
    } catch (error) {
      if (!isLocked(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  change();
}

/** The cause of a failure that came after some files of the output had been replaced. */
export class PartlyWritten extends Error {}
