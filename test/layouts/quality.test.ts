import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HtmlValidate } from 'html-validate';
import { violations } from '../support/axe.ts';
import { hosted, NARROW, visit, WIDE } from '../support/browser.ts';
import { SHOWCASE } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const KINDS = [
  'index.html',
  'blocks.html',
  'long.html',
  'plans.html',
  'guide/index.html',
  'parts/index.html',
  '_library/index.html',
  '_library/sitemap.html',
  '_library/tags-pumps.html',
  '_library/terms.html',
  'search.html',
  '404.html',
];

const site = await built(SHOWCASE, '--drafts');
const base = await hosted(site.output);
const { page } = await visit(base);

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every kind of page meets WCAG 2.2 AA in ${colorScheme} mode`, async () => {
    await page.emulateMedia({ colorScheme });
    for (const path of KINDS) {
      await page.goto(base + path);
      assert.deepEqual(await violations(page), [], path);
    }
  });
}

test('open dropdowns and drawers meet WCAG 2.2 AA', async () => {
  await page.goto(base);
  await page.click('.menu-bar summary[aria-label=More]');
  assert.deepEqual(await violations(page), []);
  await page.setViewportSize(NARROW.viewport);
  for (const button of ['.opens-left', '.opens-right', '.opens-menu']) {
    await page.click(button);
    assert.deepEqual(await violations(page), [], button);
    await page.keyboard.press('Escape');
  }
});

test('every kind of page is valid HTML', async () => {
  const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'] });
  for (const path of KINDS) {
    const { results } = await validator.validateString(site.read(path));
    const errors = results.flatMap(({ messages }) =>
      messages.map(({ message, selector }) => `${selector}: ${message}`),
    );
    assert.deepEqual(errors, [], path);
  }
});

test('no page scrolls sideways on a phone', async () => {
  await page.setViewportSize({ width: 320, height: 600 });
  for (const path of KINDS) {
    await page.goto(base + path);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, path);
  }
});

test('nothing moves when the scripts arrive', async () => {
  const parts = '.brand, .bar-tools, .side-body, main :is(h1, h2, .tab-title, .box, .fold), .pager, .bottom-bar';
  const places = () =>
    page.$$eval(parts, (all) =>
      all.map((part) => part.getBoundingClientRect()).map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`),
    );
  for (const { viewport } of [WIDE, NARROW]) {
    await page.setViewportSize(viewport);
    for (const path of ['index.html', 'blocks.html']) {
      await page.route(/(?<!first\.\w+)\.js$/, (route) => route.fulfill({ body: '' }));
      await page.goto(base + path);
      const before = await places();
      await page.unrouteAll();
      await page.reload();
      assert.deepEqual((await places()).sort(), before.sort(), `${path} at ${viewport.width}`);
    }
  }
});
