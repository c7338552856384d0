// A check that passes everything would prove nothing, so each is shown a broken file.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { exported } from './office.ts';
import { assertValidEpub, readBack } from './validators.ts';

/** A small book with one part edited, or left out if `edit` gives nothing. */
async function broken(format: string, path: string, edit: (text: string) => string | undefined) {
  const { parts, source } = await exported(format, { 'index.md': '# Pumps\n\nText.' });
  const text = edit(source(path));
  assert.notEqual(text, source(path));
  if (text === undefined) delete parts[path];
  else parts[path] = Buffer.from(text);
  return zipSync(parts, { level: 0 });
}

test('EPUBCheck refuses an element that is out of place', async () => {
  const bytes = await broken('epub', 'EPUB/text1.xhtml', (text) => text.replace('Text.', '<li>Text.</li>'));
  await assert.rejects(assertValidEpub(bytes), /RSC-005.*element "li" not allowed here/);
});

const FAULTS: Record<string, ['docx' | 'odt', string, (text: string) => string | undefined, RegExp]> = {
  'a bare ampersand': ['docx', 'word/document.xml', (text) => text.replace('Text.', 'a & b'), /parser error/],
  'a missing part': ['docx', 'word/styles.xml', () => undefined, /word\/styles\.xml, which is missing/],
  'a part with no type': [
    'docx',
    '[Content_Types].xml',
    (text) => text.replace(/<Default Extension="rels"[^>]*>/, ''),
    /has no content type/,
  ],
  'no body': ['docx', 'word/document.xml', (text) => text.replaceAll('w:body', 'w:text'), /couldn't parse docx/],
  'an undeclared prefix': ['odt', 'content.xml', (text) => text.replace('Text.', '<a:b/>'), /namespace error/],
  'no content': ['odt', 'content.xml', () => undefined, /content\.xml|parse odt/],
};

for (const [fault, [format, path, edit, message]] of Object.entries(FAULTS)) {
  test(`reading back fails for a ${format} file with ${fault}`, async () => {
    await assert.rejects(readBack(format, await broken(format, path, edit)), message);
  });
}
