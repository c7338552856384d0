// Runs the command's own code without starting a process: loading it takes far longer than building a tiny site.
import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import './fresh.ts';

type Env = Record<string, string | undefined>;

interface Options {
  cwd?: string;
  env?: Env;
  input?: string;
}

/** A thread would load the program anew for each build. */
const NO_THREADS = { COMPOSER_WORKERS: '0' };

function recorder() {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream, text: () => Buffer.concat(chunks).toString() };
}

/** Gives a function that puts the properties back. */
function replace(owner: object, values: object) {
  const before = Object.keys(values).map((name) => [name, Object.getOwnPropertyDescriptor(owner, name)]);
  for (const [name, value] of Object.entries(values)) Object.defineProperty(owner, name, { value, configurable: true });
  return () => Object.defineProperties(owner, Object.fromEntries(before));
}

/** Gives a function that puts the variables back. */
function setEnv(env: Env): () => void {
  const before = Object.fromEntries(Object.keys(env).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(env)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return () => setEnv(before);
}

/** Gives a function that puts the setting back. Messages quote stack traces, so maps would change them. */
function setSourceMaps(on: boolean): () => void {
  const before = process.sourceMapsEnabled;
  process.setSourceMapsEnabled(on);
  return () => process.setSourceMapsEnabled(before);
}

async function run(args: string[], { cwd = '.', env = {}, input = '' }: Options) {
  // The test runner sets the exit code too, shortly after a test has failed.
  await setImmediate();
  const [folder, exitCode] = [process.cwd(), process.exitCode];
  const [stdout, stderr] = [recorder(), recorder()];
  process.chdir(cwd);
  process.exitCode = 0;
  // The test runner keeps reporting to the real streams, which it took at its start.
  const restorers = [
    replace(process, { stdin: Readable.from([Buffer.from(input)]), stdout: stdout.stream, stderr: stderr.stream }),
    replace(globalThis, { console: new Console(stdout.stream, stderr.stream) }),
    setEnv({ ...NO_THREADS, ...env }),
    setSourceMaps(args.includes('--debug')),
  ];
  try {
    const { runCommand } = await import('../../dist/program.js');
    await runCommand(args);
    return { status: process.exitCode, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    for (const restore of restorers) restore();
    process.exitCode = exitCode;
    process.chdir(folder);
  }
}

let last: Promise<unknown> = Promise.resolve();

/** What the command prints, and its exit status. Calls take turns, since a process has only one current folder. */
export function inProcess(args: string[], options: Options = {}) {
  if (args[0] === 'serve' && !args.includes('--help'))
    throw new Error('"serve" needs a process: use spawn() or serving().');
  const result = last.then(() => run(args, options));
  last = result.catch(() => {});
  return result;
}
