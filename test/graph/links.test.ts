import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attributes } from '../support/html.ts';
import { attempted, built, directive, page } from '../support/site.ts';

const LINKS = {
  'other.md#part': ['other.html#part', '../other/#part'],
  other: ['other.html', '../other/'],
  './other': ['other.html', '../other/'],
  '../other/': ['other.html', '../other/'],
  '/about-us/': ['../faq.html', '../../faq/'],
  './other.html?x=1': ['other.html?x=1', '../other/?x=1'],
  '../README.md': ['../index.html', '../../'],
  '../tools/README.md': ['../tools/index.html', '../../tools/'],
  '../tools/': ['../tools/index.html', '../../tools/'],
  '../tools': ['../tools/index.html', '../../tools/'],
  '.': ['index.html', '../'],
  '/faq.md': ['../faq.html', '../../faq/'],
  '/manual/faq.html': ['../faq.html', '../../faq/'],
  '/': ['../index.html', '../../'],
  '<composer_root>/faq.html': ['../faq.html', '../../faq/'],
  '<first run.md>': ['first%20run.html', '../first%20run/'],
  'first%20run.md': ['first%20run.html', '../first%20run/'],
  '..\\faq.md': ['../faq.html', '../../faq/'],
  '/_library/sitemap.html': ['../_library/sitemap.html', '../../_library/sitemap.html'],
  'https://example.org/a.md': ['https://example.org/a.md', 'https://example.org/a.md'],
};

const FILES = {
  'README.md': 'Home',
  'faq.md': page('permalink: /about-us/'),
  'tools/README.md': 'Tools',
  'howto/other.md': '## Part',
  'howto/first run.md': 'x',
  'howto/wiring plan.png': '',
  'howto/pack.md': `${Object.keys(LINKS)
    .map((target) => `[x](${target})`)
    .join('\n')}\n![c](<wiring plan.png>)`,
};

for (const [index, [urls, output]] of [
  ['html', 'howto/pack.html'],
  ['pretty', 'howto/pack/index.html'],
].entries()) {
  test(`every way to write a link gives a relative URL, with ${urls} URLs under a sub-path`, async () => {
    const site = await built({ ...FILES, '.composer.yml': `urls: ${urls}\nurl: https://example.org/manual/` });
    assert.deepEqual(
      attributes(site.page(output), 'main a'),
      Object.values(LINKS).map((expected) => expected[index]),
    );
    assert.equal(site.page(output)('main img').attr('src'), `${index ? '../' : ''}wiring%20plan.png`);
    assert.deepEqual(attributes(site.page(output), '[href^="/"], [src^="/"]'), []);
  });
}

test('a link to nothing is a warning that points at it and suggests the fix', async () => {
  const { status, stderr } = await attempted({
    'docs/guide.md': page(
      'title: Guide',
      'First line.\nSee [setup](instal.md).\n\n> ![](gone.png) [a](install.md#stpes) [b](#nowhere)\n\n[c][ref] [d](draft.md) [e](../NOTES.md)\n\n[ref]: moved.md',
    ),
    'docs/install.md': '## Steps',
    'docs/sub/moved.md': '',
    'docs/draft.md': page('draft: yes'),
    'NOTES.md': '',
  });
  assert.equal(status, 0);
  assert.ok(
    stderr.startsWith(
      'docs/guide.md:5:5: warning: no page "instal.md"\n    5 | See [setup](instal.md).\n      |     ^\n   hint: did you mean "install.md"?\n',
    ),
    stderr,
  );
  assert.match(stderr, /:7:3: warning: no file "gone\.png"/);
  assert.match(stderr, /:7:17: warning: no anchor "#stpes" in "install\.md"\n.*\n.*\n.*"#steps"/);
  assert.match(stderr, /:7:39: warning: no anchor "#nowhere" on this page/);
  assert.match(stderr, /:9:10: warning: no page "draft\.md"\n.*\n.*\n.*is a draft/);
  assert.match(stderr, /:9:24: warning: no page "\.\.\/NOTES\.md"\n.*\n.*\n.*outside the source/);
  assert.match(stderr, /:11:1: warning: no page "moved\.md"\n.*\n.*\n.*"sub\/moved\.md"/);
});

test('a fault in a shared file or in the settings is reported once, and fails a strict build', async () => {
  const site = await attempted(
    {
      '.composer.yml': 'logo: gone.svg\nnav-top:\n  - Gone: gone.md',
      '_a.md': '[x](gone.md)',
      'a.md': directive('_a.md'),
      'b.md': directive('_a.md'),
    },
    '--strict',
  );
  assert.equal(site.status, 1);
  assert.deepEqual(site.stderr.match(/^\S+(?=: warning)/gm), ['.composer.yml:1', '.composer.yml:3:5', '_a.md:1:1']);
  assert.equal(site.has(''), false);
});

test('the 404 page, which is shown at any address, links from the path in url', async () => {
  const site = await built({
    'index.md': 'Home',
    '404.md': '# Lost\n[Home](index.md)',
    '.composer.yml': 'url: https://example.org/manual',
  });
  const $ = site.page('404.html');
  assert.deepEqual([$('main a').attr('href'), $('h1').text()], ['/manual/index.html', 'Lost']);
  assert.match($('link[rel=stylesheet]').attr('href') ?? '', /^\/manual\/_composer\//);
  assert.doesNotMatch(site.read('index.html') + site.read('sitemap.xml'), /404\.html/);
});

test('files outside the source are copied for links from the root and for patterns in the settings', async () => {
  const site = await attempted({
    '.composer.yml': 'readtime: { display: "![](art/clock.svg) <time> [?](gone.md)" }',
    '_Composer/.composer.yml': 'logo: logo.svg',
    '_Composer/logo.svg': 'logo',
    'art/clock.svg': 'clock',
    'art/plan.svg': 'plan',
    'static/img/map.svg': 'map',
    'docs/index.md': `![](/art/plan.svg) ![](/img/map.svg)\n${directive('readtime')}`,
  });
  assert.deepEqual(site.stderr.match(/^.*warning.*/gm), ['.composer.yml:1: warning: no page "gone.md"']);
  assert.deepEqual(
    attributes(site.page(), 'img', 'src').map((path) => site.read(path ?? '')),
    ['logo', 'plan', 'map', 'clock'],
  );
});

test('an anchor is found in another letter case and with the prefix of GitHub, unless one is spelled so', async () => {
  const site = await built({
    'index.md': '# Home\n\n[a](#Home) [b](#user-content-home) [c](other.md#Usage) [d](other.md#API)',
    'other.md': '## Usage\n\n## API\n\n## Calls {#API}',
  });
  const links = () => attributes(site.page(), 'main p a');
  assert.deepEqual(links(), ['#home', '#home', 'other.html#usage', 'other.html#API']);

  site.write({ 'other.md': '## Usage\n\n## API' });
  await site.run('build');
  assert.equal(links().at(-1), 'other.html#api');
});

test('a style sheet outside the source brings what it loads', async () => {
  const site = await attempted({
    '.composer.yml': 'css: assets/my.css',
    'docs/index.md': 'Home',
    'assets/my.css': '@import "more.css";\n/* url(no.png) */\na { background: url(gone.png), url(data:,) }',
    'assets/more.css': '@import "my.css"; @font-face { src: url("../fonts/a.ttf?v=1") }',
    'fonts/a.ttf': 'font',
  });
  assert.equal(site.read('_composer/files/fonts/a.ttf'), 'font');
  assert.deepEqual(site.stderr.match(/^.*warning: "[^"]*"/gm), ['assets/my.css:3: warning: "gone.png"']);
});

test('addresses in forms and styles of raw HTML are relative too', async () => {
  const site = await built({
    'index.md': 'Home',
    'a.png': '',
    'sub/page.md': `<form action="/index.md" style="background: url(/a.png); filter: url(#blur)"></form>

<style>p { background: url('/a.png') }</style>`,
  });
  const $ = site.page('sub/page.html');
  assert.deepEqual(
    { ...$('main form').attr() },
    {
      action: '../index.html',
      style: 'background: url("../a.png"); filter: url(#blur)',
    },
  );
  assert.equal($('main style').text(), 'p { background: url("../a.png") }');
});
