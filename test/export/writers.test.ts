// What holds for Word, OpenDocument and EPUB alike.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import temml from 'temml';
import { writeDocx } from '../../plugins/export/docx/index.ts';
import { writeEpub } from '../../plugins/export/epub/index.ts';
import type { Book, Writer } from '../../plugins/export/model.ts';
import { writeOdt } from '../../plugins/export/odt/index.ts';
import { Problems } from '../../plugins/model/diagnostic.ts';
import { bookOf, html } from '../support/any-book.ts';
import { opened } from '../support/office.ts';
import { Project } from '../support/site.ts';
import { assertValidEpub, readBack } from '../support/validators.ts';

const written = async (write: Writer, book: Book, problems = new Problems()) => opened(await write(book, problems));
const count = (text: string) => text.split('WORD').length - 1;

/** TeX for which Temml writes the most unusual MathML. */
const FORMULAS = String.raw`\begin{aligned} a &= b \\ c \end{aligned}
\begin{align} a &= b \tag{1} \\ c &= d \end{align}
\begin{array}{l|r} a & b \\ \hline c & d \end{array} \begin{cases} a & b \end{cases} \begin{pmatrix} a \end{pmatrix}
\binom n k \cfrac a b \dfrac a b \sqrt[3] x \prescript{a}{b}{X} \sum_{\substack{a \\ b}}^n \int_0^1 \lim_a f'
\overbrace{x}^n \underline x \overline x \vec x \widehat{xy} \xrightarrow[a]{b} \overset a b \not= \pmod n
\color{red} x \colorbox{red}{a} \cancel x \boxed x \phantom x \smash x \mathllap x \raisebox{1em}{a} \rule{1em}{2pt}
\mathbb R \mathcal L \mathbf x \text{a \textbf b} \operatorname{f} x \! \quad \big( \left\{ x \middle| y \right. \Large x
a \\ b`
  .split('\n')
  .map((tex) => temml.renderToString(tex, { displayMode: true, throwOnError: true }))
  .join('');

test('any HTML keeps its words, in a valid file', async () => {
  const page = fc.sample(html, { seed: 3, numRuns: 200 }).join('') + FORMULAS;
  const book: Book = { ...(await bookOf(page)), contents: [] };
  const docx = await written(writeDocx, book);
  assert.equal(count(docx.source('word/document.xml')), count(page));
  const odt = await written(writeOdt, book);
  assert.equal(count(odt.source('content.xml')), count(page));
  assert.equal(count((await readBack('docx', docx.bytes)).text()), count(page));
  // Pandoc leaves out parts of an ODT, such as the head of a table, so its words cannot be counted.
  assert.match((await readBack('odt', odt.bytes)).text(), /WORD/);

  const epub = await written(writeEpub, book);
  const texts = Object.keys(epub.parts).filter((path) => path.startsWith('EPUB/text'));
  assert.equal(count(texts.map((path) => epub.xml(path)('body').text()).join()), count(page));
  await assertValidEpub(epub.bytes);
});

test('a book that runs from the right has pages and tables that do', async () => {
  const { chapters, ...rest } = await bookOf('<table><tr><td>a</td></tr></table>');
  const book: Book = { ...rest, direction: 'rtl', chapters: chapters.map((one) => ({ ...one, direction: 'rtl' })) };
  const docx = await written(writeDocx, book);
  assert.equal(docx.xml('word/styles.xml')('[w_styleId=Normal] w_bidi').attr('w_val'), '1');
  assert.equal(docx.xml('word/document.xml')('w_bidiVisual, w_body > w_sectPr > w_bidi').length, 2);
  const odt = await written(writeOdt, book);
  assert.equal(odt.xml('styles.xml')('style_page-layout-properties').attr('style_writing-mode'), 'rl-tb');
  assert.equal(odt.xml('content.xml')('style_table-properties').attr('style_writing-mode'), 'rl-tb');
  assert.equal(
    (await written(writeEpub, book)).xml('EPUB/package.opf')('spine').attr('page-progression-direction'),
    'rtl',
  );
});

test('a table with more columns than Word opens becomes a list, with a notice', async () => {
  const problems = new Problems();
  const book = await bookOf(`<table><tr>${'<td>WORD</td>'.repeat(64)}</tr></table>`);
  const document = (await written(writeDocx, book, problems)).source('word/document.xml');
  assert.deepEqual([count(document), document.includes('<w:tbl>')], [64, false]);
  assert.match(problems.report().notices[0]?.message ?? '', /more than 63 columns/);
});

test('one converted file has no title page and no contents', async () => {
  const project = new Project({ 'notes.md': '# Notes\n\nText.' });
  const converted = async (name: string) => {
    const { status, stderr } = await project.run('convert', 'notes.md', '-o', name);
    assert.equal(status, 0, stderr);
    return opened(readFileSync(join(project.dir, name)));
  };
  const [docx, odt, epub] = await Promise.all([converted('a.docx'), converted('a.odt'), converted('a.epub')]);
  assert.equal(docx.xml('word/document.xml')('w_body').text(), 'NotesText.');
  assert.equal(odt.xml('content.xml')('office_body').text(), 'NotesText.');
  assert.equal(epub.xml('EPUB/package.opf')('itemref').length, 1);
  await assertValidEpub(epub.bytes);
});
