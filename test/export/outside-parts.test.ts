// What a book takes from files and addresses that it does not control.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { Project } from '../support/site.ts';

async function partsOf(site, name) {
  const { status, stderr } = await site.run('export', '-o', name);
  assert.equal(status, 0, stderr);
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(join(site.dir, name)))).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );
}

test('an EPUB names no file that an SVG refers to, and no host that is a placeholder', async () => {
  const site = new Project({
    'index.md': '# A\n\n[Words](https://{host}/a) ![A](a.svg)',
    'a.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="other.png"/><use href="#own"/></svg>',
  });
  const all = Object.values(await partsOf(site, 'book.epub')).join();
  assert.match(all, /<a>Words<\/a>.*href="#own"|href="#own".*<a>Words<\/a>/s);
  assert.doesNotMatch(all, /other\.png/);
});

test('a reference DOCX gives its header of even pages too', async () => {
  const site = new Project({ 'docs/index.md': '# A\n\nText.' });
  const parts = await partsOf(site, 'first.docx');
  const [header] = /<w:headerReference[^>]*>/.exec(parts['word/document.xml']) ?? [];
  parts['word/document.xml'] = parts['word/document.xml'].replace(
    /<w:body>.*/s,
    `<w:body><w:sectPr>${header}${header.replace('default', 'even')}</w:sectPr></w:body></w:document>`,
  );
  parts['word/settings.xml'] = parts['word/settings.xml'].replace('<w:footnotePr', '<w:evenAndOddHeaders/>$&');
  const reference = zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
  site.write({ 'reference.docx': reference, '.composer.yml': 'book.reference: reference.docx' });
  const book = await partsOf(site, 'second.docx');
  assert.match(book['word/document.xml'], /<w:headerReference w:type="even"/);
  assert.match(book['word/settings.xml'], /evenAndOddHeaders/);
});
