import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attributes, texts } from '../../../support/html.ts';
import { builtFrom, docs, treeOf } from '../../../support/mkdocs.ts';
import { page } from '../../../support/site.ts';

const site = await builtFrom({
  'mkdocs.yml': `INHERIT: empty.yml
site_name: Nuts &amp; bolts
copyright: "Made
by us"
theme:
  name: material
  features: [
  navigation.footer
  ]
extra:
  size: M8
  social: [{icon: own/logo, link: 'https://example.org/'}]
extra_javascript: [highlight.min.js, colour.js]
nav:
  - index.md
  - Thread sizes: sizes.md
  - Short: titled.md
  - Guide: guide/
  - Deutsch: /de/
  - Code: reference/
  - ... | regex=^x
markdown_extensions:
  - toc: {toc_depth: 2-4}
  - smarty: {smart_quotes: false}
  - mdx_gh_links: {user: acme, repo: nuts}
plugins:
  - markdownextradata
  - gen-files
  - literate-nav: {nav_file: README.md, implicit_index: true}
  - redirects:
      redirect_maps: {guide.md: guide/README.md, old.md: sizes.md, old/index.md: titled.md}
`,
  'empty.yml': '',
  ...docs('index.md', 'titled.md', 'guide/a.md'),
  'docs/guide/README.md': '# All guides\n\n- [First](a.md)',
  'docs/sizes.md': page('hide: [navigation]', '## Metric\n\n"{{ size }}" #12'),
  'docs/deep.md': '# 1\n## 2\n### 3\n#### 4\n##### 5',
  'docs/colour.js': 'hljs.highlightAll();',
});
const sizes = site.page('sizes/index.html');

test('an empty parent, loosely indented YAML and a link to the rest of the host raise no warning', () => {
  assert.doesNotMatch(site.stderr, /warning:/);
  assert.match(sizes('footer').text(), /Made by us/);
  assert.equal(sizes('nav.tree a[href="/de/"]').length, 1);
});

test('pages that a script or a regular expression would add are named in the notice', () => {
  assert.match(site.stderr, /not carried over: .*the pages of regex=\^x/);
  assert.match(site.stderr, /patterns in the tree match no page: reference\/\*\*/);
});

test('the contents go as deep as toc_depth', () => {
  assert.deepEqual(texts(site.page('deep/index.html'), '.contents-side a'), ['2', '3', '4']);
});

test("the site's name is HTML", () => {
  assert.deepEqual(texts(sizes, '.brand'), ['Nuts & bolts']);
});

test('a page with no title of its own is headed by its label', () => {
  assert.deepEqual(texts(sizes, 'main h1, main h2'), ['Thread sizes', 'Metric']);
  assert.deepEqual(texts(site.page('titled/index.html'), 'main h1'), ['titled']);
});

test('a redirect yields to a page or an earlier redirect at its address', () => {
  assert.deepEqual(texts(site.page('guide/index.html'), 'main h1'), ['All guides']);
  assert.match(site.read('old/index.html'), /url=\.\.\/sizes\//);
});

test('with implicit_index the page that holds the list comes first', () => {
  assert.deepEqual(treeOf(site).slice(3, 6), ['Guide', '>All guides', '>First']);
});

test('values, issue links and straight quotes follow the lesser-known extensions', () => {
  assert.deepEqual(texts(sizes, 'main p'), ['"M8" #12']);
  assert.deepEqual(attributes(sizes, 'main p a'), ['https://github.com/acme/nuts/issues/12']);
});

test('a page that hides the navigation keeps it as a drawer', () => {
  assert.equal(sizes('.opens-left, .side-left.d-lg-none[popover] nav.tree').length, 2);
});

test("a social link with an icon of the theme's own gets a plain one", () => {
  assert.equal(sizes('footer a[href="https://example.org/"] svg').length, 1);
});

test('scripts that would colour the code again are left out', () => {
  assert.equal(sizes('script[src*="highlight"], script[src*="colour"]').length, 0);
  assert.match(site.stderr, /not carried over: .*the script colour\.js/);
});
