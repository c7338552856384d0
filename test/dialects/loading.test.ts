// Each case has a process of its own, in which no dialect has been loaded yet.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CLI, composer, type Files, Project, page } from '../support/site.ts';

const asModule = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;

/** Runs the command, and gives the folders of `dialects/` that the loaded parts of the program were made from. */
async function run(project: Project, args = ['build', '--strict']) {
  const log = join(new Project({ log: '' }).dir, 'log');
  const hooks = `import { appendFileSync } from "node:fs";
    export function load(url, context, next) { appendFileSync(${JSON.stringify(log)}, url + "\\n"); return next(url, context); }`;
  const preload = `import { register } from "node:module"; register(${JSON.stringify(asModule(hooks))});`;
  const env = { NODE_OPTIONS: `--import=${asModule(preload)}`, COMPOSER_WORKERS: '0' };
  const { status, stdout, stderr } = await composer(args, { cwd: project.dir, env });
  assert.equal(status, 0, stderr);
  const parts = readFileSync(log, 'utf8').match(/(?<=\/dist\/)parts\/.*\.js$/gm) ?? [];
  assert.ok(parts.length > 0);
  const sources = parts.flatMap((part) => JSON.parse(readFileSync(join(CLI, '..', `${part}.map`), 'utf8')).sources);
  const folders = sources.flatMap((source) => /plugins\/dialects\/(\w+)\//.exec(source)?.[1] ?? []);
  return { stdout, loaded: [...new Set(folders)].sort() };
}

const KEYS = 'Press ++ctrl+c++.';
const MKDOCS = 'markdown:\n  dialect: mkdocs\n';
const OWN = page('composer: { markdown: { dialect: mkdocs } }', KEYS);

test('a plain site loads no dialect', async () => {
  const files = { 'index.md': page('weight: 2', '{{ a }} and {% hint x %}'), 'logo.svg': '<svg/>', 'book.toml': '' };
  assert.deepEqual((await run(new Project(files))).loaded, []);
});

const USES: Record<string, Files> = {
  'its settings file': {
    '.composer.yml': 'from: mkdocs.yml',
    'mkdocs.yml': 'site_name: Pump\nuse_directory_urls: false\nmarkdown_extensions: [pymdownx.keys]\n',
    'docs/sub/a.md': KEYS,
  },
  'a folder': { 'index.md': 'Text.', 'sub/.composer.yml': MKDOCS, 'sub/a.mdown': KEYS },
  'front matter': { 'index.md': 'Text.', 'sub/a.md': OWN },
};

for (const [where, files] of Object.entries(USES)) {
  test(`a dialect that is named by ${where} is loaded, and no other`, async () => {
    const project = new Project(files);
    assert.deepEqual((await run(project)).loaded, ['mkdocs', 'shared']);
    assert.equal(project.page('sub/a.html')('main kbd').last().text(), 'C');
  });
}

test('the regions around a cached page are in the dialect of its front matter', async () => {
  const project = new Project({ '.composer.yml': `copyright: ${KEYS}`, 'index.md': 'Text.', 'a.md': OWN });
  await run(project);
  project.write({ 'b.md': 'New.' });
  await run(project);
  assert.equal(project.page('a.html')('footer kbd').last().text(), 'C');
});

test('a worker loads the dialect of a page', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `p${index}`);
  const project = new Project(Object.fromEntries(names.map((name) => [`${name}.md`, OWN])));
  const { status, stderr } = await composer(['build'], { cwd: project.dir, env: { COMPOSER_WORKERS: '1' } });
  assert.equal(status, 0, stderr);
  for (const name of names) assert.match(project.read(`${name}.html`), />C<\/kbd>/);
});

test('an old version loads a dialect that the working folder does not use', async () => {
  const project = new Project({
    '.composer.yml': 'source: docs\nversions:\n  new: .\n  old: { folder: old }\n',
    'docs/index.md': 'Text.',
    'old/.composer.yml': MKDOCS,
    'old/index.md': KEYS,
  });
  const { status, stderr } = await project.spawn('build');
  assert.equal(status, 0, stderr);
  assert.equal(project.page('old/index.html')('main kbd').last().text(), 'C');
});

test('convert loads the dialect of its file', async () => {
  assert.match((await run(new Project({ 'a.md': OWN }), ['convert', 'a.md'])).stdout, />C<\/kbd>/);
});
