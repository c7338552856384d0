// What is at a path, or undefined for any reason that it cannot be looked at.
import { lstatSync, type Stats, statSync } from 'node:fs';

/** File times are coarse: a file that was read this soon after a change may have changed again with the same time. */
const SETTLED_AFTER_MS = 2500;

export const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ctimeMs} ${ino}`;

/** Whether the file is old enough that any change after `moment` will alter its stamp. */
export const isSettled = ({ mtimeMs, ctimeMs }: Stats, moment: number): boolean =>
  moment - Math.max(mtimeMs, ctimeMs) > SETTLED_AFTER_MS;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function lstatOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}
