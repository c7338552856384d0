import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inDialect } from '../support/dialect.ts';
import { attributes, texts } from '../support/html.ts';

const site = await inDialect('docsify', {
  'README.md':
    "# Home {docsify-ignore-all}\n\n## 1. Set - up\n\n## Other :id=own\n\n![](a.svg ':size=40') ![](a.svg)\n",
  'a.svg': '<svg/>',
  'a.js': 'go();\n',
  'guide/one.md':
    "?> A *tip*\non two lines.\n\n[Two](guide/two.md) [Set](/?id=_1-set-up) [Own](#/README?id=own)\n\n[a](../a.js ':include')\n",
  'b.html': 'one\n  <!-- /// [demo] -->\n  two\n  <!-- /// [demo] -->\n',
  'part.md': "[b](b.html ':include :type=code :fragment=demo')\n",
  'guide/two.md': '# Two\n',
});

test('options in headings and titles are read', () => {
  const $ = site.page();
  assert.deepEqual(attributes($, '.prose :is(h1, h2)', 'id'), ['home', '_1-set-up', 'own']);
  assert.deepEqual(attributes($, '.prose img[width="40"]', 'title'), [undefined]);
});

test("links start from the top, and may be docsify's own addresses", () => {
  assert.deepEqual(attributes(site.page('guide/one.html'), '.prose a'), [
    'two.html',
    '../index.html#_1-set-up',
    '../index.html#own',
  ]);
  assert.deepEqual(site.warnings, []);
});

test('callouts and embedded files are shown', () => {
  assert.deepEqual(texts(site.page('guide/one.html'), '.callout-tip'), ['Tip A tip on two lines.']);
  assert.deepEqual(site.code('guide/one.html'), ['go();\n']);
});

test('any file can be shown as code, and a fragment of it alone', () => {
  assert.deepEqual(site.code('part.html'), ['two\n']);
});
