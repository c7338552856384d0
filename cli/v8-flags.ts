// A build is over before most of V8's optimising pays, so a large one is faster with flags that optimise less. Flags are
// safe only when a process starts, and `#!/usr/bin/env -S` fails on Alpine and would slow every small command. So the
// command runs itself again in a child process.
import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';

const NO_INLINING = '--no-turbo-inlining';

/** By V8's version. Node refuses to start with a flag that its V8 does not know, so any other version gets none. */
const FLAGS_BY_V8: Record<string, string[]> = {
  // Node 20
  '11.3': [
    NO_INLINING,
    '--interrupt-budget=1500000',
    '--no-turbo-loop-peeling',
    '--no-turbo-inline-array-builtins',
    '--no-regexp-peephole-optimization',
    '--no-parallel-scavenge',
  ],
  // Node 22
  '12.4': [NO_INLINING],
  // Node 24 has a quicker optimiser too, which is enough.
  '13.6': [NO_INLINING, '--no-turbofan'],
};

const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Undefined if the child could not be started, as when the system allows no more processes. */
async function startChild(execArgv: string[]): Promise<ChildProcess | undefined> {
  const { fork } = await import('node:child_process');
  const [, script = '', ...args] = process.argv;
  try {
    const child = fork(script, args, { execArgv }).on('error', () => {});
    return child.pid === undefined ? undefined : child;
  } catch {
    return undefined;
  }
}

/** Ends this process in the way that the child ends. */
function exitWith(child: ChildProcess): Promise<never> {
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.kill(signal));
  return new Promise(() => {
    child.on('exit', (status, signal) => {
      if (!signal) process.exit(status);
      process.removeAllListeners(signal).kill(process.pid, signal);
      // The first process of a container survives that. This is the status that a shell would report.
      process.exit(128 + constants.signals[signal]);
    });
  });
}

/** A parent cannot forward SIGKILL, but its IPC channel closes however it ends. */
function exitWithParent(): void {
  const stop = (): unknown => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) stop();
  process.on('disconnect', stop).channel?.unref();
}

/** If `hasMuchToDo`, hands the whole command to a child process and never returns. Otherwise the caller carries on. */
export async function restartWithV8Flags(hasMuchToDo: () => boolean): Promise<void> {
  const { execArgv, env, versions, send } = process;
  if (send && execArgv.includes(NO_INLINING)) return exitWithParent();
  // Whoever debugs, profiles, tunes or talks to this process expects the build to run in it.
  if (send || execArgv.length > 0 || env.NODE_OPTIONS?.includes('--inspect')) return;
  const flags = FLAGS_BY_V8[versions.v8.split('.', 2).join('.')];
  const child = flags && hasMuchToDo() && (await startChild(flags));
  if (child) await exitWith(child);
}
