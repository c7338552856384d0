// Blobs on disk, many to a file: creating a file takes longer than writing a page into it.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readdirSync, readSync, rmSync, writevSync } from 'node:fs';
import { join } from 'node:path';
import { statOf } from '../model/stat.ts';

export interface Place {
  pack: string;
  start: number;
  length: number;
}

/** By the keys of the blobs. */
export type Places = Map<string, Place>;

function withFile<T>(path: string, flags: string, work: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function readBlob(folder: string, { pack, start, length }: Place): Uint8Array {
  const blob = Buffer.allocUnsafe(length);
  withFile(join(folder, pack), 'r', (descriptor) => readSync(descriptor, blob, 0, length, start));
  return blob;
}

/** A pack is never changed, since another build may be reading it. */
export function writePack(folder: string, blobs: ReadonlyMap<string, Uint8Array>): Places {
  const pack = randomUUID();
  const places: Places = new Map();
  let start = 0;
  for (const [key, { length }] of blobs) {
    places.set(key, { pack, start, length });
    start += length;
  }
  const write = (descriptor: number): number => writevSync(descriptor, [...blobs.values()]);
  if (start > 0 && withFile(join(folder, pack), 'w', write) < start) throw new Error('the pack is cut short');
  return places;
}

/** The keys of the live blobs in packs that are more than half garbage. */
export function blobsToRepack(folder: string, places: Places): string[] {
  const used = new Map<string, number>();
  for (const { pack, length } of places.values()) used.set(pack, (used.get(pack) ?? 0) + length);
  for (const [pack, bytes] of used) if (2 * bytes >= (statOf(join(folder, pack))?.size ?? 0)) used.delete(pack);
  return [...places].filter(([, { pack }]) => used.has(pack)).map(([key]) => key);
}

export function removeOtherPacks(folder: string, places: Places): void {
  const packs = new Set([...places.values()].map(({ pack }) => pack));
  for (const name of readdirSync(folder)) if (!packs.has(name)) rmSync(join(folder, name), { force: true });
}
