import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { find } from '../../layouts/scripts/parts/search/find.ts';
import { Store } from '../../layouts/scripts/parts/search/store.ts';
import { CATALOG, RECEIVER } from '../../plugins/search/format.ts';
import { catalogFile, type IndexJob, pageText, termPart, textPart } from '../../plugins/search/index.ts';
import { wordsOf } from '../../plugins/search/words.ts';

/** The index of pages that have these texts, each of which is its own key. */
function indexOf(texts: string[], more: Partial<IndexJob> = {}) {
  const job = { pages: texts.map((key, n) => ({ url: `${n}.html`, key })), ...more };
  const textOf = (key: string) =>
    pageText({ path: '.md', title: '', sections: key.split('|').map((text) => ({ id: 'text', heading: '', text })) });
  const [terms, shown] = [termPart(job, textOf), textPart(job, textOf)];
  const files = [...terms.files, ...shown.files, catalogFile(job, terms.catalog, shown.catalog)];
  return { files, memo: { ...terms.memo, ...shown.memo } };
}

/** Its files, by name. */
const filesOf = (texts: string[], more?: Partial<IndexJob>) =>
  new Map(
    indexOf(texts, more).files.map(({ path, content }) => [
      basename(path, '.js'),
      Buffer.from(content ?? '').toString(),
    ]),
  );

function open(files: Map<string, string>) {
  const loaded = new Set<string>();
  const read = (name: string) => {
    loaded.add(name);
    return runInNewContext(files.get(name) ?? '', { [RECEIVER]: structuredClone });
  };
  const store = new Store(read(CATALOG), async (name) => read(name));
  const urls = async (query: string) => (await find(store, query, 6)).pages.map(([unit]) => unit?.url);
  return { loaded, urls };
}

const wordOf = (number: number) => `${(Math.imul(number + 1, 2654435761) >>> 0).toString(36)}q${number}q`;
const LARGE = Array.from({ length: 200 }, (_, page) =>
  Array.from({ length: 200 }, (_, n) => wordOf(200 * page + n)).join(' '),
);
const large = filesOf(LARGE);

test('words are found on both sides of every cut between shards', async () => {
  const { starts } = runInNewContext(large.get(CATALOG) ?? '', { [RECEIVER]: structuredClone }).shards;
  assert.ok(starts.length > 10);
  const words = LARGE.flatMap((text) => text.split(' ')).sort();
  const { urls } = open(large);
  for (const start of starts) {
    const at = words.findIndex((word) => word >= start);
    for (const word of [words.at(at - 1) ?? '', words[at] ?? ''])
      assert.deepEqual(await urls(word), [`${LARGE.findIndex((text) => text.includes(word))}.html`]);
  }
});

test('a word that is on one page takes the catalog, one shard and one file of text', async () => {
  const { urls, loaded } = open(large);
  await urls(wordOf(12345));
  assert.equal(loaded.size, 3);
});

test('changing a word changes few files, and the same pages give the same files', () => {
  assert.deepEqual(filesOf(LARGE), large);
  const edited = filesOf(LARGE.map((text) => text.replace(wordOf(12345), 'mended')));
  const changed = [...edited].filter(([name, content]) => large.get(name) !== content);
  assert.ok(changed.length > 0 && changed.length < large.size / 4, `${changed.length} of ${large.size}`);
});

test('a site with no pages or no words has an index that finds nothing', async () => {
  for (const texts of [[], ['', '?!']]) assert.deepEqual(await open(filesOf(texts)).urls('anything'), []);
});

test('every word of any text finds that text', async () => {
  const piece = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 2 }),
    fc.constantFrom(' ', '\n', '-', '--', '::', '.', '_', '++', '#', '"', '\\', 'é', 'Ab', 'cd', '配置', '\u2028'),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 20 }), async (pieces) => {
    const text = pieces.join('');
    const { urls } = open(filesOf(['', text]));
    for (const { start, end } of wordsOf(text)) assert.deepEqual(await urls(text.slice(start, end)), ['1.html']);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('parts of a page that are alike share one file', () => {
  const paths = indexOf(['echo '.repeat(30_000)]).files.map(({ path }) => path);
  assert.deepEqual(paths, [...new Set(paths)]);
});

test('an index that is brought up to date is the same as a new one, however pages come, go and move', () => {
  const texts = Array.from({ length: 120 }, (_, n) => `all w${n % 7} v${n % 50}|all all u${n} w${n % 3}`).concat('');
  const site = fc.oneof(fc.subarray(texts), fc.shuffledSubarray(texts));
  const property = fc.property(site, site, (before, after) => {
    assert.deepEqual(filesOf(after, { earlier: indexOf(before).memo }), filesOf(after));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('after an edit, only the files that the output lacks are made', () => {
  const { files, memo } = indexOf(LARGE);
  const edited = LARGE.map((text) => text.replace(wordOf(12345), 'mended'));
  const updated = filesOf(edited, { earlier: memo, present: new Set(files.map(({ path }) => path)) });
  const expected = [...filesOf(edited)].map(([name, content]) => [name, large.get(name) === content ? '' : content]);
  assert.deepEqual([...updated], expected);
});
