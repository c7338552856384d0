import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { commit } from '../support/git.ts';
import { addresses } from '../support/links.ts';
import { attempted, built, directive, Project, page, snapshot } from '../support/site.ts';

const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"/>`;

describe('a site in three languages', async () => {
  const site = await built({
    '.composer.yml': `url: https://example.org/x/
header: /_head.md
languages:
  en:
  de: { brand: Pumpen }
  fa:
redirects: { old.html: /guide.md, de/alt.html: /guide.md }`,
    'docs/_head.md': 'Head',
    'docs/index.md': '# Home',
    'docs/guide.md': '# Guide\n\n## Install\n\n## Use',
    'docs/late.md': page(
      'date: 2031-01-01\nlang: en',
      '# Late\n\n[Go](guide.md#install) ![](own.svg)\n\n> [!NOTE]\n> Gasket.',
    ),
    'docs/soon.md': '# Soon',
    'docs/plan.svg': svg(5),
    'docs/own.svg': svg(6),
    'docs/de/_head.md': 'Kopf',
    'docs/de/index.md':
      '# Start\n\n[a](guide.md#install) [b](../late.md) [c](/de/guide) [d](../fa/) ![](plan.svg) ![](own.svg)',
    'docs/de/guide.md': page('aliases: frueher.html', '# Anleitung\n\n## Einrichten\n\n## Nutzen\n\n> [!NOTE]\n> Ja.'),
    'docs/de/soon.md': page('draft: true', '# Bald'),
    'docs/de/extra.md': '# Nur deutsch',
    'docs/de/own.svg': svg(7),
    'docs/fa/.composer.yml': 'tree:\n  - آغاز: index.md\n  - late.md',
    'docs/de/apart/.composer.yml': 'inherit: false',
    'docs/de/apart/x.md': page('nav: false'),
    'docs/index.fa.md': '# خانه',
  });

  test('each language has its own tree, pager, settings, fragments and words', () => {
    const $ = site.page('de/guide.html');
    assert.deepEqual([$('html').attr('lang'), $('.brand').text()], ['de', 'Pumpen']);
    assert.deepEqual(addresses($, '.tree a'), ['index.html', 'extra.html', 'guide.html', 'late.html', 'soon.html']);
    assert.deepEqual(addresses($, '.pager a'), ['extra.html', 'late.html']);
    assert.match($('main').text(), /Kopf[\s\S]*Hinweis/);
    assert.match($('.pager').text(), /Weiter/);
    assert.equal(site.page('de/apart/x.html')('html').attr('lang'), 'de');
    assert.deepEqual(addresses(site.page(), '.tree a'), ['index.html', 'guide.html', 'late.html', 'soon.html']);
  });

  test('a suffix names a language as a folder does, and a language may have its own tree', () => {
    const $ = site.page('fa/index.html');
    assert.deepEqual([$('html').attr('dir'), $('h1').text()], ['rtl', 'خانه']);
    assert.deepEqual(
      $('.tree a')
        .map((_, one) => $(one).text())
        .get(),
      ['آغاز', 'Late'],
    );
  });

  test('links stay in the language unless they name another', () => {
    const links = addresses(site.page('de/index.html'), 'main a');
    assert.deepEqual(links, ['guide.html#install', 'late.html', 'guide.html', '../fa/index.html']);
  });

  test('images, styles and scripts are shared, unless a language has its own', () => {
    const $ = site.page('de/index.html');
    assert.deepEqual(addresses($, 'main img'), ['../plan.svg', 'own.svg']);
    assert.deepEqual(
      $('main img')
        .map((_, one) => one.attribs.width)
        .get(),
      ['5', '7'],
    );
    assert.ok(addresses($, 'link[rel=stylesheet], script[src]').every((url) => url.startsWith('../_composer/')));
    assert.ok(!site.has('de/plan.svg'));
  });

  test("the original's heading ids lead to the translated headings", () => {
    assert.equal(site.page('de/guide.html')('#install').closest('h2').text(), 'Einrichten');
  });

  test('an untranslated page shows the original in its own language, within the frame of the other', () => {
    const $ = site.page('fa/late.html');
    assert.deepEqual([$('html').attr('lang'), $('main').attr('lang'), $('main').attr('dir')], ['fa', 'en', 'ltr']);
    assert.equal($('.edition-banner').text(), 'این صفحه هنوز ترجمه نشده است.');
    assert.match($('main').text(), /Note\s+Gasket/);
    assert.deepEqual(addresses($, 'main a'), ['guide.html#install']);
    assert.equal(site.page('de/guide.html')('.edition-banner').length, 0);
  });

  test('a translation that is a draft leaves the original in its place', () => {
    assert.equal(site.page('de/soon.html')('h1').text(), 'Soon');
  });

  test('search engines are told of translations, and sent from an untranslated page to the original', () => {
    const alternates = (path: string) => addresses(site.page(path), 'link[hreflang]');
    assert.deepEqual(alternates('guide.html'), [
      'https://example.org/x/guide.html',
      'https://example.org/x/de/guide.html',
    ]);
    assert.deepEqual([alternates('late.html'), alternates('fa/guide.html')], [[], []]);
    const canonical = (path: string) => addresses(site.page(path), 'link[rel=canonical]')[0];
    assert.equal(canonical('de/late.html'), 'https://example.org/x/late.html');
    assert.equal(canonical('de/guide.html'), 'https://example.org/x/de/guide.html');
    assert.match(site.read('sitemap.xml'), /x\/de\/guide\.html/);
    assert.doesNotMatch(site.read('sitemap.xml'), /(?:de|fa)\/late/);
    assert.ok(!site.has('de/sitemap.xml') && !site.has('de/robots.txt'));
  });

  test('the switcher names each language in its own words, and keeps the page or else goes home', () => {
    const $ = site.page('de/guide.html');
    assert.deepEqual(
      $('.switcher a')
        .map((_, one) => $(one).text())
        .get(),
      ['English', 'Deutsch', 'فارسی'],
    );
    assert.deepEqual(addresses($, '.switcher a'), ['../guide.html', '../de/guide.html', '../fa/guide.html']);
    assert.equal(addresses(site.page('de/extra.html'), '.switcher a')[0], '../index.html');
  });

  test('each language has its own feed, whose images are where they are published', () => {
    assert.match(site.read('fa/feed.xml'), /example\.org\/x\/fa\/late\.html[\s\S]*example\.org\/x\/own\.svg/);
  });

  test('an old address belongs to every language, or to the one that names it', () => {
    const rules = site.read('_redirects').trim().split('\n');
    assert.deepEqual(rules, [
      '/de/alt.html /de/guide.html 301',
      '/de/frueher.html /de/guide.html 301',
      '/de/old.html /de/guide.html 301',
      '/fa/old.html /fa/guide.html 301',
      '/old.html /guide.html 301',
    ]);
  });

  test('`composer config` shows the settings that a translation gets', async () => {
    const { stdout } = await site.run('config', 'docs/de/guide.md');
    assert.match(stdout, /^brand\b.*Pumpen.*\.composer\.yml:5/m);
  });

  test('a book is made of one language', async () => {
    const { status, stderr } = await site.run('export', '--lang', 'de', '-o', 'de.epub');
    assert.equal(status, 0, stderr);
    const files = Object.values(unzipSync(readFileSync(join(site.dir, 'de.epub'))));
    const text = files.map((bytes) => strFromU8(bytes)).join('');
    assert.match(text, /Einrichten/);
    assert.doesNotMatch(text, />Install</);
    assert.match((await site.run('export', '--lang', 'fr')).stderr, /no language "fr"\n.*it has en, de, fa/);
  });
});

test('the original may stand in its own folder, or have a suffix, and the site is the same', async () => {
  const shared = { '.composer.yml': 'languages: [en, pt-BR]\nurls: pretty', 'docs/a.svg': svg(5) };
  const home = `# Home\n\n[B](b/c.md) ![](/a.svg)\n\n${directive('include _part.md')}`;
  const layouts = [
    ['en/README.md', 'en/b/c.md', 'en/_part.md', 'pt_BR/README.md', 'pt_BR/_part.md'],
    ['README.en.md', 'b/c.en.md', '_part.en.md', 'README.pt-BR.md', '_part.pt-BR.md'],
  ];
  const texts = [home, '# C\n\n[Home](../README.md)', 'Part', home, 'Parte'];
  const [inFolders, bySuffix] = await Promise.all(
    layouts.map((paths) =>
      built({ ...shared, ...Object.fromEntries(paths.map((path, index) => [`docs/${path}`, texts[index] ?? ''])) }),
    ),
  );
  assert.ok(inFolders && bySuffix);
  assert.match(inFolders.page('pt-BR/index.html')('main').text(), /Parte/);
  assert.deepEqual(addresses(inFolders.page('pt-BR/b/c/index.html'), 'main a'), ['../../']);
  assert.deepEqual(snapshot(inFolders.output), snapshot(bySuffix.output));
});

test('a link to a heading that a translation lacks comes near it, and only a translator is warned', async () => {
  const site = await attempted({
    '.composer.yml': 'languages: [en, de]',
    'index.md': '[Deep](a.md#deep)',
    'a.md': '# A\n\n## One\n\n### Deep\n\n## Two',
    'de/a.md': '# A\n\n## Eins\n\n## Zwei\n\n[x](#two) [y](#deep)',
  });
  assert.equal(site.page('de/a.html')('#deep').closest('h2').text(), 'Eins');
  assert.match(site.stderr, /index\.md:1:\d+: notice: links of untranslated pages miss their heading in "de"/);
  assert.deepEqual(site.stderr.match(/.*warning.*/g), ['de/a.md:7:11: warning: no anchor "#deep" on this page']);
});

test('a wrong language is an error with its line and fix, and the output stays whole', async () => {
  const site = await built({ 'index.md': '# Home' });
  const before = snapshot(site.output);
  site.write({ '.composer.yml': 'languages:\n  - en\n  - pt_BR\n  - german\n  - jp\n  - xq\n  - EN' });
  const { status, stderr } = await site.run('build');
  assert.equal(status, 1);
  assert.match(stderr, /yml:3:5: error: "pt_BR" is not a language tag[\s\S]*?hint: write pt-BR/);
  assert.match(stderr, /yml:4:5: error: "german" is not a language tag[\s\S]*?hint: write a tag such as de/);
  assert.match(stderr, /yml:5:5: error: no language has the tag "jp"[\s\S]*?hint: write ja/);
  assert.match(stderr, /yml:6:5: error: no language has the tag "xq"/);
  assert.match(stderr, /yml:7:5: error: the language "EN" is given twice/);
  assert.deepEqual(snapshot(site.output), before);
});

test('a page cannot take the folder of a language', async () => {
  const { stderr } = await attempted({ '.composer.yml': 'urls: pretty\nlanguages: [en, it]', 'it.md': '# IT' });
  assert.match(stderr, /yml:2:\d+: error: the language "it" and "it\.md" both need the folder "it"/);
});

test('a check counts the translations of each language, names the stale ones, and passes', async () => {
  const site = new Project({ '.composer.yml': 'languages: [en, de, ja]' });
  commit(site, { 'index.md': 'A', 'b.md': 'B', 'c.md': 'C', 'de/index.md': 'A', 'b.de.md': 'B' });
  commit(site, { 'index.md': 'A2', 'b.md': 'B2', 'b.de.md': 'B2' }, { date: '2031-02-01T00:00:00Z' });
  const { status, stdout } = await site.run('check', '--format', 'json');
  const notices: { message: string; subjects?: string[] }[] = JSON.parse(stdout).notices;
  assert.equal(status, 0);
  assert.deepEqual(
    notices.map(({ message, subjects = [] }) => [message, ...subjects].join(': ')),
    [
      'pages in de: 2 translated, 1 missing, 1 older than the original',
      'pages in ja: 0 translated, 3 missing, 0 older than the original',
      'stale translations in de: de/index.md',
    ],
  );
});
