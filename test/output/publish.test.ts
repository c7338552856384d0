import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { built, composer, type Files, Project, page, ROOT, snapshot } from '../support/site.ts';

const MANIFEST = '_site/.composer-manifest.json';
const BEFORE = {
  'index.md': '# Home',
  'old/gone.md': page('tags: old', 'Zanzibar'),
  'a.png': 'one',
  'same.txt': 'one',
};
const AFTER = { 'index.md': '# Changed', 'new/come.md': page('tags: new'), 'b.png': 'one', 'same.txt': 'two' };
const withUrl = (files: Files) => ({ ...files, '.composer.yml': 'url: https://example.org/' });
const clean = snapshot((await built(withUrl(AFTER))).output);

/** A built project whose sources have changed since. */
async function edited() {
  const site = await built(withUrl(BEFORE));
  site.remove('old');
  site.remove('a.png');
  site.write(AFTER);
  return site;
}

async function assertRecovers(site: Project, ...flags: string[]) {
  const { status, stderr } = await site.run('build', ...flags);
  assert.equal(status, 0, stderr);
  assert.deepEqual(snapshot(site.output), clean);
  assert.deepEqual(
    readdirSync(site.output).filter((name) => name === 'old' || name.startsWith('.composer-work')),
    [],
  );
}

/** Builds with a fault at the given change to the output folder: `kill`, or a full disk. */
function buildWithFault(site: Project, fault: string, at: number) {
  const NODE_OPTIONS = `--import=${pathToFileURL(join(ROOT, 'test/support/faults.mjs'))}`;
  return composer(['build'], { cwd: site.dir, env: { NODE_OPTIONS, FAULT: fault, FAULT_AT: String(at) } });
}

test('deleted and renamed files leave the output, tree, search and sitemap', async () =>
  assertRecovers(await edited()));

test('a build with nothing changed writes nothing, and one after an edit leaves other pages alone', async () => {
  const site = await built({ 'index.md': 'Home', 'a.md': 'A', 'b.md': 'B' });
  const times = () =>
    ['a.html', 'b.html', '.composer-manifest.json'].map((path) => statSync(join(site.output, path)).mtimeMs);
  const before = times();
  await site.run('build', '--no-cache');
  assert.deepEqual(times(), before);
  site.write({ 'a.md': 'Changed' });
  await site.run('build');
  const [a, b] = times();
  assert.notEqual(a, before[0]);
  assert.equal(b, before[1]);
});

test('output files that were changed or removed by hand are put right', async () => {
  const site = await built(withUrl(AFTER));
  site.write({ '_site/index.html': 'scribble' });
  site.remove('_site/new');
  await assertRecovers(site);
});

test("a user's own files in the output survive, and are overwritten only with --force", async () => {
  const site = await edited();
  site.write({ '_site/CNAME': 'mine', '_site/old/mine.txt': 'mine', '_site/b.png': 'mine' });
  const before = snapshot(site.output);
  const { status, stderr } = await site.run('build');
  assert.equal(status, 1);
  assert.match(stderr, /would overwrite "b\.png"[\s\S]*--force/);
  assert.deepEqual(snapshot(site.output), before);
  await site.run('build', '--force');
  assert.deepEqual(snapshot(site.output), { ...clean, CNAME: 'mine', 'old/mine.txt': 'mine' });
});

test('an output at the source, above it, or linked to it is refused', async () => {
  const site = new Project({ 'docs/index.md': 'Home', link: { link: 'docs' } });
  for (const output of ['docs', '.', '..', 'link']) {
    const { status, stderr } = await site.run('build', '--force', '--output', output);
    assert.deepEqual([status, /is, or contains, the source/.test(stderr)], [1, true], output);
  }
  assert.deepEqual(Object.keys(snapshot(join(site.dir, 'docs'))), ['index.md']);
});

test('a manifest cannot make a build delete outside the output', async () => {
  const site = await built({ 'docs/index.md': 'Home', 'keep/a.txt': 'kept' });
  const files = ['../keep/a.txt', join(site.dir, 'keep/a.txt'), 'link/a.txt', '..\\keep\\a.txt', '.git/config', '', 7];
  const listed = JSON.parse(readFileSync(join(site.dir, MANIFEST), 'utf8')).files;
  site.write({
    '_site/link': { link: '../keep' },
    '_site/.git/config': 'kept',
    [MANIFEST]: JSON.stringify({ version: 1, files: [...listed, ...files] }),
  });
  assert.equal((await site.run('build')).status, 0);
  assert.deepEqual([site.read('../keep/a.txt'), site.read('.git/config')], ['kept', 'kept']);
});

test('a build does not write through a symbolic link in the output', async () => {
  const site = new Project({ 'docs/sub/a.md': 'A', 'keep/a.html': 'kept', '_site/sub': { link: '../keep' } });
  assert.equal((await site.run('build')).status, 1);
  assert.equal((await site.run('build', '--force')).status, 0);
  assert.deepEqual(snapshot(join(site.dir, 'keep')), { 'a.html': 'kept' });
});

test('a damaged or missing manifest is put right', async () => {
  for (const damage of ['{"version":1,"fil', 'null', undefined]) {
    const site = await edited();
    if (damage) site.write({ [MANIFEST]: damage });
    else site.remove(MANIFEST);
    await assertRecovers(site);
  }
});

test('a damaged cache is put right, whichever of its files is hit', async () => {
  for (const hit of [/blobs/, /./]) {
    const site = await built(withUrl(AFTER));
    const cache = join(site.dir, '.composer-cache');
    for (const [path, bytes] of Object.entries(snapshot(cache)))
      if (hit.test(path)) writeFileSync(join(cache, path), bytes.replaceAll('e', 'a'), 'latin1');
    site.remove('_site');
    await assertRecovers(site);
  }
});

test('the cache does not grow with each edit, and keeps the pages that were not edited', async () => {
  const long = (word: string) => `# Long\n\n${`${word} `.repeat(20_000)}`;
  const site = await built({ 'index.md': '# Home\n\nUntouched.', 'long.md': long('word0') });
  const size = () => Object.values(snapshot(join(site.dir, '.composer-cache'))).join('').length;
  const atFirst = size();
  for (const word of ['word1', 'word2', 'word3']) {
    site.write({ 'long.md': long(word) });
    await site.run('build');
    assert.ok(size() < 1.1 * atFirst, `${size()} bytes, from ${atFirst}`);
  }
  const packs = () => readdirSync(join(site.dir, '.composer-cache/composer-blobs'));
  const before = packs();
  site.remove('_site');
  await site.run('build');
  assert.match(site.read('index.html'), /Untouched/);
  assert.deepEqual(packs(), before);
});

test('a project whose cache cannot be written builds without one', async () => {
  await assertRecovers(new Project({ ...withUrl(AFTER), '.composer-cache': 'a file is in the way' }));
});

test('the cache hides itself from git, and can be moved or done without', async () => {
  const site = await built({ 'index.md': '' }, '--no-cache');
  await site.run('build', '--cache-dir', 'kept');
  await site.run('build', '--cache-dir', 'kept');
  assert.deepEqual(readdirSync(site.dir), ['_site', 'index.md', 'kept']);
  assert.deepEqual([site.read('../kept/.gitignore'), site.has('kept')], ['*\n', false]);
});

test('a build killed at any moment is put right by the next', async () => {
  for (const at of fc.sample(fc.integer({ min: 1, max: 45 }), { seed: 3, numRuns: 5 })) {
    const site = await edited();
    assert.equal((await buildWithFault(site, 'kill', at)).status, null, `killed at change ${at}`);
    await assertRecovers(site);
  }
});

test('a full disk gives a clear message and leaves the output as it was', async () => {
  const site = await edited();
  const before = snapshot(site.output);
  for (const at of [1, 6, 12]) {
    const { status, stderr } = await buildWithFault(site, 'full', at);
    assert.equal(status, 1);
    assert.match(stderr, /error: ENOSPC.*\n.*the disk is full/);
    assert.deepEqual(snapshot(site.output), before);
  }
  await assertRecovers(site);
});

test('builds at the same time do not corrupt each other', async () => {
  const site = await edited();
  const builds = await Promise.all([1, 2, 3].map(() => site.spawn('build')));
  assert.deepEqual(
    builds.map(({ status }) => status),
    [0, 0, 0],
  );
  assert.deepEqual(snapshot(site.output), clean);
});
