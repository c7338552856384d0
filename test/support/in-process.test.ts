import assert from 'node:assert/strict';
import { test } from 'node:test';
import { composer, inProcess, Project, snapshot } from './site.ts';

test('a command gives the same status, messages and files in this process as in its own', async () => {
  const files = { 'index.md': '# Home\n\n[a](gone.md)' };
  for (const args of [
    ['build', '--quiet'],
    ['build', '--strict'],
    ['convert', '-'],
    ['build', '--nope'],
  ]) {
    const [here, apart] = [new Project(files), new Project(files)];
    const results = [
      await inProcess(args, { cwd: here.dir, input: '*a*' }),
      await composer(args, { cwd: apart.dir, input: '*a*' }),
    ];
    assert.deepEqual(results[0], results[1], args.join(' '));
    if (args.includes('--quiet')) assert.deepEqual(snapshot(here.output), snapshot(apart.output));
  }
});

test('it leaves the process as it found it', async () => {
  const state = () => [process.cwd(), process.exitCode, process.env.PUMP, process.stdout, process.stderr, console];
  const before = state();
  assert.equal((await inProcess(['build', '--nope'], { cwd: new Project().dir, env: { PUMP: 'on' } })).status, 2);
  for (const [index, value] of state().entries()) assert.equal(value, before[index]);
});
