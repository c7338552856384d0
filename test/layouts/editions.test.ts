import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { violations } from '../support/axe.ts';
import { hosted, NARROW, onDisk, visit, WIDE } from '../support/browser.ts';
import { search } from '../support/search.ts';
import { built } from '../support/site.ts';

const site = await built({
  '.composer.yml': 'urls: pretty\nlanguages: [en, ru, fa]\nversions: { "2": ., "1": { folder: old } }',
  'docs/index.md': '# Home',
  'docs/guide.md': '# Guide\n\n## Install\n\nA pump.',
  'docs/valve.md': '# Valve\n\n- A pump has one.',
  'docs/ru/guide.md': '# Руководство\n\n## Установка\n\nНасос, или pump.',
  'old/guide.md': '# Old guide\n\n## Install\n\nAn old pump.',
});

async function choose(page: Page, switcher: 'language' | 'version', name: string) {
  await page.click(`.switcher-${switcher} summary`);
  await page.click(`.switcher-${switcher} a:text-is("${name}")`);
}

for (const [where, root] of [
  ['under a sub-path', await hosted(site.output)],
  ['from disk', onDisk(site.output)],
] as const) {
  test(`${where}, both switchers keep the page and its section, and search stays in its edition`, async () => {
    const { page, faults } = await visit(`${root}guide/index.html#install`);
    const pagesFound = async () =>
      (await search(page, root, 'pump')).map((url) => url.replace(/(?:index\.html)?(?:#.*)?$/, ''));
    await choose(page, 'language', 'Русский');
    await page.waitForURL(/ru\/guide\/(?:index\.html)?#install$/);
    assert.match((await page.locator('h2:has(:target)').textContent()) ?? '', /Установка/);
    assert.deepEqual((await pagesFound()).sort(), ['ru/guide/', 'ru/valve/']);
    assert.equal(await page.textContent('.search [role=status]'), '2 страницы по запросу «pump»');

    await page.fill('[role=combobox]', '');
    await choose(page, 'version', '1');
    await page.waitForURL(/1\/ru\/guide\//);
    assert.deepEqual(await pagesFound(), ['1/ru/guide/']);
    assert.deepEqual(faults, []);
  });
}

test('on a phone and without scripts, the switchers are in the menu', async () => {
  const { page } = await visit(`${await hosted(site.output)}guide/`, { ...NARROW, javaScriptEnabled: false });
  await page.click('.opens-menu');
  await choose(page, 'language', 'فارسی');
  await page.waitForURL(/fa\/guide\/$/);
  assert.equal(await page.getAttribute('html', 'dir'), 'rtl');
});

test('an untranslated text runs left to right in a frame that does not, and both banners are accessible', async () => {
  const root = await hosted(site.output);
  const { page } = await visit(`${root}fa/valve/`, WIDE);
  const list = await page.$eval('main ul', (one) => [
    getComputedStyle(one).direction,
    getComputedStyle(one).paddingRight,
  ]);
  assert.deepEqual(list, ['ltr', '0px']);
  await page.goto(`${root}1/fa/guide/`);
  await page.click('.switcher-language summary');
  assert.equal(await page.locator('.edition-banner').count(), 2);
  assert.deepEqual(await violations(page), []);
});
