import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, test } from 'node:test';
import { CLI, type Files, Project } from '../support/site.ts';

/** Reports the process that builds. With WAIT set, it then holds the build up until standard input ends. */
const PLUGIN = `
import { text } from 'node:stream/consumers';
console.log(JSON.stringify({ pid: process.pid, flags: process.execArgv }));
if (process.env.WAIT) console.log('read ' + (await text(process.stdin)));
if (process.env.STATUS) process.exit(Number(process.env.STATUS));
export default { name: 'report' };`;

const LARGE = 200;

function projectOf(pages: number, more: Files = {}) {
  const files = Object.fromEntries(Array.from({ length: pages }, (_, n) => [`p${n}.md`, `# Page ${n}`]));
  return new Project({ ...files, '.composer.yml': 'plugins: [./report.mjs]', 'report.mjs': PLUGIN, ...more });
}

/** Starts the command as a shell does, with no flags for Node, and waits for the plugin's report. */
async function started(project: Project, env = {}, args = [CLI, 'build']) {
  const options = { cwd: project.dir, env: { ...process.env, COMPOSER_WORKERS: '0', ...env } };
  const command = spawn(process.execPath, args, options);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    command[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  // This waits for the pipes too, which stay open while either process lives.
  const closed = once(command, 'close').then(([status, signal]) => ({ status, signal, ...printed }));
  await Promise.race([once(command.stdout, 'data'), closed]);
  const builder = JSON.parse(printed.stdout.split('\n')[0] || assert.fail(printed.stderr));
  return { command, builder, closed, isRestarted: builder.pid !== command.pid };
}

const hasFlags = ['20', '22', '24'].includes(process.versions.node.split('.')[0] ?? '');

describe('a large build', { skip: !hasFlags && 'no flags are listed for this Node' }, () => {
  test("runs with V8's flags and has the command's input and output; the next, with a cache, is not restarted", async () => {
    const project = projectOf(LARGE);
    const first = await started(project, { WAIT: '1' });
    first.command.stdin.end('piped text');
    const { status, stdout, stderr } = await first.closed;
    assert.deepEqual([first.isRestarted, status, stderr], [true, 0, '']);
    assert.ok(first.builder.flags.includes('--no-turbo-inlining'));
    assert.match(stdout, new RegExp(`read piped text\nBuilt ${LARGE} pages`));

    const second = await started(project, { STATUS: '0' });
    await second.closed;
    assert.equal(second.isRestarted, false);
  });

  test('gives the command its exit status', async () => {
    const failing = await started(projectOf(LARGE, { 'dead.md': '[Dead](gone.md)' }), {}, [CLI, 'check']);
    const { status, stderr } = await failing.closed;
    assert.deepEqual([failing.isRestarted, status], [true, 1]);
    assert.match(stderr, /dead\.md:1/);
    const exiting = await started(projectOf(LARGE), { STATUS: '42' });
    assert.deepEqual([exiting.isRestarted, (await exiting.closed).status], [true, 42]);
  });

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'] as const) {
    test(`stops when the command gets ${signal}`, { skip: process.platform === 'win32' }, async () => {
      const project = projectOf(LARGE);
      const { command, closed, isRestarted } = await started(project, { WAIT: '1' });
      // Node would close it as the command exits, and a build that is still alive would then go on.
      const { stdin } = command;
      Object.assign(command, { stdin: null }).kill(signal);
      assert.deepEqual([isRestarted, (await closed).signal, project.has('p0.html')], [true, signal, false]);
      stdin.destroy();
    });
  }

  test('that is killed, as for lack of memory, ends the command the same way', async () => {
    const { builder, closed } = await started(projectOf(LARGE), { WAIT: '1' });
    process.kill(builder.pid, 'SIGKILL');
    const { status, signal } = await closed;
    assert.ok(process.platform === 'win32' ? status !== 0 : signal === 'SIGKILL');
  });
});

test('a small build, and one that is given flags for Node, stay in their process', async () => {
  const small = await started(projectOf(3), { STATUS: '0' });
  const tuned = await started(projectOf(LARGE), { STATUS: '0' }, ['--stack-trace-limit=50', CLI, 'build']);
  await Promise.all([small.closed, tuned.closed]);
  assert.deepEqual([small.isRestarted, tuned.isRestarted], [false, false]);
});
