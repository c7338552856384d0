import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { hosted, visit } from '../support/browser.ts';
import { PNG } from '../support/pdf.ts';
import { attempted, built, directive, page } from '../support/site.ts';

test('a hero has a title, buttons from its links and a picture, and a landing page has nothing around it', async () => {
  const text = `${directive('hero-begin')}\n# Pumps\n\nA [lead](a.md) here.\n\n[Start](a.md) · [More](a.md)\n\n![A pump](a.png)\n\n${directive('hero-end')}\n[After](a.md)`;
  const $ = (
    await built({ 'index.md': page('composer: { preset: landing }', text), 'a.md': '# A', 'a.png': PNG })
  ).page();
  assert.deepEqual(
    $('main .btn')
      .toArray()
      .map(({ attribs }) => attribs.class),
    ['btn btn-primary', 'btn btn-outline-secondary'],
  );
  assert.deepEqual([$('title').text(), $('h1').length, $('.hero-image img').length], ['Pumps', 1, 1]);
  assert.equal($('.pager, .side-right, .side-left:not(.d-lg-none)').length, 0);
});

test('a tab that holds one page has no left column', async () => {
  const site = await built({
    '.composer.yml': 'navigation.tabs: true',
    'index.md': '# Home',
    'a.md': '# A',
    'b/c.md': '# C',
  });
  assert.deepEqual(
    ['a.html', 'b/c.html'].map((path) => site.page(path)('.side-left').hasClass('d-lg-none')),
    [true, false],
  );
});

test('the file that "head" names is in each head, and an edit to it is followed', async () => {
  const site = await built({
    '.composer.yml': 'head: head.html',
    'head.html': '<meta name="x" content="1">',
    'docs/index.md': '# A',
  });
  site.write({ 'head.html': '<meta name="x" content="2">' });
  await site.run('build');
  assert.equal(site.page()('head meta[name=x]').attr('content'), '2');
  assert.match(
    (await attempted({ '.composer.yml': '\nhead: gone.html', 'index.md': '' })).stderr,
    /\.composer\.yml:2.*"gone\.html" does not exist/,
  );
});

test("a shared link has the page's picture, or else the site's", async () => {
  const site = await built({
    '.composer.yml': 'url: https://example.org/docs/\nimage: all.png',
    'all.png': PNG,
    'docs/index.md': '# A',
    'docs/a/b.md': page('image: own.png'),
    'docs/a/own.png': PNG,
  });
  const imageOf = (path) => site.page(path)('meta[property="og:image"]').attr('content') ?? '';
  assert.equal(imageOf('a/b.html'), 'https://example.org/docs/a/own.png');
  assert.ok(site.has(imageOf('index.html').replace('https://example.org/docs/', '')));
});

test('a card is drawn for each page, and again only when what it shows changes', async () => {
  const site = await built({
    '.composer.yml': 'url: https://example.org/\nsocial.cards: true',
    'index.md': '# A & <b>\n\nLead.',
    'b.md': '# B',
  });
  assert.equal(
    site.page()('meta[property="og:image"]').attr('content'),
    'https://example.org/_composer/cards/index.png',
  );
  const [home, other] = ['index', 'b'].map((name) => join(site.output, `_composer/cards/${name}.png`));
  const { width, height } = await sharp(home).metadata();
  assert.deepEqual([width, height], [1200, 630]);
  const before = [statSync(home).mtimeMs, site.read('_composer/cards/b.png')];
  site.write({ 'b.md': '# Another title' });
  await site.run('build');
  assert.equal(statSync(home).mtimeMs, before[0]);
  assert.notEqual(site.read('_composer/cards/b.png'), before[1], other);
  assert.match(
    (await attempted({ '.composer.yml': 'social.cards: true', 'index.md': '' })).stderr,
    /no cards are drawn without "url"/,
  );
});

test('an announcement stays closed until its text changes', async () => {
  const site = await built({ '.composer.yml': 'announcement: See **[A](a.md)**', 'index.md': '# Home', 'a.md': '# A' });
  const { page: tab } = await visit(await hosted(site.output));
  await tab.click('.announcement a');
  await tab.click('.announcement-close');
  await tab.reload();
  assert.equal(await tab.isVisible('.announcement'), false);
  site.write({ '.composer.yml': 'announcement: Other words' });
  await site.run('build');
  await tab.reload();
  assert.equal(await tab.isVisible('.announcement'), true);
});
