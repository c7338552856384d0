import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { commit } from '../support/git.ts';
import { builtFrom, treeOf } from '../support/mkdocs.ts';
import { PNG } from '../support/pdf.ts';
import { attempted, built, Project, page, snapshot } from '../support/site.ts';

const post = (day, more = '', text = 'Opening.\n\n<!-- more -->\n\nRest.') =>
  page(`title: Day ${day}\ndate: 2020-01-${String(day).padStart(2, '0')}\n${more}`, text);
const BLOG = { '.composer.yml': 'blog: news', 'index.md': '# Home', 'news/index.md': '# News\n\nWhat is new.' };
const titles = (site, path) =>
  site
    .page(path)('.post > h2')
    .toArray()
    .map((one) => site.page(path)(one).text());

const site = await built({
  ...BLOG,
  ...Object.fromEntries(Array.from({ length: 11 }, (_, day) => [`news/p${day + 2}.md`, post(day + 2)])),
  'news/p1.md': post(1, 'pin: true\nauthors: [works]\ncategories: [C++, C#]\nimage: cover.png'),
  'news/cover.png': PNG,
  'news/face.png': PNG,
  'news/.authors.yml': 'authors:\n  works: { name: The <Works>, avatar: face.png }',
  'news/about.md': '# About',
});

test('the index has its own text, then pinned and newest posts, and further pages', () => {
  assert.match(site.page('news/index.html')('main').text(), /What is new\..*Opening\./s);
  assert.doesNotMatch(site.page('news/index.html')('main').text(), /Rest\./);
  assert.deepEqual(titles(site, 'news/index.html').slice(0, 3), ['Day 1', 'Day 12', 'Day 11']);
  assert.deepEqual(titles(site, 'news/page/2/index.html'), ['Day 3', 'Day 2']);
  assert.equal(site.page('news/index.html')('.post-picture').attr('src'), 'cover.png');
});

test('a post shows its facts once, and leads to its neighbours in time', () => {
  const $ = site.page('news/p1.html');
  assert.equal($('h1 + .byline').text().trim().replace(/\s+/g, ' '), 'The <Works> January 1, 2020 1 min read C++ C#');
  assert.equal($('.byline img').attr('src'), 'face.png');
  assert.deepEqual(
    site
      .page('news/p5.html')('.pager a')
      .toArray()
      .map(({ attribs }) => attribs.href),
    ['p6.html', 'p4.html'],
  );
});

test('years, categories and authors are in the tree, and posts are not', () => {
  assert.deepEqual(treeOf(site), [
    'Home',
    'News',
    '>About',
    '>Archive',
    '>>2020',
    '>Categories',
    '>>C#',
    '>>C++',
    '>Authors',
    '>>The <Works>',
  ]);
  for (const path of ['category/c', 'category/c-2', 'author/works'])
    assert.deepEqual(titles(site, `news/${path}/index.html`), ['Day 1']);
});

test('a blog has a feed that readers can see', () => {
  assert.equal(site.page('news/index.html')('.posts-feed a').attr('href'), 'feed.xml');
  assert.equal(site.read('news/feed.xml').match(/<entry>/g)?.length, 12);
});

test('a bad date and an unknown author are warnings, and the post is still listed', async () => {
  const faulty = await attempted({
    ...BLOG,
    'news/.authors.yml': 'works: { name: W }',
    'news/a.md': page('date: soon\nauthors: [work]'),
  });
  assert.match(
    faulty.stderr,
    /news\/a\.md:2.*warning: the date "soon".*news\/a\.md:3.*unknown author "work".*did you mean "works"/s,
  );
  assert.deepEqual(titles(faulty, 'news/index.html'), ['A']);
});

test('a post of the future is in no output until its day, with no file changed', async () => {
  const early = await attempted({
    ...BLOG,
    'news/a.md': page('date: 2999-01-02T15:00\ncategories: [zebra]', '![zebra](zebra.png)'),
    'news/zebra.png': PNG,
  });
  assert.match(early.stderr, /notice: pages that are dated in the future are drafts/);
  assert.doesNotMatch(JSON.stringify(snapshot(early.output)), /zebra/);
  const clock = mock.method(Date, 'now', () => Date.parse('2999-01-02T00:01Z'));
  await early.run('build').finally(() => clock.mock.restore());
  assert.ok(early.has('news/a.html'));
});

test('an edit to a post reaches its lists and its feed', async () => {
  const edited = await built({ ...BLOG, 'news/a.md': post(1, '', 'Before.') });
  edited.write({ 'news/a.md': post(1, '', 'After.') });
  await edited.run('build');
  for (const path of ['news/index.html', 'news/archive/2020/index.html', 'news/feed.xml'])
    assert.match(edited.read(path), /After\./);
});

test('a blog with no index gets one, and may date its posts by name', async () => {
  const bare = await built({
    '.composer.yml': 'blog: news',
    'index.md': '# Home',
    'news/2020-01-02-first.md': '# First',
  });
  assert.deepEqual(treeOf(bare), ['Home', 'News', '>Archive', '>>2020']);
  assert.deepEqual(titles(bare, 'news/index.html'), ['First']);
});

test('each language and version has its own, and a post leads to its translation', async () => {
  const both = new Project();
  commit(
    both,
    {
      ...BLOG,
      '.composer.yml': 'blog: news\nlanguages: [en, de]',
      'news/a.md': post(1),
      'news/a.de.md': page('title: Tag 1\ndate: 2020-01-01'),
    },
    { tag: 'v1' },
  );
  both.write({
    '.composer.yml': 'blog: news\nlanguages: [en, de]\nversions: { "2": ., "1": v1 }',
    'news/b.md': post(2),
  });
  assert.equal((await both.run('build', '--strict')).status, 0);
  assert.deepEqual(titles(both, 'de/news/index.html'), ['Day 2', 'Tag 1']);
  assert.deepEqual(titles(both, '1/de/news/index.html'), ['Tag 1']);
  assert.match(both.page('de/news/a.html')('.byline').text(), /1\. Januar 2020/);
  assert.equal(both.page('news/a.html')('.switchers a[hreflang=de]').attr('href'), '../de/news/a.html');
});

test('a book has no chapters for the lists of a blog', async () => {
  assert.equal((await site.run('export', '-o', 'book.epub')).status, 0);
  const { unzipSync, strFromU8 } = await import('fflate');
  const parts = Object.values(unzipSync(Buffer.from(snapshot(site.dir)['book.epub'], 'latin1')));
  assert.doesNotMatch(parts.map((part) => strFromU8(part)).join(), /Archive|Categories/);
});

test("Material's blogs keep their addresses", async () => {
  const material = await builtFrom({
    'mkdocs.yml': `site_name: S
plugins:
  - blog: { pagination_per_page: 1, authors_profiles: true, draft_if_future_date: true }
  - blog: { blog_dir: Tips, post_url_format: "{categories}/{slug}", post_slugify_separator: _, archive: false }`,
    'docs/index.md': '# Home',
    'docs/blog/index.md': '# Blog',
    'docs/blog/posts/a.md': page(
      'date: { created: 2020-01-02 }\nauthors: [works]\ncategories: [Big News]',
      '# A &mdash; [b](https://x.org)\n\n![x](a/x.png)',
    ),
    'docs/blog/posts/a/x.png': PNG,
    'docs/blog/posts/b.md': post(3, 'categories: [Big News]'),
    'docs/blog/posts/c.md': page('date: 2999-01-01', '# Later'),
    'docs/Tips/index.md': '# Tips',
    'docs/Tips/posts/t.md': page('date: 2999-01-01\ncategories: [Seals]', '# One tip'),
  });
  const pages = [
    'blog/2020/01/02/a-mdash-bhttpsxorg',
    'blog/page/2',
    'blog/archive/2020/page/2',
    'blog/category/big-news/page/2',
    'blog/author/works',
    'Tips/seals/one_tip',
  ];
  for (const path of [...pages.map((one) => `${one}/index.html`), 'blog/a/x.png']) assert.ok(material.has(path), path);
  for (const path of ['blog/2999', 'Tips/archive']) assert.equal(material.has(path), false, path);
});
