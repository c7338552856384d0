import assert from 'node:assert/strict';
import { test } from 'node:test';
import { treeOf } from '../support/mkdocs.ts';
import { Project, page } from '../support/site.ts';

async function adopted(files, config = '') {
  const site = new Project({
    'hugo.toml': `baseURL = "https://example.org/"\ntitle = "Pumps"\n${config}`,
    'content/_index.md': page('title: Home'),
    ...files,
  });
  await site.run('init');
  const { status, stderr } = await site.run('build', '--strict');
  assert.equal(status, 0, stderr);
  return site;
}

test("pages have Hugo's addresses", async () => {
  const site = await adopted(
    {
      'content/Guide/Big Pump.md': page('title: A'),
      'content/Guide/b.md': page('title: B\nslug: bee\naliases: [/old/]'),
      'content/Guide/c.md': page('title: C\nurl: /sea/'),
      'content/Guide/d/index.md': page('title: D', '![x](x.svg)'),
      'content/Guide/d/x.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'content/news/n.md': '+++\ntitle = "First News"\ndate = 2020-03-04\n+++\nText.',
    },
    '[permalinks]\nnews = "/:year/:month/:slug/"',
  );
  for (const path of ['guide/big-pump', 'guide/bee', 'old', 'sea', 'guide/d', '2020/03/first-news'])
    assert.ok(site.has(`${path}/index.html`), path);
});

test('pages go by weight, then by date, then by title', async () => {
  const site = await adopted({
    'content/a.md': page('title: Z'),
    'content/b.md': page('title: Long\nlinkTitle: Y'),
    'content/c.md': page('title: Dated\ndate: 2020-01-01'),
    'content/d/_index.md': page('title: Second\nweight: 2'),
    'content/e.md': page('title: First\nweight: 1'),
  });
  assert.deepEqual(treeOf(site), ['Home', 'First', 'Second', 'Dated', 'Y', 'Z']);
});

test('what Hugo does not publish is held back', async () => {
  const site = await adopted({
    'content/plan/_index.md': page('title: Plan\ncascade: { draft: true }'),
    'content/plan/a.md': page('title: A'),
    'content/later.md': page('title: L\npublishDate: 2999-01-01'),
    'content/parts/index.md': page('headless: true'),
    'content/docs/bundle/index.md': page('title: B'),
    'content/docs/bundle/note.md': 'A resource.',
    'content/raw.html': '---\ntitle: R\n---\n{{< own >}}',
  });
  for (const path of [
    'plan/a/index.html',
    'later/index.html',
    'parts/index.html',
    'docs/bundle/note/index.html',
    'raw.html',
  ])
    assert.equal(site.has(path), false, path);
});

test('shortcodes give links, parameters, figures, code, callouts and tabs', async () => {
  const text = `[B]({{< relref "b#top" >}}) \`{{< param release >}}\` {{< param Maker >}} {{</* own */>}}

{{< figure src="https://example.org/a.png" caption="A *pump*" >}}

{{< highlight go >}}
a := *b*
{{< /highlight >}}

- {{% alert title="Mind" color="warning" %}}Hot **water**.{{% /alert %}}

{{< details summary="More" >}}
Hidden.
{{< /details >}}

{{< tabpane >}}
{{< tab header="Shell" lang="sh" >}}
echo *a*
{{< /tab >}}
{{% tab header="Words" text=true %}}
Some *words*.
{{% /tab %}}
{{< /tabpane >}}`;
  const site = await adopted(
    {
      'content/v1/_index.md': page('title: V\ncascade: { release: v1.2 }'),
      'content/v1/a.md': page('title: A', text),
      'content/deep/b.md': page('title: B', '## Top'),
    },
    '[params]\nmaker = "Works"',
  );
  const $ = site.page('v1/a/index.html');
  assert.equal($('main p').first().text(), 'B v1.2 Works {{< own >}}');
  assert.equal($('main p a').attr('href'), '../../deep/b/#top');
  assert.deepEqual(
    $('main em')
      .toArray()
      .map((one) => $(one).text()),
    ['pump', 'words'],
  );
  assert.deepEqual(
    $('main pre')
      .toArray()
      .map((one) => $(one).text()),
    ['a := *b*\n', 'echo *a*\n'],
  );
  assert.match($('li .callout-warning').text(), /Mind\s+Hot water\./);
  assert.match($('details.fold').text(), /More\s+Hidden\./);
});

test('a site has its languages, each in its own folder', async () => {
  const site = new Project({
    'config/_default/hugo.yaml': 'title: Pumps',
    'config/_default/languages.yaml': 'de: { contentDir: content/de }\nen: { contentDir: content/en }',
    'content/en/_index.md': page('title: Home', '[A]({{< ref "/a" >}})'),
    'content/en/a.md': page('title: A'),
    'content/de/_index.md': page('title: Start', '[A]({{< ref "/a" >}})'),
    'content/de/a.md': page('title: Ah\nslug: ah'),
  });
  await site.run('init');
  assert.equal((await site.run('build', '--strict')).status, 0);
  assert.equal(site.page('de/index.html')('main p a').attr('href'), 'ah/');
  assert.ok(site.has('a/index.html'));
});
