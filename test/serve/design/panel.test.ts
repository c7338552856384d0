import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launch } from 'puppeteer-core';
import { PROGRAMS, programPath } from '../../../tools/programs.ts';
import { violations } from '../../support/axe.ts';
import { visit } from '../../support/browser.ts';
import { eventually, serving } from '../../support/serve.ts';
import { Project, snapshot } from '../../support/site.ts';

const FILES = {
  '.composer.yml': '# Ours\r\nbrand: "Pumps"\r\n',
  'index.md': '# Home\n',
  'a.md': '# A\n',
  'b.md': '# B\n',
  'guide/index.md': '# Guide\n',
};
const sourcesOf = (site) =>
  Object.fromEntries(
    Object.entries(snapshot(site.dir)).filter(([path]) => !/^(?:_site|\.composer-cache|node_modules)/.test(path)),
  );

async function designing(context, files = FILES) {
  const site = new Project(files);
  const served = await serving(site.dir, { flags: ['--port', '0', '--design'] });
  context.after(() => served.stop());
  const { origin } = new URL(served.url);
  const token = /data-token="(\w+)"/.exec((await served.get('/.composer/design')).text)?.[1];
  const ask = (action, { scope = 'site', address = '/', headers = {} } = {}) =>
    fetch(`${origin}/.composer/design/api`, {
      method: 'POST',
      headers: { origin, 'x-composer-token': token, ...headers },
      body: JSON.stringify({ address, scope, action }),
    });
  const save = async () => ask({ type: 'save', stamp: (await (await ask({ type: 'look' })).json()).stamp });
  return { site, served, ask, save, panel: `${origin}/.composer/design` };
}
const setting = (key, value) => ({ type: 'set', values: [{ path: key.split('.'), value }] });

for (const browser of ['chrome', 'firefox'] as const)
  test(`in ${browser}, a writer composes a layout, saves just its lines, and builds what the preview showed`, async (context) => {
    const { site, served, panel } = await designing(context);
    const engine = await launch({
      browser,
      executablePath: programPath(browser === 'chrome' ? PROGRAMS.chromium : PROGRAMS.firefox),
      args:
        browser === 'chrome'
          ? ['--disable-background-networking', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]
          : [],
      defaultViewport: { width: 1500, height: 2000 },
      timeout: 120_000,
    });
    context.after(() => engine.close());
    const page = await engine.newPage();
    await page.goto(`${panel}#/guide/index.html`);
    const at = (key) => `[data-key="${key}"]`;
    // The panel is drawn again after each change, so an element that was just found may be gone.
    const click = (key) => eventually(() => page.click(at(key)));
    const settled = (pattern) =>
      eventually(async () => assert.match(await page.$eval('aside', (aside) => aside.textContent), pattern));
    const shown = (pattern) =>
      eventually(async () =>
        assert.match(await page.$eval('iframe', (frame) => frame.contentDocument.documentElement.outerHTML), pattern),
      );
    const middleOf = (selector) =>
      page
        .$eval(selector, (one) => ({ ...one.getBoundingClientRect().toJSON() }))
        .then(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
    async function drag(from, [x, y]) {
      await page.mouse.move(...(await middleOf(from)));
      await page.mouse.down();
      await page.mouse.move(x, y, { steps: 3 });
      await page.mouse.up();
    }

    await click('theme flatly');
    await shown(/data-theme="flatly"/);
    await click('accent teal');
    await settled(/\.composer\.yml:4/);
    await drag(at('Wide 0'), await middleOf(at('Wide 2')));
    await settled(/\.composer\.yml:6/);
    await shown(/side-left[^"]*order-lg-3/);
    await click('open nav-top');
    await page.type(at('nav-top label'), 'First');
    await page.type(at('nav-top target'), 'a.md\n');
    await settled(/Top menu \(1\)/);
    await page.focus(at('tree 1'));
    await page.keyboard.press('ArrowUp');
    await settled(/b\.md/);
    await click('scope folder');
    await eventually(() => page.$eval(`${at('scope folder')}[aria-pressed=true]`, () => true));
    const [x, y] = await middleOf('.columns [data-column="1"] .edge');
    await drag('.columns [data-column="1"] .edge', [x + 25, y]);
    await shown(/page-text[^"]*col-lg-8/);
    await settled(/guide\/\.composer\.yml/);
    assert.deepEqual(sourcesOf(site), FILES);

    const preview = (await served.get('/guide/index.html')).text.replace(
      /<script src="\/\.composer[^>]*><\/script>/,
      '',
    );
    await click('save');
    await page.waitForSelector('dialog[open] ins');
    await click('write');
    await settled(/Saved\./);
    assert.deepEqual(sourcesOf(site), {
      ...FILES,
      '.composer.yml': `${FILES['.composer.yml']}theme: flatly\r\naccent: teal\r\ncols:\r\n  order: [3, 2, 1]\r\nnav-top:\r\n  - First: a.md\r\n`,
      'b.md': '---\norder: 10\n---\n# B\n',
      'guide/.composer.yml': 'cols:\n  size: [2, 8, 2]\n',
    });
    await site.run('build');
    assert.equal(site.read('guide/index.html'), preview);
    assert.doesNotMatch(JSON.stringify(snapshot(site.output)), /composer-token|composer\/design/);
  });

test('the panel is reached from the preview, is accessible, and can undo and discard', async (context) => {
  const { served } = await designing(context);
  const { page, faults } = await visit(served.url);
  await page.getByRole('link', { name: 'Design' }).click();
  for (const theme of ['lux', 'yeti']) await page.getByRole('button', { name: theme }).click();
  await served.shows('/', /data-theme="yeti"/);
  assert.deepEqual(await violations(page), []);
  await page.getByRole('button', { name: 'Undo' }).click();
  await served.shows('/', /data-theme="lux"/);
  await page.getByRole('button', { name: 'Discard' }).click();
  await served.shows('/', /data-theme="bootstrap"/);
  // A page that is still loading may miss the sheet of a theme that has just been replaced.
  assert.deepEqual(
    faults.filter((fault) => !fault.includes('404')),
    [],
  );
});

test('a request with a wrong token, origin, key or value changes nothing', async (context) => {
  const { site, ask, save } = await designing(context);
  assert.equal((await ask(setting('theme', 'lux'), { headers: { 'x-composer-token': 'wrong' } })).status, 403);
  assert.equal((await ask(setting('theme', 'lux'), { headers: { origin: 'https://example.org' } })).status, 403);
  for (const [key, value] of [
    ['plugins', ['a.mjs']],
    ['output', 'x'],
    ['cols', { size: [1, 1, 1] }],
    ['theme', '../x.css'],
    ['cols.size', [99]],
  ])
    assert.equal((await ask(setting(key, value))).status, 409, key);
  assert.equal((await ask(setting('theme', 'lux'), { scope: 'page', address: '/../x.html' })).status, 409);
  await save();
  assert.deepEqual(sourcesOf(site), FILES);
});

test('a file that changes on disk keeps both changes, and a save that cannot finish changes no file', async (context) => {
  const { site, served, ask, save } = await designing(context);
  await ask(setting('theme', 'lux'));
  const { stamp } = await (await ask(setting('accent', 'red'), { scope: 'page', address: '/a.html' })).json();
  site.write({ '.composer.yml': 'brand: Other\n' });
  assert.equal((await ask({ type: 'save', stamp })).status, 409);
  const obstacle = `.composer-${served.child.pid}-1.tmp`;
  mkdirSync(join(site.dir, obstacle));
  assert.match((await (await save()).json()).refusal, /could not be saved/);
  assert.deepEqual(sourcesOf(site), { ...FILES, '.composer.yml': 'brand: Other\n' });
  site.remove(obstacle);
  await save();
  assert.equal(sourcesOf(site)['.composer.yml'], 'brand: Other\ntheme: lux\n');
});

test("another tool's file is overridden, and never written", async (context) => {
  const files = {
    '.composer.yml': 'from: mkdocs.yml\n',
    'mkdocs.yml': 'site_name: S\nnav: [index.md, { Second: a.md }]\n',
    'docs/index.md': '# Home',
    'docs/a.md': '# A',
  };
  const { site, served, ask, save } = await designing(context, files);
  await ask({ type: 'move', parent: [], from: 1, to: 0 });
  await save();
  assert.equal(sourcesOf(site)['mkdocs.yml'], files['mkdocs.yml']);
  await served.shows('/', /class="tree.*Second.*Home/s);
  assert.doesNotMatch(served.printed(), /warning:/);
});

test('without the flag there is no panel', async (context) => {
  const served = await serving(new Project(FILES).dir);
  context.after(() => served.stop());
  assert.equal((await served.get('/.composer/design')).status, 404);
  assert.equal((await served.get('/.composer/design/api', {}, 'POST')).status, 405);
});
