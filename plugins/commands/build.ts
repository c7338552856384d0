// A build that has a process to itself, and so can do more to start quickly than one that a program calls.
import { join } from 'node:path';
import { headStart } from '../pipeline/head-start.ts';
import { LastBuild, type Summary } from '../pipeline/last-build.ts';
import type { SessionOptions } from '../pipeline/session.ts';

export async function buildAsCommand(options: SessionOptions): Promise<Summary & { cause?: unknown }> {
  const last = options.cache === false ? undefined : new LastBuild(options);
  const same = last?.summary();
  if (same) return same;

  const pool = headStart(options);
  const { Session } = await import('../pipeline/session.ts');
  const session = new Session({ ...options, pool });
  const { workspace, changed, cause, copies = 0, ...result } = await session.run(session.write);
  pool.close();
  session.close();

  const { guard, source = '', top } = workspace?.project ?? {};
  const summary = { ...result, copies, source: join(guard?.root ?? '', source), hasUrl: Boolean(top?.values.url) };
  const footprint = result.ok && last && session.footprint();
  if (footprint) last.store(summary, footprint);
  return { ...summary, cause };
}
