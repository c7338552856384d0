import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attempted, built, directive, Project, page, snapshot } from '../support/site.ts';

const SINCE = {
  'layouts/components/since.njk': '<span class="since">Since {{ version }}{{ args | join("+") }}</span>',
};
const ASIDE = {
  'layouts/components/aside.njk': '<aside><h2>{{ title }}</h2><a href="other.md">More</a>{{ content }}</aside>',
};

test('a template is a directive, whose arguments stay text and whose children are Markdown', async () => {
  const text = `# A\n\nNew ${directive('since version="<b>3</b> *x*"')}\n${directive('aside-begin title="Mind"')}Any **text**.\n${directive('aside-end')}`;
  const $ = (await built({ ...SINCE, ...ASIDE, 'index.md': text, 'other.md': '# Other' })).page();
  assert.equal($('p .since').text(), 'Since <b>3</b> *x*');
  assert.equal($('main aside strong').text(), 'text');
  assert.equal($('main aside a').attr('href'), 'other.html');
  assert.match($('.side-right').text(), /Mind/);
});

test("a link in a template is checked, at the page's line", async () => {
  const { stderr } = await attempted({
    ...ASIDE,
    'index.md': `# A\n\n${directive('aside-begin')}x\n${directive('aside-end')}`,
  });
  assert.match(stderr, /index\.md:3\b.*other\.md/);
});

for (const [settings, call] of [
  ['markdown.dialect: docusaurus', '<Since version="3" />'],
  ['markdown.dialect: vitepress', '<Since version="3" />'],
  ['markdown.dialect: hugo', '{{< SINCE version="3" >}}'],
  ['markdown.dialect: hugo', '{{% since 3 %}}'],
  ['markdown: { dialect: mkdocs, mkdocs.extensions: [macros] }', '{{ since(version="3") }}'],
  ['markdown.templates: true', '{{ since(version=3) }}'],
  ['markdown: { dialect: mkdocs, mkdocs.fences: [since] }', '\n\n```since version="3"\n```\n'],
])
  test(`the same component answers ${call.trim().split('\n')[0]} under ${settings}`, async () => {
    const site = await built({ ...SINCE, '.composer.yml': settings, 'index.md': `# A\n\nNew ${call} here.` });
    assert.equal(site.page()('main .since').text(), 'Since 3');
  });

test('a setting maps a name onto a directive or onto Markdown', async () => {
  const site = await built({
    '.composer.yml':
      'markdown.dialect: docusaurus\ncomponents:\n  Question: "fold-begin 3 0 0 <text> {#<id>}"\n  menu-path: "**<path>**"',
    'index.md':
      '# A\n\n[Why](#why)\n\n<Question id="why" text="Why *so*?">\nOpen <MenuPath path="File > Save_as_" /> first.</Question>',
  });
  const $ = site.page();
  assert.equal($('details h3#why').text(), 'Why *so*?');
  assert.equal($('details strong').text(), 'File > Save_as_');
});

test('a component that nobody has defined keeps its words, and the notice gives a line to add', async () => {
  const site = await attempted({
    '.composer.yml': 'markdown.dialect: docusaurus',
    'index.md': '# A\n\nGo to <Menu path="File" />.\n\n<Ask question="Why?">\n\nBecause.\n\n</Ask>',
  });
  assert.match(site.page()('main').text(), /Go to File\.\s+Because\./);
  assert.match(site.stderr, /Menu: "\*\*<path>\*\*"/);
  assert.match(site.stderr, /Ask: "fold-begin 3 0 0 <question>"/);
});

test('tab items that stand together are one set, whatever wraps them', async () => {
  const item = (label) => `<TabItem value="${label}">\n\nOn ${label}.\n\n</TabItem>\n`;
  const site = await attempted({
    '.composer.yml': 'markdown.dialect: docusaurus',
    'index.md': `# A\n\n<Own>\n${item('a')}${item('b')}</Own>\n\nBetween.\n\n${item('c')}`,
  });
  assert.doesNotMatch(site.stderr, /warning/);
  assert.deepEqual(
    site
      .page()('.tabs')
      .toArray()
      .map((tabs) => site.page()(tabs).find('p').text()),
    ['On a.On b.', 'On c.'],
  );
});

test("a message uses the author's spelling", async () => {
  const { stderr } = await attempted({
    '.composer.yml': 'markdown.dialect: docusaurus',
    'index.md': '# A\n\n<Tabs>\n<TabItem value="a">\n\nx\n\n</TabItem>',
  });
  assert.match(stderr, /"<Tabs>" is never ended.*add <\/Tabs>/s);
});

for (const [fault, template, message] of [
  ['a faulty template', 'a\n{{ x | nothing }}', /index\.md:3\b.*layouts\/components\/bad\.njk:2/],
  ['a component that calls itself', directive('bad'), /index\.md:3\b.*calls itself/],
  [
    'a loop without end',
    '{% for a in range(100000) %}{% for b in range(100000) %}{% endfor %}{% endfor %}',
    /index\.md:3\b.*limit/,
  ],
] as const)
  test(`${fault} is an error at its line, and the earlier output stays`, async () => {
    const site = await built({ 'index.md': `# A\n\n${directive('bad')}`, 'layouts/components/bad.njk': 'good' });
    const before = snapshot(site.output);
    site.write({ 'layouts/components/bad.njk': template });
    assert.match((await site.run('build')).stderr, message);
    assert.deepEqual(snapshot(site.output), before);
  });

test('an edit to a component or to a data file converts only the pages that use it', async () => {
  const site = new Project({
    ...SINCE,
    '.composer.yml': 'data: { team: team.yml }\nplugins: [log.mjs]',
    'log.mjs':
      'import { appendFileSync } from "node:fs";\nexport default { name: "log", filter(tokens, page) { appendFileSync(new URL("log.txt", import.meta.url), page.file + " "); return tokens; } };',
    'team.yml': 'lead: A',
    'docs/index.md': '# Plain',
    'docs/a.md': `# A\n\n${directive('since 1')}`,
    'docs/b.md': '# B\n\n{{ team.lead }}',
  });
  const converted = async (files) => {
    site.write({ ...files, 'log.txt': '' });
    await site.run('build');
    return snapshot(site.dir)['log.txt'].trim();
  };
  await converted({});
  assert.equal(await converted({ 'layouts/components/since.njk': 'New' }), 'docs/a.md');
  assert.equal(await converted({ 'team.yml': 'lead: B' }), 'docs/b.md');
});

test('a component and a value work in a translation and in a book', async () => {
  const text = (title) => page(`title: ${title}`, `${directive('since 2')}\n{{ word }}`);
  const site = await built({
    ...SINCE,
    '.composer.yml': 'values: { word: pump }\nlanguages: { en: {}, de: { values: { word: Pumpe } } }',
    'index.md': text('A'),
    'index.de.md': text('B'),
  });
  assert.match(site.page('de/index.html')('main').text(), /Since 2\s+Pumpe/);
  assert.equal((await site.run('export', '-o', 'book.epub')).status, 0);
  const { unzipSync, strFromU8 } = await import('fflate');
  const parts = Object.values(unzipSync(Buffer.from(snapshot(site.dir)['book.epub'], 'latin1')));
  assert.match(parts.map((part) => strFromU8(part)).join(), /Since 2.*pump/s);
});
