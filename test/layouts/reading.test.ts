// All of this runs on a host that allows no inline script.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { hosted, visit, WIDE } from '../support/browser.ts';
import { built, page as withFrontMatter } from '../support/site.ts';

const picture = (width: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="300"><rect width="100%" height="100%"/></svg>`;

const CELLS = Array.from({ length: 10 }, (_, column) => `measurement_of_column_${column}`);
const TABLE = `| ${CELLS.map((_, column) => column).join(' | ')} |\n${'|---'.repeat(10)}|\n| ${CELLS.join(' | ')} |\n`;

const site = await built({
  'index.md': `# Pictures

![Wide](wide.svg)

![Small](small.svg)

<picture><source media="(prefers-color-scheme: dark)" srcset="small.svg?dark"><img src="small.svg" alt="Logo"></picture>
`,
  'wide.svg': picture(1600),
  'small.svg': picture(200),
  'diagram.md':
    '```mermaid\nflowchart LR\n  A[Pale] --> B[Deep] --> C[Plain]\n  style A fill:#ffe9b3\n  style B fill:#102040\n```',
  'table.md': TABLE,
  'deck.md': withFrontMatter('format: slides', `## Figures\n\n${TABLE}`),
});
const base = await hosted(site.output, { 'Content-Security-Policy': "script-src 'self'" });
const { page, faults } = await visit(base, { ...WIDE, colorScheme: 'dark' });

test('a picture follows the colour switch', async () => {
  await page.locator('html[data-bs-theme=dark]').waitFor();
  const source = () => page.$eval('picture img', (image: HTMLImageElement) => image.currentSrc);
  assert.match(await source(), /dark$/);
  await page.click('.color-switch');
  for (let tries = 0; (await source()).endsWith('dark') && tries < 100; tries++) await page.waitForTimeout(50);
  assert.match(await source(), /small\.svg$/);
  await page.click('.color-switch');
});

test('a click or Enter shows a shrunken image in full, and leaves a small one alone', async () => {
  const wide = page.getByRole('button', { name: 'Wide' });
  for (const open of [() => wide.click(), () => wide.press('Enter')]) {
    await open();
    assert.ok(((await page.locator('dialog[open] img').boundingBox())?.width ?? 0) > 1200);
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    assert.equal(await page.getAttribute(':focus', 'alt'), 'Wide');
  }
  await page.click('img[alt=Small]');
  assert.equal(await page.locator('dialog').count(), 0);
});

test('the labels of a diagram are readable on any fill', async () => {
  await page.goto(`${base}diagram.html`);
  const label = (text: string) => page.locator(`.diagram .node p:text-is("${text}")`);
  const colorOf = (text: string) => label(text).evaluate((element) => getComputedStyle(element).color);
  assert.equal(await colorOf('Pale'), 'rgb(0, 0, 0)');
  assert.equal(await colorOf('Deep'), await colorOf('Plain'));
  await page.click('.color-switch');
  await label('Deep').and(page.locator('[style*=important]')).waitFor();
  assert.equal(await colorOf('Deep'), 'rgb(255, 255, 255)');
});

for (const [path, ready] of Object.entries({
  'table.html': 'table',
  'deck.html': '.reveal.ready',
  'deck.html?print-pdf': '.pdf-page',
})) {
  test(`a wide table is printed whole from ${path}`, async () => {
    await page.goto(base + path);
    await page.locator(ready).first().waitFor();
    const input = await page.pdf({ preferCSSPageSize: true });
    const text = execFileSync('pdftotext', ['-raw', '-', '-'], { input, encoding: 'utf8' }).replace(/\s/g, '');
    assert.deepEqual(
      CELLS.filter((cell) => !text.includes(cell)),
      [],
    );
  });
}

test('the policy has blocked nothing', () => assert.deepEqual(faults, []));
