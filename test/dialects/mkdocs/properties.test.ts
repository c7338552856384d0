import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { convert } from '../../../dist/index.js';
import { assertWellFormed } from '../../support/html.ts';

const EXTENSIONS =
  'snippets include blocks keys mark caret critic inlinehilite mkdocstrings macros progressbar callouts escapeall';
const SETTINGS = `---\ncomposer:\n  markdown: {dialect: mkdocs, math: true, mkdocs: {extensions: [${EXTENSIONS.replaceAll(' ', ', ')}]}}\n---\n`;

const LINES = [
  ...['/// tip | a', '/// tab | b', '/// caption', '/// define', '/// html | p', '///', '//// details', '////'],
  ...['', '- ', '1. ', '> ', '    ', '        ', '  ```', '```', '##A', '!!! note', '::: a.b', '\\[', '|-|', '[a]: b'],
  ...['<div>', '</div>', 'TIP: ', '>? TIP: ', '  * ', '<p markdown>a</p>', '--8<--'],
].map((line) => `\n${line}`);
const PHRASES = 'word == ^^ ++ ** ` | [ ] ][a.b] ]( ) \\( \\) \\] {++ ++} {~~ ~> ~~} {{ }} {! !} {%raw%}'.split(' ');

test('whatever the text, the dialect converts it and its tags pair up', () => {
  const texts = fc.array(fc.constantFrom(...LINES, ...PHRASES, ' '), { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(texts, async (pieces) => {
    const { html, diagnostics } = await convert(`${SETTINGS}start\n\n${pieces.join('')}`);
    assert.deepEqual(
      diagnostics.filter(({ severity }) => severity === 'error'),
      [],
    );
    assertWellFormed(html);
  });
  return fc.assert(property, { seed: 20_312, numRuns: 600 });
});
