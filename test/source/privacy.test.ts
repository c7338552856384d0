// Each feature keeps private text back alone. This turns them on together, and searches every byte that comes out.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { commit } from '../support/git.ts';
import { Project, page, snapshot } from '../support/site.ts';

const FEATURES = {
  languages: 'languages: [en, de]',
  versions: 'versions: { "2": ., "1": v1 }',
  copies: 'markdown_copies: true',
  books: 'downloads: [epub, docx]',
  url: 'url: https://example.org/',
  blog: 'blog: news',
  values: 'data: { team: docs/team.yml }',
  mkdocs: 'from: mkdocs.yml',
};

const secret = (place) => `# zq${place}\n\nzq${place} [x](/index.md)\n`;

const filesFor = (on) => ({
  '.composer.yml': ['exclude: [plan.md, internal/*]', ...on.map((name) => FEATURES[name])].join('\n'),

  'docs/index.md': '# Home\n\nPublic words. {{ team.lead }}\n\n[//]: # (zqcomment)\n',
  'docs/plan.md': secret('excluded'),
  'docs/internal/a.md': secret('folder'),
  'docs/.hidden.md': secret('dot'),
  'docs/id_rsa': 'zqkey',
  'docs/draft.md': page(
    'draft: true\ntags: [zqtag]\ndate: 2020-01-01',
    `${secret('draft')}\n## zqheading\n\n[x](zqfile.txt)`,
  ),
  'docs/zqfile.txt': 'zqattachment',
  ...(on.includes('languages') && {
    'docs/plan.de.md': secret('translation'),
    'docs/de/internal/a.md': secret('translatedfolder'),
    'docs/draft.de.md': '# Fertig\n\n## Abschnitt\n',
  }),
  ...(on.includes('blog') && {
    'docs/news/index.md': '# News',
    'docs/news/later.md': page('date: 2999-01-01\ncategories: [zqcategory]', secret('future')),
  }),
  ...(on.includes('values') && { 'docs/team.yml': 'lead: A\npay: zqdata' }),
  ...(on.includes('mkdocs') && {
    'mkdocs.yml': 'site_name: S\nexclude_docs: theirs.md\ndraft_docs: later.md',
    'docs/theirs.md': secret('theirs'),
    'docs/later.md': secret('theirdraft'),
    'docs/slip.md': page('title: Launch: the plan\ndraft: true', secret('slip')),
  }),
});

function unpacked(path, text) {
  const bytes = Buffer.from(text, 'latin1');
  if (text.startsWith('PK')) return Object.values(unzipSync(bytes)).map((part) => Buffer.from(part).toString());
  return path.endsWith('.gz') ? gunzipSync(bytes).toString() : text;
}

test('nothing private is in any output, whichever features are on', async () => {
  await fc.assert(
    fc.asyncProperty(fc.subarray(Object.keys(FEATURES)), async (on) => {
      const site = new Project();
      commit(site, filesFor(on), { tag: 'v1' });
      const { status, stderr } = await site.run('build');
      assert.equal(status, 0, stderr);
      assert.match(site.read('index.html'), /Public words/);
      const all = Object.entries(snapshot(site.output)).flatMap(([path, text]) => [path, unpacked(path, text)].flat());
      assert.deepEqual(
        [...new Set(all.join('\n').match(/zq[a-z]{3,}/g))].filter((word) =>
          JSON.stringify(filesFor(on)).includes(word),
        ),
        [],
      );
    }),
    { seed: 25, numRuns: 8, examples: [[Object.keys(FEATURES)]], endOnFailure: true },
  );
});
