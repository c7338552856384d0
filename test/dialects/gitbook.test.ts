import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fence, inDialect } from '../support/dialect.ts';
import { attributes, texts } from '../support/html.ts';

const site = await inDialect('gitbook', {
  'index.md': [
    '{% hint style="danger" %}\nHot.\n{% endhint %}',
    '{% tabs %}\n{% tab title="A --> B" %}\n* One\n{% endtab %}\n{% tab title="C" %}\nTwo\n{% endtab %}\n{% endtabs %}',
    `{% code title="a.js" %}\n${fence('js', '{% endtabs %}')}{% endcode %}`,
    '{% content-ref url="other.md" %}\n[Other](other.md)\n{% endcontent-ref %}',
    '{% embed url="https://example.org/a_b_c" %}',
    '{% include ".gitbook/includes/part.md" %}',
  ].join('\n'),
  '.gitbook/includes/part.md': '---\ntitle: Part\n---\n## Included\n\n![](<../assets/image (1).svg>)\n',
  '.gitbook/assets/image (1).svg': '<svg/>',
  'lines.md': "{% hint style='info' %}One line.{% endhint %}\n\n{% raw %}Kept{% endraw %} `{% endhint %}` $$x$$\n",
  'mentions.md': [
    '[lines.md](lines.md "mention") [own words](guide/ "mention") [guide](guide/)',
    '{% content-ref url="guide/" %}\n[guide](guide/)\n{% endcontent-ref %}',
  ].join('\n\n'),
  'guide/README.md': '# The guide\n',
  'other.md': '{% openapi src="a.yml" %}\n',
});

test('hints, tabs, titled code, links and includes are read', () => {
  const $ = site.page();
  assert.deepEqual(texts($, '.callout-danger, .tabs, .code-title, .prose h2'), [
    'Danger Hot.',
    'A --> B One C Two',
    'a.js',
    'Included',
  ]);
  assert.deepEqual(attributes($, '.prose > p a'), ['other.html', 'https://example.org/a_b_c']);
  assert.deepEqual(site.code('index.html'), ['{% endtabs %}\n']);
});

test('a tag may share its line with text, and so may math', () => {
  const $ = site.page('lines.html');
  assert.deepEqual(texts($, '.callout, .prose > p'), ['Note One line.', 'Kept {% endhint %} x']);
  assert.equal($('.prose math:not([display=block])').length, 1);
});

test("a reference that is saved with a file's name shows the page's title", () => {
  const $ = site.page('mentions.html');
  assert.deepEqual(texts($, '.prose p a'), ['lines.md', 'own words', 'guide', 'The guide']);
  assert.equal($('.prose p a[title]').length, 0);
});

test('an image in .gitbook is published', () => {
  assert.ok(site.has(decodeURIComponent(site.page()('.prose img').attr('src') ?? 'none')));
  assert.deepEqual(site.warnings, []);
});

test('any other block stays, with a notice', () => {
  assert.match(site.page('other.html')('.prose').text(), /\{% openapi/);
  assert.deepEqual(
    site.notices.map(({ file }) => file),
    ['other.md'],
  );
});
