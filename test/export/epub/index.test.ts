import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { once } from '../../../plugins/model/lazy.ts';
import { attributes, texts } from '../../support/html.ts';
import { exported, HANDBOOK, TRICKY } from '../../support/office.ts';
import { assertValidEpub } from '../../support/validators.ts';

const handbook = once(() => exported('epub', HANDBOOK));
const file = async (name: string) => (await handbook()).xml(`EPUB/${name}`);

/** The element that a link leads to. */
async function follow(href = '') {
  const [name = '', id] = href.split('#');
  return (await file(name))(`#${id}`);
}

describe('an EPUB', () => {
  test('is valid', async () => assertValidEpub((await handbook()).bytes));

  test('has its cover, title page, contents, chapters and index, in that order', async () => {
    const $ = await file('package.opf');
    const order = attributes($, 'itemref', 'idref').map((id) => id?.replace('.xhtml', ''));
    assert.deepEqual(order, ['cover', 'title', 'nav', 'text1', 'text2', 'text3', 'index']);
    assert.deepEqual(texts($, 'dc_title, dc_creator'), ['Pumps & <Valves>', 'Pump Works']);
    assert.equal($('[properties=cover-image]').attr('href'), (await file('cover.xhtml'))('img').attr('src'));
  });

  test('nests its contents', async () => {
    const $ = await file('nav.xhtml');
    assert.deepEqual(texts($, 'nav > ol > li > a'), ['1 Welcome', '2 Mending', '3 پمپ', 'Index']);
    assert.equal((await follow($('li li a').attr('href'))).text(), '2.1 Seals');
  });

  test('has a pop-up for each note, and the same one for a note that is cited again', async () => {
    const notes = ['1. Cited twice.', '2. With a table.', '3. https://maker.example/?a&b'];
    assert.deepEqual(texts(await file('text1.xhtml'), 'aside[epub_type=footnote] > :first-child'), notes);
    const $ = await file('text2.xhtml');
    const [first, again] = attributes($, '[epub_type=noteref]');
    assert.equal(again, first);
    assert.equal($(first).text(), '4. Of seals.');
    assert.equal($($('aside a').attr('href')).text(), '4');
  });

  test('links its index to the marks, and an entry to the one to see instead', async () => {
    const $ = await file('index.xhtml');
    assert.deepEqual(texts($, 'li li, li:contains("pump")'), ['water, Welcome', 'pump, Welcome, Seals']);
    assert.match((await follow($('a:contains("Seals")').attr('href'))).parent().text(), /^Every pump/);
    assert.match($($('li:contains("liquid") a').attr('href')).text(), /^fluid/);
  });

  test('carries over text as it was typed, code, tasks, spans and math', async () => {
    assert.equal((await file('text1.xhtml'))('p code').text(), TRICKY);
    const $ = await file('text2.xhtml');
    assert.equal($('ol[start=3] pre').text(), 'if (worn)  {\n  mend();\n}');
    assert.deepEqual(texts($, 'pre .keyword, .task'), ['if', '☒ done', '☐ open']);
    assert.deepEqual(texts($, '[rowspan=2], [colspan=2]'), ['tall', 'broad']);
    assert.equal($('math mstyle mfrac').length, 1);
  });

  test('takes the DTD out of an SVG', async () => {
    const svg = (await handbook()).source(`EPUB/${(await file('text2.xhtml'))('img').attr('src')}`);
    assert.match(svg, /^<\?xml version="1.0"\?>\s*<svg/);
  });

  test('gives each page its language and direction', async () => {
    const $ = await file('text3.xhtml');
    assert.deepEqual([$('html').attr('lang'), $('html').attr('dir'), $('pre').attr('dir')], ['fa', 'rtl', 'ltr']);
  });

  test('is the same bytes in another time zone', async () => {
    assert.deepEqual((await exported('epub', HANDBOOK, { TZ: 'Pacific/Auckland' })).bytes, (await handbook()).bytes);
  });
});
