import assert from 'node:assert/strict';
import { mkdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import { buildAsCommand } from '../../plugins/commands/build.ts';
import { build } from '../../plugins/index.ts';
import { LastBuild } from '../../plugins/pipeline/last-build.ts';
import { directive, type Files, Project, snapshot } from '../support/site.ts';

process.env.COMPOSER_WORKERS = '0';
// Eleventy adds to the environment when it first runs, which a command's next process would not see.
await build({ dir: new Project({ 'index.md': 'Text.' }).dir });

/** A project in a repository, built when its files had long been left alone. */
async function settled(t: TestContext, more: Files = {}) {
  const repository = new Project({
    '.git/HEAD': '',
    'common/part.md': 'Shared.',
    'own/.composer.yml': 'source: .',
    'own/index.md': `[Dead](gone.md)\n\n${directive('include ../common/part.md')}`,
    'own/guide/a.md': 'Text.',
    ...more,
  });
  const dir = join(repository.dir, 'own');
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 60_000 });
  const { cause, ...first } = await buildAsCommand({ dir });
  return { repository, dir, first };
}

test('a build with nothing to do gives the report of the last, with its warnings', async (t) => {
  const { dir, first } = await settled(t);
  assert.equal(first.diagnostics.length, 1);
  assert.deepEqual(new LastBuild({ dir }).summary(), first);
  assert.equal(new LastBuild({ dir, strict: true }).summary(), undefined);
});

const CHANGES: Record<string, (repository: Project) => void> = {
  'an edit that keeps the size and the date': (repository) => {
    const file = join(repository.dir, 'own/guide/a.md');
    const { atime, mtime } = statSync(file);
    repository.write({ 'own/guide/a.md': 'Next.' });
    utimesSync(file, atime, mtime);
  },
  'a new page': (repository) => repository.write({ 'own/guide/b.md': 'Text.' }),
  'a new folder': (repository) => mkdirSync(join(repository.dir, 'own/more')),
  'a page that is gone': (repository) => repository.remove('own/guide/a.md'),
  'new settings': (repository) => repository.write({ 'own/guide/.composer.yml': 'brand: Own' }),
  'an edit outside the project': (repository) => repository.write({ 'common/part.md': 'Other.' }),
  'a .gitignore above the project': (repository) => repository.write({ '.gitignore': 'a.md' }),
  'a new layout': (repository) => repository.write({ 'own/layouts/partials/pager.njk': '' }),
  'a file that is gone from the output': (repository) => repository.remove('own/_site/guide/a.html'),
  'a new variable in the environment': () => Object.assign(process.env, { SITE_NAME: 'Own' }),
};

for (const [change, make] of Object.entries(CHANGES)) {
  test(`after ${change}, the site is built again`, async (t) => {
    const { repository, dir } = await settled(t);
    assert.ok(new LastBuild({ dir }).summary());
    make(repository);
    assert.equal(new LastBuild({ dir }).summary(), undefined);
    const { output } = await buildAsCommand({ dir });
    const cold = new Project().dir;
    await build({ dir, output: cold, cache: false });
    assert.deepEqual(snapshot(output), snapshot(cold));
  });
}

test('a build that drew on git or on a plugin is never taken for current', async (t) => {
  const plugin = { 'own/.composer.yml': 'plugins: ./a.mjs', 'own/a.mjs': 'export default { name: "a" };' };
  for (const files of [plugin, { 'own/guide/.composer.yml': 'last_updated: true' }]) {
    const { dir, first } = await settled(t, files);
    assert.deepEqual([first.ok, new LastBuild({ dir }).summary()], [true, undefined]);
    t.mock.timers.reset();
  }
});

test('nor is one whose files had only just changed', async (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() });
  const { dir } = new Project({ 'index.md': 'Text.' });
  assert.ok((await buildAsCommand({ dir })).ok);
  assert.equal(new LastBuild({ dir }).summary(), undefined);
});
