// Private files between two features. `privacy.test.ts` turns many on at once.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commit } from '../support/git.ts';
import { attempted, built, Project, page } from '../support/site.ts';

test('exclude_docs is read as MkDocs reads it', async () => {
  const site = await built({
    '.composer.yml': 'from: mkdocs.yml',
    'mkdocs.yml':
      'site_name: S\nexclude_docs: |\n  todo #1.md\n  {a,b}.md\n  !.assets\n  internal/\n  !internal/faq.md\n',
    ...Object.fromEntries(
      ['index', 'todo #1', 'a', 'internal/faq', 'internal/plan'].map((name) => [`docs/${name}.md`, '# A']),
    ),
    'docs/.assets/a.txt': 'A',
  });
  assert.deepEqual(
    ['todo #1', 'a', 'internal/faq', 'internal/plan', '.assets/a.txt'].map((path) => site.has(path)),
    [false, true, true, false, true],
  );
});

test('what git ignores is left out of a version in a folder, and follows .git/info/exclude', async () => {
  const site = new Project();
  commit(site, {
    '.composer.yml': 'versions: { "2": ., "1": { folder: old } }',
    '.gitignore': '*.sqlite\n_site\n',
    'index.md': '# A',
    'old/index.md': '# A',
  });
  site.write({ 'old/a.sqlite': 'A', 'notes.txt': 'A' });
  await site.run('build');
  assert.deepEqual(
    ['1/index.html', '1/a.sqlite', 'notes.txt'].map((path) => site.has(path)),
    [true, false, true],
  );
  site.write({ '.git/info/exclude': 'notes.txt\n' });
  await site.run('build');
  assert.equal(site.has('notes.txt'), false);
});

test('an exported book is published only if it is used', async () => {
  const site = new Project({ 'index.md': '# A', 'b.md': page('draft: true') });
  await site.run('export', '--drafts', '-o', 'all.epub');
  await site.run('build');
  assert.equal(site.has('all.epub'), false);
  site.write({ 'index.md': '[Book](all.epub)' });
  await site.run('build');
  assert.equal(site.has('all.epub'), true);
});

test('in an mdBook only what is listed is a page, whatever its name', async () => {
  const site = await attempted({
    '.composer.yml': 'from: book.toml',
    'book.toml': '[book]\ntitle = "B"',
    'src/SUMMARY.md': '- [U](_u.md)\n- [Two](c d.md)\n<!-- - [Later](later.md) -->',
    'src/_u.md': '# U\n\n{{#include "a b.txt"}}',
    'src/a b.txt': 'Included.',
    'src/c d.md': '# Two',
    'src/later.md': '# Later',
  });
  assert.deepEqual(
    ['_u.html', 'c d.html', 'later.html', 'later.md'].map((path) => site.has(path)),
    [true, true, false, false],
  );
  assert.match(site.read('_u.html'), /Included\./);
  assert.match(site.stderr, /notice.*later\.md/);
});

test("Sphinx's sources get a notice, and no starter pages among them", async () => {
  const site = new Project({ 'docs/conf.py': '', 'docs/index.rst': 'Title\n=====' });
  const { stdout, stderr } = await site.run('init');
  assert.match(stdout + stderr, /Sphinx/);
  assert.doesNotMatch(stdout, /index\.md/);
});

test('brackets in a glob are plain', async () => {
  const site = await built({ '.composer.yml': 'exclude: ["*(old)*"]', 'index.md': '# A', 'a (old).md': '# B' });
  assert.deepEqual([site.has('index.html'), site.has('a (old).html')], [true, false]);
});
