import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { inProcess, Project } from '../support/site.ts';

const project = new Project({
  '.composer.yml': 'brand: Top\ntheme: flatly\nnav-left:\n  MINE:\n    - spacer',
  'docs/guide/.composer.yml': '\nbrand: Guide\nsearch: null',
  'docs/guide/page.md': '---\ncomposer:\n  cols.break: md\n---',
});

test('each setting of a page is shown with the place that it came from', async () => {
  const { status, stdout } = await project.run('config', 'docs/guide/page.md');
  const lines = stdout.replace(/ +#/g, ' #').split('\n');
  assert.equal(status, 0);
  for (const line of [
    'cols.break: "md" # docs/guide/page.md:3',
    'brand: "Guide" # docs/guide/.composer.yml:2',
    'search.name: null # docs/guide/.composer.yml:3',
    'theme: "flatly" # .composer.yml:2',
    'nav-left.MINE: ["spacer"] # .composer.yml:4',
    'nav-left.TREE: ["tree"] # preset docs',
    'readtime.wpm: 220 # default',
  ])
    assert.ok(lines.includes(line), line);
});

test('without a page it gives the top of the source, as YAML', async () => {
  const { brand, source } = parse((await project.run('config')).stdout);
  assert.deepEqual([brand, source], ['Top', 'docs']);
});

test('a page may be named from the source, or from outside the project', async () => {
  const outside = { cwd: new Project().dir };
  for (const run of [
    project.run('config', 'guide'),
    inProcess(['config', join(project.dir, 'docs/guide/page.md')], outside),
  ]) {
    const { brand, theme } = parse((await run).stdout);
    assert.deepEqual([brand, theme], ['Guide', 'flatly']);
  }
});

test('a missing page and a wrong setting are errors', async () => {
  const missing = await project.run('config', 'nowhere.md');
  assert.deepEqual([missing.status, missing.stdout], [1, '']);
  assert.match(missing.stderr, /no page "nowhere\.md"/);
  const wrong = await new Project({ '.composer.yml': 'urls: fancy' }).run('config');
  assert.equal(wrong.status, 1);
  assert.match(wrong.stderr, /\.composer\.yml:1:1: error: "urls" must be/);
});
