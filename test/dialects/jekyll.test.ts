import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fence, inDialect } from '../support/dialect.ts';
import { attributes, texts } from '../support/html.ts';
import { Project, page } from '../support/site.ts';

const LINKS = [
  '{{ site.baseurl }}/about/',
  '{{site.url}}{{site.baseurl}}{% link _guides/start.md %}#start',
  "{{ '/guides/start.html' | relative_url }}",
  '{% post_url 2031-01-05-news %}',
];

const site = await inDialect('jekyll', {
  'docs/_config.yml': 'tool:\n  version: 1.10\n',
  'docs/index.md': LINKS.map((address) => `[Link](${address})\n`).join(''),
  'docs/who.md': page('permalink: /about/\ntitle: Us', '{{ page.title }} at {{ site.tool.version }}.'),
  'docs/_guides/start.md': '# Start\n\n1. TOC\n{:toc}\n\n## Next\n',
  'docs/_posts/2031-01-05-news.md': '# News\n',
  'docs/code.md': [
    '{% highlight markdown %}',
    `${fence('js', '*a*')}{% endhighlight %}`,
    'Run {% highlight sh %}go{% endhighlight %} now.',
    fence('', '{% raw %}', '{{ site.baseurl }} {% link a.md %}', '{% endraw %}'),
  ].join('\n'),
  'docs/comments.md': 'One {% comment %}a{% endcomment %}two{% comment %}\n\n# b {% raw %}\n{% endcomment %}\n',
  'docs/includes.md': '{% include note.md text="Mind *this*" %}\n\n{% include_relative _near.md %}\n',
  'docs/_near.md': 'Near {{ site.tool.version }}.\n',
  'docs/_includes/note.md': '> {{ include.text }}\n',
  'docs/logic.md': '{% include list.html %} {% include theme.html %} {{ site.none }}\n',
  'docs/_includes/list.html': '{% for one in site.pages %}{% endfor %}\n',
});

test('links made with Liquid lead to pages, which stand at their permalinks and in their collections', () => {
  assert.deepEqual(attributes(site.page(), '.prose p a'), [
    'about/index.html',
    'guides/start.html#start',
    'guides/start.html',
    '_posts/2031-01-05-news.html',
  ]);
  assert.deepEqual(site.warnings, []);
});

test('values of the page and of _config.yml are filled in', () => {
  assert.deepEqual(texts(site.page('about/index.html'), '.prose p'), ['Us at 1.10.']);
});

test('highlight makes code, even within a line, and raw keeps Liquid as it is', () => {
  assert.deepEqual(site.code('code.html'), [fence('js', '*a*'), 'go\n', '{{ site.baseurl }} {% link a.md %}\n']);
  assert.deepEqual(texts(site.page('code.html'), '.prose p'), ['Run', 'now.']);
});

test('comments are left out', () => {
  assert.deepEqual(texts(site.page('comments.html'), '.prose > *'), ['Comments', 'One two']);
});

test('an include gets its parameters', () => {
  assert.deepEqual(texts(site.page('includes.html'), '.prose p'), ['Mind this', 'Near 1.10.']);
});

test('the list above {:toc} gives way to the contents', () => {
  const $ = site.page('guides/start.html');
  assert.doesNotMatch($('.prose').text(), /toc/i);
  assert.ok(attributes($, '.prose li a').includes('#next'));
});

test('what cannot be looked up stays as typed, with a notice', () => {
  assert.deepEqual(texts(site.page('logic.html'), '.prose p'), [
    '{% include list.html %} {% include theme.html %} {{ site.none }}',
  ]);
  assert.equal(site.notices.filter(({ file }) => file === 'docs/logic.md').length, 2);
});

test('faulty front matter is a warning, unless it may hide its page', async () => {
  const { stderr } = await new Project({
    '.composer.yml': 'markdown:\n  dialect: jekyll\n',
    'a.md': page('title: A: b: c'),
    'b.md': page('title: A: b: c\npublished: false'),
  }).run('check');
  assert.match(stderr, /^a\.md:\S+ warning/m);
  assert.match(stderr, /^b\.md: notice: held back/m);
});
