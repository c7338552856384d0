// Runs every test file, or those whose path holds one of the arguments. Node 20 cannot glob for them itself.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { compileTests } from './compile-tests.ts';
import { emitDeclarations } from './declarations.ts';
import { installMissingPrograms } from './install-programs.ts';
import { findProgram, PROGRAMS } from './programs.ts';
import { isBuilt } from './sources.ts';

const COMPILED = '.test-build';

const filters = process.argv.slice(2);
const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((file) => join('test', file))
  .filter((file) => file.endsWith('.test.ts') && (filters.length === 0 || filters.some((part) => file.includes(part))))
  .sort();
if (files.length === 0) throw new Error(`No test file matches: ${filters.join(' ')}`);

if (filters.length === 0) installMissingPrograms();
if (!isBuilt()) await (await import('./package.ts')).buildPackage();
if (files.includes(join('test', 'package.test.ts'))) await emitDeclarations();

mkdirSync(COMPILED, { recursive: true });
const folder = mkdtempSync(join(COMPILED, 'run-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

// Browser and watcher tests spend much of their time waiting.
const atOnce = availableParallelism() + 1;
const options = ['--enable-source-maps', '--test', '--test-reporter=spec', `--test-concurrency=${atOnce}`];
// No test asks a host, so each process is spared the reading of certificates.
const env = { ...process.env, CHROME_PATH: findProgram(PROGRAMS.chromium), NODE_EXTRA_CA_CERTS: undefined };
const compiled = await compileTests(files, folder);
process.exitCode = spawnSync(process.execPath, [...options, ...compiled], { stdio: 'inherit', env }).status ?? 1;
