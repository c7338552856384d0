import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { withEdit } from '../../../plugins/serve/design/changes.ts';

const edit = (text, key, value, file = '.composer.yml') => withEdit(text, { file, path: key.split('.'), value });

for (const [name, before, key, value, after] of [
  ['a value keeps its quotes and its comment', "theme: 'lux'  # ours\n", 'theme', 'yeti', "theme: 'yeti'  # ours\n"],
  ['a colour is quoted', '# Only a comment', 'accent', '#0a7d55', '# Only a comment\naccent: "#0a7d55"'],
  [
    'a key joins its group',
    'cols:\n    break: md\n\n# Next\nlang: de\n',
    'cols.size',
    [2, 8, 2],
    'cols:\n    break: md\n    size: [2, 8, 2]\n\n# Next\nlang: de\n',
  ],
  [
    'a key joins a group on one line',
    'cols: { break: md }\n',
    'cols.size',
    [2, 8, 2],
    'cols: { break: md, size: [2, 8, 2] }\n',
  ],
  ['a dotted key is changed in place', 'cols.size: [3, 7, 2]\n', 'cols.size', [2, 8, 2], 'cols.size: [2, 8, 2]\n'],
  [
    'an empty group is filled',
    'cols: # later\nlang: de\n',
    'cols.break',
    'md',
    'cols: # later\n  break: md\nlang: de\n',
  ],
  ['a group goes with its last key', 'a: 1\ncols:\n  break: md\nb: 2\n', 'cols.break', undefined, 'a: 1\nb: 2\n'],
  [
    'items move with their comments',
    "tree:\n- a.md # first\n# About b\n- 'b.md'\n",
    'tree',
    ['b.md', 'a.md'],
    "tree:\n# About b\n- 'b.md'\n- a.md # first\n",
  ],
  [
    'a nested list is changed alone',
    'tree:\n  - G: # g\n      - a # a\n      - b\n',
    'tree',
    [{ G: ['b', 'a'] }],
    'tree:\n  - G: # g\n      - b\n      - a # a\n',
  ],
] as const)
  test(name, () => assert.equal(edit(before, key, value), after));

test('a page gets front matter, and loses it again', () => {
  const edited = edit('\ufeff# A\r\n', 'composer.theme', 'lux', 'a.md');
  assert.equal(edited, '\ufeff---\r\ncomposer:\r\n  theme: lux\r\n---\r\n# A\r\n');
  assert.equal(edit(edited, 'composer.theme', undefined, 'a.md'), '\ufeff# A\r\n');
});

test('an edit that would change another value is refused', () => {
  assert.throws(() => edit('cols: &c\n  break: md\nvalues: *c\n', 'cols.break', 'lg'), /by hand/);
  assert.throws(() => edit('+++\ntitle = "A"\n+++\n', 'order', 1, 'a.md'), /not YAML/);
});

test('a save keeps all other bytes of a settings file', () => {
  const others = fc.shuffledSubarray([
    '# A note: theme: x',
    '',
    "brand:   'It''s'  # why",
    'copyright: |\n  theme: a\n\n  b',
    'css:\n- "a.css"\n\n-   b.css',
    'values: {a: 1,\n  b: 010}',
    'notes:\n   # inner\n   location: margin',
    'lang: de\t',
  ]);
  const own = fc.constantFrom(
    ['theme', 'yeti', 'theme:   lux # mine', 'theme:   yeti # mine'],
    ['cols.size', [2, 8, 2], 'cols:\n  size:\n    - 3\n    - 7\n    - 2', 'cols:\n  size:\n    - 2\n    - 8\n    - 2'],
    ['cols.order', [3, 2, 1], 'cols:\n   break: md', 'cols:\n   break: md\n   order: [3, 2, 1]'],
    [
      'nav-top',
      [{ A: 'a.md' }, { 'B: c': 'b.md' }],
      'nav-top:\n  - A: "a.md"',
      'nav-top:\n  - A: "a.md"\n  - "B: c": b.md',
    ],
  );
  fc.assert(
    fc.property(
      others,
      own,
      fc.nat(),
      fc.constantFrom('\n', '\r\n'),
      fc.boolean(),
      fc.boolean(),
      (blocks, [key, value, before, after], at, eol, hasMark, hasEnd) => {
        const file = (block) =>
          (hasMark ? '\ufeff' : '') +
          `# Top\n${blocks.toSpliced(at % (blocks.length + 1), 0, block).join('\n')}${hasEnd ? '\n' : ''}`.replaceAll(
            '\n',
            eol,
          );
        assert.equal(edit(file(before), key, value), file(after));
      },
    ),
    { seed: 28, numRuns: 400 },
  );
});
