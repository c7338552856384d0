import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OVERLAYS, THEMES } from '../../config/themes.ts';
import { violations } from '../support/axe.ts';
import { hosted, visit, WIDE } from '../support/browser.ts';
import { withDirectives } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const TEXT = withDirectives(
  '# Title\n\nSome `code`.\n\n>> box-begin 2 Box [link](/index.md) `code`\n>> box-end\n>> fold-begin 2 0 0 Fold\n>> fold-end\n',
);
const pageWith = (settings: string) => `---\ncomposer: { ${settings} }\n---\n${TEXT}`;

const site = await built({
  '.composer.yml': 'nav-top: [{ Start: /index.md }]\ncopyright: By [us](/index.md)',
  'index.md': TEXT,
  'light.md': pageWith('color_mode: light'),
  'protected.md': pageWith('copy_protect: 1'),
  ...Object.fromEntries([...OVERLAYS, null].map((name) => [`overlay/${name}.md`, pageWith(`css_overlay: ${name}`)])),
  ...Object.fromEntries(THEMES.map((name) => [`theme/${name}.md`, pageWith(`theme: ${name}, css_overlay: dark`)])),
});
const base = await hosted(site.output);
const { page } = await visit(base, { ...WIDE, colorScheme: 'dark' });

const mode = () => page.getAttribute('html', 'data-bs-theme');
const style = (selector: string, property: string) =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);

test('the colour mode follows the system until the reader chooses, and is set before the body is read', async () => {
  assert.equal(await mode(), 'dark');
  await page.click('.color-switch');
  await page.route('**/site.*.js', (route) => route.fulfill({ body: '' }), { times: 1 });
  await page.reload();
  assert.equal(await mode(), 'light');

  await page.reload();
  await page.click('.color-switch');
  assert.equal(await mode(), 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await page.locator('html[data-bs-theme=light]').waitFor();
});

test('a fixed colour mode has no switch', async () => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`${base}light.html`);
  assert.equal(await mode(), 'light');
  assert.equal(await page.locator('.color-switch').count(), 0);
});

test('an overlay colours both bars and the headers of boxes and folds', async () => {
  await page.goto(`${base}overlay/success.html`);
  for (const part of ['.top-bar', '.bottom-bar', '.box-title', '.fold-title'])
    assert.equal(await style(part, 'background-color'), 'rgb(25, 135, 84)', part);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every overlay is accessible in ${colorScheme} mode`, async () => {
    await page.emulateMedia({ colorScheme });
    for (const name of [...OVERLAYS, null]) {
      await page.goto(`${base}overlay/${name}.html`);
      assert.deepEqual(await violations(page), [], String(name));
    }
  });
}

/** Runs in the page: the texts on an overlay whose contrast is below 4.5. */
function unreadable(overlays: readonly string[]): string[] {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const texts = document.querySelectorAll('.brand, .menu a, .credit, .box-title :is(h2, a, code), .fold-title h2');
  return overlays.flatMap((overlay) => {
    document.documentElement.dataset.overlay = overlay;
    return [...texts].flatMap((text) => {
      const ground = text.closest('.bar, .box-title, .fold-title') ?? text;
      const colors = [getComputedStyle(text).color, getComputedStyle(ground).backgroundColor];
      const [front = 0, back = 0] = colors.map((color) => {
        canvas.fillStyle = color;
        canvas.fillRect(0, 0, 1, 1);
        const [r = 0, g = 0, b = 0] = [...canvas.getImageData(0, 0, 1, 1).data].map((value) =>
          value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
        );
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      });
      return Math.max(front / back, back / front) < 4.5 ? [`${overlay}: ${text.outerHTML}`] : [];
    });
  });
}

test('text on every overlay is readable under every theme', async () => {
  for (const theme of THEMES) {
    await page.goto(`${base}theme/${theme}.html`);
    await page.addStyleTag({ content: '* { transition: none !important }' });
    assert.deepEqual(await page.evaluate(unreadable, OVERLAYS), [], theme);
  }
});

test('copy protection leaves code selectable', async () => {
  await page.goto(`${base}protected.html`);
  assert.equal(await style('main p', 'user-select'), 'none');
  assert.equal(await style('main p code', 'user-select'), 'text');
});
