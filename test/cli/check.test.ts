import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { inProcess, Project, snapshot } from '../support/site.ts';

const flawed = new Project({ 'book/install.md': '# Install', 'book/a,b.md': '\n[a](instal.md) [b](100%.md)' });

test('a sound site passes, and nothing is written', async () => {
  const project = new Project({ 'index.md': '# Home' });
  const { status, stdout } = await project.run('check');
  assert.deepEqual([status, stdout], [0, 'Checked 1 page: no problems\n']);
  assert.deepEqual(Object.keys(snapshot(project.dir)), ['index.md']);
});

test('a warning fails the check, and does not hide a broken layout', async () => {
  const project = new Project({ 'index.md': '[a](gone.md)', 'layouts/page.njk': '{% nonsense %}' });
  const { status, stderr } = await project.run('check');
  assert.equal(status, 1);
  assert.match(stderr, /no page "gone\.md".*page\.njk:1: error: the layout failed.*1 error, 1 warning/s);
});

test('--format json prints one document, with paths from the current folder', async () => {
  const { status, stdout } = await flawed.run('check', 'book', '--format', 'json');
  const { ok, pages, diagnostics } = JSON.parse(stdout);
  assert.deepEqual([status, ok, pages, diagnostics.length], [1, false, 2, 2]);
  assert.deepEqual(diagnostics[0], {
    severity: 'warning',
    file: 'book/a,b.md',
    line: 2,
    column: 1,
    message: 'no page "instal.md"',
    hint: 'did you mean "install.md"?',
  });
});

test('--format github prints escaped annotations, with paths from the top of the checkout', async () => {
  const options = { cwd: join(flawed.dir, 'book'), env: { GITHUB_WORKSPACE: flawed.dir } };
  const { status, stdout } = await inProcess(['check', '--format', 'github'], options);
  const [first, second] = stdout.split('\n');
  assert.equal(status, 1);
  assert.equal(
    first,
    '::warning file=book/a%2Cb.md,line=2,col=1::no page "instal.md"%0Ahint: did you mean "install.md"?',
  );
  assert.match(second ?? '', /::no page "100%25\.md"/);
});

test('an unknown format is a wrong call', async () => {
  assert.equal((await flawed.run('check', '--format', 'xml')).status, 2);
});
