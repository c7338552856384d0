import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attempted, built, page } from '../support/site.ts';

const textOf = (site, path = 'index.html') => site.page(path)('main').text().replace(/\s+/g, ' ').trim();

test('a value is text in prose, code and link targets, and other braces stay', async () => {
  const site = await built({
    '.composer.yml': 'values: { release: "1.10", odd: "<i>*a*</i>" }',
    'index.md': '# A\n\n{{ odd }} `v{{ release }}` [x](https://example.org/{{ release }}) {{ other }} {{ 1 + 1 }}',
    'old/.composer.yml': 'values: { release: "0.9" }',
    'old/index.md': '# {{ release }}',
  });
  assert.equal(textOf(site), 'A <i>*a*</i> v1.10 x {{ other }} {{ 1 + 1 }}');
  assert.equal(site.page()('main p a').attr('href'), 'https://example.org/1.10');
  assert.equal(textOf(site, 'old/index.html'), '0.9');
});

test('without the settings, braces are text', async () => {
  assert.equal(textOf(await built({ 'index.md': '# A\n\n{{ a }} {% if b %}' })), 'A {{ a }} {% if b %}');
});

for (const [name, content] of Object.entries({
  'a.yml': '- name: Zoë\n  size: "1,5"',
  'a.json': '\ufeff[{"name": "Zoë", "size": "1,5"}]',
  'clean.csv': 'name,size\nZoë,"1,5"\n',
  'excel.csv': '\ufeffname;size\r\nZoë;1,5\r\n\r\n',
  'announced.csv': 'sep=;\r\nname;size\r\nZoë;1,5',
  'wide.tsv': Buffer.from('\ufeffname\tsize\r\nZoë\t1,5\r\n', 'utf16le'),
}))
  test(`${name} reads as data, and is not published`, async () => {
    const site = await built({
      '.composer.yml': `data: { parts: data/${name} }`,
      [`data/${name}`]: content,
      'docs/index.md': '# A\n\n{{ parts.0.name }} {{ parts.0.size }}',
    });
    assert.equal(textOf(site), 'A Zoë 1,5');
  });

test('a data file in the source is not published because it is used', async () => {
  const site = await built({
    '.composer.yml': 'data: { team: team.yml }',
    'team.yml': 'lead: A\npay: 100',
    'index.md': '# {{ team.lead }}',
  });
  assert.equal(site.has('team.yml'), false);
});

test('a data file that cannot be read, or is out of reach, is an error with a line', async () => {
  const withData = (path, files = {}) =>
    attempted({ '.composer.yml': `data: { a: ${path} }`, 'index.md': '{{ a.b }}', ...files });
  assert.match((await withData('a.csv', { 'a.csv': 'a,b\n1,2\n1,2,3' })).stderr, /a\.csv:3: error/);
  assert.match((await withData('../a.yml')).stderr, /\.composer\.yml:1.*outside the project/);
});

test('templates loop over values and call functions, and messages keep their lines', async () => {
  const site = await attempted({
    '.composer.yml': 'markdown.templates: true\nplugins: [loud.mjs]\nvalues: { parts: [seal, "*nut*", bolt] }',
    'loud.mjs': 'export default { name: "loud", functions: { loud: (word) => "**" + word + "**" } };',
    'index.md':
      '# A\n\n{% for part in parts[:2] %}\n- {{ part | upper }}\n{% endfor %}\n\n{{ loud("end") }} [x](gone.md)',
    'raw.md': page('templates: false', '{{ parts }}'),
  });
  assert.deepEqual(
    site
      .page()('main li')
      .toArray()
      .map((item) => item.children.map((child) => child.data).join('')),
    ['SEAL', '*NUT*'],
  );
  assert.equal(site.page()('main strong').text(), 'end');
  assert.match(site.stderr, /index\.md:7\b.*gone\.md/);
  assert.match(textOf(site, 'raw.html'), /\{\{ parts \}\}/);
});

test('only the top settings file can turn templates on', async () => {
  const site = await attempted({
    'index.md': page('composer: { markdown: { templates: true } }', '{{ 6 * 7 }}'),
    'a/.composer.yml': 'markdown.templates: true',
    'a/index.md': '{{ 6 * 7 }}',
  });
  assert.equal(site.stderr.match(/cannot be turned on here/g)?.length, 2);
  for (const path of ['index.html', 'a/index.html']) assert.doesNotMatch(textOf(site, path), /42/);
});

test("MkDocs' extra and include_yaml are values", async () => {
  const site = await built({
    '.composer.yml': 'from: mkdocs.yml\nmarkdown.templates: true',
    'mkdocs.yml':
      'site_name: S\nextra: { unit: bar }\nplugins:\n  - macros:\n      include_yaml: [{ parts: parts.yml }, more.yml]',
    'parts.yml': '[a, b]',
    'more.yml': 'limit: 6',
    'docs/index.md': '# {{ config.site_name }}\n\n{{ parts | join("+") }} {{ limit }} {{ unit }}',
  });
  assert.equal(textOf(site), 'S a+b 6 bar');
});

test("a value also works in a page's title, and in the Markdown of the settings", async () => {
  const site = await built({
    '.composer.yml':
      'values: { release: "1_10" }\ncopyright: "v{{ release }}"\nnav-top: [{ "New in {{ release }}": index.md }]',
    'index.md': page('title: "About {{ release }}"'),
  });
  const $ = site.page();
  assert.deepEqual(
    [$('h1').text(), $('footer p').text(), $('.top-menu a').text()],
    ['About 1_10', 'v1_10', 'New in 1_10'],
  );
});
