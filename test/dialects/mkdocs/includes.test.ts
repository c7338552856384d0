import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attributes, texts } from '../../support/html.ts';
import { attempted, built } from '../../support/site.ts';

const settings = (options = '') => `source: docs\nmarkdown:\n  dialect: mkdocs\n  mkdocs: {${options}}\n`;
const fence = (text: string) => `\`\`\`\n${text}\n\`\`\`\n`;

const site = await built({
  '.composer.yml': settings('base_path: [docs/.parts, .], auto_append: [links.txt]'),
  'five.py': 'one\ntwo\nthree\nfour\nfive\n',
  'marked.py': 'before\n# --8<-- [start:main]\nmain\n# --8<-- [end:main]\nafter\n',
  'docs/.parts/links.txt': '[home]: /index.md\n',
  'docs/.parts/row.md': '| b |\n',
  'docs/.parts/near.md': '[near](near.md)\n',
  'docs/index.md': '# Home\n',
  'docs/deep/near.md': '[home]\n',
  'docs/deep/links.md': '--8<-- "near.md"\n\n{% include-markdown "../other/_part.md" %}\n',
  'docs/other/_part.md': '---\ntitle: Part\n---\n[far](far.md)\n',
  'docs/other/far.md': '# Far\n<!--from-->\n## Kept\n<!--to-->\nDropped\n',
  'docs/table.md': '| h |\n|---|\n| a |\n--8<-- "row.md"\n',
  'docs/ranges.md': ['five.py:4', 'five.py::2', 'five.py:2:3', 'five.py:1:1,-1', 'marked.py:main', 'marked.py']
    .map((name) => fence(`--8<-- "${name}"`))
    .join('\n'),
  'docs/list.md': `- Item\n\n    \`\`\`\n    --8<--\n    five.py:5\n    ; gone.py\n    marked.py:main\n    --8<--\n    \`\`\`\n`,
  'docs/escaped.md': fence(';--8<-- "five.py"\n\\{!five.py!}\n{* five.py *}'),
  'docs/bang.md': fence('{!five.py!lines=1 4-5}\n{!> five.py [ln:2-3] !}'),
  'docs/star.md': '{* five.py ln[1,3:5] hl[4] title["Five"] *}\n',
  'docs/tag.md':
    '# Tag\n{%\n  include-markdown "other/far.md"\n  start="<!--from-->" end="<!--to-->"\n  heading-offset=1\n%}\n',
});
const main = (name: string, selector: string) => texts(site.page(`${name}.html`), `main ${selector}`);

test('a snippet joins the block that it stands in', () => {
  assert.deepEqual(main('table', 'td'), ['a', 'b']);
  assert.deepEqual(main('list', 'li pre'), ['five main']);
});

test('a snippet can be some lines or a section, whose marks never show', () => {
  assert.deepEqual(main('ranges', 'pre'), [
    'four five',
    'one two',
    'two three',
    'one five',
    'main',
    'before main after',
  ]);
});

test('every page has the definitions of the appended snippets, and no snippet is published', () => {
  assert.deepEqual(attributes(site.page('deep/near.html'), 'main p a'), ['../index.html']);
  assert.ok(!site.has('.parts'));
});

test('links in a snippet start from the page, and those of include-markdown from their own file', () => {
  assert.deepEqual(attributes(site.page('deep/links.html'), 'main p a'), ['near.html', '../other/far.html']);
});

test('an escaped include is text, and so is a code include within code', () => {
  assert.deepEqual(main('escaped', 'pre'), ['--8<-- "five.py" {!five.py!} {* five.py *}']);
});

test('{!file!} takes lines in both of its spellings', () => {
  assert.deepEqual(main('bang', 'pre'), ['one four five two three']);
});

test('{* file *} is a code block whose marks count the lines of the file', () => {
  assert.deepEqual(main('star', '.code-line'), ['one', '...', 'three', 'four', 'five']);
  assert.deepEqual(main('star', ':is(mark, .code-title)'), ['Five', 'four']);
});

test('include-markdown takes what stands between two marks, and moves its headings', () => {
  assert.deepEqual(main('tag', '> *'), ['Tag', 'Kept']);
  assert.deepEqual(main('tag', 'h3'), ['Kept']);
});

test('what cannot be included is a warning at its own line, and the page is built', async () => {
  const project = await attempted({
    '.composer.yml': settings(),
    '.secret.md': 'hidden',
    'docs/.env': 'hidden',
    'docs/.git/notes.txt': 'hidden',
    'part.md': 'One\n\n[x](nowhere.md)\n\n--8<-- "part.md"\n',
    'docs/index.md': [
      'gone.md',
      'part.md',
      'part.md:none',
      '.secret.md',
      'docs/.env',
      'docs/.git/notes.txt',
      '../up.md',
    ]
      .map((name) => `--8<-- "${name}"\n`)
      .join('')
      .concat('--8<-- "https://example.org/a.md"\n\n[y](lost.md)\n'),
  });
  const { status, stderr } = project;
  assert.equal(status, 0, stderr);
  for (const expected of [
    /index\.md:1: warning: "gone\.md" does not exist/,
    /part\.md:3: warning: no page "nowhere\.md"/,
    /part\.md:5: warning: includes form a cycle: part\.md → part\.md/,
    /index\.md:3: warning: no section "none" in "part\.md"/,
    /index\.md:4: warning: .* is a dot file/,
    /index\.md:5: warning: .* is a dot file/,
    /index\.md:6: warning: .* is a dot file/,
    /index\.md:7: warning: .* is outside the project/,
    /index\.md:8: notice: text from other sites is not included/,
    /index\.md:10:1: warning: no page "lost\.md"/,
  ])
    assert.match(stderr, expected);
  assert.deepEqual(texts(project.page(), 'main p'), ['One', 'x', 'y']);
});

test('snippets that double at each level end at the limit', async () => {
  const parts = Array.from({ length: 20 }, (_, level) => [`${level}.txt`, `--8<-- "${level + 1}.txt"\n`.repeat(2)]);
  const files = { ...Object.fromEntries(parts), '20.txt': 'x', 'docs/index.md': '--8<-- "0.txt"' };
  const { status, stderr } = await attempted({ '.composer.yml': settings(), ...files });
  assert.equal(status, 1);
  assert.match(stderr, /\d+\.txt:\d: error: the page makes more includes than the limit of 10,000/);
});
