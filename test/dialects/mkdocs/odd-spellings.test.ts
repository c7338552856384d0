import assert from 'node:assert/strict';
import { test } from 'node:test';
import { builtFrom, docs, treeOf } from '../../support/mkdocs.ts';
import { attempted, built } from '../../support/site.ts';

const textOf = (site, selector = 'main') => site.page()(selector).text().trim();

test('odd attributes and callouts show as in MkDocs', async () => {
  const site = await built({
    '.composer.yml': 'markdown.dialect: mkdocs',
    'index.md': '# A\n\n**b**{. big }\n\n???- note\n    Folded.\n',
  });
  assert.equal(textOf(site, 'strong.big'), 'b');
  assert.match(textOf(site, 'main details'), /Folded\./);
});

test('a snippet keeps its front matter in a fence, skips ";file", and counts from the end', async () => {
  const site = await built({
    '.composer.yml': 'markdown.dialect: mkdocs',
    'docs/index.md': '# A\n\n```\n--8<-- "a.md"\n--8<-- ";gone.md"\n--8<-- "b.txt:1:-2"\n```',
    'a.md': '---\na: 1\n---\n',
    'b.txt': '1\n2\n3\n4\n',
  });
  assert.equal(textOf(site, 'pre'), '---\na: 1\n---\n1\n2');
});

test('a macro and a custom fence that nobody has defined get notices', async () => {
  const { stderr } = await attempted({
    '.composer.yml': 'from: properdocs.yml',
    'properdocs.yml':
      'site_name: S\nplugins: [macros]\nmarkdown_extensions:\n  - pymdownx.superfences: { custom_fences: [{ name: demo }] }',
    'docs/index.md': "# A\n\n{{call('a')}}\n\n```demo\n```",
  });
  assert.match(stderr, /index\.md:3\b.*notice/);
  assert.match(stderr, /index\.md:5\b.*custom fence "demo"/);
});

test('a folder may be sorted naturally', async () => {
  const site = await builtFrom({
    'mkdocs.yml': 'site_name: S\nplugins: [awesome-pages]',
    'docs/.pages': 'sort_type: natural',
    ...docs('index.md', 'a10.md', 'a2.md'),
  });
  assert.deepEqual(treeOf(site).slice(1), ['a2', 'a10']);
});

test('the dialect holds in a sub-folder as at the top', async () => {
  const site = await built({
    'index.md': '# A',
    'old/.composer.yml': 'markdown.dialect: mkdocs',
    'old/_x.md': '# X',
    'old/readme.md': '# R',
  });
  assert.deepEqual([site.has('old/_x.html'), site.has('old/readme.html')], [true, true]);
});
