import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBibliography } from '../../../plugins/convert/citations/read-bibliography.ts';
import { Problems } from '../../../plugins/model/diagnostic.ts';

const works = (text: string) => [...readBibliography(text, 'a.bib', new Problems()).values()];

test('a comment may hold an address or an entry, and a value a lone dollar', () => {
  const read = works(
    '% by a@example.org\n%@book{old, title = {Old}}\n@book{a,\n  title = {A $5 pump},\n  note = {$x^2$}}',
  );
  assert.deepEqual(
    read.map(({ id, title, note }) => [id, title, note]),
    [['a', 'A $5 pump', 'x²']],
  );
});

test('theses and reports say what they are in words', () => {
  const read = works(
    ['phdthesis', 'mastersthesis', 'techreport'].map((type) => `@${type}{${type}, title={T}}\n`).join(''),
  );
  assert.deepEqual(
    read.map(({ genre }) => genre),
    ['PhD thesis', "Master's thesis", 'Technical report'],
  );
});
