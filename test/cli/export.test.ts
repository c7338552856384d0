import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { exportedPdf, PNG, readPdf } from '../support/pdf.ts';
import { eventually, serving } from '../support/serve.ts';
import { built, CLI, composer, Project, page } from '../support/site.ts';

const SITE = {
  'index.md': '# Pumps\n',
  'guide/index.md': '# Guide\n\nBack [home](../index.md).\n',
  'guide/a.md': '# Fitting\n',
  'guide/b.md': page('draft: true', '# Unfinished'),
  'extra.md': '# Extra\n',
};

describe('export', () => {
  test('follows explicit navigation, and adds the pages that it leaves out', async () => {
    const tree =
      'tree:\n  - Doing:\n      - guide/a.md\n      - Elsewhere: https://a.example/\n  - guide/index.md\n  - guide/a.md\n';
    const { bookmarks } = await exportedPdf({ ...SITE, '.composer.yml': tree });
    assert.deepEqual(bookmarks(), ['Contents', 'Pumps', 'Doing', '>Fitting', 'Guide', 'Extra']);
  });

  test('--only takes a branch, and a link out of it becomes text', async () => {
    const { bookmarks, pages, stderr, linkOf } = await exportedPdf(SITE, ['--only', 'guide/', '--drafts']);
    assert.deepEqual(bookmarks(), ['Contents', 'Guide', 'Fitting', 'Unfinished']);
    assert.match(pages[0] ?? '', /Guide\s+Pumps/);
    assert.equal(linkOf('home'), undefined);
    assert.match(stderr, /^guide\/index\.md:3:\d+: notice: a link that leads out of the book/);
  });

  test('that fails says why, and leaves an earlier file as it was', async () => {
    const project = new Project({ ...SITE, 'dead.md': '[a](none.md)', 'book.pdf': 'earlier' });
    const fails = async (flags: string[], status: number, message: RegExp) => {
      const result = await project.run('export', ...flags);
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
      assert.equal(readFileSync(join(project.dir, 'book.pdf'), 'utf8'), 'earlier');
    };
    await fails(['--strict'], 1, /no page "none\.md".*Export failed/s);
    await fails(['--only', 'gide'], 1, /"gide" holds no pages.*did you mean "guide"/s);
    await fails(['-o', 'book.txt'], 2, /names no format/);
    await fails(['-o', 'extra.md', '--to', 'pdf'], 2, /made from "extra\.md", which would be lost/);
    project.write({ '.composer.yml': 'book:\n  cover: ../../outside.png\n' });
    await fails([], 1, /\.composer\.yml:2.*book\.cover.*cannot be read/);
  });

  test('says how to get Typst if it is missing', async () => {
    const hide = `const Module = require('node:module'), load = Module._load;
      Module._load = (name, ...rest) => load(name.includes('typst') ? 'not-installed' : name, ...rest);`;
    const project = new Project({ 'a.md': 'Text.', '.hide.cjs': hide });
    const { status, stderr } = await composer(['export'], {
      cwd: project.dir,
      env: { NODE_OPTIONS: '-r ./.hide.cjs' },
    });
    assert.match(stderr, /a PDF needs Typst.*npm install @myriaddreamin/s);
    assert.equal(status, 1);
  });
});

describe('downloads', () => {
  const files = {
    '.composer.yml': 'downloads: [pdf]',
    'index.md': '# Pumps\n\n[PDF](/book.pdf) ![](dot.png)',
    'a/b.md': 'Old.',
    'dot.png': PNG,
  };

  test('are linked from the bottom bar, and made again only when they would change', async () => {
    const site = await built(files);
    const book = join(site.output, 'book.pdf');
    assert.equal(site.page('a/b.html')('footer a[download="Pumps.pdf"]').attr('href'), '../book.pdf');
    assert.equal(readPdf(book).imageCount(), 1);

    const { mtimeMs } = statSync(book);
    // A book that is kept repeats its notices.
    assert.match((await site.run('build')).stderr, /out of the book/);
    assert.equal(statSync(book).mtimeMs, mtimeMs);

    site.write({ 'dot.png': PNG.subarray(0, 40) });
    await site.run('build');
    assert.notEqual(statSync(book).mtimeMs, mtimeMs);
    assert.equal(readPdf(book).imageCount(), 0);
  });

  test('are made by a preview when they are asked for, from the pages as they are then', async () => {
    const project = new Project(files);
    const server = await serving(project.dir);
    const fetched = async () => {
      project.write({ '.got.pdf': new Uint8Array(await (await fetch(new URL('book.pdf', server.url))).arrayBuffer()) });
      return readPdf(join(project.dir, '.got.pdf')).text;
    };
    try {
      assert.match(await fetched(), /Old\./);
      project.write({ 'a/b.md': 'New.' });
      await eventually(async () => assert.match(await fetched(), /New\./));
    } finally {
      await server.stop();
    }
  });

  test('a site without them loads none of the code of books', async () => {
    const project = new Project({ 'index.md': '# Pumps' });
    const log = join(project.dir, '.loaded');
    project.write({
      '.hook.mjs': `import { appendFileSync } from 'node:fs';
        export const load = (url, context, next) => (appendFileSync(${JSON.stringify(log)}, url + '\\n'), next(url, context));`,
    });
    const loadsBooks = async (command: string) => {
      project.write({ '.loaded': '' });
      const env = { NODE_OPTIONS: `--no-warnings --loader=${pathToFileURL(join(project.dir, '.hook.mjs'))}` };
      assert.equal((await composer([command], { cwd: project.dir, env })).status, 0);
      const ours = readFileSync(log, 'utf8')
        .split('\n')
        .filter((url) => url.includes('/dist/') && !url.includes('node_modules'));
      const sourcesOf = (url: string): string[] => JSON.parse(readFileSync(new URL(`${url}.map`), 'utf8')).sources;
      return ours.flatMap(sourcesOf).some((source) => source.includes('plugins/export/'));
    };
    assert.equal(await loadsBooks('build'), false);
    assert.equal(await loadsBooks('export'), true);
  });
});

describe('convert', () => {
  test("a plugin's writer comes before a book's format of that name", async () => {
    const plugin = "export default { name: 'own', writers: { pdf: () => 'by the plugin' } };";
    const project = new Project({ '.composer.yml': 'plugins: [./own.mjs]', 'own.mjs': plugin, 'a.md': 'Text.' });
    await project.run('convert', 'a.md', '-o', 'a.pdf');
    assert.equal(readFileSync(join(project.dir, 'a.pdf'), 'utf8'), 'by the plugin');
  });

  test('refuses a binary file and a folder, each with one message', async () => {
    const project = new Project({ 'w.docx': 'PK\x03\x04\0\0' });
    const binary = await project.run('convert', 'w.docx');
    assert.deepEqual([binary.status, binary.stdout], [1, '']);
    assert.match(binary.stderr, /^w\.docx: error: this is not a text file\n +hint: .*\n$/);
    assert.match((await project.run('convert', '.')).stderr, /^error: "\." is a folder/);
  });

  test('tells of a full disk', { skip: !existsSync('/dev/full') }, () => {
    const full = openSync('/dev/full', 'w');
    const cwd = new Project({ 'a.md': 'Text.' }).dir;
    const { status, stderr } = spawnSync(process.execPath, [CLI, 'convert', 'a.md'], {
      cwd,
      stdio: ['ignore', full, 'pipe'],
    });
    closeSync(full);
    assert.equal(String(stderr), 'error: the standard output cannot be written (ENOSPC)\n   hint: the disk is full\n');
    assert.equal(status, 1);
  });
});
