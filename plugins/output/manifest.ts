// The manifest lists the files that builds have written to an output folder. Only those are ever replaced or removed.
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../model/diagnostic.ts';
import { toPosix } from '../source/guard.ts';
import { MANIFEST } from '../source/walk.ts';
import { retryWhileLocked } from './locked-files.ts';

const VERSION = 1;

/** A path that stays in the output, and out of a repository that is kept there. */
export const isOutputPath = (path: unknown): path is string =>
  typeof path === 'string' &&
  !path.includes('\0') &&
  !path.split(/[/\\]/).some((step) => /^(?:\.{0,2}|\.git)$/i.test(step));

function isOurPage(file: string): boolean {
  const start = Buffer.alloc(512);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.includes('<meta name="generator" content="Composer">');
}

/** Without a manifest: the files that are recognisably ours, by their path or their first bytes. */
function recognised(output: string): string[] {
  const files = readdirSync(output, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => toPosix(join(entry.parentPath, entry.name).slice(output.length + 1)));
  const ours = paths.filter(
    (path) =>
      path.startsWith('_composer/') ||
      (path.endsWith('.html') && !path.startsWith('.') && isOurPage(join(output, path))),
  );
  // What a page has beside it: its Markdown copy, and the previews of its symbols.
  const stems = new Set(ours.map((path) => path.replace(/\.html$/, '')));
  return [
    ...ours,
    ...paths.filter(
      (path) => /\.(?:md|previews\.js)$/.test(path) && stems.has(path.replace(/\.(?:md|previews\.js)$/, '')),
    ),
  ];
}

interface Manifest {
  files: Set<string>;
  /** It was there but could not be read, so `files` is what could be recognised. */
  damaged: boolean;
}

export function readManifest(output: string): Manifest | undefined {
  const file = join(output, MANIFEST);
  if (!existsSync(file)) return undefined;
  let stored: { version?: unknown; files?: unknown } | null = null;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    // Handled below, like any other manifest without a list.
  }
  if (typeof stored?.version === 'number' && stored.version > VERSION) {
    throw new Failure(
      undefined,
      `"${output}" was written by a newer Composer`,
      'upgrade, or build into another folder',
    );
  }
  const listed = Array.isArray(stored?.files) ? stored.files : undefined;
  return { files: new Set((listed ?? recognised(output)).filter(isOutputPath)), damaged: !listed };
}

/** Replaces the manifest in one step, by way of a file in `scratch`. */
export function writeManifest(output: string, files: Iterable<string>, scratch: string): void {
  const draft = join(scratch, MANIFEST);
  writeFileSync(draft, `${JSON.stringify({ version: VERSION, files: [...files].sort() }, null, 1)}\n`);
  retryWhileLocked(() => renameSync(draft, join(output, MANIFEST)));
}
