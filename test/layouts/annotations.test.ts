import assert from 'node:assert/strict';
import { test } from 'node:test';
import { violations } from '../support/axe.ts';
import { hosted, NARROW, onDisk, visit, WIDE } from '../support/browser.ts';
import { built } from '../support/site.ts';

const site = await built({
  'index.md': `# Pumps

::: cards
- :material-water: **Start** with the API

  [:octicons-arrow-right-24: Go](#pumps)
- [:simple-github:](https://example.org)
:::

*[API]: An interface

~~~yaml annotate del={1} ins={2}
limit: 30 # was
limit: 40 # (1)!
~~~

1.  In bar, by [the book](#pumps), which is long enough to need the whole width of a phone. (1)
    { .annotate }

    1. Page [four]{#deep}.

After.
`,
});
const address = `${await hosted(site.output)}index.html`;

test('a mark opens its item by keyboard, Tab enters it, and Escape leads back', async () => {
  const { page, faults } = await visit(`${onDisk(site.output)}index.html`);
  const [mark, link] = [page.locator('pre .annotation-mark'), page.getByRole('link', { name: 'the book' })];
  assert.equal(await link.isVisible(), false);
  await mark.press('Enter');
  await page.keyboard.press('Tab');
  assert.equal(await page.locator('.annotation :focus').textContent(), 'the book');
  await page.keyboard.press('Escape');
  assert.equal(await link.isVisible(), false);
  assert.equal(await page.locator('pre .annotation-mark:focus').count(), 1);
  assert.deepEqual(faults, []);
});

test('a mark is not copied with the code', async () => {
  const { page } = await visit(address, { ...WIDE, permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Copy the code' }).press('Enter');
  await page.locator('.is-done').waitFor();
  assert.equal(await page.evaluate('navigator.clipboard.readText()'), 'limit: 30 # was\nlimit: 40 ');
});

test('a link into an inner item opens both, and on paper the list shows', async () => {
  const { page } = await visit(`${address}#deep`);
  await page.locator('#deep').waitFor();
  await page.getByRole('heading', { name: 'Pumps', level: 1 }).click();
  assert.equal(await page.locator('#deep').isVisible(), false);
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.locator('#deep').isVisible(), true);
});

test('without JavaScript the list shows, and marks are links to it', async () => {
  const { page } = await visit(address, { ...WIDE, javaScriptEnabled: false });
  assert.equal(await page.locator('#deep').isVisible(), true);
  assert.equal(await page.locator('pre a').getAttribute('href'), '#annotation:1');
});

for (const [colorScheme, screen, cardsInRow] of [
  ['light', WIDE, 2],
  ['dark', NARROW, 1],
] as const) {
  const { width } = screen.viewport;
  test(`cards, icons and an open annotation fit ${width} px and are accessible in ${colorScheme} mode`, async () => {
    const { page } = await visit(address, { ...screen, colorScheme });
    const cards = await Promise.all((await page.locator('.cards li').all()).map((card) => card.boundingBox()));
    assert.equal(cards.filter((card) => card?.y === cards[0]?.y).length, cardsInRow);
    assert.deepEqual(await violations(page), []);

    await page.locator('pre .annotation-mark').click();
    const item = await page.locator('.annotation:popover-open[style*=left]').boundingBox();
    assert.ok(item && item.x >= 0 && item.x + item.width <= width);
    assert.deepEqual(await violations(page), []);
  });
}
