import assert from 'node:assert/strict';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { commit } from '../support/git.ts';
import { serving } from '../support/serve.ts';
import { composer, Project, page } from '../support/site.ts';

function renamed() {
  const site = new Project();
  commit(site, { 'index.md': '# Home', 'old.md': '# Old' }, { tag: 'v2' });
  site.remove('old.md');
  site.write({
    '.composer.yml': 'versions: { "3.0": ., "2.0": { from: v2, aliases: [stable] } }',
    'new.md': page('aliases: [old.html]'),
  });
  return site;
}

test("the first version's own name and an alias redirect", async () => {
  const site = renamed();
  assert.equal((await site.run('build', '--strict')).status, 0);
  assert.match(site.read('3.0/new.html'), /url=\.\.\/new\.html/);
  assert.match(site.read('stable/old.html'), /url=\.\.\/2\.0\/old\.html/);
});

test('in a preview, a renamed page leads to its old name in a version that is not built yet', async (context) => {
  const served = await serving(renamed().dir);
  context.after(() => served.stop());
  assert.equal((await served.get('/2.0/new.html')).headers.location, '/2.0/old.html');
});

test('the next run removes the scratch folder of one that was killed', async () => {
  const site = renamed();
  const env = { TMPDIR: join(site.dir, '.tmp') };
  mkdirSync(env.TMPDIR);
  const served = await serving(site.dir, { env });
  served.child.kill('SIGKILL');
  await served.stop();
  assert.notDeepEqual(readdirSync(env.TMPDIR), []);
  await composer(['build'], { cwd: site.dir, env });
  assert.deepEqual(
    readdirSync(env.TMPDIR).filter((name) => name.startsWith('composer-')),
    [],
  );
});
