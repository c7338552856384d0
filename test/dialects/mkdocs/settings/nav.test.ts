import assert from 'node:assert/strict';
import { test } from 'node:test';
import { builtFrom, docs, treeOf } from '../../../support/mkdocs.ts';

test('nav is the tree, and with navigation.indexes an index is the page of its section', async () => {
  const site = await builtFrom({
    'mkdocs.yml': `site_name: A
theme: {name: material, features: [navigation.indexes]}
nav:
  - Home &amp; <b>all</b>: index.md
  - Guide:
      - guide/index.md
      - Last: guide/z.md
      - guide/a.md
      - guide/gone.md
  - "": [api/README.md, api/b.md]
  - Code: https://example.org/
`,
    ...docs('index.md', 'unlisted.md', 'guide/index.md', 'guide/a.md', 'guide/z.md', 'api/README.md', 'api/b.md'),
  });
  assert.deepEqual(treeOf(site), ['Home & all', 'Guide', '>Last', '>guide/a', 'api/README', '>api/b', 'Code']);
  assert.ok(site.has('unlisted/index.html') && site.has('api/index.html'));
  assert.match(site.stderr, /mkdocs\.yml:9:9: warning: no page "guide\/gone\.md"/);
});

test("without nav the order is MkDocs': the index, the files by name, then the folders", async () => {
  const site = await builtFrom({
    'mkdocs.yml': 'site_name: A\nnot_in_nav: /quiet.md\ndraft_docs: draft.md\n',
    ...docs('index.md', 'b.md', '10.md', '9.md', 'quiet.md', 'draft.md', 'a_folder/x.md', 'a_folder/index.md'),
  });
  assert.deepEqual(treeOf(site), ['index', '10', '9', 'b', 'A folder', '>a_folder/index', '>a_folder/x']);
  assert.deepEqual([site.has('quiet/index.html'), site.has('draft/index.html')], [true, false]);
});

test('every file is a page, and of two at one address the one that MkDocs writes last is built', async () => {
  const site = await builtFrom({
    'mkdocs.yml': 'site_name: A\n',
    'docs/index.html': 'Old',
    ...docs('index.md', '_own.md', 'a.md', 'a/index.md'),
  });
  assert.deepEqual(treeOf(site), ['index', '_own', 'A', '>a/index']);
  assert.match(site.stderr, /notice: these are not carried over: a\.md at an address .*, index\.html at an address/);
});

test('.pages files order, name and hide their folders', async () => {
  const site = await builtFrom({
    'mkdocs.yml': 'site_name: A\nplugins: [awesome-pages]\n',
    'docs/.pages': 'nav:\n  - news\n  - ... | intro-*.md\n  - ...\n  - End: a.md\n',
    'docs/news/.pages': 'title: Latest\norder: desc\n',
    'docs/old/.pages': 'hide: true\n',
    ...docs('index.md', 'a.md', 'b.md', 'intro-1.md', 'news/1.md', 'news/2.md', 'old/x.md'),
  });
  assert.deepEqual(treeOf(site), ['Latest', '>news/2', '>news/1', 'intro-1', 'index', 'b', 'End']);
});

test("literate-nav's lists are read, each from its own folder", async () => {
  const site = await builtFrom({
    'mkdocs.yml': 'site_name: A\nplugins: [literate-nav, section-index]\n',
    'docs/SUMMARY.md':
      '* [Home](index.md)\n* [Use](use.md)\n    * [More](more.md)\n* [API](api/)\n* Rest\n    * [Out](https://example.org/)\n    * *.md\n',
    'docs/api/SUMMARY.md': '- [Two](2.md)\n- [One](1.md)\n',
    ...docs('index.md', 'use.md', 'more.md', 'other.md', 'api/1.md', 'api/2.md'),
  });
  assert.deepEqual(treeOf(site), ['Home', 'Use', '>More', 'API', '>Two', '>One', 'Rest', '>Out', '>other']);
});

test('the i18n plugin gives the languages, each with its own labels', async () => {
  const site = await builtFrom({
    'mkdocs.yml': `site_name: A
nav: [{Start: index.md}]
plugins:
  - i18n:
      languages:
        - {locale: de, name: Deutsch, nav_translations: {Start: Anfang}}
        - {locale: en, default: true}
        - {locale: fr, build: false}
`,
    ...docs('index.md', 'index.de.md'),
  });
  assert.deepEqual([treeOf(site), treeOf(site, 'de/index.html')], [['Start'], ['Anfang']]);
  assert.ok(!site.has('fr'));
});
