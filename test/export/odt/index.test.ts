import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { zip } from '../../../plugins/export/zip.ts';
import { once } from '../../../plugins/model/lazy.ts';
import { attributes, texts } from '../../support/html.ts';
import { notesIn } from '../../support/notes.ts';
import { exported, HANDBOOK, TRICKY } from '../../support/office.ts';
import { PNG } from '../../support/pdf.ts';
import { readBack } from '../../support/validators.ts';

const handbook = once(() => exported('odt', HANDBOOK));
const content = async () => (await handbook()).xml('content.xml');
const styles = async () => (await handbook()).xml('styles.xml');

describe('a book in OpenDocument', () => {
  test('is read by Pandoc with its headings, notes, lists, tables and math', async () => {
    const $ = await readBack('odt', (await handbook()).bytes);
    assert.deepEqual(texts($, 'h1, h2'), ['Welcome', 'Mending', 'Seals', 'پمپ', 'Index']);
    assert.deepEqual(notesIn($, '.footnotes').slice(2), ['https://maker.example/?a&b', 'Of seals.']);
    assert.ok($.text().includes(TRICKY));
    assert.deepEqual(texts($, 'body > ol > li'), ['Third', 'Fourth']);
    assert.deepEqual(texts($, 'td').slice(-4), ['tall', 'broad', 'left', 'right']);
    assert.match($('.math').text(), /\\sum.*\\frac\{\\widehat\{a\}\}\{b\}/);
  });

  test('starts with its type, uncompressed, and lists each part', async () => {
    const { bytes, parts, xml } = await handbook();
    assert.equal(Buffer.from(bytes).toString('latin1', 30, 77), 'mimetypeapplication/vnd.oasis.opendocument.text');
    const listed = attributes(
      xml('META-INF/manifest.xml'),
      '[manifest_full-path]:not([manifest_full-path$="/"])',
      'manifest_full-path',
    );
    assert.deepEqual(listed, Object.keys(parts).slice(2));
  });

  test('opens with its cover, title page and filled-in contents, on its paper', async () => {
    const $ = await content();
    assert.deepEqual(texts($, 'office_text > text_p').slice(1, 5), [
      'Pumps & <Valves>',
      'Second edition',
      'Pump Works',
      'Contents',
    ]);
    assert.ok((await handbook()).parts[$('office_text > :first-child draw_image').attr('xlink_href') ?? '']);
    assert.deepEqual(texts($, 'text_table-of-content text_a').slice(0, 3), ['1 Welcome→', '2 Mending→', '2.1 Seals→']);
    assert.deepEqual(new Set(attributes(await styles(), '[fo_page-width]', 'fo_page-width')), new Set(['419.5pt']));
  });

  test('has each note once, and refers to one that is cited again', async () => {
    const $ = await content();
    const notes = ['Cited twice.', 'With a table.', 'https://maker.example/?a&b', 'Of seals.'];
    assert.deepEqual(texts($, 'text_note-body > :first-child'), notes);
    assert.deepEqual(attributes($, 'text_note-ref', 'text_ref-name'), [$('text_note').last().attr('text_id')]);
    assert.deepEqual(texts($, 'text_note-ref'), ['4']);
  });

  test('shows a table in a note as a list, which LibreOffice keeps, and says so', async () => {
    assert.deepEqual(texts(await content(), 'text_note text_list-item'), ['Inner | Head', 'inner | cell']);
    assert.match((await handbook()).stderr, /index\.md:\d+.*a table in a note is shown as a list/);
  });

  test('marks terms, and stores an index whose page numbers are fields', async () => {
    const $ = await content();
    const marks = $('text_alphabetical-index-mark').toArray();
    assert.deepEqual(
      marks.map(({ attribs }) => [attribs.text_key1, attribs['text_string-value']].filter(Boolean).join(' > ')),
      ['pump', 'fluid > water', 'liquid > see fluid', 'a:b', 'pump'],
    );
    assert.equal($('text_alphabetical-index text_p:contains("pump") [text_reference-format=page]').length, 2);
  });

  test('has a bookmark for each link and page number', async () => {
    const $ = await content();
    const bookmarks = attributes($, 'text_bookmark', 'text_name');
    const linked = attributes($, 'text_a[xlink_href^="#"]', 'xlink_href').map((href) => href?.slice(1));
    for (const name of [...linked, ...attributes($, 'text_bookmark-ref', 'text_ref-name')])
      assert.ok(bookmarks.includes(name), name);
    assert.equal(
      $(`[text_name=${$('text_a:contains("the seals")').attr('xlink_href')?.slice(1)}]`)
        .parent()
        .text(),
      'Seals',
    );
  });

  test('formats text by named styles alone, all of which it defines', async () => {
    const $ = await content();
    assert.equal($('style_text-properties, style_paragraph-properties').length, 0);
    const defined = [$, await styles()].flatMap((part) => attributes(part, '[style_name]', 'style_name'));
    for (const name of attributes($, '[text_style-name]', 'text_style-name')) assert.ok(defined.includes(name), name);
  });

  test('shows text as it was typed, with its spaces', async () => {
    const $ = await content();
    assert.equal($('text_p:contains("Typed")').text(), `Typed ${TRICKY} and both.`);
    $('text_line-break').text('\n');
    for (const space of $('text_s')) $(space).text('·'.repeat(Number(space.attribs.text_c ?? 1)));
    assert.match($('text_p:contains("worn")').text(), /^if.\(worn\)··\{\n··mend\(\);\n\}$/);
  });

  test('closes a list around a table, and counts on after it', async () => {
    const $ = await content();
    assert.equal($('text_list table_table').length, 0);
    assert.deepEqual(texts($, '[text_start-value=3], [text_start-value=4]'), ['Third', 'Fourth']);
  });

  test('numbers its headings, but not that of the index', async () => {
    assert.equal((await styles())('text_outline-level-style[text_level=2]').attr('text_display-levels'), '2');
    assert.deepEqual(texts(await content(), 'text_h[text_is-list-header]'), ['Index']);
  });

  test('has tables with spans and a repeated head', async () => {
    const $ = await content();
    assert.deepEqual(texts($, 'table_table-header-rows table_table-cell'), ['Part', 'Count']);
    assert.deepEqual(texts($, 'table_table:contains("tall") table_table-row > *'), [
      'tall',
      'broad',
      '',
      '',
      'left',
      'right',
    ]);
    assert.deepEqual(texts($, '[table_number-rows-spanned=2], [table_number-columns-spanned=2]'), ['tall', 'broad']);
  });

  test('holds a formula as MathML', async () => {
    const formula = (await handbook()).xml(
      `${(await content())('draw_object').attr('xlink_href')?.slice(2)}/content.xml`,
    );
    assert.deepEqual(texts(formula, 'math munderover > *'), ['∑', 'i=1', 'n']);
  });

  test('sets a page of another language in its direction', async () => {
    const name = (await content())('text_p:contains("آب")').attr('text_style-name');
    const style = (await styles())(`[style_name=${name}]`);
    assert.equal(style.find('[style_writing-mode=rl-tb]').attr('fo_text-align'), 'right');
    assert.equal(style.find('style_text-properties').attr('style_language-complex'), 'fa');
  });

  test('is the same bytes in another time zone', async () => {
    assert.deepEqual((await exported('odt', HANDBOOK, { TZ: 'Pacific/Auckland' })).bytes, (await handbook()).bytes);
  });
});

test('a reference document gives its styles, its page and its header', async () => {
  const house = zip({
    'styles.xml': `<office:document-styles>
<office:styles><style:style style:name="Heading_20_1" style:family="paragraph"><style:text-properties fo:color="#123456"/></style:style></office:styles>
<office:automatic-styles><style:page-layout style:name="P"><style:page-layout-properties fo:page-width="4in" fo:margin="1in"/></style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="P"><style:header><text:p><draw:frame><draw:image xlink:href="Pictures/logo.png"/></draw:frame></text:p></style:header></style:master-page></office:master-styles>
</office:document-styles>`,
    'Pictures/logo.png': PNG,
  });
  const site = { '.composer.yml': 'book: {reference: house.odt}', 'a.md': '> [!NOTE]\n> `a`', 'house.odt': house };
  const { xml, parts } = await exported('odt', site);
  const $ = xml('styles.xml');
  assert.deepEqual(attributes($, '[style_name=Heading_20_1] [fo_color]', 'fo_color'), ['#123456']);
  assert.equal($('[style_name=Source_20_Text]').length, 1);
  assert.deepEqual(attributes($, 'style_master-page', 'style_name'), ['Standard', 'Cover', 'Title']);
  assert.deepEqual(Buffer.from(parts[$('style_header draw_image').attr('xlink_href') ?? ''] ?? []), PNG);
  assert.equal(xml('content.xml')('style_table-properties').attr('style_width'), '144pt');
});
