import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportedPdf, PNG } from '../support/pdf.ts';
import { attempted, built, Project } from '../support/site.ts';

const notebook = (...cells) =>
  JSON.stringify({ nbformat: 4, metadata: { kernelspec: { language: 'python' } }, cells }, null, 1);
const prose = (source, more = {}) => ({ cell_type: 'markdown', metadata: {}, source, ...more });
const code = (source, outputs = [], tags = []) => ({ cell_type: 'code', metadata: { tags }, source, outputs });
const shown = (data) => ({ output_type: 'display_data', data, metadata: {} });
const printed = (text) => ({ output_type: 'stream', name: 'stdout', text });

const FLOW = notebook(
  prose(['# Flow\n', '\n', 'It is $a^2$. ![A dot](attachment:a.png)'], {
    attachments: { 'a.png': { 'image/png': PNG.toString('base64') } },
  }),
  code('run()', [
    printed('10%\r100%\n\u001b[31m<hot>\u001b[0m\n'),
    { output_type: 'error', ename: 'E', evalue: 'dry', traceback: ['E: dry'] },
  ]),
  code('table()', [shown({ 'text/html': '<table><tr><td>7</td></tr></table>', 'text/plain': 'plain table' })]),
  code('plot()', [shown({ 'text/html': '<script>draw()</script>', 'text/plain': 'a chart' })]),
  code('secret_input()', [printed('kept output')], ['remove-input']),
  code('secret_cell()', [printed('secret output')], ['remove-cell']),
);

test('a notebook is a page of its cells and stored outputs, and stays at its address', async () => {
  const site = await built({ 'index.md': '# A\n\n[Flow](flow.ipynb)', 'flow.ipynb': FLOW });
  const $ = site.page('flow.html');
  assert.equal(site.page()('main p a').attr('href'), 'flow.html');
  assert.equal(site.read('flow.ipynb'), FLOW);
  assert.deepEqual(
    [$('h1').text(), $('math').length, $('main td').text(), $('main script').length],
    ['Flow', 1, '7', 0],
  );
  assert.ok(site.has($('main img').attr('src')));
  assert.match($('main').text(), /100%\n<hot>.*E: dry.*a chart.*kept output/s);
  assert.doesNotMatch($('main').text(), /10%|secret|plain table/);
});

test('a message names the cell', async () => {
  const { stderr } = await attempted({ 'index.md': '# A', 'a.ipynb': notebook(prose('# A'), prose('[x](gone.md)')) });
  assert.match(stderr, /a\.ipynb:17:.*gone\.md.*cell 2/);
});

test('a damaged notebook stays a copy, and a page of the same name wins', async () => {
  const site = await attempted({ 'index.md': '# A', 'a.ipynb': FLOW.slice(0, 200), 'b.ipynb': FLOW, 'b.md': '# Mine' });
  assert.match(site.stderr, /a\.ipynb.*notice/);
  assert.deepEqual(
    [site.status, site.has('a.ipynb'), site.has('a.html'), site.page('b.html')('h1').text()],
    [0, true, false, 'Mine'],
  );
});

test('a book has the notebook', async () => {
  const book = await exportedPdf({ 'index.md': '# A', 'flow.ipynb': FLOW });
  assert.match(book.text, /run\(\).*<hot>.*kept output/s);
});

test('cells of any shape give a page or a message, and never a script', async () => {
  const text = fc.oneof(
    fc.constantFrom('<script>a</script>', '<img src=x onerror=a>', '\u001b[1;', '```', '$$', '\0'),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const types = fc.constantFrom(
    'text/html',
    'text/plain',
    'text/latex',
    'image/png',
    'image/svg+xml',
    'application/javascript',
  );
  const output = fc.oneof(fc.jsonValue({ maxDepth: 1 }), text.map(printed), fc.dictionary(types, text).map(shown));
  const cell = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.tuple(text, fc.array(output, { maxLength: 4 })).map(([source, outputs]) => code(source, outputs)),
  );
  const site = new Project({ 'index.md': '# A' });
  await fc.assert(
    fc.asyncProperty(fc.array(cell, { minLength: 8, maxLength: 20 }), async (cells) => {
      site.write({ 'a.ipynb': notebook(...cells) });
      const { status, stderr } = await site.run('build');
      assert.equal(status, 0, stderr);
      if (site.has('a.html')) assert.equal(site.page('a.html')('main script, main [onerror]').length, 0);
    }),
    { seed: 27, numRuns: Number(process.env.RUNS ?? 12) },
  );
});
