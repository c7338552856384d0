// What a reader finds, keeps and copies.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commandsIn } from '../../layouts/scripts/parts/commands.ts';
import { hosted, onDisk, visit } from '../support/browser.ts';
import { search } from '../support/search.ts';
import { withDirectives } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const TABS = withDirectives('>> tabs-begin\n>> tab Linux\nPackage.\n>> tab Windows\nInstaller.\n>> tabs-end\n');
const site = await built({
  '.composer.yml': 'languages: [en, de, ar]',
  'index.md': `# Home\n\n[Next](a.md)\n\n${TABS}\n${withDirectives('>> fold-begin 0 0 0 Fold\nInside.\n>> fold-end\n')}`,
  'a.md': `# A\n\n${TABS}\n\`\`\`js annotate\nrun(); // (1)\n\`\`\`\n\n1. Impeller.\n\n## Wiring\n\n$$${'a + '.repeat(40)} b$$\n`,
  'a.de.md': '# Ah\n\n## Verkabelung\n',
  'a.ar.md': '# أ\n\nالمروحة پیکربندی\n',
});
const root = await hosted(site.output);

test('a chosen tab holds on the next page, and an open fold after Back', async () => {
  const { page } = await visit(`${onDisk(site.output)}index.html`);
  await page.getByRole('tab', { name: 'Windows' }).click();
  await page.click('main summary');
  await page.waitForFunction(() => history.state?.folds?.[0]);
  await page.click('main p a');
  await page.getByText('Installer.').waitFor();
  await page.goBack();
  await page.getByText('Inside.').waitFor();
});

test("the browser's find opens a hidden tab and an annotation", async () => {
  const { page } = await visit(`${root}a.html`);
  for (const hidden of ['.tab-panel', '.annotation'])
    await page.dispatchEvent(`${hidden}[hidden=until-found]`, 'beforematch');
  for (const text of ['Installer.', 'Impeller.']) assert.ok(await page.getByText(text).isVisible(), text);
});

test('a wide formula fits on paper', async () => {
  const { page } = await visit(`${root}a.html`, { viewport: { width: 700, height: 900 } });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  assert.ok(await page.$eval('.math-display', (one) => one.scrollWidth <= one.clientWidth));
});

test('search works on the 404 page at a deep address', async () => {
  const { page } = await visit('about:blank');
  await page.route('**/guide/missing/', (route) =>
    route.fulfill({ contentType: 'text/html', body: site.read('404.html') }),
  );
  await page.goto(`${root}guide/missing/`);
  assert.match((await search(page, root, 'wiring'))[0], /^a\.html/);
});

test('Arabic and Persian words are found without the article, and as another keyboard types them', async () => {
  const { page } = await visit(`${root}ar/`);
  for (const query of ['مروحة', 'پيكربندي']) assert.match((await search(page, root, query))[0], /^ar\/a\.html/);
});

test('a copied session has its commands whole, and no prompts', () => {
  assert.equal(
    commandsIn('$ cat <<EOF\na\nEOF\na\n$ echo "b\nc"\nb\nPS> dir\nfile'),
    'cat <<EOF\na\nEOF\necho "b\nc"\ndir',
  );
});
