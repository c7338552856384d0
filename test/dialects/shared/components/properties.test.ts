import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { convert } from '../../../../dist/index.js';
import { TagReader } from '../../../../plugins/dialects/shared/components/tag.ts';
import { assertWellFormed } from '../../../support/html.ts';

const PIECES = [
  ...[
    '\n',
    '\n\n',
    '\n- ',
    '\n> ',
    '\n    ',
    '\n# ',
    '\n```\n',
    ' ',
    '`',
    '{',
    '}',
    '"',
    '<',
    '>',
    '{/*',
    '*/}',
    "{'a'}",
  ],
  ...'<Tabs> </Tabs> </TabItem> <Admonition> </Admonition> <CodeBlock> </CodeBlock> <A/> <A </A> <div> </div>'.split(
    ' ',
  ),
  ...['<TabItem value="a">', '<Link to={b}>', '</Link>', '<Badge text="<" />', '<template #a>', '<p style={{a: 1}}>'],
  ...['\n```mdx-code-block\n', '\n```admonish\n', '\nimport a from "b"', '\n::: tip {no-title}\n', '\n:::\n'],
  ...['\n{% hint %}\n', '\n{% endhint %}\n', '\n{% tabs %}\n', '\n?> ', '// [!code ++]', '\n<<< a', '{{#include a}}'],
];

const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((list) => list.join(''));

for (const dialect of ['docusaurus', 'vitepress', 'mdbook', 'gitbook', 'docsify'] as const) {
  test(`any text converts to balanced HTML in the ${dialect} dialect, and what comes before it stays`, () => {
    const property = fc.asyncProperty(texts, async (text) => {
      const { html, diagnostics } = await convert(`start\n\n${text}`, { markdown: { dialect } });
      assert.deepEqual(
        diagnostics.filter(({ severity }) => severity === 'error'),
        [],
      );
      assert.match(html, /^<p>start<\/p>/);
      assertWellFormed(html.toLowerCase());
    });
    return fc.assert(property, { seed: 20_311, numRuns: 300 });
  });
}

test('indentation without end is an error at its line, and fences without end are code', async () => {
  const settings = { markdown: { dialect: 'docusaurus' } } as const;
  const stairs = Array.from({ length: 200 }, (_, step) => `${' '.repeat(4 * step)}<Box>\n`).join('');
  const { diagnostics } = await convert(`${stairs}</Box>`, settings);
  assert.match(diagnostics[0]?.message ?? '', /nested deeper/);
  assert.match((await convert('```mdx-code-block\n'.repeat(20_000), settings)).html, /^<div class="code-block">/);
});

test('a tag is read back as it was written, whatever its values hold', () => {
  const words = fc.stringMatching(/^[a-z <>/='\n]{0,12}$/);
  const prop = fc.oneof(
    words.map((text) => ({ text })),
    words.map((inner) => ({ code: `f({${inner}})` })),
  );
  const property = fc.property(fc.array(prop, { maxLength: 5 }), fc.boolean(), (props, selfClosing) => {
    const typed = props.map((one, index) => ` p${index}=${'text' in one ? `"${one.text}"` : `{${one.code}}`}`);
    const text = `<Card${typed.join('')}${selfClosing ? ' /' : ''}>`;
    const tag = new TagReader(`${text} <b>}`).tagAt(0);
    assert.deepEqual([tag?.end, tag?.selfClosing, [...(tag?.props.values() ?? [])]], [text.length, selfClosing, props]);
  });
  fc.assert(property, { seed: 20_311 });
});
