import assert from 'node:assert/strict';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually, serving } from '../support/serve.ts';
import { Project } from '../support/site.ts';

test('a port that is taken gives way to a later one', async (t) => {
  const taken = createServer().listen(0, '127.0.0.1').unref();
  await once(taken, 'listening');
  const { port } = taken.address() as AddressInfo;
  const site = await serving(new Project({ 'index.md': 'Hello.' }).dir, { flags: ['--port', String(port)] });
  t.after(site.stop);
  assert.ok(Number(new URL(site.url).port) > port);
  await site.shows('/', /Hello/);
});

test('Ctrl+C ends it with status 0, stores the cache and leaves no temporary folder', async (t) => {
  const [project, temporary] = [new Project({ 'index.md': 'Hello.' }), new Project()];
  const site = await serving(project.dir, { env: { TMPDIR: temporary.dir } });
  t.after(() => site.child.kill());
  // From version 22 on, Node keeps its compile cache there too.
  const ours = () => readdirSync(temporary.dir).filter((name) => name !== 'node-compile-cache');
  assert.equal(ours().length, 1);
  assert.equal(await site.stop(), 0);
  assert.deepEqual(ours(), []);
  assert.ok(existsSync(join(project.dir, '.composer-cache/composer-pages')));
});

test('a project that cannot even be opened is served as an error page, and recovers', async (t) => {
  const project = new Project({ '.composer.yml': 'source: pages' });
  const site = await serving(project.dir);
  t.after(site.stop);
  assert.match(site.printed(), /\.composer\.yml:1:1: error: the source "pages" is not a folder/);
  const { status, text } = await site.get('/');
  assert.equal(status, 500);
  assert.match(text, /\.composer\.yml:1/);
  project.write({ 'pages/index.md': 'Here now.' });
  await site.shows('/', /Here now/);
  assert.equal(site.printed().match(/error: /g)?.length, 1);
});

test('a rebuild prints only the warnings that are new', async (t) => {
  const project = new Project({ 'index.md': '[a](old.md)', 'other.md': 'Text.' });
  const site = await serving(project.dir);
  t.after(site.stop);
  project.write({ 'other.md': '[b](new.md)' });
  await site.prints(/no page "new\.md".*Rebuilt other\.md in \d+ ms \(2 warnings\)/s);
  assert.equal(site.printed().match(/no page "old\.md"/g)?.length, 1);
});

test('pages are still served after the cache has been deleted', async (t) => {
  const project = new Project({ 'index.md': 'Home.', 'other.md': 'Other text.' });
  await project.run('build');
  const site = await serving(project.dir);
  t.after(site.stop);
  project.remove('.composer-cache');
  assert.match((await site.get('/other.html')).text, /Other text/);
});

test('--open hands the address to the program that BROWSER names', async (t) => {
  const project = new Project({ 'docs/index.md': 'Hello.', browser: '#!/bin/sh\nprintf %s "$1" > opened' });
  const BROWSER = join(project.dir, 'browser');
  chmodSync(BROWSER, 0o755);
  const site = await serving(project.dir, { flags: ['--port', '0', '--open'], env: { BROWSER } });
  t.after(site.stop);
  await eventually(() => assert.equal(readFileSync(join(project.dir, 'opened'), 'utf8'), site.url));
});

test('a bad port and a missing folder are wrong calls', async () => {
  const project = new Project();
  assert.equal((await project.spawn('serve', '--port', 'http')).status, 2);
  assert.equal((await project.spawn('serve', 'nowhere')).status, 2);
});
