import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { built, Project, page, snapshot } from '../support/site.ts';

const WORDS = 'Fill the casing with water before the first start, and open the vent until no air comes out. ';
const html = (title, body) =>
  `<html><head><title>${title}</title></head><body><nav id="menu">Menu</nav><article><h1>${title}</h1>${body}</article></body></html>`;
const OLD = {
  'index.html': html('Home', ''),
  'kept/index.html': html('Kept', `<h2 id="first">First</h2><h2 id="gone">Gone</h2><p>${WORDS.repeat(9)}</p>`),
  'priming.html': html('Priming', `<p>${WORDS}</p>`),
};
const NEW = {
  '.composer.yml': 'urls: pretty',
  'index.md': '# Home',
  'kept.md': '# Kept\n\n## First',
  'guide/prime.md': `# Priming\n\n${WORDS}`,
  'plan.md': '# Plan',
};

test('lost addresses and anchors are warnings, and lost words and new pages are notices', async () => {
  const [old, site] = [new Project(OLD), new Project(NEW)];
  const { status, stdout, stderr } = await site.run('check', '--against', old.dir);
  assert.equal(status, 1);
  assert.match(stderr, /warning.*priming\.html.*guide\/prime/s);
  assert.match(stderr, /warning.*gone/);
  assert.match(stderr, /notice.*words/);
  assert.match(stderr, /notice.*plan/);
  assert.doesNotMatch(stderr, /menu/);
  assert.match(stdout, /Kept 66\.6% of addresses \(2 of 3\)/);
  assert.deepEqual(Object.keys(snapshot(old.dir)), Object.keys(OLD));

  site.write({ '.composer.yml': `urls: pretty\n${/^redirects:\n(?: .*\n)+/m.exec(stdout)?.[0]}` });
  const { kept } = JSON.parse((await site.run('check', '--against', old.dir, '--format', 'json')).stdout);
  assert.deepEqual(kept.addresses, [3, 3]);
});

test('a site with a blog and languages has all of its own earlier output, and of its sitemap', async () => {
  const site = await built({
    '.composer.yml': 'url: https://example.org/docs/\nblog: news\nlanguages: [en, de]',
    'index.md': '# A',
    'index.de.md': '# B',
    'news/a.md': page('date: 2020-01-02\ncategories: [c]'),
  });
  for (const old of [site.output, join(site.output, 'sitemap.xml')]) {
    const { status, stdout, stderr } = await site.run('check', '--against', old);
    assert.equal(status, 0, stderr);
    assert.match(stdout, /Kept 100% of addresses/);
  }
});

test('an old site that is missing, empty or no site is an error', async () => {
  const site = new Project(NEW);
  for (const old of ['nowhere', new Project().dir, join(site.dir, 'index.md')]) {
    const { status, stderr } = await site.run('check', '--against', old);
    assert.notEqual(status, 0);
    assert.match(stderr, /error/);
  }
});
