import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fence, reported } from '../support/dialect.ts';

const SAMPLES: [text: string, tool: RegExp][] = [
  ['{{#include a.rs}}', /mdBook/],
  ['--8<-- "a.md"', /MkDocs/],
  ['<!--@include: ./a.md-->', /VitePress/],
  ["import Tabs from '@theme/Tabs';", /MDX/],
  ['<Card title="A" />', /component/],
  ['{{< figure src="a.png" >}}', /Hugo/],
  ['{% hint style="info" %}', /GitBook/],
  ['<p>{% include a.html %}</p>', /Jekyll/],
  ['By {{ site.author }}', /template/],
  ['A %% secret %% here', /Obsidian/],
  ['?> A tip', /docsify/],
];

const name = (index: number) => `page-${String(index).padStart(2, '0')}.md`;
const all = SAMPLES.map(([text]) => text);

const site = await reported({
  ...Object.fromEntries(all.map((text, index) => [name(index), `# Page ${index}\n\n${text}\n`])),
  'index.md': `${fence('', ...all)}\n${all.map((text) => `\`${text}\``).join('\n')}\n\nA Vec<String>, \\{% escaped %}, 50%% and <code>{{ a }}</code>.\n`,
});

test("another tool's syntax gets a notice that names the tool, with its place and a fix", () => {
  assert.deepEqual(
    site.notices.map(({ file, line }) => `${file}:${line}`),
    all.map((_, index) => `${name(index)}:3`),
  );
  for (const [index, { message, hint }] of site.notices.entries()) {
    assert.match(message, SAMPLES[index]?.[1] as RegExp);
    assert.ok(hint);
  }
});

test('it stays text, and in code or escaped it is not counted', () => {
  assert.match(site.page('page-00.html')('.prose').text(), /\{\{#include a\.rs\}\}/);
  assert.deepEqual(new Set(site.notices.map(({ count }) => count)), new Set([1]));
  assert.deepEqual(site.warnings, []);
});
