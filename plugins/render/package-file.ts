import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure, messageOf } from '../model/diagnostic.ts';
import { statOf } from '../model/stat.ts';

/** Eleventy reads the package.json of the current folder, and a fault in that would look like one of ours. */
export function requireValidPackageFile(): void {
  const file = resolve('package.json');
  if (!statOf(file)?.isFile()) return;
  try {
    JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''));
  } catch (error) {
    throw new Failure(
      undefined,
      `"${file}" is not valid JSON: ${messageOf(error)}`,
      'correct it, or run Composer from another folder: Eleventy, which renders the pages, reads that file',
    );
  }
}
