import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fence, inDialect } from '../support/dialect.ts';
import { attributes, texts } from '../support/html.ts';
import { page } from '../support/site.ts';

const HOME = `layout: home
hero:
  name: Pump
  text: Moves water
  actions:
    - text: Start
      link: /ids
    - theme: alt
      text: Lost
      link: /nowhere
  image:
    light: /logo.svg
features:
  - title: Quiet *
    details: Under <b>40</b> dB
    link: ./code`;

const site = await inDialect('vitepress', {
  'docs/index.md': page(HOME, 'More.'),
  'docs/twoslash.md': fence('ts twoslash', 'let a;', '// ---cut---', '// @errors: 1', '// @ts-ignore', 'a;', '// ^?'),
  'docs/public/logo.svg': '<svg/>',
  'docs/snippets/a.js':
    'one\n  // #region mid\n  two\n  // #region inner\n  three\n  // #endregion\n  // #endregion mid\nfour\n',
  'docs/parts/_basics.md': page(
    'title: Not shown',
    '## First\n\n[Home](../index.md)\n\n### Deeper\n\n## Second\n\nLast.',
  ),
  'docs/ids.md': '# Ids <Badge type="warning" text="<beta>" />\n\n## 2. Café, to_go?\n\n## Party :tada:\n',
  'docs/snippets.md': [
    '<<< @/snippets/a.js#mid{2}\n',
    '::: code-group\n\n<<< ./snippets/a.js#inner\n\n<<< @/snippets/a.js#inner{ts} [Typed]\n\n:::\n',
    fence('md', '<<< @/snippets/a.js'),
    fence('js', '<!--@include: @/snippets/a.js{8,}-->'),
  ].join('\n'),
  'docs/whole.md': '# Whole\n\n<!--@include: ./parts/_basics.md-->\n',
  'docs/section.md': '# Section\n\n<!-- @include: ./parts/_basics.md#first -->\n',
  'docs/code.md': fence(
    'js',
    'a // [!code --]',
    'b // [!code ++]',
    '// [!code highlight:2]',
    'c',
    'd',
    'e // why [!code word:e]',
  ),
  'docs/vue.md': page(
    'title: Vue\nowner:\n  name: "*Ann*"',
    [
      '<script setup>\nimport Demo from "./Demo.vue"\n</script>\n',
      '<ClientOnly>\n  <Demo :size="a > b" @click="go">\n    <template #body>\n      Some **text**.\n    </template>\n  </Demo>\n</ClientOnly>\n',
      'By {{ $frontmatter.owner.name }}.\n',
      '::: details Open me {open}\nIn.\n:::\n',
    ].join('\n'),
  ),
});

test('the home page is made from hero and features', () => {
  const $ = site.page();
  assert.deepEqual(texts($, '.prose h1, .hero .btn'), ['Pump', 'Start', 'Lost']);
  assert.equal($('.hero .btn-primary').attr('href'), 'ids.html');
  assert.equal($('.hero img').attr('src'), 'public/logo.svg');
  assert.deepEqual(texts($, '.cards li'), ['Quiet * Under 40 dB']);
  assert.deepEqual(attributes($, '.cards a'), ['code.html']);
});

test('a broken link in the hero is reported at its line', () => {
  assert.deepEqual(site.warnings, ['docs/index.md:11: no page "/nowhere"']);
});

test("headings have VitePress's ids, and a badge is no part of id or title", () => {
  const $ = site.page('ids.html');
  assert.deepEqual(attributes($, '.prose :is(h1, h2)', 'id'), ['ids', '_2-cafe-to-go', 'party']);
  assert.equal($('#2-café-to_go').length, 1);
  assert.deepEqual(texts($, 'title, .prose .badge'), ['Ids', '<beta>']);
});

test('a file, or a region of it, is shown as code, but not from within code', () => {
  assert.deepEqual(site.code('snippets.html'), [
    'two\nthree\n',
    'three\n',
    'three\n',
    '<<< @/snippets/a.js\n',
    'four\n',
  ]);
  const $ = site.page('snippets.html');
  assert.deepEqual(texts($, '.prose mark'), ['three']);
  assert.match($('.prose .tabs').text(), /a\.js.*Typed/s);
});

test('included Markdown loses its front matter, keeps its links, and can be one section', () => {
  assert.deepEqual(texts(site.page('whole.html'), '.prose :is(h2, h3, p)'), [
    'First',
    'Home',
    'Deeper',
    'Second',
    'Last.',
  ]);
  assert.deepEqual(attributes(site.page('whole.html'), '.prose p a'), ['index.html']);
  assert.deepEqual(texts(site.page('section.html'), '.prose :is(h2, h3, p)'), ['Home', 'Deeper']);
});

test('[!code] comments mark their lines and go', () => {
  const $ = site.page('code.html');
  assert.deepEqual(site.code('code.html'), ['a\nb\nc\nd\ne // why\n']);
  assert.deepEqual(
    ['del', 'ins', 'mark'].map((tag) => texts($, `.prose ${tag}`)),
    [['a'], ['b'], ['c', 'd']],
  );
});

test('a component shows its children, its script is left out, and a notice names both', () => {
  const $ = site.page('vue.html');
  assert.deepEqual(texts($, '.prose > p'), ['Some text.', 'By *Ann*.']);
  assert.equal($('.prose :is(script, template, pre)').length, 0);
  assert.deepEqual(texts($, '.prose details[open] summary'), ['Open me']);
  assert.deepEqual(
    site.notices.map(({ subjects, message }) => subjects ?? /"\w+" is not defined/.exec(message)?.[0]),
    [['<script>'], '"Demo" is not defined'],
  );
});

test('what a twoslash block says to the compiler is not shown', () => {
  assert.deepEqual(site.code('twoslash.html'), ['// @ts-ignore\na;\n']);
});

test('a home page that is all components lists the pages', async () => {
  const site = await inDialect('vitepress', {
    'index.md': "<script setup>\nimport Hero from './Hero.vue'\n</script>\n\n<Hero />\n",
    'a.md': '# A\n',
  });
  assert.ok(attributes(site.page(), '.prose a').includes('a.html'));
});
