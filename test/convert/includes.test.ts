import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attributes, texts } from '../support/html.ts';
import { attempted, built, directive as d, page } from '../support/site.ts';

const site = await built({
  'index.md': `${d('parts/_a.md')}[own] [theirs]\n\n[own]: https://page.example/`,
  'parts/_a.md': page(
    'title: Part\nauthor: Ann',
    `${d('metainfo _')}[near](near.md) [own]\n\n[own]: https://part.example/\n[theirs]: near.md`,
  ),
  'parts/near.md': '# Near\n## One\n1\n### Deeper\n2\n## Two\n3',
  'section.md': d('include parts/near.md#one'),
  'twice.md': d('/_head.md').repeat(2),
  '_head.md': '## Again',
});

test('an included file gives its text without its front matter, which metainfo can still show', () => {
  assert.match(texts(site.page(), 'main p').join('|'), /^Part (--|–) Ann\|near own\|own theirs$/);
});

test('links are relative to their file, and link definitions are shared with its own first', () => {
  assert.deepEqual(attributes(site.page(), 'main a'), [
    'parts/near.html',
    'https://part.example/',
    'https://page.example/',
    'parts/near.html',
  ]);
});

test('a fragment of the path takes one section with those below it', () => {
  assert.deepEqual(texts(site.page('section.html'), 'main > :not(h1)'), ['One', '1', 'Deeper', '2']);
});

test('a file included twice repeats no id', () => {
  assert.deepEqual(attributes(site.page('twice.html'), 'main h2', 'id'), ['again', 'again-1']);
});

test('a missing file or section gives the file, the line and the fix', async () => {
  const { status, stderr } = await attempted({
    'missing.md': `Text\n${d('_prat.md')}${d('_part.md#on')}`,
    '_part.md': '# One',
  });
  assert.equal(status, 1);
  assert.match(stderr, /missing\.md:2:1: error: "_prat\.md" does not exist\n.*\n.*\n.*did you mean "_part\.md"/);
  assert.match(stderr, /missing\.md:3:1: error: no section "#on" in "_part\.md"\n.*\n.*\n.*did you mean "one"/);
});
