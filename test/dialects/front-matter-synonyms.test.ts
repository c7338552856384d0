import assert from 'node:assert/strict';
import { test } from 'node:test';
import { texts } from '../support/html.ts';
import { built, page } from '../support/site.ts';

const site = await built({
  'index.md': '# Home',
  'hugo.toml': '',
  'archetypes/default.md': '+++\ndate = {{ .Date }}\n+++',
  '_config.yml': '',
  '_drafts/idea.md': '',
  'a.md': page('order: 5\nweight: 0'),
  'b.md': '+++\ntitle = "Hugo"\nweight = 4\n+++\nText.',
  'c.md': page('sidebar_position: 3\nsidebar_label: Docusaurus'),
  'd.md': page('sidebar: { order: 2, label: Starlight }'),
  'e.md': page('title: Jekyll\nnav_order: 1\npublished: 2031-01-05'),
  'f.md': page('weight: 3 kg\nlang: ""\ndate: ""\nredirect: ""\naliases: [""]'),
  'hidden.md': page('nav_exclude: true'),
  'moved.md': page('redirect_to: a.md'),
  'unpublished.md': page('published: false'),
  'unfinished.md': '+++\ndraft = true\n+++',
});

test("other generators' keys order, label and hide pages, unless one of ours is given", () => {
  assert.deepEqual(texts(site.page(), '.tree a'), ['Home', 'Jekyll', 'Starlight', 'Docusaurus', 'Hugo', 'A', 'F']);
  assert.deepEqual(texts(site.page('b.html'), 'main > *'), ['Hugo', 'Text.']);
});

test('their drafts stay out of the site, and their redirects work', () => {
  assert.deepEqual([site.has('unpublished.html'), site.has('unfinished.html')], [false, false]);
  assert.equal(site.read('_redirects'), '/moved.html /a.html 301\n');
});

test("Hugo's templates for new pages and Jekyll's drafts are no pages", () => {
  assert.deepEqual([site.has('archetypes'), site.has('_drafts')], [false, false]);
});
