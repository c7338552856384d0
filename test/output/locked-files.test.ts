import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { composer, Project, ROOT } from '../support/site.ts';

const site = new Project({ '.composer.yml': 'preset: bare' });

/** Builds while z.html cannot be replaced for the given number of tries. */
function buildWith(index: string, z: string, tries: number) {
  site.write({ 'index.md': index, 'z.md': z });
  const NODE_OPTIONS = `--import=${pathToFileURL(join(ROOT, 'test/support/faults.mjs'))}`;
  return composer(['build'], { cwd: site.dir, env: { NODE_OPTIONS, FAULT: 'held', FAULT_AT: String(tries) } });
}

test('a file that is held open for a moment is replaced once it is free', async () => {
  const { status, stderr } = await buildWith('First', 'First', 3);
  assert.equal(status, 0, stderr);
  assert.match(site.read('z.html'), /First/);
});

test('if it stays open, the message names it and says that other files have been replaced', async () => {
  const { stderr } = await buildWith('Second', 'Second', 99);
  assert.match(stderr, /z\.html" cannot be replaced \(EPERM\)\n.*close the program.*\n.*updated only in part/);
  assert.deepEqual([/Second/.test(site.read('index.html')), /Second/.test(site.read('z.html'))], [true, false]);
  await buildWith('Second', 'Second', 0);
  assert.match(site.read('z.html'), /Second/);
});
