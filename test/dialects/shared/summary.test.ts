import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readSummary } from '../../../plugins/dialects/shared/summary.ts';
import type { TreeEntry } from '../../../plugins/model/tree-entry.ts';

const inOrder = ({ children }: TreeEntry): TreeEntry[] => children.flatMap((entry) => [entry, ...inOrder(entry)]);

test('whatever the nesting, every link is read once, in order, at its line', () => {
  const start = fc.constantFrom('- ', '* ', '  - ', '1. ', '', '## ', '### ', '> ', '---\n', '- Section\n  - ');
  const property = fc.property(fc.array(start, { maxLength: 12 }), (starts) => {
    const text = `# Summary\n\n${starts.map((before, index) => `${before}[Page](${index}.md)\n\n`).join('')}`;
    const links = inOrder(readSummary(text, 'SUMMARY.md')).filter(({ target }) => target);
    assert.deepEqual(
      links.map(({ target }) => target?.text),
      starts.map((_, index) => `${index}.md`),
    );
    for (const { target, place } of links)
      assert.ok(text.split('\n')[(place.line ?? 0) - 1]?.includes(`(${target?.text})`));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a list that is nested too deeply is refused, not cut short', () => {
  const stairs = Array.from({ length: 60 }, (_, depth) => `${'  '.repeat(depth)}- [Page](a.md)\n`).join('');
  assert.throws(() => readSummary(stairs, 'SUMMARY.md'), /nested deeper than the limit/);
});
