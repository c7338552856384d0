import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { load } from 'cheerio';
import { inProcess } from './in-process.ts';

export { inProcess };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'composer-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A directive on a line of its own. */
export const directive = (text: string) => `<!-- composer >> ${text} -->\n`;

/** File contents by path. `{ link }` is a symbolic link. */
export type Files = Record<string, string | Uint8Array | { link: string }>;

/** A test's tiny build is over before optimising pays. Benchmarks run the command as users do. */
const NODE_FLAGS = process.env.NODE_TEST_CONTEXT ? ['--no-opt'] : [];

/**
 * Starts the command as a process, which costs ten times what `inProcess` does. It is for tests of the process itself:
 * threads, signals, pipes, Node's options.
 */
export function composer(args: string[], { cwd = scratch, env = {}, input = '' } = {}) {
  const options = { cwd, env: { ...process.env, ...env } };
  const child = spawn(process.execPath, [...NODE_FLAGS, CLI, ...args], options);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...printed })),
  );
}

/** Every file below a folder, by its path. */
export function snapshot(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}

/** A project in a scratch folder. */
export class Project {
  dir = mkdtempSync(join(scratch, 'project-'));
  output = join(this.dir, '_site');

  constructor(files: Files = {}) {
    this.write(files);
  }

  write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.dir, path);
      mkdirSync(dirname(file), { recursive: true });
      if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, file);
      else writeFileSync(file, content);
    }
  }

  remove(path: string) {
    rmSync(join(this.dir, path), { recursive: true });
  }

  /** Runs the command in this process. */
  run(...args: string[]) {
    return inProcess(args, { cwd: this.dir });
  }

  /** Runs the command in a process of its own. */
  spawn(...args: string[]) {
    return composer(args, { cwd: this.dir });
  }

  has(path: string) {
    return existsSync(join(this.output, path));
  }

  read(path: string) {
    return readFileSync(join(this.output, path), 'utf8');
  }

  /** A built page, ready to query. */
  page(path = 'index.html') {
    return load(this.read(path));
  }
}

/** A project that has been built, with no warning. */
export async function built(files: Files, ...flags: string[]) {
  const project = new Project(files);
  const { status, stderr } = await project.run('build', '--strict', ...flags);
  assert.equal(status, 0, stderr);
  return project;
}

/** A project after a build that may warn or fail, with what the command printed. */
export async function attempted(files: Files, ...flags: string[]) {
  const project = new Project(files);
  return Object.assign(project, await project.run('build', ...flags));
}

/** A page with front matter. */
export const page = (frontMatter: string, text = 'Text.') => `---\n${frontMatter}\n---\n${text}\n`;
