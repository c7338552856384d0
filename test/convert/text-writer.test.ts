import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inProcess } from '../support/site.ts';

test('plain text keeps the meaning that HTML gives by its look', async () => {
  const cases = [
    ['2^10^ and x^n+1^', '2^10 and x^(n+1)'],
    ['CO~2~ and H~2~O', 'CO_2 and H_(2)O'],
    ['~~5~~ 7 <del>a</del><ins>b</ins> <q>c</q>', '~~5~~ 7 ~~a~~++b++ “c”'],
    [':material-check:', 'check'],
    ['<!-- composer >> frame https://example.org/ Map -->', 'Map <https://example.org/>'],
    ['```text del={1} ins={2}\na\nb\n```', '- a\n+ b'],
    ['Noted.[^a]\n\n[^a]: So.', 'Noted.[1]\n\n 1. So.'],
  ];
  const input = cases.map(([markdown]) => markdown).join('\n\n');
  const { stdout } = await inProcess(['convert', '-', '--to', 'text'], { input });
  assert.equal(stdout, `${cases.map(([, text]) => text).join('\n\n')}\n`);
});
