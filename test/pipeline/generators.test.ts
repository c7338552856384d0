import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Problems } from '../../plugins/model/diagnostic.ts';
import { Cache } from '../../plugins/output/cache.ts';
import { GeneratorRuns } from '../../plugins/pipeline/generators/index.ts';
import { openWorkspace } from '../../plugins/pipeline/workspace.ts';
import { Project } from '../support/site.ts';

test('data is made when a page asks for it, and only the readers of a changed value are out of date', async () => {
  const site = new Project({ 'index.md': '', 'a.txt': 'one', 'b.txt': 'two' });
  const parsed = [];
  const generator = {
    name: 'the test',
    place: { file: '.composer.yml' },
    key: '',
    answers: (name) => name.endsWith('.txt'),
    async run({ asked, files, problems, memo }) {
      const loud = (text) => memo(text, () => parsed.push(text) && text.toUpperCase());
      return { data: new Map(asked.map((name) => [name, loud(files.text(name, problems))])) };
    },
  };
  const runs = new GeneratorRuns(new Cache(undefined, ''));
  async function refreshed() {
    const workspace = { ...(await openWorkspace({ dir: site.dir })), generators: [generator] };
    await runs.refresh(workspace, new Problems());
    return workspace;
  }
  function pageReading(name, { project }) {
    const dependencies = new Map();
    return { dependencies, value: project.files.reader(dependencies).data(name) };
  }

  const first = await refreshed();
  const unanswered = ['a.txt', 'b.txt'].map((name) => pageReading(name, first));
  assert.equal(runs.ask(first, unanswered, true), true);
  const second = await refreshed();
  assert.equal(second.project.files.unchanged(unanswered[0].dependencies), false);
  const pages = ['a.txt', 'b.txt'].map((name) => pageReading(name, second));
  assert.deepEqual(
    pages.map(({ value }) => value),
    ['ONE', 'TWO'],
  );
  assert.equal(runs.ask(second, pages, false), false);

  site.write({ 'b.txt': 'three' });
  const { files } = (await refreshed()).project;
  assert.deepEqual(
    pages.map(({ dependencies }) => files.unchanged(dependencies)),
    [true, false],
  );
  assert.deepEqual(parsed, ['one', 'two', 'three']);
});
