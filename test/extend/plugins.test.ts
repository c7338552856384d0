import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { startNode, withComposer } from '../support/host.ts';
import { attempted, built, composer, directive, type Files, Project, snapshot } from '../support/site.ts';

const withPlugin = (code: string, files: Files = {}): Files => ({
  '.composer.yml': 'plugins: [./mine.mjs]',
  'mine.mjs': code,
  'index.md': `# Home\n\nText.\n\n${directive('mine')}`,
  ...files,
});

const plugin = (parts: string) => `export default {\n  name: 'mine',\n  ${parts}\n};`;

const FAULTS: Record<string, [Files, RegExp]> = {
  'a missing file': [
    { '.composer.yml': 'plugins:\n  - ./gone.mjs', 'index.md': '' },
    /\.composer\.yml:2.*"\.\/gone\.mjs" does not exist/,
  ],
  'a missing package': [
    { '.composer.yml': 'plugins: [gone]', 'index.md': '' },
    /"gone" is neither a file nor an installed package/,
  ],
  'a syntax error in an import': [
    withPlugin("import './part.mjs';", { 'part.mjs': '\n\nlet = = 1;' }),
    /^part\.mjs:3: error: the plugin "mine\.mjs" could not be loaded/m,
  ],
  'a missing import': [
    withPlugin("import './part.mjs';"),
    /"mine\.mjs" could not be loaded: Cannot find module 'part\.mjs'/,
  ],
  'an error while loading': [
    withPlugin("\nthrow new Error('no key');"),
    /^mine\.mjs:2: error: .*could not be loaded: no key/m,
  ],
  'an error in a CommonJS import': [
    withPlugin("import './part.cjs';", { 'part.cjs': "require('gone');" }),
    /^part\.cjs:1: error: .*Cannot find module 'gone'/m,
  ],
  'a function as the export': [
    withPlugin('export default (md) => md;'),
    /must be an object with a "name".*hint: wrap a markdown-it/s,
  ],
  'a directive without run': [
    withPlugin(plugin('directives: { mine() {} }')),
    /"mine" is not valid: "directives\.mine" must be an object/,
  ],
  'a mistyped key': [withPlugin(plugin('filters() {}')), /unknown key "filters".*did you mean "filter"/s],
  'a directive that throws': [
    withPlugin(plugin("directives: { mine: { run() { throw new Error('boom'); } } }")),
    /^index\.md:5:1: error: the plugin "mine" failed: boom.*thrown in mine\.mjs, line 3/ms,
  ],
  'a directive that returns a number': [
    withPlugin(plugin('directives: { mine: { run: () => 1 } }')),
    /index\.md:5:1: error: the plugin "mine" failed: its directive must return HTML/,
  ],
  'a filter that throws': [
    withPlugin(plugin("filter() { throw 'boom'; }")),
    /^index\.md: error: the plugin "mine" failed: boom/m,
  ],
  'an async filter': [
    withPlugin(plugin("async filter() { throw new Error('late'); }")),
    /^index\.md: error: the plugin "mine" failed: .*must be synchronous.*\n(?! +hint)/m,
  ],
  'a filter that adds a plain object': [
    withPlugin(plugin("filter(tokens) { tokens.push({ type: 'hr' }); }")),
    /^index\.md: error: the plugin "mine" failed: .*no token/m,
  ],
  'a filter that damages a token': [
    withPlugin(plugin('filter(tokens) { for (const token of tokens) token.attrs = [null]; }')),
    /^index\.md: error: .*hint: the plugin "mine"/ms,
  ],
  'a reader that returns nothing': [
    withPlugin(plugin('readers: { csv() {} }'), { 'a.csv': '' }),
    /^a\.csv: error: the plugin "mine" failed: its reader returned neither/m,
  ],
  'a block rule that throws': [
    withPlugin(plugin("markdownIt: (md) => md.block.ruler.before('paragraph', 'x', () => null.x)")),
    /^index\.md:3: error: the plugin "mine" failed/m,
  ],
  'a renderer rule that throws': [
    withPlugin(plugin('markdownIt(md) { md.renderer.rules.heading_open = () => null.x; }')),
    /^index\.md: error: the plugin "mine" failed/m,
  ],
};

describe('a failure names the plugin and the place, with no stack trace', () => {
  for (const [fault, [files, message]] of Object.entries(FAULTS)) {
    test(fault, async () => {
      const { status, stderr } = await attempted(files);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at /m);
      assert.equal(status, 1);
    });
  }
});

const appending = (name: string, word: string) =>
  `export default { name: '${name}', filter(tokens, page) { page.meta.title = (page.meta.title ?? '') + ${word}; } };`;

test('filters run in the order listed, whether they are files, CommonJS or packages', async () => {
  const site = await built({
    '.composer.yml': 'plugins: [./b.mjs, only-esm, ./a.cjs]',
    'b.mjs': appending('b', "'B'"),
    'a.cjs': appending('a', "'A'").replace('export default', 'module.exports ='),
    'node_modules/only-esm/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/only-esm/main.js': appending('package', "'P'"),
    'index.md': 'Text.',
  });
  assert.match(site.page()('title').text(), /^BPA/);
  assert.ok(!site.has('b.mjs'));
});

test('workers give the same bytes as the main thread', async () => {
  const pages = Array.from({ length: 150 }, (_, n) => [
    `p${n}.${n % 2 ? 'md' : 'txt'}`,
    `Text ${n}\n\n${directive('mine')}`,
  ]);
  const parts = `readers: { txt: (text) => '## Read\\n\\n' + text },
    directives: { mine: { run: (call) => '<hr id="' + call.id('rule') + '">' } },
    filter(tokens, page) {
      page.meta.date = new Date(Date.UTC(2031, 0, 5));
      // Slow on the main thread, so that the workers get their share.
      if (isMainThread && process.env.COMPOSER_WORKERS > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      if (!isMainThread) writeFileSync('.worker', '');
    }`;
  const imports = "import { writeFileSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';";
  const site = new Project(withPlugin(imports + plugin(parts), Object.fromEntries(pages)));
  const outputs = [];
  for (const workers of ['0', '2']) {
    const flags = ['--strict', '--no-cache', '--output', `.out${workers}`];
    const { status, stderr } = await composer(['build', ...flags], {
      cwd: site.dir,
      env: { COMPOSER_WORKERS: workers },
    });
    assert.equal(status, 0, stderr);
    outputs.push(snapshot(`${site.dir}/.out${workers}`));
  }
  assert.ok(site.has('../.worker'));
  assert.match(outputs[0]?.['p148.html'] ?? '', /Read.*Text 148.*<hr id=/s);
  assert.deepEqual(outputs[1], outputs[0]);
});

const IMPORTING = withPlugin(
  `import word from './word.mjs'; import more from './more.cjs'; ${appending('mine', 'word + more')}`,
  {
    'index.md': 'Text.',
    'word.mjs': "export default 'One';",
    'more.cjs': "module.exports = require('./deep');",
    'deep.js': "module.exports = 'A';",
  },
);

test('a change to a file that a plugin imports reaches cached pages', async () => {
  const site = await built(IMPORTING);
  site.write({ 'deep.js': "module.exports = 'B';" });
  await site.run('build');
  assert.match(site.page()('title').text(), /^OneB/);
});

test('a process that builds twice runs the new code of what a plugin imports', async () => {
  const site = withComposer({
    ...IMPORTING,
    '.twice.mjs': `import { writeFileSync } from 'node:fs'; import { build } from 'composer-site';
      await build();
      writeFileSync('word.mjs', "export default 'Two';");
      writeFileSync('deep.js', "module.exports = 'B';");
      await build();`,
  });
  assert.deepEqual(await startNode(site.dir, '.twice.mjs').ended, { status: 0, printed: '' });
  assert.match(site.page()('title').text(), /^TwoB/);
});

test('a page on which a plugin failed is tried again by the next build', async () => {
  const code = `import { readFileSync } from 'node:fs'; ${plugin("filter() { readFileSync('.key'); }")}`;
  const site = await attempted(withPlugin(code, { 'index.md': 'Text.' }));
  assert.equal(site.status, 1);
  site.write({ '.key': '' });
  assert.equal((await site.run('build')).status, 0);
});
