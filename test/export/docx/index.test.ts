import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { zip } from '../../../plugins/export/zip.ts';
import { once } from '../../../plugins/model/lazy.ts';
import { attributes, texts } from '../../support/html.ts';
import { notesIn } from '../../support/notes.ts';
import { exported, HANDBOOK, TRICKY } from '../../support/office.ts';
import { PNG } from '../../support/pdf.ts';
import { Project } from '../../support/site.ts';
import { readBack } from '../../support/validators.ts';

const handbook = once(() => exported('docx', HANDBOOK));
const document = async () => (await handbook()).xml('word/document.xml');
const fields = async (name: string) => texts(await document(), 'w_instrText').filter((code) => code.startsWith(name));
const inStyle = (id: string) => `w_p:has(> w_pPr > w_pStyle[w_val=${id}])`;

describe('a book for Word', () => {
  test('is read by Pandoc with its headings, notes, lists, tables and math', async () => {
    const $ = await readBack('docx', (await handbook()).bytes);
    assert.deepEqual(texts($, 'h1, h2'), ['Welcome', 'Mending', 'Seals', 'پمپ', 'Index']);
    assert.deepEqual(notesIn($, '.footnotes').slice(2), ['https://maker.example/?a&b', 'Of seals.']);
    assert.deepEqual(texts($, 'p code'), [TRICKY]);
    assert.deepEqual(texts($, 'ol[start=3], [rowspan=2], [colspan=2]'), ['Third', 'tall', 'broad']);
    assert.deepEqual(texts($, '.math'), ['\\[\\boxed{\\sum_{i = 1}^{n}\\frac{\\widehat{a}}{b}}\\]']);
  });

  test('opens with its cover, title page and filled-in contents, on its paper', async () => {
    const $ = await document();
    assert.equal($('w_p').first().find('wp_docPr').attr('descr'), 'Pumps & <Valves>');
    assert.deepEqual(texts($, ['Title', 'Subtitle', 'Author'].map(inStyle).join()), [
      'Pumps & <Valves>',
      'Second edition',
      'Pump Works',
    ]);
    assert.equal((await fields('TOC')).length, 1);
    assert.deepEqual(texts($, 'w_sdt w_hyperlink > w_r:first-child').slice(0, 3), [
      '1 Welcome',
      '2 Mending',
      '2.1 Seals',
    ]);
    assert.deepEqual(new Set(attributes($, 'w_pgSz', 'w_w')), new Set(['8390']));
  });

  test('has each note once, and refers to one that is cited again', async () => {
    const $ = await document();
    const notes = texts((await handbook()).xml('word/footnotes.xml'), 'w_footnote:not([w_type]) > w_p:first-child');
    assert.deepEqual(notes, ['Cited twice.', 'With a table.', 'https://maker.example/?a&b', 'Of seals.']);
    assert.deepEqual(attributes($, 'w_footnoteReference', 'w_id'), ['1', '2', '3', '4']);
    const name = $('w_r:has(w_footnoteReference[w_id=4])').prev('w_bookmarkStart').attr('w_name');
    assert.deepEqual(await fields('NOTEREF'), [`NOTEREF ${name} \\f \\h`]);
    assert.match($('w_p:contains("Again")').text(), /Again\. NOTEREF .* 4$/);
  });

  test('keeps the numbers of two notes apart', async () => {
    const $ = await document();
    assert.equal($('w_r:has(w_footnoteReference[w_id=2])').prev().prev().text(), ',');
  });

  test('marks terms as fields, and stores an index that Word makes anew', async () => {
    const marks = ['XE "pump"', 'XE "fluid:water"', 'XE "liquid" \\t "see fluid"', 'XE "a\\:b"', 'XE "pump"'];
    assert.deepEqual(await fields('XE'), marks);
    assert.equal((await fields('INDEX')).length, 1);
    const $ = await document();
    $('w_instrText').remove();
    assert.deepEqual(texts($, inStyle('Index1')), [
      'a:b, Welcome',
      'fluid',
      'liquid, see fluid',
      'pump, Welcome, Seals',
    ]);
    assert.deepEqual(texts($, inStyle('Index2')), ['water, Welcome']);
  });

  test('has a bookmark for each link within it, and a relation for each that leaves', async () => {
    const $ = await document();
    const bookmarks = attributes($, 'w_bookmarkStart', 'w_name');
    for (const anchor of attributes($, '[w_anchor]', 'w_anchor')) assert.ok(bookmarks.includes(anchor), anchor);
    const seals = $('w_hyperlink:contains("the seals")').attr('w_anchor');
    assert.equal($(`w_bookmarkStart[w_name=${seals}]`).parent().text(), 'Seals');
    const relation = `[Id=${$('w_hyperlink:contains("the paper")').attr('r_id')}]`;
    assert.equal(
      (await handbook()).xml('word/_rels/document.xml.rels')(relation).attr('Target'),
      'https://doi.org/10.1/x',
    );
  });

  test('formats text by named styles alone, all of which it defines', async () => {
    const $ = await document();
    const properties = new Set(
      $('w_pPr > *, w_rPr > *')
        .toArray()
        .map(({ name }) => name),
    );
    assert.deepEqual(properties, new Set(['w_pStyle', 'w_rStyle', 'w_numPr', 'w_sectPr', 'w_rtl']));
    const defined = attributes((await handbook()).xml('word/styles.xml'), 'w_style', 'w_styleId');
    for (const id of attributes($, 'w_pStyle, w_rStyle, w_tblStyle', 'w_val')) assert.ok(defined.includes(id), id);
  });

  test('shows text as it was typed', async () => {
    const $ = await document();
    assert.equal($('w_p:contains("Typed")').text(), `Typed ${TRICKY} and both.`);
    $('w_br').text('\n');
    assert.equal($('w_p:contains("worn")').text(), 'if (worn)  {\n  mend();\n}');
  });

  test('lets Word count headings and lists, from where they start', async () => {
    const $ = await document();
    const numbering = (await handbook()).xml('word/numbering.xml');
    const listOf = (words: string) => $(`w_p:contains("${words}") w_numId`).attr('w_val');
    assert.equal(listOf('Third'), listOf('Fourth'));
    assert.equal(numbering(`w_num[w_numId=${listOf('Third')}] w_startOverride`).attr('w_val'), '3');
    assert.deepEqual(attributes($, `${inStyle('Heading2')} w_ilvl`, 'w_val'), ['1']);
    assert.equal($(`${inStyle('Heading1')}:contains("Index") w_numPr`).length, 0);
  });

  test('has tables with spans and a repeated head, and callouts in a frame', async () => {
    const $ = await document();
    assert.deepEqual(texts($, 'w_tr:has(w_tblHeader) w_tc'), ['Part', 'Count']);
    assert.deepEqual(attributes($, 'w_vMerge', 'w_val'), ['restart', 'continue']);
    assert.deepEqual(texts($, 'w_tc:has(w_gridSpan[w_val=2])'), ['broad']);
    assert.deepEqual(texts($, 'w_tbl:has(w_tblStyle[w_val=WarningCallout]) w_p'), ['Warning', 'Mind the gap.']);
  });

  test('makes a wide image fit the text', async () => {
    const size = (await document())('wp_inline:has([descr="A wide drawing"]) wp_extent').attr();
    assert.deepEqual(size, { cx: '4108450', cy: '1027113' });
  });

  test('sets a page of another language in its direction, but not its code', async () => {
    const $ = await document();
    const styles = (await handbook()).xml('word/styles.xml');
    const styleOf = (words: string) =>
      styles(`[w_styleId=${$(`w_p:contains("${words}") w_pStyle`).last().attr('w_val')}]`);
    assert.equal(styleOf('آب').find('w_bidi').attr('w_val'), '1');
    assert.equal(styleOf('آب').find('w_lang').attr('w_bidi'), 'fa');
    assert.equal(styleOf('code').find('w_bidi').length, 0);
    assert.deepEqual(texts($, 'w_p:contains("آب") w_r:has(w_rtl)'), ['آب و']);
  });

  test('is the same bytes in another time zone', async () => {
    assert.deepEqual((await exported('docx', HANDBOOK, { TZ: 'Pacific/Auckland' })).bytes, (await handbook()).bytes);
  });
});

describe('a reference document', () => {
  const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
  const R = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const relations = (type: string, target: string) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="${R}/${type}" Target="${target}"/></Relationships>`;
  const house = zip({
    '[Content_Types].xml': `<Types><Default Extension="png" ContentType="image/png"/><Override PartName="/word/header1.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml"/></Types>`,
    'word/styles.xml': `<w:styles ${W}><w:style w:type="paragraph" w:styleId="Titre1"><w:name w:val="Heading 1"/><w:rPr><w:color w:val="123456"/></w:rPr></w:style></w:styles>`,
    'word/numbering.xml': `<w:numbering ${W}><w:abstractNum w:abstractNumId="1"/><w:num w:numId="2"><w:abstractNumId w:val="1"/></w:num></w:numbering>`,
    'word/document.xml': `<w:document ${W} xmlns:r="${R}"><w:body><w:p><w:r><w:t>Sample</w:t></w:r></w:p><w:sectPr><w:headerReference w:type="default" r:id="r1"/><w:pgSz w:w="9000" w:h="12000"/></w:sectPr></w:body></w:document>`,
    'word/_rels/document.xml.rels': relations('header', 'header1.xml'),
    'word/header1.xml': `<w:hdr ${W}><w:p><w:r><w:t>House</w:t></w:r></w:p></w:hdr>`,
    'word/_rels/header1.xml.rels': relations('image', 'media/logo.png'),
    'word/media/logo.png': PNG,
  });
  const site = { '.composer.yml': 'book:\n  reference: house.docx', 'a.md': '# One\n\n1. `a`', 'b.md': '# Two' };

  test('gives its styles by their names, its page and its header, and none of its text', async () => {
    const { bytes, xml, parts } = await exported('docx', { ...site, 'house.docx': house });
    assert.deepEqual(texts(await readBack('docx', bytes), 'h1').slice(-2), ['One', 'Two']);
    const $ = xml('word/document.xml');
    assert.deepEqual(texts($, inStyle('Titre1')).slice(-2), ['One', 'Two']);
    assert.equal(xml('word/styles.xml')('[w_styleId=Titre1] w_color').attr('w_val'), '123456');
    assert.equal(xml('word/styles.xml')('[w_styleId=VerbatimChar]').length, 1);
    assert.equal($('w_pgSz').attr('w_w'), '9000');
    assert.doesNotMatch($.text(), /Sample/);

    const header = xml('word/_rels/document.xml.rels')(`[Id=${$('w_headerReference').attr('r_id')}]`).attr('Target');
    assert.equal(xml(`word/${header}`).text(), 'House');
    const logo = xml(`word/_rels/${header}.rels`)('Relationship').attr('Target');
    assert.deepEqual(Buffer.from(parts[`word/${logo}`] ?? []), PNG);
  });

  test('that is damaged is an error at its setting', async () => {
    const { status, stderr } = await new Project({ ...site, 'house.docx': 'text' }).run('export', '-o', 'a.docx');
    assert.equal(status, 1);
    assert.match(stderr, /\.composer\.yml:2.*cannot use the file of book\.reference: it is damaged/);
  });
});
