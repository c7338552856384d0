import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { attempted, built, composer, directive, type Files, Project, snapshot } from '../support/site.ts';

const INDEX = { 'index.md': `# Home\n\n${directive('box-begin 0 Title')}Text.\n${directive('box-end')}` };

test("a project's file replaces the built-in one, which composer/NAME still reaches", async () => {
  const site = await built({
    ...INDEX,
    'layouts/partials/box.njk':
      '<div id="mine">{% include "./mark.njk" %}{% include "composer/partials/box.njk" %}</div>',
    'layouts/partials/mark.njk': 'First',
  });
  assert.match(site.page()('#mine').text(), /^First\s*Title\s*Text\./);
  assert.ok(!site.has('layouts'));

  site.write({ 'layouts/partials/mark.njk': 'Second' });
  await site.run('build');
  assert.match(site.page()('#mine').text(), /^Second/);

  const before = snapshot(site.output);
  site.write({ 'layouts/page.njk': '{% if %}', 'new.md': 'Text.' });
  assert.equal((await site.run('build')).status, 1);
  assert.deepEqual(snapshot(site.output), before);
});

const FAULTS: Record<string, [Files, RegExp]> = {
  'an unknown tag': [{ 'layouts/page.njk': 'a\nb\n{% oops %}\nc' }, /^layouts\/page\.njk:3: error: .*oops/m],
  'a block that never ends': [{ 'layouts/page.njk': 'a\n{% if x %}\nb\n' }, /^layouts\/page\.njk:\d: error: .*endif/m],
  'an unknown filter': [
    { 'layouts/page.njk': 'a\nb\n\n{{ dir | oops }}' },
    /^layouts\/page\.njk:4: error: .*filter not found: oops/m,
  ],
  'a call of nothing': [{ 'layouts/page.njk': 'a\n{{ meta.oops() }}' }, /^layouts\/page\.njk:2: error: .*oops/m],
  'a missing include': [
    { 'layouts/page.njk': 'a\n{% include "partials/gone.njk" %}' },
    /^layouts\/page\.njk:2: error: .*gone\.njk/m,
  ],
  'a syntax error in a partial of the page': [
    { 'layouts/partials/head.njk': 'a\n{{ 1 + }}\nb' },
    /^layouts\/partials\/head\.njk:2: error/m,
  ],
  'a fault in a partial of the page': [
    { 'layouts/partials/head.njk': 'a\n{{ 1 | oops }}' },
    /^layouts\/partials\/head\.njk:2: error/m,
  ],
  'a fault in the partial of a directive': [
    { 'layouts/partials/box.njk': 'a\n\n{{ oops() }}' },
    /^layouts\/partials\/box\.njk:3: error/m,
  ],
};

describe('a broken layout gives its file and line', () => {
  for (const [fault, [files, message]] of Object.entries(FAULTS)) {
    test(fault, async () => {
      const site = await attempted({ ...INDEX, ...files });
      assert.match(site.stderr, message);
      assert.doesNotMatch(site.stderr, /^\s+at /m);
      assert.equal(site.status, 1);
      assert.ok(!site.has(''));
    });
  }

  test('in the thread that renders, too', async () => {
    const [files, message] = FAULTS['a fault in a partial of the page'];
    const { dir } = new Project({ ...INDEX, ...files });
    const { status, stderr } = await composer(['build'], { cwd: dir, env: { COMPOSER_WORKERS: '1' } });
    assert.match(stderr, message);
    assert.equal(status, 1);
  });
});
