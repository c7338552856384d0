import assert from 'node:assert/strict';
import { test } from 'node:test';
import { treeOf } from '../support/mkdocs.ts';
import { Project, page } from '../support/site.ts';

const COMPONENTS = `import { Tabs, TabItem } from '@astrojs/starlight/components';
import sample from '../../sample.js?raw';

<Aside type="caution" title="Mind">Hot **water**.</Aside>

<CardGrid>
  <Card title="One" icon="star">
    First card.
  </Card>
  <LinkCard title="Two" href="/guides/v12/" description="Second card." />
</CardGrid>

<Tabs>
  <TabItem label="npm">With npm.</TabItem>
  <TabItem label="Yarn">With Yarn.</TabItem>
</Tabs>

<Steps>
1. Open it. <Badge text="New" variant="tip" />
</Steps>

<FileTree>
- src
</FileTree>

<LinkButton
  href="/"
>Go home</LinkButton>

<Code code={sample} lang="js" title="sample.js" />`;

const site = new Project({
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
export default { integrations: [starlight({ title: 'Pumps', sidebar: [
  { label: 'Parts', slug: 'all-parts' }, { label: 'Guides', autogenerate: { directory: 'guides' } }] })] };`,
  'src/sample.js': 'const a = 1;\n',
  'src/content/docs/index.mdx': page(
    'title: Home\ntemplate: splash\nhero:\n  tagline: Moves water.\n  actions: [{ text: Start, link: /all-parts/ }]',
  ),
  'src/content/docs/parts.mdx': page('title: All\nslug: all-parts', COMPONENTS),
  'src/content/docs/guides/V1.2.md': page(
    'title: Old\nsidebar: { order: 1 }',
    ':::tip[Hint]\nUse {a.b}.\n:::\n\n    code',
  ),
  'src/content/docs/guides/a.md': page('title: New\nsidebar: { order: 2 }'),
});
await site.run('init');
const outcome = await site.run('build', '--strict');

test('init alone gives the addresses and the order, with no notice', () => {
  assert.equal(outcome.stderr, '');
  assert.deepEqual(treeOf(site, 'all-parts/index.html'), ['Parts', 'Guides', '>Old', '>New']);
  assert.ok(site.has('guides/v12/index.html'));
});

test('the hero opens a page that has no side columns', () => {
  const $ = site.page();
  assert.deepEqual(
    [$('h1').length, $('.hero h1').text(), $('.hero .btn').attr('href'), $('.side-right').length],
    [1, 'Home', 'all-parts/', 0],
  );
});

test('the components show all their text', () => {
  const $ = site.page('all-parts/index.html');
  assert.match($('.callout-caution').text(), /Mind\s+Hot water\./);
  assert.deepEqual(
    $('.card-grid > .card')
      .toArray()
      .map((card) => $(card).text().trim().replace(/\s+/g, ' ')),
    ['One First card.', 'Two Second card.'],
  );
  assert.equal($('.tabs p').text(), 'With npm.With Yarn.');
  assert.deepEqual(
    [$('li .badge').text(), $('a.btn').text(), $('.code-title').text(), $('pre').text().trim()],
    ['New', 'Go home', 'sample.js', 'const a = 1;'],
  );
});

test('a .md file is no MDX', () => {
  const $ = site.page('guides/v12/index.html');
  assert.match($('.callout-tip').text(), /Use \{a\.b\}\./);
  assert.equal($('pre').text(), 'code\n');
});
