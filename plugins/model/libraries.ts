import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { hash } from './hash.ts';
import { once } from './lazy.ts';
import { packageFile } from './package.ts';

/** Libraries whose own dependencies affect the output too: entities, link detection, the HTML parser. */
const WITH_DEPENDENCIES = ['markdown-it', 'cheerio'];

function manifestOf(name: string, from: string): string | undefined {
  const folders = createRequire(realpathSync(from)).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name, 'package.json')).find((file) => existsSync(file));
}

function manifestsBelow(manifest: string): string[] {
  const text = readFileSync(manifest, 'utf8');
  const { dependencies, optionalDependencies } = JSON.parse(text);
  const below = Object.keys({ ...dependencies, ...optionalDependencies }).flatMap((name) => {
    const file = manifestOf(name, manifest);
    if (!file) return [];
    return WITH_DEPENDENCIES.includes(name) ? manifestsBelow(file) : [readFileSync(file, 'utf8')];
  });
  return [text, ...below];
}

/** Changes when an installed library is updated, after which nothing that was cached or written can be trusted. */
export const librariesKey = once(() => hash(...manifestsBelow(packageFile('package.json'))));
