import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withinTime } from '../../plugins/extend/time-limit.ts';
import { attempted, built, composer, Project, snapshot } from '../support/site.ts';

const withPages = (body: string, settings = '') => ({
  '.composer.yml': `plugins: [./parts.mjs]\n${settings}`,
  'parts.mjs': `import { appendFileSync } from 'node:fs';
    import { basename } from 'node:path';
    const note = (text) => appendFileSync(new URL('.log', import.meta.url), text + '\\n');
    export default {
      name: 'parts',
      filter(_, page) { note(page.file); },
      async pages({ list, read }) { note('run'); ${body} },
    };`,
  'docs/index.md': '# Home\n',
  'stock/pump.txt': '# Pump\n\nIt lifts water.\n',
  'stock/valve.txt': '# Valve\n\nSee [the pump](pump.md).\n',
});

const PER_FILE = `return list('stock/*.txt').map((file) => ({ path: 'parts/' + basename(file, '.txt') + '.md', text: read(file) }));`;

/** What the plugin has noted since the last time. */
function takeLog(site: Project) {
  const log = snapshot(site.dir)['.log'] ?? '';
  site.write({ '.log': '' });
  return log.split('\n').filter(Boolean).sort();
}

test('generated pages are ordinary pages: linked, in the tree, and listed for programs', async () => {
  const site = await built({ ...withPages(PER_FILE), 'docs/index.md': '# Home\n\n[Valve](parts/valve.md)\n' });
  assert.equal(site.page('parts/valve.html')('main p a').attr('href'), 'pump.html');
  assert.equal(site.page()('main p a').attr('href'), 'parts/valve.html');
  assert.match(site.read('llms.txt'), /Pump.*It lifts water/);
});

test('only the page whose input changed is converted, and a generator with unchanged inputs does not run', async () => {
  const site = await built(withPages(PER_FILE));
  takeLog(site);
  site.write({ 'docs/index.md': '# Start\n' });
  await site.run('build');
  assert.deepEqual(takeLog(site), ['docs/index.md']);

  site.write({ 'stock/pump.txt': '# Pump\n\nIt lifts oil.\n' });
  await site.run('build');
  assert.deepEqual(takeLog(site), ['docs/parts/pump.md', 'run']);
  assert.match(site.read('parts/pump.html'), /lifts oil/);
});

test('a page comes and goes with the file that it is made from', async () => {
  const site = await built(withPages(PER_FILE));
  site.write({ 'stock/seal.txt': '# Seal\n' });
  site.remove('stock/valve.txt');
  await site.run('build');
  assert.deepEqual([site.has('parts/seal.html'), site.has('parts/valve.html')], [true, false]);
});

test('a message names the line of the file that the text came from', async () => {
  const stock = { 'stock/pump.txt': '# Pump\n\n[Gone](gone.md)\n' };
  assert.match(
    (await attempted({ ...withPages(PER_FILE), ...stock })).stderr,
    /stock\/pump\.txt:3:1.*no page "gone\.md"/s,
  );
  const prefixed = `return [{ path: 'a.md', source: 'stock/pump.txt', text: '---\\norder: 1\\n---\\n' + read('stock/pump.txt') }];`;
  assert.match((await attempted({ ...withPages(prefixed), ...stock })).stderr, /stock\/pump\.txt:3:1/);
});

test('the edit link leads to the source, and a page without one has none', async () => {
  const body = `return [{ path: 'a.md', text: read('stock/pump.txt') }, { path: 'b.md', text: '# B' }];`;
  const site = await built(withPages(body, 'edit_url: https://example.org/edit/<path>'));
  assert.match(site.read('a.html'), /edit\/stock\/pump\.txt/);
  assert.doesNotMatch(site.read('b.html'), /example\.org\/edit/);
});

test('a page of the user wins, "exclude" and drafts hold back, and other endings are files', async () => {
  const pages = ['own.md', 'sub/index.md', 'private/a.md', 'data.csv', 'docs/from-project.md'].map((path) => ({
    path,
    text: 'Generated',
  }));
  const body = `return ${JSON.stringify([...pages, { path: 'draft.md', text: '---\ndraft: true\n---\nHidden' }])};`;
  const site = await built({
    ...withPages(body, 'exclude: [private]'),
    'docs/own.md': 'Mine',
    'docs/sub/README.md': 'Mine',
  });
  for (const path of ['own.html', 'sub/index.html']) assert.doesNotMatch(site.read(path), /Generated/);
  assert.deepEqual(
    ['private/a.html', 'draft.html', 'from-project.html'].map((path) => site.has(path)),
    [false, false, true],
  );
  assert.equal(site.read('data.csv'), 'Generated');
});

test('languages share generated pages, and a generator can give a translation', async () => {
  const body = `return [{ path: 'a.md', text: 'Water' }, { path: 'b.md', text: 'Oil' }, { path: 'de/a.md', text: 'Wasser' }];`;
  const site = await built(withPages(body, 'languages: [en, de]'));
  assert.match(site.read('de/a.html'), /Wasser/);
  assert.match(site.read('de/b.html'), /Oil/);
});

test('generated pages reach the threads that convert', async () => {
  const site = new Project(
    withPages(`return Array.from({ length: 200 }, (_, n) => ({ path: n + '.md', text: 'Part ' + n }));`),
  );
  const { status, stderr } = await composer(['build', '--strict'], { cwd: site.dir, env: { COMPOSER_WORKERS: '1' } });
  assert.equal(status, 0, stderr);
  assert.match(site.read('199.html'), /Part 199/);
});

test('a listing ends despite a loop of links, and leaves out keys, dot files and the output', async () => {
  const site = await attempted({
    ...withPages(`return [{ path: 'all.md', text: list('**/*.{txt,pem}').join(' ') }];`),
    'stock/loop': { link: '..' },
    'stock/site.pem': 'key',
    'stock/.notes.txt': 'mine',
  });
  await site.run('build');
  assert.equal(site.page('all.html')('main p').first().text(), 'stock/pump.txt stock/valve.txt');
  assert.match(site.stderr + site.stdout, /not listed, in case of a key/);
});

for (const [fault, body, message] of [
  ['throws', `throw new Error('no stock');`, /failed: no stock/],
  ['waits for itself', 'await new Promise(() => {});', /can never happen/],
  ['reads in a cycle', `await null; for (;;) read('stock/pump.txt');`, /as in a cycle/],
  ['reads outside the project', `read('../secret');`, /is outside the project/],
  ['gives no list', `return { path: 'a.md' };`, /no list of pages/],
  [
    'gives a path outside the site',
    `return [{ path: '../a.md', text: '' }];`,
    /"\.\.\/a\.md", which is outside the site/,
  ],
  ['gives an absolute path', `return [{ path: '/a.md', text: '' }];`, /outside the site/],
  ['gives a path twice', `return [{ path: 'a.md', text: '' }, { path: './a.md', text: '' }];`, /given before/],
] as const) {
  test(`a generator that ${fault} is an error that names it, and the output stays whole`, async () => {
    const site = await built(withPages(PER_FILE));
    const before = snapshot(site.output);
    site.write(withPages(body));
    const { status, stderr } = await composer(['build'], { cwd: site.dir });
    assert.equal(status, 1);
    assert.match(stderr, /parts\.mjs.*the plugin "parts"/s);
    assert.match(stderr, message);
    assert.deepEqual(snapshot(site.output), before);
  });
}

test('a loop that never ends is stopped at the time limit', async () => {
  const spin = () => {
    for (;;);
  };
  await assert.rejects(withinTime(0.05, spin), /did not finish within/);
});
