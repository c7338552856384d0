import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attributes, texts } from '../../../support/html.ts';
import { builtFrom, docs, treeOf } from '../../../support/mkdocs.ts';
import { serving } from '../../../support/serve.ts';
import { Project, page } from '../../../support/site.ts';

const CONFIG = `INHERIT: base/common.yml
site_name: !ENV [NO_SUCH_NAME, PUMP_NAME, Unnamed]
site_url: !ENV [NO_SUCH_NAME, 'https://example.org/pump/']
repo_url: https://github.com/acme/pump
edit_uri: edit/trunk/docs/
hooks: [docs/hook.py]
theme:
  custom_dir: docs/theme
  logo: logo.svg
  features: [content.action.edit, navigation.instant, navigation.instant.prefetch]
  palette: {scheme: slate, primary: black, accent: deep orange}
extra:
  social: [{icon: fontawesome/brands/github, link: 'https://github.com/acme'}]
extra_javascript: [plain.js, material.js]
exclude_docs: |
  # Not yet
  /private/*
  !/private/open.md
markdown_extensions:
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
  - pymdownx.snippets: {base_path: [parts]}
  - evil: {run: !!python/object/apply:os.system ["touch ran"]}
plugins:
  - material/blog
  - social: {enabled: !ENV [NO_SUCH_NAME, false]}
  - mike
  - redirects:
      redirect_maps: {old/page.md: 'guide.md#größe'}
`;

const site = await builtFrom(
  {
    'mkdocs.yml': CONFIG,
    'base/common.yml': 'site_name: Old\nextra_css: [own.css]\ntheme:\n  name: material\n  language: de\n',
    'parts/part.md': 'From a part.',
    ...docs('index.md', 'private/open.md', 'private/closed.md', 'blog/index.md'),
    'docs/guide.md': '# Guide\n\n## Größe\n\n--8<-- "part.md"\n\n"a" $b$ ++c++\n\n![Alt](../theme/logo.svg)',
    'docs/wide.md': page('hide: [navigation, toc]', '## One\n## Two'),
    'docs/broken.md': page('title: a: b: [', 'Kept.'),
    'docs/blog/posts/a.md': page('date:\n  created: 2031-01-05', '# Hello, World\n\nFirst.\n\n<!-- more -->\n\nRest.'),
    'docs/blog/posts/b.md': page('date: 2031-02-06\nslug: own', '# B\n\n[a](a.md)'),
    'docs/own.css': 'p {}',
    'docs/plain.js': '1;',
    'docs/material.js': 'document$.subscribe(() => {});',
    'docs/hook.py': '',
    'docs/theme/main.html': '{% extends "base.html" %}',
    'docs/theme/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  },
  { env: { PUMP_NAME: 'Pump' } },
);
const guide = site.page('guide/index.html');

test('the settings come from the file, the file it inherits from, and the environment', () => {
  assert.match(guide('header').text(), /Pump/);
  assert.equal(guide('html').attr('lang'), 'de');
  assert.equal(guide('html').attr('data-bs-theme'), 'dark');
  assert.deepEqual(attributes(guide, 'link[rel=canonical]'), ['https://example.org/pump/guide/']);
  assert.equal(guide('link[href="../own.css"], script[src="../plain.js"]').length, 2);
  assert.equal(guide('header img[src="../theme/logo.svg"]').length, 1);
  assert.equal(guide('a[href="https://github.com/acme/pump/edit/trunk/docs/guide.md"]').length, 1);
  assert.equal(guide('footer a[href="https://github.com/acme"][aria-label="github.com"] svg').length, 1);
});

test('only the listed extensions are read, with their options', () => {
  assert.deepEqual(attributes(guide, 'main h2', 'id'), ['größe']);
  assert.deepEqual(texts(guide, 'main p'), ['From a part.', '"a" $b$ ++c++', '']);
});

test('a path may start from the address of its page', () => {
  assert.deepEqual(attributes(guide, 'main img', 'src'), ['../theme/logo.svg']);
});

test('excluded pages, templates and hooks are not published', () => {
  const files = ['private/open/index.html', 'private/closed/index.html', 'theme/main.html', 'hook.py'];
  assert.deepEqual(
    files.filter((file) => site.has(file)),
    ['private/open/index.html'],
  );
});

test('one notice names all that is not carried over, and nothing is run', () => {
  const notices = site.stderr.match(/^mkdocs\.yml:6:1: notice: these are not carried over: (.*)/m)?.[1];
  assert.deepEqual(notices?.split(', '), [
    'hooks (plugins)',
    'theme.custom_dir (_layouts)',
    'navigation.instant',
    'the script material.js',
    'the extension evil',
    'the plugin mike (versions)',
  ]);
  assert.equal(guide('script[src$="material.js"]').length, 0);
  assert.ok(!site.has('../ran'));
});

test('a redirect stands at the old address', () => {
  assert.match(site.read('old/page/index.html'), /url=\.\.\/\.\.\/guide\/(?:index\.html)?#gr/);
});

test('posts have the addresses of the blog plugin, and its front page lists them alone', () => {
  const [link] = attributes(site.page('blog/2031/02/06/own/index.html'), 'main p a');
  assert.match(link ?? '', /^\.\.\/\.\.\/\.\.\/01\/05\/hello-world\//);
  const front = site.page('blog/index.html');
  assert.equal(front('main .post').length, 2);
  assert.match(front('main').text(), /First\./);
  assert.doesNotMatch(front('main').text(), /Rest\./);
});

test('front matter hides columns, and is only a warning if it is broken', () => {
  assert.deepEqual(
    [guide, site.page('wide/index.html')].map(($) => $('nav.contents').length),
    [1, 0],
  );
  assert.match(site.stderr, /broken\.md:2:\d+: warning: bad YAML/);
  assert.equal(site.stderr.match(/warning:/g)?.length, 1, site.stderr);
  assert.match(site.page('broken/index.html')('main').text(), /Kept\./);
});

test('.composer.yml overrides the file key by key, and "config" gives the lines of both', async () => {
  const project = new Project({
    'mkdocs.yml': 'site_name: Theirs\nsite_description: About\ntheme: {palette: {primary: black, accent: teal}}\n',
    '.composer.yml': 'from: mkdocs.yml\nbrand: Ours\n',
    ...docs('index.md'),
  });
  const { stdout } = await project.run('config');
  assert.match(stdout, /brand: "Ours" .*\.composer\.yml:2/);
  assert.match(stdout, /description: "About" .*mkdocs\.yml:2/);
  assert.match(stdout, /accent: "teal" .*mkdocs\.yml:3/);
});

test('zensical.toml is read like mkdocs.yml', async () => {
  const toml = `[project]\nsite_name = "Z"\ndocs_dir = "docs"\nuse_directory_urls = false
nav = [{ "Start" = "index.md" }, { "More" = ["b.md", "a.md"] }]
[project.markdown_extensions.pymdownx.blocks.admonition]\n`;
  const files = { 'zensical.toml': toml, ...docs('index.md', 'a.md'), 'docs/b.md': '# b\n/// tip\nx\n///' };
  const project = await builtFrom(files, { file: 'zensical.toml' });
  assert.deepEqual(treeOf(project), ['Start', 'More', '>b', '>a']);
  assert.equal(project.page('b.html')('.callout-tip').length, 1);
});

for (const [name, config, expected] of [
  ['bad YAML', 'site_name: A\nnav:\n\t- a.md\n', /mkdocs\.yml:3:1: error: bad YAML/],
  ['a missing parent', 'site_name: A\nINHERIT: gone.yml\n', /mkdocs\.yml:2:1: error: "gone\.yml" does not exist/],
  ['a parent outside the project', 'INHERIT: ../x.yml\n', /mkdocs\.yml:1:1: error: .* is outside the project/],
  ['a file that inherits from itself', 'INHERIT: mkdocs.yml\n', /mkdocs\.yml:1:1: error: INHERIT forms a cycle/],
  ['a missing folder', 'site_name: A\ndocs_dir: pages\n', /mkdocs\.yml:2:1: error: the source "pages" is not a folder/],
] as const) {
  test(`${name} is an error at its line`, async () => {
    const { status, stderr } = await new Project({ 'mkdocs.yml': config, ...docs('index.md') }).run(
      'build',
      'mkdocs.yml',
    );
    assert.equal(status, 1);
    assert.match(stderr, expected);
  });
}

test('the preview follows the file, its snippets and new pages', async () => {
  const config = (label: string) =>
    `site_name: A\nmarkdown_extensions: [pymdownx.snippets]\nplugins: [awesome-pages]\nnav:\n  - ${label}: index.md\n  - ...\n`;
  const project = new Project({
    'mkdocs.yml': config('First'),
    'docs/index.md': '# Home\n\n--8<-- "docs/.parts/a.md"',
    'docs/.parts/a.md': 'Before',
  });
  const served = await serving(project.dir, { flags: ['mkdocs.yml', '--port', '0'] });
  try {
    await served.shows('/', /Before/);
    project.write({ 'docs/.parts/a.md': 'After' });
    await served.shows('/', /After/);
    project.write({ 'mkdocs.yml': config('Second') });
    await served.shows('/', />Second</);
    project.write(docs('more/added.md'));
    await served.shows('/', />more\/added</);
    project.write({ 'docs/more/.pages': 'title: Renamed' });
    await served.shows('/', />Renamed</);
  } finally {
    await served.stop();
  }
});
