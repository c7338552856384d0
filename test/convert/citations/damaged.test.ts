import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attempted } from '../../support/site.ts';

const citing = (files) =>
  attempted({ '.composer.yml': `bibliography: [${Object.keys(files)}]`, 'index.md': '# A\n\n[@good]', ...files });

test('a faulty entry costs no other, and a @string may be in a file of its own', async () => {
  const site = await citing({
    'a.bib': '@string{p = "Pump Press"}',
    'b.bib': '@book{bad, title={A} year={1}}\n@book{good, title={On {\\TeX} and {\\AA}}, publisher=p, year={2020}}',
  });
  assert.match(site.stderr, /b\.bib:1/);
  assert.match(site.page()('main').text(), /On TeX and Å.*Pump Press/is);
});

test('@strings that double are refused', async () => {
  const doubling = Array.from({ length: 30 }, (_, step) => `@string{s${step + 1} = s${step} # s${step}}`).join('\n');
  assert.match(
    (await citing({ 'a.bib': `@string{s0 = "abc"}\n${doubling}\n@book{good, title=s30}` })).stderr,
    /a\.bib:\d+.*(?:limit|long|large)/,
  );
});
