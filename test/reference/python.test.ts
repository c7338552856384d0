import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseDocstring } from '../../plugins/reference/python/docstrings/index.ts';
import { hosted, visit } from '../support/browser.ts';
import { commit } from '../support/git.ts';
import { builtFrom } from '../support/mkdocs.ts';
import { exportedPdf } from '../support/pdf.ts';
import { search } from '../support/search.ts';
import { attempted, built, directive, Project, snapshot } from '../support/site.ts';

const PACKAGE = {
  'src/pumps/__init__.py':
    '"""Moves water."""\nfrom ._core import Pump, prime\n__all__ = ["Pump", "prime"]\nopen("ran.txt", "w")\n',
  'src/pumps/_core.py': `class Pump:
    """A pump. It has *one* impeller."""

    def __init__(self, rate: float = 1.0):
        self.rate = rate
        """Litres in a second."""

    def start(self, delay: int = 0, *, force: bool = False) -> "Pump":
        """Starts it.

        Args:
            delay: Seconds to wait.

        Raises:
            ValueError: If it is dry.
        """

    def _secret(self): ...

def prime(pump: Pump) -> None:
    """Fills it.

    Parameters
    ----------
    pump
        The one to fill.
    """
`,
  'src/pumps/valves.py': 'def close(name):\n    """Shuts it.\n\n    :param name: Which valve.\n    """\n',
};
const SITE = {
  ...PACKAGE,
  '.composer.yml': 'reference: { api: { python: src/pumps } }',
  'docs/index.md': '# Guide\n\nCall [`pumps.Pump.start`][] or [this][pumps.prime], not [that][other].',
};
const site = await built(SITE);
const pageWith = (project, id) =>
  Object.keys(snapshot(project.output)).find(
    (path) => path.endsWith('.html') && project.read(path).includes(`id="${id}"`),
  );
const main = pageWith(site, 'pumps.Pump');

test('each public module has a page, with re-exported names and sections in any style', () => {
  const text = site.page(main)('main').text();
  for (const words of ['Litres in a second.', 'Seconds to wait.', 'If it is dry.', 'The one to fill.'])
    assert.ok(text.includes(words), words);
  assert.doesNotMatch(text, /_secret|Args:|-----/);
  assert.match(site.page(pageWith(site, 'pumps.valves.close'))('main').text(), /Which valve\./);
});

test('no code of the package is run or published', () => {
  assert.deepEqual(
    Object.keys(snapshot(site.dir)).filter((path) => /ran\.txt|^_site.*\.py$/.test(path)),
    [],
  );
});

test('a name in brackets is a link, and the symbol lists the guide', () => {
  assert.deepEqual(
    site
      .page()('main p a')
      .toArray()
      .map(({ attribs }) => attribs.href),
    [`${main}#pumps.Pump.start`, `${main}#pumps.prime`],
  );
  assert.match(site.page()('main').text(), /\[that\]\[other\]/);
  assert.match(site.page(main)('main').text(), /Guide/);
});

test('a name is first in search, and pointing at a link shows its signature', async () => {
  const root = await hosted(site.output);
  const { page, faults } = await visit(root);
  await page.hover('main p a');
  await page.getByText('Starts it.').waitFor();
  assert.equal((await search(page, root, 'Pump.start'))[0], `${main}#pumps.Pump.start`);
  assert.deepEqual(faults, []);
});

test('faults have a line, and cost nothing else', async () => {
  const faulty = await attempted({
    ...SITE,
    'src/pumps/broken.py': 'def good():\n    """Still here. <script>alert(1)</script>"""\n\ndef bad(:\n',
    'src/pumps/loop.py': 'from .loop import A\nclass B(C): ...\nclass C(B): ...\n',
    'docs/index.md': `# A\n\n${directive('api pumps.Pumq')}\n[x][pumps.primee]`,
  });
  assert.equal(faulty.status, 0, faulty.stderr);
  assert.match(faulty.stderr, /src\/pumps\/broken\.py:4/);
  assert.match(faulty.stderr, /docs\/index\.md:3.*Pumq.*did you mean "(?:pumps\.)?Pump".*docs\/index\.md:5.*primee/s);
  const $ = faulty.page(pageWith(faulty, 'pumps.broken.good'));
  assert.match($('main').text(), /Still here\./);
  assert.equal($('main script').length, 0);
});

test('an edited docstring writes only the page that shows it', async () => {
  const edited = await built(SITE);
  const before = snapshot(edited.output);
  edited.write({ 'src/pumps/valves.py': PACKAGE['src/pumps/valves.py'].replace('Which', 'What') });
  await edited.run('build');
  const changed = Object.entries(snapshot(edited.output)).filter(
    ([path, text]) => /^api.*html$/.test(path) && before[path] !== text,
  );
  assert.deepEqual(
    changed.map(([path]) => path),
    [pageWith(edited, 'pumps.valves.close')],
  );
});

test("mkdocstrings' blocks give the members and anchors that their options ask for", async () => {
  const material = await builtFrom({
    ...PACKAGE,
    'mkdocs.yml':
      'site_name: S\nplugins:\n  - mkdocstrings:\n      handlers: { python: { paths: [src], options: { show_root_heading: true } } }',
    'docs/index.md': '# API\n\n::: pumps.Pump\n    options:\n      members: [start]\n      heading_level: 3\n',
  });
  const $ = material.page();
  assert.deepEqual(
    $('main :is(h2, h3, h4)')
      .toArray()
      .map(({ name, attribs }) => `${name} ${attribs.id}`),
    ['h3 pumps.Pump', 'h4 pumps.Pump.start'],
  );
});

test('one site links to another through a downloaded inventory', async (context) => {
  const server = createServer((_, response) => response.end(readFileSync(join(site.output, 'objects.inv'))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  context.after(() => server.close());
  const base = `http://127.0.0.1:${server.address().port}/docs/`;
  const other = await attempted({
    '.composer.yml': `inventories: [${base}objects.inv]`,
    'index.md': '# A\n\n[x][pumps.prime]',
  });
  assert.match(other.stderr, /composer inventories/);
  assert.equal((await other.run('inventories')).status, 0);
  await other.run('build');
  assert.equal(other.page()('main p a').attr('href'), `${base}${main}#pumps.prime`);
});

test('an old version has its own reference, which its languages share', async () => {
  const both = new Project();
  const settings = `${SITE['.composer.yml']}\nlanguages: [en, de]`;
  commit(
    both,
    { ...SITE, '.composer.yml': settings, 'docs/index.de.md': '# Anleitung\n\n[x][pumps.prime]' },
    { tag: 'v1' },
  );
  both.write({
    '.composer.yml': `${settings}\nversions: { "2": ., "1": v1 }`,
    'src/pumps/_core.py': PACKAGE['src/pumps/_core.py'].replace('Fills it', 'Floods it'),
  });
  const { status, stderr } = await both.run('build', '--strict');
  assert.equal(status, 0, stderr);
  assert.match(both.read(`de/${main}`), /Floods it/);
  assert.match(both.read(`1/de/${main}`), /Fills it/);
});

test('a package with no docs gives a site, and a book', async () => {
  const book = await exportedPdf({ ...PACKAGE, '.composer.yml': SITE['.composer.yml'] });
  assert.match(book.text, /Seconds to wait/);
});

test('no docstring makes a parser throw or lose a word', () => {
  const line = fc.tuple(
    fc.constantFrom('', '  ', '    ', '\t'),
    fc.constantFrom(
      'Args:',
      'Returns:',
      'Parameters',
      '----------',
      '',
      ':param a:',
      ':rtype:',
      'a (int): ',
      'a : int',
      '>>> ',
      '```',
      'Note:',
    ),
  );
  fc.assert(
    fc.property(
      fc.array(line, { maxLength: 12 }),
      fc.constantFrom('auto', 'google', 'numpy', 'sphinx'),
      (lines, style) => {
        const text = lines
          .map(([indent, words], row) => indent + words + (/^$|: $|a:$/.test(words) && indent ? ` w${row}w` : ''))
          .join('\n');
        const parsed = JSON.stringify(parseDocstring(text, 1, style));
        for (const word of text.match(/w\d+w/g) ?? []) assert.ok(parsed.includes(word), word);
      },
    ),
    { seed: 26, numRuns: Number(process.env.RUNS ?? 1000) },
  );
});

test('reference and components load in a site whose plugin has a filter', async () => {
  const filtered = new Project({
    ...SITE,
    '.composer.yml': `${SITE['.composer.yml']}\nplugins: [same.mjs]`,
    'same.mjs': 'export default { name: "same", filter: (tokens) => tokens };',
    'layouts/components/a.njk': 'A',
    'docs/a.md': directive('a'),
  });
  // In a process of its own, where nothing is loaded yet.
  const { status, stderr } = await filtered.spawn('build');
  assert.equal(status, 0, stderr);
});
