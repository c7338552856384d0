import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Loads a heavy dependency at first use, without making its callers asynchronous. */
export const requireLibrary: <T>(name: string) => T = createRequire(import.meta.url);

/** Undefined if neither the project at `root` nor Composer's own installation has it. */
export function installedLibrary<T>(name: string, root: string): T | undefined {
  for (const load of [createRequire(join(root, 'package.json')), requireLibrary]) {
    try {
      return load(name);
    } catch {
      // The other place may have it.
    }
  }
  return undefined;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** The value under `key`, made and stored first if there is none. */
export function remember<K, V>(
  map: Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as V;
  const made = make();
  map.set(key, made);
  return made;
}
