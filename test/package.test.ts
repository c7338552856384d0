// The package as a user gets it: packed by npm, and unpacked where only its declared dependencies can be found.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startNode } from './support/host.ts';
import { eventually } from './support/serve.ts';
import { Project, ROOT, snapshot } from './support/site.ts';

const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** From a copy without scripts: `prepare` would rebuild dist/ under the other tests, even with --ignore-scripts. */
function pack(): { tarball: string; files: string[] } {
  const copy = new Project({ 'package.json': JSON.stringify(manifest) });
  for (const name of readdirSync(ROOT).filter((one) => !/^(?:\.|node_modules|package|_site)/.test(one)))
    cpSync(join(ROOT, name), join(copy.dir, name), { recursive: true });
  const [{ filename, files }] = JSON.parse(execSync('npm pack --json', { cwd: copy.dir, encoding: 'utf8' }));
  return { tarball: join(copy.dir, filename), files: files.map(({ path }: { path: string }) => path) };
}

const { tarball, files } = pack();

const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });

const user = new Project({
  'package.json': '{ "type": "module" }',
  ...Object.fromEntries(INSTALLED.map((name) => [`node_modules/${name}`, { link: join(ROOT, 'node_modules', name) }])),
});
const installed = join(user.dir, 'node_modules/composer-site');
mkdirSync(installed);
execFileSync('tar', ['-xzf', tarball, '--strip-components=1', '-C', installed]);

const start = (...args: string[]) => startNode(user.dir, join(installed, manifest.bin.composer), ...args);

async function succeeds({ ended }: ReturnType<typeof startNode>) {
  const { status, printed } = await ended;
  assert.equal(status, 0, printed);
}

test('it holds no source, test or manual', () => {
  const needed =
    /^(?:dist\/|config\/(?:presets|starter)\/|layouts\/.*\.(?:njk|typ)$|package\.json$|README\.md$|LICENSE$)/;
  assert.deepEqual(
    files.filter((file) => !needed.test(file)),
    [],
  );
});

test('init, build, convert and serve work', async (t) => {
  await succeeds(start('init'));
  user.write({
    'docs/more.md': '# More\n\n<b>Raw</b> $x^2$\n\n```js\nlet a;\n```\n\n```mermaid\ngraph TD; a-->b\n```\n',
  });
  await succeeds(start('build', '--strict'));
  assert.equal(user.page('more.html')('main h1').text(), 'More');
  await succeeds(start('convert', 'docs/more.md', '--to', 'slides'));

  const { child, printed } = start('serve', '--port', '0');
  t.after(() => child.kill());
  const url = await eventually(() => /Serving at (\S+)\s/.exec(printed())?.[1] ?? assert.fail(printed()));
  assert.match(await (await fetch(`${url}more.html`)).text(), /<h1 id="more">More/);
});

test('both entry points load, and their types resolve under strict settings', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: false, types: [], outDir: 'out' };
  user.write({
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.ts'] }),
    'use.ts': `import { build, convert, type Plugin } from 'composer-site';
      import composer, { type EleventyOptions } from 'composer-site/eleventy';
      // False for a type that has not resolved.
      type Is<A, B> = 0 extends 1 & A ? false : A extends B ? true : false;
      export const plugin: Plugin = { name: 'a', filter(tokens) { tokens.pop(); }, directives: { a: { run() {} } } };
      const { html } = await convert('*a*');
      export const typed: [
        Is<typeof html, string>,
        Is<Awaited<ReturnType<typeof build>>['diagnostics'][0]['message'], string>,
        Is<Parameters<NonNullable<Plugin['filter']>>[0][0]['content'], string>,
        Is<Parameters<typeof composer>[1], EleventyOptions>,
      ] = [true, true, true, true];
      if (html !== '<p><em>a</em></p>\\n' || typeof composer !== 'function') throw new Error(html);`,
  });
  await succeeds(startNode(user.dir, join(ROOT, 'node_modules/typescript/bin/tsc')));
  await succeeds(startNode(user.dir, 'out/use.js'));
});

test('no library is both bundled and installed', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const forUsers = Object.keys(packages).flatMap((path) =>
    packages[path].dev ? [] : path.split('node_modules/').pop(),
  );
  const bundled = files
    .filter((file) => file.endsWith('.js.map'))
    .flatMap((file) => JSON.parse(readFileSync(join(installed, file), 'utf8')).sources)
    .flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []);
  assert.ok(bundled.includes('zod'));
  assert.deepEqual(
    [...new Set(bundled)].filter((name) => forUsers.includes(name)),
    [],
  );
});

const NEEDS_ALL = '---\ntitle: All\n---\n<b class="a">Raw</b> <img src="data:,">, and a note.[^a]\n\n[^a]: The note.\n';

/** Runs `work` while the installed package has a library of that name to itself, in `folder`. */
async function withOwnCopy(name: string, work: (folder: string) => Promise<void>) {
  const folder = join(installed, 'node_modules', name);
  mkdirSync(folder, { recursive: true });
  await work(folder).finally(() => rmSync(join(installed, 'node_modules'), { recursive: true }));
}

test('a build runs the installed libraries, and fails if one is emptied', async () => {
  user.write({ 'small/index.md': NEEDS_ALL });
  await succeeds(start('build', 'small', '--no-cache'));
  for (const name of [
    '@11ty/eleventy',
    'nunjucks',
    'markdown-it',
    'markdown-it-footnote',
    'gray-matter',
    'bootstrap',
    'cheerio',
  ]) {
    await withOwnCopy(name, async (folder) => {
      writeFileSync(
        join(folder, 'package.json'),
        JSON.stringify({ name, exports: { '.': './a.js', './*': './a.js' } }),
      );
      if (name !== 'bootstrap') writeFileSync(join(folder, 'a.js'), '');
      const { status, printed } = await start('build', 'small', '--no-cache', '--debug').ended;
      assert.equal(status, 1, name);
      if (name === 'nunjucks') assert.match(printed, /at .*plugins\/render\/layouts\.ts:\d+/);
    });
  }
});

test('a build after an update of Bootstrap links the new style sheet', async () => {
  user.write({ 'small/index.md': 'Text.' });
  await succeeds(start('build', 'small'));
  await withOwnCopy('bootstrap', async (folder) => {
    cpSync(join(ROOT, 'node_modules/bootstrap/'), folder, { recursive: true, dereference: true });
    appendFileSync(join(folder, 'dist/css/bootstrap.min.css'), '\n:root{--updated:1}');
    await succeeds(start('build', 'small'));
  });
  const [sheet] = /_composer\/bootstrap[^"]*\.css/.exec(user.read('../small/_site/index.html')) ?? assert.fail();
  assert.match(user.read(`../small/_site/${sheet}`), /--updated/);
});

test('the package never writes into itself', () => {
  assert.deepEqual(Object.keys(snapshot(installed)), files.toSorted());
});

test('it builds Python reference and cards, which need files of the package', async () => {
  user.write({
    'api/.composer.yml': 'url: https://example.org/\nsocial.cards: true\nreference: { api: { python: pumps.py } }',
    'api/pumps.py': 'def prime():\n    """Fills it."""\n',
    'api/docs/index.md': '# A',
  });
  await succeeds(start('build', 'api', '--strict'));
  const output = snapshot(join(user.dir, 'api/_site'));
  assert.match(output['api/index.html'], /Fills it\./);
  assert.ok(output['_composer/cards/index.png']);
});
