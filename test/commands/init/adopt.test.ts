import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { startProject } from '../../../plugins/commands/init/starter.ts';
import { reported } from '../../support/dialect.ts';
import { type Files, Project, page } from '../../support/site.ts';

const dialect = (name: string) => ({ markdown: { dialect: name, ...(name !== 'gitbook' && { figures: false }) } });

const KINDS: [tool: string, files: Files, settings: object][] = [
  ['MkDocs', { 'mkdocs.yml': 'site_name: A', 'docs/SUMMARY.md': '' }, { from: 'mkdocs.yml' }],
  ['Zensical', { 'zensical.toml': '' }, { from: 'zensical.toml' }],
  ['mdBook', { 'guide/book.toml': '' }, { from: 'guide/book.toml' }],
  [
    'Docusaurus',
    {
      'website/docusaurus.config.ts': "const c = {\n  title: 'Pump: docs',\n};",
      'website/sidebars.json': '{}',
      'docs/a.mdx': '',
    },
    { source: 'docs', brand: 'Pump: docs', tree: 'website/sidebars.json', ...dialect('docusaurus') },
  ],
  [
    'VitePress',
    { 'docs/.vitepress/config.ts': '', 'docs/src/index.md': '', 'package.json': '{"name": "pump"}' },
    { source: 'docs/src', brand: 'pump', ...dialect('vitepress') },
  ],
  [
    'VitePress',
    { 'docs/en/index.md': page('layout: home\nhero:\n  name: "Pump"') },
    { source: 'docs/en', brand: 'Pump', ...dialect('vitepress') },
  ],
  [
    'GitBook',
    { 'SUMMARY.md': '', 'README.md': '# Introduction', 'book.json': '{\n  "title": "Pump"\n}' },
    { source: '.', brand: 'Pump', tree: 'SUMMARY.md', ...dialect('gitbook') },
  ],
  [
    'docsify',
    { 'docs/_sidebar.md': '', 'docs/index.html': "<script>window.$docsify = { name: 'Pump' }</script>" },
    { source: 'docs', brand: 'Pump', tree: '_sidebar.md', exclude: ['/index.html'], ...dialect('docsify') },
  ],
  [
    'Jekyll',
    { 'docs/_config.yml': 'title: Pump # the name\npermalink: pretty\nexclude: [own/, gone]\n', 'docs/own/a.md': '' },
    { source: 'docs', brand: 'Pump', exclude: ['/_config.yml', '/own'], urls: 'pretty', ...dialect('jekyll') },
  ],
  [
    'Docusaurus',
    {
      'docusaurus.config.js':
        "export default {\n  title: 'Pump',\n  docs: { sidebarPath: require.resolve('./side.js') } }",
      'side.js': "module.exports = { docs: ['a'] };",
      'docs/a.md': '',
      'blog/news.md': '',
      'src/pages/index.tsx': '',
      'src/pages/team.mdx': '',
    },
    {
      source: 'docs',
      brand: 'Pump',
      tree: 'side.js',
      links: { outside: ['/blog/**', '/team/**'] },
      ...dialect('docusaurus'),
    },
  ],
  [
    'VitePress',
    {
      '.vitepress/config.mts':
        "export default {\n  title: 'Pump',\n  srcDir: 'pages',\n  srcExclude: ['**/TODO.md'],\n  themeConfig: { sidebar: [] } }",
      'pages/index.md': '',
    },
    { source: 'pages', brand: 'Pump', tree: '.vitepress/config.mts', exclude: ['**/TODO.md'], ...dialect('vitepress') },
  ],
];

for (const [tool, files, settings] of KINDS) {
  test(`init adopts a project of ${tool} by ${Object.keys(files)[0]}, and adds no pages`, async () => {
    const { dir } = new Project(files);
    const { created, adopted } = await startProject(dir);
    assert.equal(adopted?.tool, tool);
    assert.deepEqual(parse(readFileSync(join(dir, '.composer.yml'), 'utf8')), { preset: 'docs', ...settings });
    assert.deepEqual(created, ['.composer.yml', '.composer.schema.json', '.gitignore']);
  });
}

test('init says what is left to do by hand', async () => {
  const { dir } = new Project({ 'docs/.vitepress/config.ts': '', 'docs/en/index.md': '', 'docs/pt-BR/index.md': '' });
  assert.match((await startProject(dir)).adopted?.advice.join('\n') ?? '', /set "tree".*"languages: \[en, pt-BR\]"/s);
});

test("init leaves out Jekyll's templates, and says so", async () => {
  const { dir } = new Project({
    '_config.yml': '',
    'index.html': page('layout: home', '{{ a }}'),
    'plain.html': '<p>',
  });
  const { adopted } = await startProject(dir);
  assert.deepEqual(adopted?.settings.exclude, ['/_config.yml', '/index.html']);
  assert.match(adopted?.advice.join() ?? '', /excluded: index\.html\./);
});

test('init prints the settings that a file which it keeps is missing', async () => {
  const { stdout } = await new Project({ 'book.toml': '', '.composer.yml': 'accent: red\n' }).run('init');
  assert.match(stdout, /made for mdBook.*Add this.*\nfrom: book\.toml\n/s);
});

test('a build says which files it has not read, until init has been run', async () => {
  const site = await reported({
    'docs/README.md': '# Pump\n',
    'docs/_sidebar.md': '- [Home](README.md)\n',
    'docs/index.html': '<p>Loading</p>',
  });
  assert.deepEqual(
    site.notices.map(({ file }) => file),
    ['docs/_sidebar.md', 'docs/index.html'],
  );
  assert.match(site.notices[0]?.hint ?? '', /"tree: _sidebar\.md"/);
  await site.run('init');
  assert.doesNotMatch((await site.run('build', '--strict')).stderr, /notice|warning|error/);
  assert.equal(site.page()('h1').text(), 'Pump');
});

test('the notice gives the command for a settings file, and .mdx files get one too', async () => {
  const { notices } = await reported({ 'book.toml': '', 'index.md': 'Text.', 'a.mdx': 'Text.' });
  assert.deepEqual(
    notices.map(({ file, hint }) => [file, /"(.*?)"/.exec(hint ?? '')?.[1]]),
    [
      ['a.mdx', 'markdown.dialect: docusaurus'],
      ['book.toml', 'composer build book.toml'],
    ],
  );
});
