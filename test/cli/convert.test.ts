import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { load } from 'cheerio';
import { onDisk, visit } from '../support/browser.ts';
import { composer, directive, inProcess, Project } from '../support/site.ts';

const MANUAL = '.TH TRY 1\n.SH NAME\ntry \\- attempt a thing\n';
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';

test('standard input gives a fragment, with its links as written', async () => {
  assert.deepEqual(await composer(['convert', '-'], { input: '# Hi\r\n\r\n[a](b.md#c)' }), {
    status: 0,
    stdout: '<h1 id="hi">Hi</h1>\n<p><a href="b.md#c">a</a></p>\n',
    stderr: '',
  });
});

test('a man page is read as one: by its name, gzipped, or from standard input', async () => {
  const project = new Project({ 'try.1.gz': gzipSync(MANUAL) });
  for (const { stdout } of [
    await project.run('convert', 'try.1.gz'),
    await inProcess(['convert', '-'], { input: MANUAL }),
  ])
    assert.match(stdout, /<h2 id="name">NAME<\/h2>/);
});

test('the settings and plugins of the project around the file apply, from any folder', async () => {
  const project = new Project({
    '.composer.yml': 'plugins: [./mine.mjs]',
    'mine.mjs': `export default { name: 'mine', readers: { up: (text) => text.toUpperCase() } };`,
    'docs/a/.composer.yml': 'footer: _foot.md',
    'docs/a/_foot.md': 'Foot',
    'docs/a/page.up': 'loud',
  });
  for (const cwd of [project.dir, join(project.dir, 'docs'), join(project.dir, '..')]) {
    const { stdout } = await inProcess(['convert', join(project.dir, 'docs/a/page.up')], { cwd });
    assert.equal(stdout, '<p>LOUD</p>\n<p>Foot</p>\n');
  }
  assert.equal(
    (await inProcess(['convert', '-', '--from', 'up'], { cwd: project.dir, input: 'a' })).stdout,
    '<p>A</p>\n',
  );
});

test('a file in a dot folder can be named, though content cannot include one', async () => {
  const project = new Project({ '.github/notes.md': 'Text', 'a.md': directive('include .github/notes.md') });
  assert.equal((await project.run('convert', '.github/notes.md')).stdout, '<p>Text</p>\n');
  const { status, stdout, stderr } = await project.run('convert', 'a.md');
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /^a\.md:1:1: error: .*dot/);
});

test('text keeps the words and the structure, and drops the markup', async () => {
  const input = [
    '# Title',
    '*A* & [b](https://example.org/) [c](c.md) <kbd>d</kbd> ![e](e.png)',
    '- one\n- two',
    '```\nif (a < b)\n  go();\n```',
    '| x | long |\n|---|---|\n| longer | y |',
  ].join('\n\n');
  assert.equal(
    (await inProcess(['convert', '-', '--to', 'text'], { input })).stdout,
    'Title\n\nA & b <https://example.org/> c d e\n\n- one\n- two\n\nif (a < b)\n  go();\n\nx        long\nlonger   y\n',
  );
});

test('text keeps formulas as typed, captions once, and notes with their numbers', async () => {
  const input = '$a<x^2$ holds.[^1]\n\n![A pump](p.png)\n\n| a |\n|---|\n| b |\n\n: Parts\n\n[^1]: Mostly.';
  assert.equal(
    (await inProcess(['convert', '-', '--to', 'text'], { input })).stdout,
    '$a<x^2$ holds.[1]\n\nA pump\n\nParts\n\na\nb\n\n 1. Mostly.\n',
  );
});

test("a plugin's writer gets real addresses; its failure names it; an unknown format is a wrong call", async () => {
  const project = new Project({
    '.composer.yml': 'plugins: [./mine.mjs]',
    'mine.mjs': `export default { name: 'mine', writers: { json: (tokens) => JSON.stringify(tokens.map((token) =>
      [token.type, token.children?.[0].attrs])), bad() { throw new Error('boom'); } } };`,
    'a.md': '[b](b.md?x&y)',
  });
  assert.deepEqual(JSON.parse((await project.run('convert', 'a.md', '--to', 'json')).stdout), [
    ['paragraph_open', null],
    ['inline', [['href', 'b.md?x&y']]],
    ['paragraph_close', null],
  ]);
  assert.match(
    (await project.run('convert', 'a.md', '--to', 'bad')).stderr,
    /^a\.md: error: the plugin "mine" failed: boom/,
  );
  const { status, stderr } = await project.run('convert', 'a.md', '--to', 'rtf');
  assert.equal(status, 2);
  assert.match(stderr, /unknown format "rtf".*html, slides, pdf, docx, odt, epub, text, json, bad/);
});

test('the output is never the input, by any name, and is left alone after an error', async () => {
  const project = new Project({ 'a.md': 'Text', 'same.html': { link: 'a.md' }, 'old.html': 'Old' });
  assert.equal((await project.run('convert', 'a.md', '--output', 'same.html')).status, 2);
  assert.equal((await project.run('convert', 'gone.md', '--output', 'old.html')).status, 1);
  assert.equal((await project.run('convert', 'a.md', '--output', 'new/a.html')).stdout, '');
  assert.deepEqual(
    ['a.md', 'old.html', 'new/a.html'].map((file) => readFileSync(join(project.dir, file), 'utf8')),
    ['Text', 'Old', '<p>Text</p>\n'],
  );
});

test('a standalone page works with no other file', async () => {
  const project = new Project({
    '.composer.yml': 'css: style/own.css\njs: own.js',
    'style/own.css': '@import "more.css"; h1 { background: url(../img/a%20dot.svg) }',
    'style/more.css': 'h1 { color: rgb(1, 2, 3) }',
    'own.js': 'document.querySelector("h1").title = "<!-- <script></script>";',
    'img/a dot.svg': DOT,
    'page.md': '# Title\n\n## Part\n\n![dot](<img/a dot.svg>) [link](<img/a dot.svg>)',
  });
  const { stdout, stderr } = await project.run('convert', 'page.md', '--standalone');
  assert.equal(stderr, '');
  assert.equal(load(stdout)('link[rel=stylesheet], script[src]').length, 0);
  const { page, faults } = await visit(`${onDisk(new Project({ 'page.html': stdout }).dir)}page.html`);
  assert.deepEqual(
    await page.evaluate(
      `[getComputedStyle(title).color, title.title, document.querySelector('main img').naturalWidth]`,
    ),
    ['rgb(1, 2, 3)', '<!-- <script></script>', 8],
  );
  assert.equal(await page.getByRole('link', { name: 'link', exact: true }).getAttribute('href'), 'img/a%20dot.svg');
  assert.ok(await page.locator('.contents a[href="#part"]').isVisible());
  assert.deepEqual(faults, []);
});

test('a standalone page draws its diagrams, and asks for nothing', async () => {
  const project = new Project({ 'a.md': '$x^2$[^1]\n\n```mermaid\ngraph TD; pump-->valve\n```\n\n[^1]: A note.' });
  await project.run('convert', 'a.md', '--standalone', '--output', 'out/a.html');
  const { page, faults } = await visit(`${onDisk(project.dir)}out/a.html`);
  await page.locator('main svg', { hasText: 'valve' }).waitFor();
  assert.ok(await page.locator('main math').isVisible());
  assert.deepEqual(faults, []);
});

test('what cannot go into a standalone page is a warning', async () => {
  const project = new Project({ 'a.md': 'Text\n\n![a](gone.png) ![b](https://example.org/b.png)' });
  const { status, stderr } = await project.run('convert', 'a.md', '--standalone');
  assert.equal(status, 0);
  assert.match(stderr, /a\.md:3:1: warning: "gone\.png" cannot be put into the page/);
  assert.match(stderr, /warning: "https:\/\/example\.org\/b\.png" is loaded from its host/);
});

test('any file can be a deck that works with no other file', async () => {
  const project = new Project({ 'talk.md': '## One\n\nA claim.[^1]\n\n## Two\n\nMore.\n\n[^1]: Its source.' });
  await project.run('convert', 'talk.md', '--to', 'slides', '--output', 'out/talk.html');
  const { page, faults } = await visit(`${onDisk(project.dir)}out/talk.html`);
  assert.match(await page.locator('section.present').innerText(), /One.*Its source/s);
  await page.keyboard.press('ArrowRight');
  assert.doesNotMatch(await page.locator('section.present:has(#two), section.present#two').innerText(), /Its source/);
  assert.deepEqual(faults, []);
});

test('a deck stays one when standalone, unless HTML is asked for', async () => {
  const project = new Project({ 'talk.md': '---\nformat: slides\n---\n## One' });
  assert.match((await project.run('convert', 'talk.md', '--standalone')).stdout, /<main [^>]*class="deck"/);
  assert.equal((await project.run('convert', 'talk.md', '--to', 'html')).stdout, '<h2 id="one">One</h2>\n');
});
