// Compiles the tests once for a run. A TypeScript loader would start anew for each file, and slow every import in it.
import { readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin, transform } from 'esbuild';

/** Tests find their fixtures, and the built package, from where their source is. */
const inPlace: Plugin = {
  name: 'in-place',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^\..*\/dist\// }, ({ path, resolveDir }) => {
      const file = resolve(resolveDir, path);
      return file.startsWith(resolve('dist') + sep) ? { path: pathToFileURL(file).href, external: true } : undefined;
    });
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('import.meta.url')) return undefined;
      const define = { 'import.meta.url': JSON.stringify(pathToFileURL(path).href) };
      const { code } = await transform(source, { loader: 'ts', define, sourcefile: path, sourcemap: 'inline' });
      return { contents: code };
    });
  },
};

/** Gives the compiled files, in the same order. `folder` must be within the project, so that they find its libraries. */
export async function compileTests(files: string[], folder: string): Promise<string[]> {
  await build({
    entryPoints: files,
    outbase: 'test',
    outdir: folder,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    sourcemap: true,
    sourcesContent: false,
    plugins: [inPlace],
    logLevel: 'silent',
  });
  return files.map((file) => join(folder, relative('test', file).replace(/\.ts$/, '.js')));
}
