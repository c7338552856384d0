import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NARROW, onDisk, visit, WIDE } from '../support/browser.ts';
import { SHOWCASE } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const url = `${onDisk((await built(SHOWCASE)).output)}blocks.html`;
const { page, faults } = await visit(url);

async function open(hash = '') {
  await page.goto('about:blank');
  await page.goto(url + hash);
}
const shown = (...texts: string[]) => Promise.all(texts.map((text) => page.getByText(text).isVisible()));
const summary = (text: string) => page.locator('main summary', { hasText: text });

test('a fold opens and closes by mouse and keyboard', async () => {
  await open();
  assert.deepEqual(await shown('Inner fold'), [false]);
  await summary('Closed fold').click();
  assert.deepEqual(await shown('Inner fold', 'Hidden treasure'), [true, false]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.deepEqual(await shown('Hidden treasure'), [true]);
  await page.keyboard.press('Space');
  assert.deepEqual(await shown('Hidden treasure'), [false]);
});

test('one fold of a group is open at a time', async () => {
  await open();
  await summary('Second question').click();
  assert.deepEqual(await shown('First answer', 'Second answer'), [false, true]);
  await summary('First question').press('Enter');
  assert.deepEqual(await shown('First answer', 'Second answer'), [true, false]);
});

test('choosing a tab chooses the same title in other sets', async () => {
  await open();
  await page.getByRole('tab', { name: 'Windows' }).last().click();
  assert.deepEqual(await shown('Use the package', 'Use the installer', 'Start the program'), [false, true, true]);
  assert.equal(await page.getByRole('tabpanel', { name: 'Windows' }).count(), 2);
});

test('arrows, Home and End move through tabs, and Tab goes on to the panel', async () => {
  await open();
  await page.getByRole('tab').first().focus();
  const steps = { ArrowLeft: 'macOS', ArrowRight: 'Linux', End: 'macOS', Home: 'Linux' };
  for (const [key, title] of Object.entries(steps)) {
    await page.keyboard.press(key);
    assert.equal(await page.innerText(':focus[aria-selected=true]'), title, key);
  }
  await page.keyboard.press('Tab');
  assert.equal(await page.innerText(':focus'), 'Use the package.');
});

test('an address that points into closed folds or a hidden tab opens them', async () => {
  await open('#deep-inside');
  assert.deepEqual(await shown('Hidden treasure'), [true]);
  await open('#on-windows');
  assert.deepEqual(await shown('Use the installer', 'Use the package'), [true, false]);
  await open('#closed-fold');
  assert.deepEqual(await shown('Inner fold'), [true]);
});

test('a link opens its tab again after the reader has left it', async () => {
  await open();
  for (const _ of ['first', 'again']) {
    await page.getByRole('link', { name: 'into the tab' }).click();
    await page.getByText('Use the installer').waitFor();
    await page.getByRole('tab', { name: 'macOS' }).click();
    assert.deepEqual(await shown('Use the installer'), [false]);
  }
});

test('an automatic carousel turns until it is paused', async () => {
  await page.clock.install();
  await open();
  await page.locator('.carousel-item.active [alt=Green]').waitFor();
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.clock.runFor(1000);
  const slide = await page.innerHTML('.carousel-item.active');
  for (let step = 0; step < 5; step++) {
    await page.clock.runFor(300);
    assert.equal(await page.innerHTML('.carousel-item.active'), slide);
  }
  assert.deepEqual(faults, []);
});

test('print shows the text alone, with every fold and tab, and leaves the page as it was', async () => {
  // An earlier test has chosen a tab.
  await page.evaluate(() => sessionStorage.clear());
  await open();
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  for (const part of ['.top-bar', '.tree', '.contents', '.breadcrumbs', '.pager', '.bottom-bar'])
    assert.ok(await page.isHidden(part), part);
  const hidden = ['Hidden treasure', 'First answer', 'Second answer', 'Use the installer', 'Use the disk image'];
  assert.deepEqual(await shown(...hidden), [true, true, true, true, true]);

  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await page.emulateMedia({ media: 'screen' });
  assert.deepEqual(await shown(...hidden), [false, true, false, false, false]);
});

for (const [name, size] of Object.entries({ wide: WIDE, narrow: NARROW })) {
  test(`without JavaScript all text and every menu link can be reached when ${name}`, async () => {
    const { page } = await visit(url, { ...size, javaScriptEnabled: false });
    const areas = { main: '', '.top-menu': '.opens-menu', '.side-left': '.opens-left', '.side-right': '.opens-right' };
    for (const [area, button] of Object.entries(areas)) {
      if (button && size === NARROW) await page.click(button);
      const unseen = new Set(await page.locator(`${area} :is(a, p, img)`).all());
      assert.ok(unseen.size > 3, area);
      const look = async () => {
        const parts = [...unseen];
        const seen = await Promise.all(parts.map((part) => part.isVisible()));
        for (const part of parts.filter((_, index) => seen[index])) unseen.delete(part);
      };
      await look();
      for (const fold of await page.locator(`${area} details`).all()) {
        if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').press('Enter');
        await look();
      }
      assert.deepEqual([...unseen].map(String), []);
      await page.keyboard.press('Escape');
    }
  });
}
