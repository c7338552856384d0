import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { once } from '../../plugins/model/lazy.ts';
import { exportedPdf, NO_BROWSER, PNG, readPdf } from '../support/pdf.ts';
import { composer, directive, inProcess, page } from '../support/site.ts';

const LONG = 'abcdefghij'.repeat(30);
const row = (cell: (column: number) => string) => `|${Array.from({ length: 14 }, (_, at) => cell(at)).join('|')}|\n`;

const handbook = once(() =>
  exportedPdf({
    '.composer.yml': `
url: https://pumps.example/docs/
book: {title: Pump Handbook, subtitle: Second edition, author: [Pump Works], numbers: true, paper: a5}
notes: {links: print, except: [doi.org]}
`,
    'index.md': `# Welcome[^head]

A [pump]{.i} moves [water]{.i term="fluid!water"}.[^twice] []{.i term="liquid" see="fluid"}

Said again.[^twice] See [the seals](guide/mending.md#seals), [the maker](https://maker.example/a),
[the paper](https://doi.org/10.1/x) and [the sheet](sheet.txt).

[^head]: From a heading.
[^twice]: Cited twice.[^inner]
[^inner]: From a note.
`,
    'sheet.txt': 'x',
    'guide/fitting.md': `Text \\#panic("x") \\$a\\$ \\\\ @ref \\<label> \\*b\\* ] // c /* d

${directive('fold-begin 0 0 0 Folded title')}Folded text.
${directive('fold-end')}
=== "First tab"
    Tab text.

> [!WARNING]
> Mind the gap.

$$\\sum_{i=1}^n \\frac{a}{b} \\begin{cases} 1 & \\text{if odd} \\end{cases}$$
`,
    'guide/mending.md': `# Mending\n\n## Seals\n\nEvery [pump]{.i} has one.\n`,
    'wide.md': `# Wide

${LONG} \`${LONG}\`

\`\`\`js
const wrapped = '${LONG}'; // last
\`\`\`

${'`.TH` '.repeat(40)}

${'> '.repeat(60)}deep

${row((at) => `Column${at}`)}${row(() => '-')}${row((at) => `\`a_long_name_${at}\``)}
| Repeated |\n|-|\n${'| line |\n'.repeat(60)}

$$${Array.from({ length: 60 }, (_, at) => `x_{${at}}`).join('+')}$$
`,
  }),
);

describe('a site as a PDF', () => {
  test('opens with a title page and contents, and is tagged', async () => {
    const { pages, info, stderr, sheetOf } = await handbook();
    assert.equal(stderr, '');
    assert.match(pages[0] ?? '', /Pump Handbook\s+Second edition\s+Pump Works/);
    // The title page and the contents are not counted.
    assert.match(pages[1] ?? '', new RegExp(`2\\.2\\.1 Seals[. ]+${sheetOf(/Every pump/) - 2}\n`));
    assert.match(info(), /Title: +Pump Handbook.*Tagged: +yes.*Page size: +419\.5 x 595\.3/s);
  });

  test('has bookmarks that follow the tree, without the text of notes', async () => {
    const expected = [
      'Contents',
      '1 Welcome',
      '2 Guide',
      '>2.1 Fitting',
      '>2.2 Mending',
      '>>2.2.1 Seals',
      '3 Wide',
      'Index',
    ];
    assert.deepEqual(
      (await handbook()).bookmarks().map((title) => title.replace(/ +/g, ' ')),
      expected,
    );
  });

  test('prints each note once, at the foot of the page that first cites it', async () => {
    const { pages, text } = await handbook();
    assert.match(pages[2] ?? '', /water\.2,3\s+Said again\.2 /);
    assert.match(pages[2] ?? '', /1\s+From a heading\.\s+2\s+Cited twice\.3\s+3\s+From a note\./);
    assert.equal(text.match(/Cited twice/g)?.length, 1);
  });

  test('turns links into notes, but for the exceptions', async () => {
    const { text, linkOf } = await handbook();
    assert.match(text, /maker4.*4\s+https:\/\/maker\.example\/a/s);
    assert.doesNotMatch(text, /doi\.org/);
    assert.equal(linkOf('paper'), 'https://doi.org/10.1/x');
  });

  test('links within the book, and else to the site', async () => {
    const { linkOf, sheetOf } = await handbook();
    assert.equal(linkOf('seals'), `#${sheetOf(/Every pump/)}`);
    assert.equal(linkOf('sheet'), 'https://pumps.example/docs/sheet.txt');
  });

  test('ends with an index that has page numbers, sub-entries and cross-references', async () => {
    const { pages, sheetOf } = await handbook();
    const pump = `pump, 1, ${sheetOf(/Every pump/) - 2}`;
    assert.match(pages.at(-1) ?? '', new RegExp(`fluid\\s+water, 1\\s+L\\s+liquid, see fluid\\s+P\\s+${pump}`));
  });

  test('shows what Typst would take for markup as it was typed', async () => {
    assert.ok((await handbook()).text.includes('#panic(“x”) $a$ \\ @ref <label> *b* ] // c /* d'));
  });

  test('opens folds and tabs, and typesets math', async () => {
    const { text, fonts } = await handbook();
    assert.match(text, /Folded title\s+Folded text\.\s+First tab\s+Tab text\.\s+Warning\s+Mind the gap\..*∑.*if odd/s);
    assert.match(fonts(), /Math/);
  });

  test('lets nothing run off the page, and loses none of it', async () => {
    const { strays, text } = await handbook();
    assert.deepEqual(strays(), []);
    assert.equal(text.replace(/\s+/g, '').split(LONG).length - 1, 3);
    assert.match(text, /\/\/ last.*deep.*Column13/s);
  });

  test('repeats the head of a table, and has a running head', async () => {
    const continued = (await handbook()).pages.filter((one) => /^line$/m.test(one));
    assert.ok(continued.length > 1);
    for (const one of continued) assert.match(one, /^\s*Wide\n.*Repeated/is);
  });

  test('gives the same bytes again, at another time and place', async () => {
    const { project } = await handbook();
    await composer(['export', project.dir, '-o', join(project.dir, '.again.pdf')], { env: { TZ: 'Asia/Tokyo' } });
    assert.ok(readFileSync(join(project.dir, 'book.pdf')).equals(readFileSync(join(project.dir, '.again.pdf'))));
  });
});

const ODD = {
  'index.md': `# Odd

![A dot](dot.png)

![Far away](https://images.example/a.png) and ![cut short](cut.png)
and ![no picture](text.png) and ![gone](gone.png).

\`\`\`mermaid
graph LR
  Inlet --> Outlet
\`\`\`

Unknown: \u{10fff0}

<math><mtable><mtr><mtd><mo minsize="1em">ab cd</mo></mtd></mtr></mtable></math> $\\nosuch$
`,
  'dot.png': PNG,
  'cut.png': PNG.subarray(0, 40),
  'text.png': 'words',
};

describe('what a PDF cannot hold', () => {
  const odd = once(() => exportedPdf(ODD));

  test('has a stand-in', async () => {
    const { text, imageCount } = await odd();
    assert.match(text, /A dot\s+Far away and cut short and no picture and gone\.\s+graph LR\s+Inlet --> Outlet/);
    assert.equal(imageCount(), 1);
  });

  test('is told of at its line', async () => {
    const { stderr } = await odd();
    for (const told of [
      /^index\.md:5: notice: an image on another site .*images\.example/m,
      /^index\.md:5:\d+: notice: a damaged image/m,
      /^index\.md:6:\d+: notice: an image that cannot be read .*text\.png, .*gone\.png/m,
      /^index\.md:10: notice: with no browser to draw it/m,
      /^index\.md:13: notice: a character that no font has .*U\+10FFF0/m,
      /^index\.md:15:\d+: warning: cannot read this math/m,
    ])
      assert.match(stderr, told);
  });

  test('a browser draws diagrams, and one with a fault stays code', async () => {
    const fence = (text: string) => `\`\`\`mermaid\n${text}\n\`\`\`\n`;
    const { text, imageCount, stderr } = await exportedPdf(
      { 'a.md': fence('graph LR\nInlet --> Outlet') + fence('nonsense') },
      [],
      {},
    );
    assert.equal(imageCount(), 1);
    assert.doesNotMatch(text, /Inlet/);
    assert.match(text, /nonsense/);
    assert.match(stderr, /^a\.md:6: notice: a diagram that cannot be drawn/m);
  });
});

test('a page that is a book by itself has its sections as chapters, and its author on the title page', async () => {
  const text = '# Pumps\n\n## Fitting\n\n#### Tools\n\n## Mending\n';
  const { bookmarks, pages, project } = await exportedPdf({ 'index.md': page('author: Pump Works', text) });
  assert.deepEqual(bookmarks(), ['Contents', 'Fitting', '>Tools', 'Mending']);
  assert.match(pages[0] ?? '', /Pumps\s+Pump Works/);

  await inProcess(['convert', 'index.md', '-o', 'one.pdf'], { cwd: project.dir, env: NO_BROWSER });
  const converted = readPdf(join(project.dir, 'one.pdf'));
  assert.equal(converted.pages.length, 1);
  assert.deepEqual(converted.bookmarks(), ['Pumps', '>Fitting', '>>Tools', '>Mending']);
});

const work = (key: string, name: string) =>
  `@book{${key}, author = {${name}, A.}, title = {{On Pumps}}, year = 2020}\n`;
const WORKS = work('z', 'Zeta') + work('a', 'Alpha');

test('numbered works are counted through the book, in the order in which they are first cited', async () => {
  const { text } = await exportedPdf({
    '.composer.yml': 'bibliography: works.bib\ncsl: numeric',
    'works.bib': WORKS,
    'a.md': 'First [@z].',
    'b.md': 'Then [@a], and again [@z].',
  });
  assert.match(
    text,
    /First \[1\]\..*Then \[2\], and again \[1\]\..*References\s+\[1\] A\. Zeta[^[]*\[2\] A\. Alpha[^[]*$/s,
  );
});

describe('a book with a cover, cited works and a long section', () => {
  const study = once(() =>
    exportedPdf({
      '.composer.yml': 'bibliography: works.bib\nbook: {cover: cover.png, paper: a5}',
      'works.bib': WORKS,
      'cover.png': PNG,
      'a.md': '# One\n\nAs @z says.\n\n## Sources\n',
      'b.md': `# Two\n\n[Seal]{.i}\n\n${'More.\n\n'.repeat(40)}[Seal]{.i} [@a; @z].\n`,
    }),
  );

  test('starts with the cover', async () => {
    const { pages, imageCount } = await study();
    assert.deepEqual([pages[0]?.trim(), imageCount()], ['', 1]);
  });

  test('lists each work once, at the end', async () => {
    const { bookmarks, text, linkOf, sheetOf } = await study();
    assert.deepEqual(bookmarks(), ['Contents', 'One', 'Two', 'References', 'Index']);
    assert.deepEqual(text.match(/Alpha(?=.*On Pumps)|Zeta(?=.*On Pumps)/g), ['Alpha', 'Zeta']);
    assert.equal(linkOf('Alpha'), `#${sheetOf(/On Pumps/)}`);
  });

  test('indexes each page on which a section marks a term', async () => {
    assert.match((await study()).pages.at(-1) ?? '', /Seal, 2, 3/);
  });
});
