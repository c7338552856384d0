import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reported } from '../../support/dialect.ts';
import { attributes, texts } from '../../support/html.ts';

const BOOK = `[book]
title = "The Pump Book"
language = "de"
src = "text"

[preprocessor.quiz]

[output.html]
additional-css = ["theme/own.css"]
additional-js = ["theme/own.js"]
git-repository-url = "https://github.com/acme/pump"
edit-url-template = "https://github.com/acme/pump/edit/main/{path}"

[output.html.redirect]
"/old/valves.html" = "../parts/valves.html"
"/old.html#part" = "intro.html"
`;

const site = await reported(
  {
    'book.toml': BOOK,
    'theme/own.css': 'p { color: red }',
    'text/SUMMARY.md':
      '# Summary\n\n[Foreword](intro.md)\n\n# Parts\n\n- [Parts](parts/README.md)\n  - [Valves](parts/valves.md)\n',
    'text/intro.md': '# Foreword\n\nIt costs $5 or $x$.\n',
    'text/parts/README.md': '# Parts\n',
    'text/parts/valves.md': '# Valves\n\n[Std](../../std/vec.html) [Up](../intro.html)\n',
  },
  'book.toml',
);
const $ = site.page('parts/valves.html');

test('a book has its name, language, styles and links to its repository', async () => {
  assert.equal($('title').text(), 'Valves – The Pump Book');
  assert.equal($('html').attr('lang'), 'de');
  assert.equal($('link[href$="theme/own.css"]').length, 1);
  assert.match((await site.run('config', 'book.toml')).stdout, /^repo\.url: .*github\.com\/acme\/pump.*book\.toml:11/m);
  assert.equal($('a[href="https://github.com/acme/pump/edit/main/text/parts/valves.md"]').length, 1);
});

test('its chapters are in order and numbered, and the first is its home page', () => {
  assert.deepEqual(texts($, '.tree a'), ['Foreword', '1. Parts', '1.1. Valves']);
  assert.deepEqual(texts(site.page(), '.prose :is(h1, p)'), ['Foreword', 'It costs $5 or $x$.']);
  assert.ok(site.has('intro.html'));
});

test('links that climb out of it are left as typed', () => {
  assert.deepEqual(attributes($, '.prose a'), ['../../std/vec.html', '../intro.html']);
  assert.deepEqual(site.warnings, []);
});

test('a redirect leads on from its own folder', () => {
  assert.match(
    site.page('old/valves.html')('[http-equiv=refresh]').attr('content') ?? '',
    /=\.\.\/parts\/valves\.html/,
  );
});

test('what it asks for in vain is in one notice', () => {
  assert.deepEqual(
    site.notices.map(({ file, subjects = [] }) => [file, subjects.map((subject) => subject.replace(/ \(.*/, ''))]),
    [['book.toml', ['preprocessor.quiz', 'output.html.additional-js', 'the redirect from /old.html#part']]],
  );
});
