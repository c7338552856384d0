import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { serving } from '../support/serve.ts';
import { attempted, built, Project, page, ROOT } from '../support/site.ts';

const withPlugin = (body: string) => ({
  '.composer.yml': 'plugins: ./mine.mjs',
  'mine.mjs': `export default { name: 'mine', async eleventy(config) {\n${body}\n} };`,
});

const inLayout = (text: string) => ({
  'layouts/page.njk': `{% extends "composer/page.njk" %}{% block bottom %}<p id="own">${text}</p>{% endblock %}`,
});

const FILES = {
  ...withPlugin(`
    config.addTransform('stamp', function (html) { return html.replace('</body>', '<i>' + this.page.url + '</i></body>'); });
    config.addFilter('shout', (text) => text.toUpperCase());
    config.addShortcode('slow', async (word) => '<b>' + word + '</b>');
    config.addGlobalData('release', () => '3.1');
    config.addTemplate('list.njk', '{% for one in collections.all %}{{ one.url }} {{ one.data.title }};{% endfor %}',
      { permalink: '/list.txt', eleventyExcludeFromCollections: true });
    config.addTemplate('news.njk', '{% for one in collections.news %}{{ one.content | safe }}{% endfor %}',
      { permalink: '/news.txt', eleventyExcludeFromCollections: true });`),
  ...inLayout('{{ meta.title | shout }} {% slow "word" %} {{ release }} {{ "A b" | slugify }}'),
  'index.md': '# Home',
  'guide/a.md': page('title: Pump\ntags: [news]\neleventyComputed: { title: "{{ 7 * 7 }}" }', '{{ 6 * 7 }} {% oops %}'),
  '_data/boom.js': 'throw new Error("run");',
  'plain.njk': '{% oops %}',
};

describe('a plugin that configures Eleventy', async () => {
  const site = await built(FILES);

  test('has its transform applied to every page, generated ones too', () => {
    assert.equal(site.page('guide/a.html')('body > i').text(), '/guide/a.html');
    assert.equal(site.page('404.html')('body > i').text(), '/404.html');
  });

  test('gives layouts its filters, shortcodes and data', () => {
    assert.equal(site.page('guide/a.html')('#own').html(), 'PUMP <b>word</b> 3.1 a-b');
  });

  test('sees the pages as collections, in templates whose output is in the manifest', () => {
    assert.deepEqual(site.read('list.txt').split(';').sort(), ['', '/ Home', '/guide/a.html Pump']);
    assert.match(site.read('news.txt'), /^<p>\{\{ 6/);
    assert.ok(JSON.parse(site.read('.composer-manifest.json')).files.includes('list.txt'));
  });

  test("makes no template of a page's text or of a copied file", () => {
    assert.match(site.page('guide/a.html')('main').text(), /\{\{ 6 \* 7 \}\} \{% oops %\}/);
    assert.equal(site.read('plain.njk'), '{% oops %}');
  });

  test('has its output follow an edit, and leave with it', async () => {
    site.write({ 'index.md': '# Start' });
    await site.run('build');
    assert.match(site.read('list.txt'), /\/ Start;/);
    site.write({ '.composer.yml': 'exclude: mine.mjs', ...inLayout('{{ "A b" | slugify }}') });
    assert.equal((await site.run('build')).status, 0);
    assert.ok(!site.has('list.txt'));
    assert.equal(site.page()('#own').text(), 'a-b');
  });
});

test('a preview has the same transforms and templates', async (t) => {
  const { url, stop } = await serving(new Project(FILES).dir);
  t.after(stop);
  assert.match(await (await fetch(`${url}guide/a.html`)).text(), /<i>\/guide\/a\.html<\/i>/);
  assert.match(await (await fetch(`${url}list.txt`)).text(), /Pump/);
  assert.equal((await fetch(`${url}none.txt`)).status, 404);
});

test('a transform that throws fails the build and the check, with its line', async () => {
  const site = await attempted({ ...withPlugin("config.addTransform('a', () => null.a);"), 'index.md': 'Text.' });
  for (const { status, stderr } of [site, await site.run('check')]) {
    assert.match(stderr, /\.composer\.yml:1:1: error: Eleventy failed with the plugin "mine".*mine\.mjs, line 2/s);
    assert.equal(status, 1);
  }
  assert.ok(!site.has(''));
});

test('a template may not take the place of a file of the site', async () => {
  const plugin = withPlugin("config.addTemplate('a.njk', 'Mine', { permalink: '/llms.txt' });");
  assert.match(
    (await attempted({ ...plugin, 'index.md': 'Text.' })).stderr,
    /error: .*"llms\.txt", which the site has/,
  );
});

test("the manual's recipe for eleventy-img gives each image in other formats", async () => {
  const site = new Project({
    '.composer.yml': 'plugins: ./images.mjs\nurls: pretty',
    'images.mjs': readFileSync(join(ROOT, 'site/examples/plugins/images.mjs')),
    'node_modules/@11ty/eleventy-img': { link: join(ROOT, 'node_modules/@11ty/eleventy-img') },
    'docs/guide/a.md': 'See ![The manual](../../shot.png).',
    'shot.png': readFileSync(join(ROOT, 'site/pictures/manual.png')),
  });
  const { status, stderr } = await site.run('build', '--strict');
  assert.equal(status, 0, stderr);
  const addresses = site.page('guide/a/index.html')('main picture source').attr('srcset') ?? '';
  const [, address = ''] = /^(\S+\.webp) /.exec(addresses) ?? assert.fail(addresses);
  assert.ok(JSON.parse(site.read('.composer-manifest.json')).files.includes(join('guide/a', address)));
});
