import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fence, inDialect } from '../../support/dialect.ts';
import { attributes, texts } from '../../support/html.ts';

const site = await inDialect('mdbook', {
  'code/main.rs':
    'one\n// ANCHOR: all\ntwo\n  // ANCHOR: inner\nthree\n  // ANCHOR_END: inner\n// ANCHOR_END: all\nfour\n',
  'code/version.txt': '1.2.0\n',
  'docs/index.md':
    '# Été & Co\n\n{{#title Tab}}\n\n{{#include _part.md}}\n\nVersion {{#include ../code/version.txt}} is out.\n',
  'docs/_part.md': '## Part\n\n{{#include _inner.md}}\n',
  'docs/_inner.md': 'Inner *text*.\n',
  'docs/parts.md': [':1', '::1', ':8:', ':3:3', ':inner', ':all']
    .map((part) => fence('rust', `{{#include ../code/main.rs${part}}}`))
    .join('\n'),
  'docs/forms.md': [
    `- Item\n\n  \`\`\`rust\n  {{#rustdoc_include ../code/main.rs:all}}\n  \`\`\`\n`,
    fence('text', '\\{{#include a.rs}}'),
    '{{#playground ../code/version.txt editable}}\n',
  ].join('\n'),
  'docs/hidden.md': [
    fence('rust,ignore', '# fn main() {', '#[test]', '#', '  ## shown', '# }'),
    fence('sh', '# a comment'),
    fence('python,hidelines=~', '~import os', 'go()'),
  ].join('\n'),
  'docs/callouts.md': `${fence('admonish warning title="Hot"', 'Mind *this*.')}\n<div class="warning">\n\nAnd this.\n\n</div>\n`,
  'docs/listing.md': `<Listing number="1-2" file-name="a.rs" caption="A \`Box<T>\`">\n\n${fence('rust,ignore', 'let a;')}\n</Listing>\n\n[It](#listing-1-2)\n`,
  'docs/tag.md': '<Quiz name="A <b>">\n\nA Vec<T> here.\n\n</Quiz>\n\n<div class="hidden">Unseen</div>\n',
  'docs/math.md': String.raw`So \\( a\_1 * b * c \\) and \(text\).

\\[ x \\\\
y \\]
`,
  'docs/faults.md': '{{#include none.md}}\n\n{{#include ../code/main.rs:iner}}\n\n{{#include faults.md}}\n',
});

test('a file is included as Markdown, at any depth and within a line', () => {
  assert.deepEqual(texts(site.page(), '.prose :is(h2, p)'), ['Part', 'Inner text.', 'Version 1.2.0 is out.']);
});

test('a part of a file is named by lines or by an anchor, whose marks are left out', () => {
  assert.deepEqual(site.code('parts.html'), ['one\n', 'one\n', 'four\n', 'two\n', 'three\n', 'two\nthree\n']);
});

test('an include stays in its list item, can be escaped, and can make its own code block', () => {
  assert.deepEqual(site.code('forms.html'), ['two\nthree\n', '{{#include a.rs}}\n', '1.2.0\n']);
  assert.equal(site.page('forms.html')('.prose li pre').length, 1);
});

test('the hidden lines of Rust, and those that a fence names, are not shown', () => {
  assert.deepEqual(site.code('hidden.html'), ['#[test]\n  # shown\n', '# a comment\n', 'go()\n']);
});

test("a heading has mdBook's id, and GitHub's finds it too", () => {
  assert.deepEqual(attributes(site.page(), '.prose h1, .prose h1 [id]', 'id'), ['Été--co', 'été--co']);
});

test('warnings and admonish fences are callouts', () => {
  assert.deepEqual(texts(site.page('callouts.html'), '.callout-warning'), ['Hot Mind this.', 'And this.']);
});

test("a preprocessor's tag shows what it holds, and a type parameter stays", () => {
  assert.deepEqual(texts(site.page('tag.html'), '.prose p'), ['A Vec<T> here.']);
  assert.deepEqual(
    site.notices.map(({ message }) => /"\w+" is not defined/.exec(message)?.[0]),
    ['"Quiz" is not defined'],
  );
});

test('a listing has its file name, number and caption, and can be linked to', () => {
  const $ = site.page('listing.html');
  assert.deepEqual(texts($, '#listing-1-2 :is(.code-title, .language-rust, figcaption)'), [
    'a.rs',
    'let a;',
    'Listing 1-2: A Box<T>',
  ]);
});

test('what mdBook hides is hidden', () => {
  assert.deepEqual(texts(site.page('tag.html'), '.prose .d-none'), ['Unseen']);
});

test("MathJax's doubled backslashes mark math, and single ones are escapes", () => {
  const $ = site.page('math.html');
  assert.deepEqual(texts($, '.prose msub'), ['a1']);
  assert.deepEqual(texts($, '.prose math[display=block] mi'), ['x', 'y']);
  assert.match($('.prose').text(), /and \(text\)\./);
});

test('a missing file or anchor, and a cycle, are warnings at their lines', () => {
  assert.deepEqual(site.warnings, [
    'docs/faults.md:1: "docs/none.md" does not exist',
    'docs/faults.md:3: no anchor "iner" in "code/main.rs"',
    'docs/faults.md:5: includes form a cycle: docs/faults.md → docs/faults.md',
  ]);
});
