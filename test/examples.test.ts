// Runs the very files that the manual's page on plugins shows.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startEleventy, startNode, withComposer } from './support/host.ts';
import { ROOT } from './support/site.ts';

const EXAMPLE = join(ROOT, 'site/examples/plugins');
const PAGE = readFileSync(join(ROOT, 'site/plugins.md'), 'utf8');

function example() {
  const project = withComposer({});
  cpSync(EXAMPLE, project.dir, { recursive: true });
  return project;
}

test('the filter, the directive, the reader and the layout do what the manual says', async () => {
  assert.ok(PAGE.includes(readFileSync(join(EXAMPLE, '.composer.yml'), 'utf8')));
  const site = example();
  assert.equal((await site.run('build', '--strict')).stderr, '');
  const [index, parts] = [site.page(), site.page('parts.html')];
  assert.match(index('title').text(), /^About Pump 3/);
  assert.equal(index('main p code').text(), 'PRODUCT');
  assert.equal(index('main p .badge').text(), 'Since 3.1');
  assert.equal(index('main > .alert:first-child').text(), 'This page is under review.');
  assert.equal(index('main a:contains(parts)').attr('href'), 'parts.html');
  assert.equal(parts('main tbody tr:last-child td:first-child').text(), 'Impeller');
  assert.equal(parts('meta[name=description]').attr('content'), 'A table of 2 rows.');
});

test('the writer prints what the manual shows', async () => {
  const [, command = '', shown] = /^\$ composer (.*)\n([^`]*)```/m.exec(PAGE) ?? [];
  assert.deepEqual(await example().run(...command.split(' ')), { status: 0, stdout: shown, stderr: '' });
});

test('the Eleventy site holds both its own page and ours', async () => {
  const site = example();
  const { status, printed } = await startEleventy(site).ended;
  assert.equal(status, 0, printed);
  assert.equal(site.page()('h1').text(), 'Pumps');
  assert.equal(site.page('manual/index.html')('main .badge').text(), 'Since 3.1');
});

test('the script converts and builds', async () => {
  assert.deepEqual(await startNode(example().dir, 'api.mjs').ended, {
    status: 0,
    printed: '<p>Pumps <em>move</em> water.</p>\n\n3 pages\n',
  });
});

test('the component and the function do what the manual says', async () => {
  const site = example();
  site.write({
    '.composer.yml': 'plugins: [plugins/samples.mjs]\nmarkdown.templates: true',
    'samples/start.py': 'start()\n',
    'samples/start.js': 'start();\n',
    'docs/index.md':
      '# A\n\n<!-- composer >> aside-begin title="Mind" -->\n{{ sample("start") }}\n<!-- composer >> aside-end -->',
  });
  assert.equal((await site.run('build', '--strict')).stderr, '');
  assert.equal(site.page()('main aside .tabs pre').text(), 'start()\nstart();\n');
});
