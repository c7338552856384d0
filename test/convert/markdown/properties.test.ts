import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from 'cheerio';
import fc from 'fast-check';
import { convert } from '../../../dist/index.js';
import { assertWellFormed } from '../../support/html.ts';
import { directive } from '../../support/site.ts';

const BLOCKS = ['\n', '\n\n', '\n- ', '\n> ', '\n    ', '\n# ', ' ', 'word', '*', '`'];

const textOf = (pieces: string[]) =>
  fc
    .array(fc.constantFrom(...BLOCKS, ...pieces), { maxLength: 40, size: 'max' })
    .map((list) => `start\n\n${list.join('')}`);

/** Whatever the text, it converts, its tags pair up, and a browser keeps all of it inside the element that holds it. */
function staysInside(texts: fc.Arbitrary<string>) {
  const property = fc.asyncProperty(texts, async (text) => {
    const { html, diagnostics } = await convert(text);
    assert.deepEqual(
      diagnostics.filter(({ severity }) => severity === 'error'),
      [],
    );
    assertWellFormed(html.toLowerCase());
    const $ = load(`<div id="page"><div id="text">${html}<hr id="last"></div><hr id="after"></div>`);
    assert.equal($('#page > #text > #last, #page > #after').length, 2, html);
  });
  return fc.assert(property, { seed: 20_311, numRuns: 400 });
}

test('attributes, spans, divs and callouts stay in balance', () =>
  staysInside(
    textOf([
      ...'[ ] ]{.a} {#b} {c="<d>"} { } ](e) ![ ^ ~ $ $$ ~~ http://f.g'.split(' '),
      '\n  :::',
      ...['::: a', ':::', '::: note *b', '!!! tip', '??? a "b"', '> [!NOTE]', '=== "a"', ': ', 'a. ', 'b. ', '| '].map(
        (line) => `\n${line}`,
      ),
    ]),
  ));

test('annotations, cards, tabs of code, icons and attributes of blocks stay in balance', () => {
  const lines = [
    '{ .annotate }',
    '{: #a }',
    '::: cards',
    '::: code-group',
    ':::',
    '1. ',
    '*[word]: a',
    '[TOC]',
    '<h2>',
  ];
  const fences = ['annotate', 'tab="a"', 'tab="b"'].map((info) => `\n~~~sh ${info}\n# (1)!\n~~~\n`);
  const words = '(1) {.b} ** :material-water: [[ ]] [[#word]] | </h2> [^a] <div> </div> 水'.split(' ');
  return staysInside(textOf([...lines.map((line) => `\n${line}`), ...fences, ...words, '\n\n[^a]: ']));
});

test('tables of every kind stay in balance', () => {
  const lines = [
    '+---+---+',
    '+===+===+',
    '| a | b |',
    '| a     |',
    '+---+ b |',
    '|   +---+',
    '|---|---|',
    '|-|-|-|',
    '| too long | `a|b` |',
    '---  ---',
    '--------',
    'a    b',
    ': c',
  ];
  const tables = ['+---+---+\n| - | > |\n+---+---+', 'a    b\n---  ---\nc    d'];
  return staysInside(textOf([...lines, ...tables].map((line) => `\n${line}`)));
});

test('raw HTML never breaks out', () => {
  const names = 'div p li ul dd td tr table b h2 svg details select script textarea iframe plaintext T'.split(' ');
  const blocks = ['box-begin Title', 'box-end'].map((text) => `\n${directive(text)}`);
  const broken = ['<!-- ', ' -->', '<div ', '<a id="a" href="b">', '</a>', '<div/>', '\n\n| a |\n|---|\n| '];
  return staysInside(textOf([...names.flatMap((name) => [`<${name}>`, `</${name}>`]), ...blocks, ...broken]));
});

test('a simple table loses no word, however badly it is lined up', () => {
  const row = fc
    .array(fc.stringMatching(/^[a-z]{1,3} {1,6}$/), { minLength: 1, maxLength: 6 })
    .map((words) => words.join(''));
  const property = fc.asyncProperty(row, async (text) => {
    const { html } = await convert(`A     B     C\n----- ----- -----\n${text}`);
    assert.deepEqual(load(html)('tbody').text().trim().split(/\s+/), text.trim().split(/\s+/));
  });
  return fc.assert(property, { seed: 20_311 });
});
