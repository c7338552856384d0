import assert from 'node:assert/strict';
import { join, parse } from 'node:path';
import { test } from 'node:test';
import { attempted, composer, directive, Project, page, snapshot } from '../support/site.ts';

test('a folder of Markdown builds with no settings file, and ends with one line', async () => {
  const site = new Project({ 'index.md': '# Home\n\n[Guide](guide.md)', 'guide.md': 'Text.' });
  const { status, stdout, stderr } = await site.spawn('build');
  assert.deepEqual([status, stderr], [0, '']);
  assert.equal(site.page()('main a').attr('href'), 'guide.html');
  assert.match(
    stdout,
    /^Built 2 pages, 0 warnings, in [\d.]+ s: _site, from \.[/\\] with 0 copied files \(sitemap\.xml, robots\.txt and feed\.xml need .*url.*\n$/,
  );
});

test('--quiet prints only what fails the build', async () => {
  const site = await attempted({ 'index.md': '[x](gone.md)' }, '--quiet');
  assert.deepEqual([site.status, site.stdout, site.stderr], [0, '', '']);
  assert.match((await site.run('build', '--quiet', '--strict')).stderr, /no page "gone\.md"/);
});

test('a wrong call has exit status 2, and help has examples', async () => {
  for (const args of [
    [],
    ['biuld'],
    ['build', '--nope'],
    ['build', '--url', 'example.org'],
    ['build', 'a', 'b'],
    ['build', 'no-such-folder'],
  ]) {
    assert.equal((await composer(args)).status, 2, args.join(' '));
  }
  const { status, stdout } = await composer(['build', '--help']);
  assert.equal(status, 0);
  assert.match(stdout, /Examples:\n {2}composer build/);
});

test('the output and the messages are the same with and without workers', async () => {
  const text = (index: number) =>
    page(
      `tags: t${index % 3}`,
      `${directive('_part.md')}[next](p${index + 1}.md)\n\n\`\`\`${['js', 'css', 'html', 'php'][index % 4]}\n<a style="b:c">f(\`x\`)</a>\n\`\`\``,
    );
  const files = {
    '_part.md': '## Part[^1]\n\n[^1]: Note',
    ...Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`p${index}.md`, text(index)])),
  };
  const results = [];
  for (const COMPOSER_WORKERS of ['0', '3']) {
    const project = new Project(files);
    const { stderr } = await composer(['build'], { cwd: project.dir, env: { COMPOSER_WORKERS } });
    results.push({ stderr, files: snapshot(project.output) });
  }
  assert.match(results[0].stderr, /no page "p40\.md"/);
  assert.deepEqual(results[0], results[1]);
});

test('the current folder and the names on the way to the output make no difference', async () => {
  const site = new Project({ 'tiny/index.md': '# Home' });
  const tiny = join(site.dir, 'tiny');
  for (const [cwd, output] of [
    [tiny, `${tiny}-site`],
    [parse(tiny).root, join(site.dir, 'out')],
    [tiny, join(site.dir, '[a] (b) {c,d}', 'node_modules', '!e')],
  ] as const) {
    const { stderr } = await composer(['build', tiny, '--output', output], { cwd });
    assert.equal(stderr, '');
    assert.match(snapshot(output)['index.html'] ?? '', /<h1 id="home">/);
  }
});

test('slips that newcomers make get their fix', async () => {
  const site = await attempted({
    '.composer.yml': 'site_name: Pumps',
    'index.md': '# Home\n\n<!-- composer > contents -->\n\n[a](www.example.org)',
  });
  assert.match(site.stderr, /\.composer\.yml:1:.*did you mean "brand"/s);
  assert.match(site.stderr, /index\.md:3:1: warning: this comment is no directive/);
  assert.match(site.stderr, /index\.md:5:.*starts with https:/s);
  assert.match((await site.run('build', 'index.md')).stderr, /composer convert/);
});

test('a malformed package.json in the current folder is named as the cause', async () => {
  const { status, stderr } = await attempted({ 'index.md': 'Home', 'package.json': '{ "name": "a", }' });
  assert.equal(status, 1);
  assert.match(stderr, /^error: ".*package\.json" is not valid JSON/);
});
