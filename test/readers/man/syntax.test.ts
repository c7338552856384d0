import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { htmlOf, readRoff } from '../../support/roff.ts';

for (const example of readFileSync(new URL('syntax.txt', import.meta.url), 'utf8')
  .split(/^== /m)
  .slice(1)) {
  const [, title, roff = '', html = ''] = /^(.*?)\n(.*?)\n--\n(.*)$/s.exec(example) ?? [];
  test(title, () => assert.equal(htmlOf(roff), html.trim()));
}

test('the title, names, description and date come from the page', () => {
  const { meta, symbols } = readRoff('.TH PRIME 8 "May 2031"\n.SH NOM\nprime, unprime \\- fill a\n.B pump');
  assert.deepEqual(meta, { title: 'prime(8)', description: 'fill a pump', date: 'May 2031' });
  assert.deepEqual(
    symbols?.map(({ name }) => name),
    ['prime(8)', 'unprime(8)'],
  );
});

test('a version or an ambiguous date is no date', () => {
  for (const field of ['8.6', '05/01/2031', '"Release 2031"'])
    assert.deepEqual(readRoff(`.TH try n ${field}`).meta, { title: 'try(n)' });
});

test('blocks know their lines, also when a macro made them', () => {
  const { tokens } = readRoff('.de Xx\n.SH made\n..\n.Xx\ntext\n.TP\ntag');
  const lines = tokens.filter(({ nesting }) => nesting > 0).map(({ tag, map }) => `${tag} ${map?.[0]}`);
  assert.deepEqual(lines, ['h2 3', 'p 4', 'dl 5', 'dt 5', 'dd 5']);
});

test('an unknown request or character warns once and costs no text', () => {
  const { html, messages } = readRoff('.ZZ one "two"\n.ZZ three\n.profile is read\n\\[odd]\\[odd]\n.constructor');
  assert.equal(html, '<p>one two three .profile is read oddodd .constructor</p>\n');
  assert.deepEqual(messages, [
    '1: unknown request ".ZZ"',
    '3: unknown request ".profile"',
    '4: unknown character "\\[odd]"',
    '5: unknown request ".constructor"',
  ]);
});

test('a definition or condition that never ends is reported where it begins', () => {
  for (const start of ['.de Xx', '.if t \\{'])
    assert.match(readRoff(`one\n${start}\ntwo`).messages.join(), /^2: .*never ended/);
});

test('a table with no format or no end keeps its text', () => {
  const { html, messages } = readRoff('.TS\nbox;\nwords\n.SH NEXT');
  assert.match(html, /<td>words<\/td>.*<h2>NEXT/s);
  assert.deepEqual(messages, ['3: the format of this table does not end']);
});

test('an mdoc page gets one warning and keeps its words', () => {
  const { html, meta, messages } = readRoff(
    '.Dd May 1, 2031\n.Dt PRIME 1\n.Os\n.Sh NAME\n.Nm prime\n.Nd fill a pump\n.Bl -tag\n.It Fl t Ar time\n.Nm\nreads\n.Xr pumps 5 .\n.El',
  );
  assert.deepEqual(meta, { title: 'prime(1)', description: 'fill a pump' });
  assert.match(html, /<dt[^>]*>-t time<\/dt>\s*<dd>\s*<p>prime reads \{pumps\(5\)\}\.<\/p>/);
  assert.equal(messages.length, 1);
  assert.match(messages.join(), /^1: this is an mdoc page/);
});
