import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertWellFormed, attributes, texts } from '../../support/html.ts';
import { attempted, snapshot } from '../../support/site.ts';

const EXTENSIONS = `blocks keys mark caret critic inlinehilite smartsymbols progressbar mkdocstrings macros shortcodes callouts escapeall`;
const F = '```';

/** What it shows, its Markdown, a selector, and the text of each element that it finds. */
const CASES: [name: string, markdown: string, selector: string, found: string[]][] = [
  ['a slash block is a callout', '/// tip | Try *this*\nBody\n///', '.callout-tip > *', ['Try this', 'Body']],
  [
    'its options give its kind',
    '/// details | Why\n    type: warning\n    open: true\n\nBody\n///',
    'details[open].callout-warning > *',
    ['Why', 'Body'],
  ],
  [
    'slash blocks nest, and one in code is code',
    `//// note\n/// tip\n${F}\n///\n${F}\n///\n////`,
    '.callout-note .callout-tip pre',
    ['///'],
  ],
  [
    'tab blocks in a row are one set',
    '/// tab | A\n1\n///\n\n/// tab | B\n2\n///\n/// tab | C\n    new: true\n3\n///',
    '.tabs',
    ['A 1 B 2', 'C 3'],
  ],
  [
    'a caption takes the block before it',
    '| h |\n|---|\n| a |\n\n/// caption\nWords\n///',
    'figure > *',
    ['h a', 'Words'],
  ],
  ['an html block is that element', '/// html | aside.wide#one\n*x*\n///', 'aside.wide#one em', ['x']],
  ['an html block is never a script', '/// html | script\nx\n///', 'div p', ['x']],
  [
    'a define block is a definition list',
    '/// define\nTerm\n\n- One\n- Two\n///',
    'dl > :is(dt, dd)',
    ['Term', 'One', 'Two'],
  ],
  ['a slash block that never ends is text', '/// tip\nBody', 'p', ['/// tip Body']],
  ['keys have their usual labels', '++ctrl+page-up+"My Key"++ but C++ and C++', 'kbd', ['Ctrl', 'Page Up', 'My Key']],
  ['marks need the edges of words', '==*hot*== ^^new^^ a==b or c==d', ':is(mark > em, ins)', ['hot', 'new']],
  ['critic marks show both sides', '{~~old~>new~~} {++more++}', ':is(del, ins)', ['old', 'new', 'more']],
  ['inline code is highlighted', '`#!py return x`', 'code .hl-keyword', ['return']],
  ['a shebang is not a language', '`#!/bin/sh`', 'code', ['#!/bin/sh']],
  ['LaTeX marks math', '\\(a\\)\n\n\\[\nb\n\\]\n\n\\begin{matrix}c\\end{matrix}', 'math', ['a', 'b', 'c']],
  ['symbols are replaced outside code and dates', '(c) --> 1/2 `(c)` 1/2/2030', 'p', ['© → ½ (c) 1/2/2030']],
  ['a progress bar has its label', '[=3/4 "Most"]', 'label:has(progress[value=3][max=4])', ['Most']],
  ['a button has the look of one', '[Go](#){ .md-button .md-button--primary }', 'a.btn-primary', ['Go']],
  [
    'generated documentation names its subject',
    '::: pkg.Thing\n    options:\n      members: false\n\nAfter',
    '> :not(h1)',
    ['pkg.Thing', 'After'],
  ],
  ['a reference to code is its text', '[the *thing*][pkg.Thing] [`b`][] a[i][j]', 'p', ['the thing b a[i][j]']],
  ['a div is still a div', '::: wide\nx\n:::', '.wide', ['x']],
  [
    'macros fill in values, in code too',
    `---\nwho: Ann\n---\n{{ tool.version }} {{ who }}{# no #}\n${F}\n{{ extra.tool.version }}\n${F}`,
    ':is(p, pre)',
    ['1.10 Ann', '1.10'],
  ],
  [
    'raw text keeps its braces',
    `{% raw %}\n${F}\n{{ tool.version }}\n${F}\n{% endraw %}`,
    '> :not(h1)',
    ['{{ tool.version }}'],
  ],
  [
    'a shortcode can be a term',
    '<!-- md:option a.b -->\n\n:   <!-- md:default `1` --> Text',
    ':is(dt, dd)',
    ['a.b', 'default 1 Text'],
  ],
  [
    'a fence two spaces under a number is in its item',
    `1. One\n\n  ${F}\n  x\n  ${F}\n\n2. Two`,
    'ol > li',
    ['One x', 'Two'],
  ],
  ['a fence may stand straight under a tag', `<div class="t">\n${F}\n<b>\n${F}\n</div>`, '.t pre', ['<b>']],
  [
    'indented HTML in an element is no code',
    '<div>\n\n    <p>One</p>\n\n    <p>Two</p>\n\n</div>\n\n    <p>',
    ':is(div > p, pre)',
    ['One', 'Two', '<p>'],
  ],
  ['Markdown goes on after an element', '<div>x</div>\n## Next\n<br>\n*y*', ':is(h2, em)', ['Next', 'y']],
  ['an element can ask for Markdown on its line', '<p align="center" markdown>*x*</p>', 'p[align] > em', ['x']],
  [
    'a callout may be indented by eight',
    '!!! note\n\n        *One*\n\n        Two\n\nOut',
    '.callout > p:not([class])',
    ['One', 'Two'],
  ],
  [
    'a heading needs no space, but an issue is none',
    '##Tight\n\n##\u00a0Hard\n\n#12 is fixed',
    ':is(h2, p)',
    ['Tight', 'Hard', '#12 is fixed'],
  ],
  ['a link definition may follow a line of text', 'See [a].\n[a]: https://example.org/', 'p', ['See a.']],
  ['a bar in code does not end a cell', '| h | i |\n|---|---|\n| `a | b` | c |', 'td', ['a | b', 'c']],
  ['an address may hold spaces', '[a](my page.md "Title")', 'a[href="my%20page.html"]', ['a']],
  ['strong text may end in a colon', '**Note:**text and **more**', 'strong', ['Note:', 'more']],
  [
    'an element that asks for Markdown needs no blank line',
    '<details markdown="1"><summary>S</summary>\n*x*\n</details>',
    'details em',
    ['x'],
  ],
  ['a heading after a quote is the only title', '> Quote\n\n# Late', 'h1', ['Late']],
  [
    'a note may be indented under a list',
    '- A[^n]\n\n  [^n]:\n    Text',
    '.footnotes li:contains(Text) [id="fn:n"]',
    [''],
  ],
  ['indented code may name its language', '    :::python\n    return', '.language-python', ['return']],
  [
    'a terminal session loses its colour tags',
    `<div class="termy">\n\n${F}\n<b>a</b> &lt;\n${F}\n\n</div>`,
    'pre',
    ['a <'],
  ],
  ['a word in capitals starts a callout', 'TIP: **Try it.**\nBody\n\nAfter', '.callout-tip > *', ['Try it', 'Body']],
  ['in a quote it may fold', '>? WARNING:\n> One\n>\n> Two', 'details.callout-warning > *', ['Warning', 'One', 'Two']],
  ['a backslash escapes any character', 'a\\qb `\\q`', 'p', ['aqb \\q']],
  [
    'a list two spaces under a number is nested',
    '1. a\n  * b\n    * c\n  * d\n2. e',
    'ol > li > ul > li',
    ['b c', 'd'],
  ],
  ['its fences move with it', `1. a\n  * b\n    ${F}\n    x\n    ${F}`, 'ol ul pre', ['x']],
  ['numbers that are set flush right are one list', ' 9. a\n10. b\n 11. c', '> ol > li', ['a', 'b', 'c']],
  ['the rule of a table may have single dashes', 'a | b\n- | -\n1 | 2', 'td', ['1', '2']],
  ['a space may part a link from its label', '[one]\n[r], [r] [r]\n\n[r]: index.md', 'p a', ['one', 'r', 'r']],
  ['a strong label may end in a space', '**Note: **text. **More**', 'strong', ['Note:', 'More']],
  ['a paragraph that asks for Markdown may have several lines', '<p markdown>*a*\n*b*</p>', 'p em', ['a', 'b']],
  ['a centred line holds Markdown', '<center>*a*</center>', 'center em', ['a']],
  ['a reference to a heading elsewhere is its text', 'See [this][usage].', 'p', ['See this.']],
  ['fields at the top need no rules', 'Title: Bare\nAuthors: Ann\n\nText', '> *', ['Bare', 'Text']],
];

const site = await attempted({
  '.composer.yml': `markdown:\n  dialect: mkdocs\n  math: true\n  mkdocs:\n    extensions: [${EXTENSIONS.replaceAll(' ', ', ')}]
    values: {tool.version: 1.10}\n    repository: https://github.com/a/b\n    tab_ids: heading\n`,
  ...Object.fromEntries(CASES.map(([, markdown], index) => [`${index}.md`, markdown])),
  'my page.md': 'Text',
  'index.md':
    '# Home\n## In & out\n## Use\n## Use\n## Café\n## 你好\n## Long { data-toc-label="Short" }\nA[^n]\n\n[^n]: Note',
  'tabs.md': '## Set up\n=== "On Linux"\n    1\n\n=== "Mac"\n    2',
  'left.md':
    ':no_such_face: :heavy_check_mark: `:in_code:`\n\n[a](javascript:run)\n\n[b][no such] m[i][j]\n\nx \\[c\\]\\[d\\]',
  'api.md': '::: pkg.Thing',
  'links.md': '[a](index.md#in--out) [b](index.md#fn:n) [c](tabs.md#set-up-on-linux) [d](api.md#pkg.Thing.run)',
  'mentions.md': '#12, c/d#3, @ann, me@example.org, `#4` and [#5](index.md)',
  'search.md': '# S\nvisible\n\nsecretword\n{ data-search-exclude }\n\n## Out { data-search-exclude }\notherword',
  'plain/.composer.yml': 'inherit: false\nmarkdown: {dialect: mkdocs, mkdocs: {extensions: []}}',
  'plain/index.md': '++ctrl++ ==a== H~2~O (c) "b" $c$\n\n![Alt](https://example.org/a.png)',
});

test('the site builds with no warning', () => {
  assert.equal(site.status, 0, site.stderr);
  assert.doesNotMatch(site.stderr, /warning:/);
});

for (const [index, [name, , selector, found]] of CASES.entries()) {
  test(name, () => {
    assert.deepEqual(texts(site.page(`${index}.html`), `main ${selector}`), found);
    assertWellFormed(site.read(`${index}.html`));
  });
}

test("headings have Python-Markdown's ids, and may have another label in the contents", () => {
  const $ = site.page();
  assert.deepEqual(attributes($, 'main h2', 'id'), ['in-out', 'use', 'use_1', 'cafe', '_1', 'long']);
  assert.deepEqual(texts($, 'nav a[href="#long"]'), ['Short']);
});

test('issues and people are links into the repository', () => {
  assert.deepEqual(attributes(site.page('mentions.html'), 'main a[href^="https:"]'), [
    'https://github.com/a/b/issues/12',
    'https://github.com/c/d/issues/3',
    'https://github.com/ann',
  ]);
});

test('one notice names all that would be generated from code', () => {
  assert.match(site.stderr, /notice: these are not found in the code, .*: pkg\.Thing \(2 places\)/);
});

test('emoji and links that stay text have a notice', () => {
  assert.match(site.stderr, /left\.md:1:1: notice: these names of emoji are not known: :no_such_face:$/m);
  assert.match(site.stderr, /left\.md:3:1: notice: a link to "javascript:" shows as text/);
  assert.match(site.stderr, /left\.md:5:1: notice: these link references are not defined.*: \[b\]\[no such\]$/m);
  assert.match(site.stderr, /notice: links to names that no page describes .*usage/);
});

test('what is marked data-search-exclude is not in the index', () => {
  const files = Object.entries(snapshot(site.output)).filter(
    ([path]) => /search/.test(path) && !path.endsWith('.html'),
  );
  const index = files.map(([, content]) => content).join('');
  assert.match(index, /visible/);
  assert.doesNotMatch(index, /secretword|otherword/);
});

test('syntax that is not turned on stays text', () => {
  assert.deepEqual(texts(site.page('plain/index.html'), 'main > :not(h1)'), ['++ctrl++ ==a== H~2~O (c) "b" $c$', '']);
});
