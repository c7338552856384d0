// A version that is not the working folder is built once, into the cache. Later builds only copy it from there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hash } from '../model/hash.ts';
import { once } from '../model/lazy.ts';
import type { OutputFile } from '../model/page.ts';
import { statOf } from '../model/stat.ts';
import { joinPath } from '../model/url.ts';
import { DamagedCache } from '../output/cache.ts';
import type { Product } from '../output/product.ts';
import { isAsset } from './placing.ts';
import type { KnownVersion, VersionLinks } from './version-links.ts';

/** Absolute paths, each with the stamp that it had. */
export type Stamps = [path: string, stamp: string][];

/** What the cache keeps of a version's build. */
export interface StoredVersion {
  /** A cache key for its name and prefix, its commit or folder, and the site's URL. */
  key: string;
  /** The key of the working folder's settings, if the version has none of its own. */
  todaysSettings?: string;
  /** Its input files that are not in git. */
  inputs: Stamps;
  /** The variables of the environment that it read, and a hash of their values. */
  environment: [names: string[], values: string];
  /** The random prefix of the placeholders in its pages. */
  secret: string;
  contents: NonNullable<KnownVersion['contents']>;
  /** The hash of each of its files, by its path from the root of the whole site. */
  files: Map<string, string>;
  /** Changes when any of the files does. */
  filesKey: string;
  /** Its part of `_redirects`. */
  redirectRules: string;
  pages: number;
  warnings: number;
}

export const environmentKey = (names: string[]): string => hash(JSON.stringify(names.map((name) => process.env[name])));

export function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}` : 'missing';
}

function contentOf(folder: string, path: string, { files }: StoredVersion): Buffer {
  const content = statOf(join(folder, path))?.isFile() ? readFileSync(join(folder, path)) : undefined;
  if (!content || hash(content) !== files.get(path)) throw new DamagedCache();
  return content;
}

/** `folder` holds its files. `linksKey` covers all that its pages show of other versions. */
export function storedProducts(
  { prefix }: KnownVersion,
  stored: StoredVersion,
  folder: string,
  links: VersionLinks,
  linksKey: () => string,
): Product[] {
  const paths = [...stored.files.keys()];
  function* files(): Generator<OutputFile> {
    for (const path of paths.filter((one) => !isAsset(one))) {
      const content = contentOf(folder, path, stored);
      const isOpen = content.includes(stored.secret);
      yield { path, content: isOpen ? links.fillMarks(content.toString(), stored.secret) : content };
    }
  }
  const assets = paths.filter(isAsset).map(
    (path): Product => ({
      id: path,
      key: () => '',
      files: () => [{ path, content: contentOf(folder, path, stored) }],
    }),
  );
  const key = once(() => stored.filesKey + linksKey());
  return [...assets, { id: joinPath(prefix, 'stored version'), key, files, holdsPages: true }];
}
