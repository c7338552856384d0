import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reported } from '../../support/dialect.ts';
import { texts } from '../../support/html.ts';

const PAGES = Object.fromEntries(
  ['index', 'guide/index', 'guide/a', 'guide/b', 'api/c'].map((path) => [`docs/${path}.md`, `# ${path}\n`]),
);

test("Docusaurus's sidebars.js gives the tree, and code in it gets a notice at its line", async () => {
  const site = await reported({
    ...PAGES,
    '.composer.yml': 'tree: sidebars.js\n',
    'sidebars.js': `const sidebars = {
      docs: [{ type: 'category', label: 'Use', items: ['guide/b', 'guide/a'] },
        ...require('./made'), 'api/c'],
    };
    module.exports = sidebars;`,
  });
  assert.deepEqual(texts(site.page('guide/a.html'), '.tree a'), ['Use', 'guide/b', 'guide/a', 'api/c']);
  assert.deepEqual(
    site.notices.map(({ file, line, subjects }) => [file, line, subjects]),
    [['sidebars.js', 3, ['require']]],
  );
});

test("VitePress's sidebars give the tree, each once, and an edit of them is followed", async () => {
  const config = (label: string) => `export default defineConfig({ themeConfig: { sidebar: {
      '/guide/': { base: '/guide/', items: guide() },
      '/other/': { base: '/guide/', items: guide() },
      '/api/': [{ text: 'Calls', link: '/api/c', items: [{ text: 'Out', link: 'https://example.org/' }] }],
    } } })
    function guide() {
      return [{ text: '<b>${label}</b>', link: 'b' }, { text: 'Start', link: '/' }];
    }`;
  const site = await reported({
    ...PAGES,
    '.composer.yml': 'tree: .vitepress/config.ts\n',
    'docs/.vitepress/config.ts': config('Bee'),
  });
  assert.deepEqual(texts(site.page('guide/b.html'), '.tree a'), ['Guide', 'Bee', 'Start', 'Calls', 'Out']);
  assert.deepEqual([site.warnings, site.notices], [[], []]);
  site.write({ 'docs/.vitepress/config.ts': config('Be') });
  await site.run('build');
  assert.equal(texts(site.page('guide/b.html'), '.tree a')[1], 'Be');
  assert.ok(!site.has('.vitepress/config.ts'));
});
