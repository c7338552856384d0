import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attributes, texts } from '../support/html.ts';
import { attempted, built, page } from '../support/site.ts';

const site = await built({
  '.composer.yml': `tree:
  - index.md
  - Guide:
      - _: guide/index.md
      - Set up: guide/install.md
      - guide/*.md
      - guide/last.md
  - Extras:
      - guide/install.md
      - plan.md
      - Tools: guide/install.md#tools
      - Map: _library/sitemap.html
  - reference/
  - Source: https://example.org/?a=1&b=2
`,
  'docs/index.md': '# Home',
  'docs/plan.md': page('draft: true'),
  'docs/unnamed.md': '',
  'docs/guide/index.md': '# The guide',
  'docs/guide/install.md': '# Installing\n\n## Tools',
  'docs/guide/last.md': '',
  'docs/guide/step10.md': '',
  'docs/guide/step2.md': '',
  'docs/guide/notes/aside.md': '',
  'docs/reference/api.md': '',
});

test('the tree shows pages, sections, globs, folders and addresses in the given order', () => {
  const $ = site.page();
  const labels = 'Home,Guide,Set up,Step2,Step10,Last,Extras,Installing,Tools,Map,Reference,Api,Source';
  assert.deepEqual(texts($, '.tree a'), labels.split(','));
  assert.deepEqual(attributes($, '.tree a').slice(-5), [
    'guide/install.html#tools',
    '_library/sitemap.html',
    'reference/index.html',
    'reference/api.html',
    'https://example.org/?a=1&b=2',
  ]);
});

test('a page that is named twice belongs to its first place', () => {
  const $ = site.page('guide/install.html');
  assert.deepEqual(texts($, '.tree [aria-current]'), ['Set up']);
  assert.deepEqual(texts($, '.breadcrumbs li'), ['Home', 'Guide', 'Set up']);
  assert.deepEqual(attributes($, '.pager a'), ['index.html', 'step2.html']);
  assert.deepEqual(attributes(site.page('guide/last.html'), '.pager [rel=next]'), ['../reference/index.html']);
});

test('the site map and llms.txt follow the tree, and end with the pages that it does not name', () => {
  const order = ['Home', 'The guide', 'Installing', 'Step2', 'Step10', 'Last', 'Api', 'Unnamed', 'Aside'];
  assert.deepEqual(
    site
      .read('llms.txt')
      .match(/(?<=^- \[)[^\]]+/gm)
      ?.slice(0, 7),
    order.slice(0, 7),
  );
  assert.deepEqual(texts(site.page('_library/sitemap.html'), '.site-map a'), order);
});

test('a page that is not named stands below the nearest folder that is', () => {
  assert.deepEqual(texts(site.page('guide/notes/aside.html'), '.breadcrumbs li'), ['Home', 'Guide', 'Aside']);
});

test('a large section stays whole, and a huge one shows the neighbours and leads to the site map', async () => {
  const pages = (folder: string, length: number) =>
    Array.from({ length }, (_, index) => [`${folder}/p${index}.md`, '']);
  const large = await built({
    '.composer.yml': 'tree: [{ Large: a/*.md }, { Huge: b/*.md }]',
    ...Object.fromEntries([...pages('a', 40), ...pages('b', 151)]),
  });
  assert.equal(large.page('a/p0.html')('.tree details a').length, 40);
  const $ = large.page('b/p70.html');
  assert.equal($('.tree details a').length, 32);
  assert.deepEqual(attributes($, '.tree-more a'), ['../_library/sitemap.html']);
});

test('what the tree names and the site lacks is reported at its line, and left out', async () => {
  const project = await attempted({
    '.composer.yml': 'tree:\n  - index.md\n  - Gone:\n    - instal.md\n  - nowhere/\n  - old/*.md\n',
    'index.md': '# Home',
    'install.md': '',
  });
  assert.equal(project.status, 0);
  assert.match(project.stderr, /\.composer\.yml:4.*no page "instal\.md".*did you mean "install\.md"/s);
  assert.match(project.stderr, /\.composer\.yml:5.*no page "nowhere\/"/);
  assert.match(project.stderr, /match no page.*old\/\*\.md/s);
  assert.ok(!texts(project.page(), '.tree li').includes('Gone'));
});

test('a list of links gives parts, prefix and suffix chapters, drafts and numbers, and is no page', async () => {
  const book = await built({
    '.composer.yml': 'source: src\ntree: SUMMARY.md\nnavigation.numbers: true',
    'src/SUMMARY.md': `# Summary

[Preface](preface.md)

# Basics

- [The \`pump\` *type*](./one.md)
  <!-- - [Old](old.md) -->
  - [Seals](my%20seals.md)
  - [Valves]()

# More

- [Two](two.md)

[Thanks](thanks.md)
`,
    ...Object.fromEntries(['preface', 'one', 'my seals', 'two', 'thanks'].map((name) => [`src/${name}.md`, ''])),
  });
  const $ = book.page('one.html');
  assert.deepEqual(texts($, '.tree a'), ['Preface', '1. The pump type', '1.1. Seals', '2. Two', 'Thanks']);
  assert.deepEqual(texts($, '.tree-label'), ['Basics', '1.2. Valves', 'More']);
  assert.deepEqual(texts($, '.tree > ul > li > a'), ['Preface', 'Thanks']);
  assert.ok(!book.has('SUMMARY.html'));
});

test('a docsify sidebar has sections without links and addresses without endings', async () => {
  const project = await built({
    '.composer.yml': 'tree: _sidebar.md',
    'docs/_sidebar.md': '* [Start](/)\n* **Using**\n\n  * [Guide](guide/)\n  * [Pumps](/guide/pumps "All pumps")\n',
    'docs/README.md': '',
    'docs/guide/README.md': '',
    'docs/guide/pumps.md': '',
  });
  assert.deepEqual(texts(project.page('guide/pumps.html'), '.tree a'), ['Start', 'Using', 'Guide', 'Pumps']);
  assert.deepEqual(attributes(project.page('guide/index.html'), '.pager a'), ['../index.html', 'pumps.html']);
});

test('sidebars.json names pages by their ids, in long and short forms', async () => {
  const docs = [
    'intro',
    { type: 'category', label: 'Use', link: { type: 'doc', id: 'use/start' }, items: ['use/second', 'use/lost'] },
    { Rest: [{ type: 'autogenerated', dirName: 'rest' }] },
    { type: 'link', label: 'Chat', href: 'https://example.org/' },
    { type: 'html', value: '<hr>' },
  ];
  const project = await attempted({
    '.composer.yml': 'tree: website/sidebars.json',
    'website/sidebars.json': JSON.stringify({ docs }, null, '\t'),
    'docs/index.md': page('id: intro\ntitle: Hello'),
    'docs/01-use/01-start.md': '',
    'docs/01-use/b.md': page('id: second\nsidebar_label: Next'),
    'docs/rest/z.md': '',
  });
  assert.deepEqual(texts(project.page(), '.tree a'), ['Hello', 'Use', 'Next', 'Rest', 'Z', 'Chat']);
  assert.match(project.stderr, /website\/sidebars\.json:13.*no page has the id "use\/lost"/);
  assert.match(project.stderr, /sidebar items of these types are left out.*html/s);
});

test('a tree file that is missing or out of bounds is an error at the setting', async () => {
  for (const [name, cause] of [
    ['SUMMARY.md', 'does not exist'],
    ['../SUMMARY.md', 'is outside the project'],
  ]) {
    const { status, stderr } = await attempted({ '.composer.yml': `\ntree: ${name}`, 'index.md': '' });
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`\\.composer\\.yml:2.*${cause}`));
  }
});
