// Bundles our code and its small helpers. Everything that users install stays outside, and runs as it is installed.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** By the name of their file in dist/. */
const ENTRIES = {
  cli: 'cli/start.ts',
  program: 'cli/program.ts',
  index: 'plugins/index.ts',
  eleventy: 'plugins/eleventy.ts',
  worker: 'plugins/pipeline/worker.ts',
  'render-worker': 'plugins/render/render-worker.ts',
  'search-worker': 'plugins/output/search-worker.ts',
  'version-worker': 'plugins/pipeline/editions/version-worker.ts',
};

/** Helpers that are written as CommonJS ask for Node's own modules with `require`. */
const REQUIRE =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

/** Gives the files that went into the bundle. */
export async function buildProgram(): Promise<string[]> {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { metafile } = await build({
    entryPoints: ENTRIES,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    // What is behind an `import()`, such as the writers of books, is a file that other runs never read.
    splitting: true,
    chunkNames: 'parts/[name]-[hash]',
    external: Object.keys({ ...dependencies, ...optionalDependencies }),
    banner: { js: REQUIRE },
    // Less to read at each start. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    sourcemap: true,
    sourcesContent: false,
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  const outputs = Object.values(metafile.outputs);
  return outputs.flatMap(({ inputs }) => Object.keys(inputs).filter((file) => inputs[file]?.bytesInOutput));
}
