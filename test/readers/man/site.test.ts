import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { assertWellFormed, attributes, texts } from '../../support/html.ts';
import { attempted, built } from '../../support/site.ts';

const page = (name: string, section: string, text = '') =>
  `.TH ${name} ${section}\n.SH NAME\n${name} \\- about ${name}\n.SH DESCRIPTION\n${text}\n`;

const AS_TYPED = '[x] "a" -- b... :smile: $1$ ~c~ [^d] {#e} <!-- composer >> spacer -->';

const site = await built({
  'index.md': '[try](try.n)',
  'try.n': page(
    'try',
    'n',
    '.so man.macros\n.SH "SEE ALSO"\ncatch(n), try(n), absent(n), open, Tcl_Eval, NAN(3), nan(3)',
  ),
  'open.n': page('open', 'n', `.IP \\(bu\n${AS_TYPED}\n.SH "A {#b}"`),
  'man2/open.2': page('open', '2', '.BR creat (2),\n.BR openat (2)\n.so man2/shared.roff'),
  'man2/shared.roff.gz': gzipSync('Shared words.'),
  'man3/catch.3tcl.gz': gzipSync(page('catch', '3tcl', 'try(3tcl)')),
  'man3/Eval.3': '.TH Eval 3\n.SH NAME\nTcl_EvalObj, Tcl_Eval \\- run a script',
  'man3/nan.3': page('nan', '3'),
  'man3/NAN.3': page('NAN', '3'),
  'man2/creat.2': '.\\" The same page.\n.so man2/open.2\n',
  'man2/openat.2': { link: 'open.2' },
  'man3/trap.3': '.so man3/catch.3tcl',
  'code.7': page('code', '7', '.EX\nplain\n.EE\n.EX\n.B bold\n.EE\n.PP\nTable: words\n.TS\nl.\ncell\n.TE'),
  'notes.1': 'Not roff.',
});

test('a man page has a title, a description and contents like any other', () => {
  const $ = site.page('try.n.html');
  assertWellFormed(site.read('try.n.html'));
  assert.deepEqual(texts($, 'h1'), ['try(n)']);
  assert.deepEqual(attributes($, 'meta[name=description]', 'content'), ['about try']);
  assert.deepEqual(attributes($, '.prose h2', 'id'), ['name', 'description', 'see-also']);
  assert.equal(site.read('notes.1'), 'Not roff.');
});

test('references link to the pages that the site has, by file name, listed name or related section', () => {
  assert.deepEqual(attributes(site.page('try.n.html'), '.prose p a'), [
    'man3/catch.3tcl.html',
    'open.n.html',
    'man3/Eval.3.html',
    'man3/NAN.3-2.html',
    'man3/nan.3.html',
  ]);
  assert.deepEqual(attributes(site.page('man3/catch.3tcl.html'), '.prose p a'), ['../try.n.html']);
});

test('a lone .so line and a symbolic link are redirects, also to a gzipped page', () => {
  const targets = { 'man2/creat.2': 'open.2', 'man2/openat.2': 'open.2', 'man3/trap.3': 'catch.3tcl' };
  for (const [from, to] of Object.entries(targets))
    assert.ok(site.page(`${from}.html`)('meta[http-equiv=refresh]').attr('content')?.endsWith(`=${to}.html`), from);
});

test('.so reads a file of the project', () => assert.match(site.read('man2/open.2.html'), /Shared words\./));

test("Markdown's extensions leave the text of a man page alone", () => {
  const $ = site.page('open.n.html');
  assert.deepEqual(texts($, '.prose li'), [AS_TYPED]);
  assert.equal(texts(site.page('code.7.html'), '.prose > p').at(-1), 'Table: words');
  assert.match($('.prose h2').last().text(), /A \{#b\}/);
});

test('an example with fonts is framed like any code block', () => {
  const $ = site.page('code.7.html');
  const [plain, bold] = $('.prose pre')
    .toArray()
    .map((pre) => $.html($(pre).parent()));
  assert.equal(bold, plain?.replace('plain\n', '<strong>bold</strong>'));
});

test('.so cannot leave the project, read a dot file, miss its file or read itself', async () => {
  const { status, stderr } = await attempted(
    {
      'outside.roff': 'Private.',
      'project/.hidden': 'Private.',
      'project/way.roff': { link: '../outside.roff' },
      'project/a.1': page('a', '1', '.so ../outside.roff\n.so .hidden\n.so way.roff\n.so absent'),
      'project/b.1': page('b', '1', '.so b.1'),
    },
    'project',
  );
  assert.equal(status, 1);
  assert.match(stderr, /a\.1:5: error: .* is outside the project/);
  assert.match(stderr, /a\.1:6: error: .* is a dot file/);
  assert.match(stderr, /a\.1:7: error: .* is outside the project/);
  assert.match(stderr, /a\.1:8: error: "absent" does not exist/);
  assert.match(stderr, /b\.1:5: error: "\.so" is nested deeper than the limit of 32/);
  assert.doesNotMatch(stderr, /Private/);
});
