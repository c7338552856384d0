import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { violations } from '../support/axe.ts';
import { onDisk, visit, WIDE } from '../support/browser.ts';
import { built, page as withFrontMatter } from '../support/site.ts';

const TALK = `## One

First.[^a] [Onward](#deep)

::: notes
Spoken words.
:::

## Two

Second.^[Note B.]

. . .

[Later]{#deep}[^a]

## 2031

${'- A line\n'.repeat(18)}
Last.^[Note C.]

[^a]: Note A.`;
const site = await built({ 'index.md': '# Home', 'talk.md': withFrontMatter('format: slides\ntitle: Talk', TALK) });

async function open(hash = '', options: object = WIDE) {
  const opened = await visit(`${onDisk(site.output)}talk.html${hash}`, options);
  await opened.page.locator('.opens-speaker-view').waitFor();
  return opened;
}

const heading = (page: Page) => page.locator('section.present :is(h1, h2)').innerText();
const footnotes = async (page: Page) =>
  (await page.locator('.footnotes li:visible').allInnerTexts()).map((text) => text.trim());

test('from disk, each footnote shows on its own slide only, with its step, and speaker notes on none', async () => {
  const { page, faults } = await open();
  assert.ok(await page.locator('h1').evaluate((title) => title.checkVisibility({ opacityProperty: true })));
  const seen: string[][] = [];
  for (let step = 0; step < 5; step++) {
    seen.push([await heading(page), ...(await footnotes(page))]);
    assert.equal(await page.locator('aside.notes').isVisible(), false);
    await page.keyboard.press('Space');
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  }
  assert.deepEqual(seen, [
    ['Talk'],
    ['One', 'Note A.'],
    ['Two', 'Note B.'],
    ['Two', 'Note A.', 'Note B.'],
    ['2031', 'Note C.'],
  ]);
  assert.deepEqual(faults, []);
});

test('an address or link with an id leads to its slide and its step', async () => {
  const { page } = await open('#2031');
  assert.equal(await heading(page), '2031');
  await page.evaluate(() => location.assign('#one'));
  await page.getByRole('link', { name: 'Onward' }).click();
  assert.equal(await heading(page), 'Two');
  assert.equal(await page.locator('.fragment.visible #deep').count(), 1);
});

test('a slide that holds too much shrinks, so that its footnote stays on the screen', async () => {
  const { page } = await open('#2031');
  const [slide, note] = await Promise.all(
    ['', ' .footnotes'].map((part) => page.locator(`section.present${part}`).boundingBox()),
  );
  assert.ok(slide && note && note.y + note.height <= slide.y + slide.height);
});

test('the speaker view shows the notes of the slide, without its footnotes', async () => {
  const { page, faults } = await open('#one');
  const [view] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('button', { name: 'Speaker view' }).click(),
  ]);
  const notes = view.locator('.speaker-controls-notes .value', { hasText: 'Spoken' });
  assert.equal((await notes.innerText()).trim(), 'Spoken words.');
  assert.deepEqual(faults, []);
});

test('the overview and the PDF view show every slide', async () => {
  const { page } = await open('#one');
  await page.keyboard.press('Escape');
  assert.deepEqual(await page.locator('h2:visible').allInnerTexts(), ['One', 'Two', '2031']);
  await page.goto(`${onDisk(site.output)}talk.html?print-pdf`);
  await page.locator('.pdf-page').first().waitFor();
  assert.deepEqual(await footnotes(page), ['Note A.', 'Note A.', 'Note B.', 'Note C.']);
});

test('without JavaScript all slides can be read', async () => {
  const { page } = await visit(`${onDisk(site.output)}talk.html`, { ...WIDE, javaScriptEnabled: false });
  assert.match(await page.locator('main').innerText(), /Talk.*First.*Spoken words.*Note A.*Later.*Last.*Note C/s);
});

for (const colorScheme of ['light', 'dark']) {
  test(`a deck meets WCAG 2.2 AA in ${colorScheme} colours`, async () => {
    const { page } = await open('#one', { ...WIDE, colorScheme, reducedMotion: 'reduce' });
    assert.deepEqual(await violations(page), []);
  });
}

test('opening the speaker view leaves the audience at its step', async () => {
  const { page } = await open('#two');
  await page.keyboard.press('Space');
  const before = await footnotes(page);
  assert.equal(before.length, 2);
  const [view] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('button', { name: 'Speaker view' }).click(),
  ]);
  await view.frameLocator('#current-slide iframe').locator('.fragment.visible').waitFor({ state: 'attached' });
  await view.frameLocator('#upcoming-slide iframe').locator('.reveal.ready').waitFor({ state: 'attached' });
  assert.deepEqual(await footnotes(page), before);
});

test('an overlong slide takes one page of paper', async () => {
  const long = await built({ 'index.md': `---\nformat: slides\n---\n## A\n\n${'Line.\n\n'.repeat(40)}## B\n` });
  const { page } = await visit(`${onDisk(long.output)}index.html?print-pdf`);
  await page.locator('.pdf-page').last().waitFor();
  assert.equal(new Set(await page.$$eval('.pdf-page', (all) => all.map((one) => one.clientHeight))).size, 1);
});
