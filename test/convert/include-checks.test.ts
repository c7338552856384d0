import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inDialect } from '../support/dialect.ts';
import { texts } from '../support/html.ts';
import { directive } from '../support/site.ts';

const INCLUDES: Record<string, (file: string) => string> = {
  directive: (file) => directive(file),
  'text rule': (file) => `{{#include ${file}}}\n`,
};

for (const [name, include] of Object.entries(INCLUDES))
  test(`a cycle through a ${name} is one warning at the include that closes it, and each text is shown once`, async () => {
    const site = await inDialect('mdbook', {
      'docs/index.md': `# Home\n\n${include('_a.md')}`,
      'docs/other.md': `# Other\n\n${include('_a.md')}`,
      'docs/own.md': `Own\n\n${include('own.md')}`,
      'docs/_a.md': `A\n\n${include('_b.md')}`,
      'docs/_b.md': `B\n\n${include('_a.md')}\nEnd\n`,
    });
    assert.deepEqual(site.warnings, [
      'docs/_b.md:3: includes form a cycle: docs/_a.md → docs/_b.md → docs/_a.md',
      'docs/own.md:3: includes form a cycle: docs/own.md → docs/own.md',
    ]);
    assert.deepEqual(texts(site.page('index.html'), '.prose p'), ['A', 'B', 'End']);
    assert.deepEqual(texts(site.page('own.html'), '.prose p'), ['Own']);
  });
