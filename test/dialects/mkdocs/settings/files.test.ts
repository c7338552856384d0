import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { texts } from '../../../support/html.ts';
import { docs, treeOf } from '../../../support/mkdocs.ts';
import { Project, page } from '../../../support/site.ts';

const site = new Project({
  'mkdocs.yml': 'site_name: A\nplugins: [meta, tags]\n',
  ...docs('index.md', 'lower/readme.md'),
  'docs/old.mdown': '# Old\n\n[b](guide/b.md)',
  'docs/.meta.yml': 'tags: [all]\ndescription: Outer',
  'docs/guide/.meta.yml': 'description: Inner',
  'docs/guide/b.md': page('tags: [own]', '# B\n\n[old](../old.mdown)'),
  'shared/c.md': page('lang: plain English', '# C'),
});
symlinkSync('../shared', join(site.dir, 'docs/linked'));
symlinkSync('..', join(site.dir, 'docs/guide/up'));
const { status, stderr } = await site.run('build', 'mkdocs.yml');

test('the automatic tree has rare endings and linked folders, but no link that leads back', () => {
  assert.equal(status, 0, stderr);
  assert.deepEqual(treeOf(site), ['index', 'Old', 'Guide', '>B', 'Linked', '>C', 'Lower', '>lower/readme']);
  assert.doesNotMatch(stderr, /no page|no file/);
});

test('a language that is none is only a warning', () => {
  assert.match(stderr, /c\.md:2:1: warning: "lang" must be a language tag/);
});

test('readme.md in lower case is no index', () => {
  assert.ok(site.has('lower/readme/index.html'));
});

test("a .meta.yml gives front matter to the pages below it, and a page's lists add to it", () => {
  const $ = site.page('guide/b/index.html');
  assert.equal($('meta[name=description]').attr('content'), 'Inner');
  assert.equal(site.page('old/index.html')('meta[name=description]').attr('content'), 'Outer');
  assert.deepEqual(texts($, '.page-tags a'), ['all', 'own']);
});
