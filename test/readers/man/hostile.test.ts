import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import type { Token } from 'markdown-it';
import { Failure } from '../../../plugins/model/diagnostic.ts';
import { assertWellFormed } from '../../support/html.ts';
import { readRoff } from '../../support/roff.ts';

const EXAMPLES = readFileSync(new URL('syntax.txt', import.meta.url), 'utf8').replace(/^(?:==|--|<).*\n/gm, '');
const LINES = EXAMPLES.split('\n');
const PIECES = [
  ...new Set(EXAMPLES.match(/^\.\w+ ?|\\.|\S/gm)),
  ...['\n', '\n', '\n', '\n.', ' ', '\t', '\n..\n', '\n.Dd\n', '\n.so ', '\n.while ', "\\N'0'", '__proto__', '9e99'],
];

function assertBalanced(tokens: Token[]) {
  const open: string[] = [];
  for (const { nesting, tag, children } of tokens) {
    if (nesting > 0) open.push(tag);
    if (nesting < 0) assert.equal(open.pop(), tag);
    if (children) assertBalanced(children);
  }
  assert.deepEqual(open, []);
}

function assertRead(text: string) {
  try {
    const { tokens, html } = readRoff(text);
    assertBalanced(tokens);
    assertWellFormed(html);
  } catch (error) {
    if (!(error instanceof Failure && /the limit of/.test(error.message))) throw error;
  }
}

const OPTIONS = { seed: 7, numRuns: 500 };

test('random roff gives balanced tokens', () => {
  const soup = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...LINES.map((line) => `\n${line}\n`))), {
    maxLength: 150,
    size: 'max',
  });
  fc.assert(
    fc.property(soup, (pieces) => assertRead(pieces.join(''))),
    OPTIONS,
  );
});

test('mutated roff gives balanced tokens', () => {
  const edit = fc.tuple(fc.nat(EXAMPLES.length), fc.nat(30), fc.constantFrom('', ...PIECES));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) =>
      assertRead(edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), EXAMPLES)),
    ),
    { ...OPTIONS, numRuns: 200 },
  );
});

const doubling = (define: (name: string, next: string) => string) =>
  Array.from({ length: 60 }, (_, index) => define(`m${index}`, `m${index + 1}`)).join('\n');

const RUNAWAYS: [string, string, RegExp][] = [
  ['a macro that calls itself', '.de a\n.a\n..\n.a', /nested deeper than the limit of 100/],
  ['a string that holds itself', '.ds a \\\\*a\n\\*a', /nested deeper than the limit of 100/],
  [
    'macros that double their calls',
    `${doubling((name, next) => `.de ${name}\n.${next}\n.${next}\n..`)}\n.de m60\n..\n.m0`,
    /more steps to expand than the limit of 500,000/,
  ],
  ['a string that doubles', `.ds a text\n${'.as a \\*a\n'.repeat(60)}`, /more text than the limit of 16 MiB/],
  ['arguments that double', '.de a\n.a \\\\$1\\\\$1\n..\n.a text', /more text than the limit of 16 MiB/],
  ['a long character used often', `.char \\[a] ${'x'.repeat(1e5)}\n${'\\[a]'.repeat(1e3)}`, /limit of 16 MiB/],
  ['a table of empty cells', `.TS\n${'l'.repeat(1e4)}.\n${'a\n'.repeat(1e4)}`, /limit of 500,000/],
  ['many arguments shifted often', `.de a\n${'.shift\n'.repeat(1e4)}..\n.a${' x'.repeat(1e4)}`, /limit of 16 MiB/],
  ['margins without end', '.RS\n'.repeat(101), /limit of 100/],
  ['files without end', '.so man.macros\n'.repeat(10_001), /more files than the limit of 10,000/],
];

for (const [name, roff, message] of RUNAWAYS)
  test(`an error names the limit for ${name}`, () => assert.throws(() => readRoff(roff), message));

test('deep nesting within a line does not overflow the stack', () => {
  for (const nested of ['\\h\'\\v"', '\\[', '\\w', '\\*[']) assertRead(nested.repeat(50_000));
  assertRead(`.if ${'('.repeat(50_000)}`);
  assertRead('.if n '.repeat(50_000));
});
