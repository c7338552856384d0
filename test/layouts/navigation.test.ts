import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hosted, onDisk, visit } from '../support/browser.ts';
import { SHOWCASE } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const [site, pretty] = await Promise.all([
  built(SHOWCASE),
  built({ ...SHOWCASE, '.composer.yml': `${SHOWCASE['.composer.yml']}urls: pretty\n` }),
]);
const base = await hosted(site.output);
const { page } = await visit(base);

const PLACES = {
  'from a sub-path': base,
  'from disk': onDisk(site.output),
  'with pretty addresses from a sub-path': await hosted(pretty.output),
  'with pretty addresses from disk': onDisk(pretty.output),
};

for (const [name, root] of Object.entries(PLACES)) {
  test(`tree, pager, breadcrumbs, site map and contents work ${name}`, async () => {
    const { page, faults } = await visit(`${root}index.html`);
    async function follow(link: string, title: string) {
      await page.click(link);
      await page.getByRole('heading', { level: 1, name: title, exact: true }).waitFor();
      await page.waitForLoadState();
    }
    await page.click('.tree summary[aria-label=Guide]');
    await follow('.tree a:text-is("Wiring")', 'Wiring');
    assert.equal(await page.innerText('.tree [aria-current=page]'), 'Wiring');
    await follow('.pager [rel=prev]', 'Guide');
    await follow('.pager [rel=next]', 'Wiring');
    await follow('.breadcrumbs a:text-is("Guide")', 'Guide');
    await follow('.bottom-bar a:text-is("Site Map")', 'Site Map');
    await follow('main a:text-is("Part 7")', 'Part 7');
    await follow('.brand', 'Pump Handbook');
    await page.click('.contents a:text-is("Storing")');
    await page.locator('.contents [aria-current]:text-is("Storing")').waitFor();
    assert.deepEqual(faults, []);
  });
}

test('the tree is scrolled to the current page, and the page is not', async () => {
  await page.goto(`${base}parts/part-40.html`);
  const box = await page.locator('.tree [aria-current]').boundingBox();
  assert.ok(box && box.y > 0 && box.y + box.height <= 800, JSON.stringify(box));
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('the contents follow the reader, and a jump lands below the top bar', async () => {
  await page.goto(base);
  for (const title of ['Wartung für alle', '2 ways to start']) {
    const heading = page.getByRole('heading', { name: title, exact: true });
    await heading.evaluate((element) => element.scrollIntoView());
    await page.locator(`.contents [aria-current]:text-is("${title}")`).waitFor();
    const [bar, box] = await Promise.all([page.locator('.top-bar').boundingBox(), heading.boundingBox()]);
    assert.ok(bar && box && box.y >= bar.height && box.y < bar.height + 40);
  }
  assert.equal(await page.locator('.contents [aria-current]').count(), 1);
});

test('a heading links to itself', async () => {
  await page.goto(base);
  await page.click('#priming .heading-link');
  assert.equal(page.url(), `${base}#priming`);
});

test('the skip link comes first and leads the keyboard into the text', async () => {
  await page.goto(`${base}blocks.html`);
  await page.keyboard.press('Tab');
  assert.ok(((await page.locator('.skip-link:focus').boundingBox())?.y ?? -1) >= 0);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  assert.equal(await page.innerText('main :focus'), 'Into the fold');
});

test('dropdowns open to any depth, and close on Escape and on a click elsewhere', async () => {
  await page.goto(base);
  const menu = page.getByRole('navigation', { name: 'Menu' });
  const deepest = menu.getByText('Long words');
  assert.equal(await menu.getByRole('link', { name: 'More' }).getAttribute('href'), 'blocks.html');
  for (const step of [menu.getByLabel('More'), menu.getByText('Deeper'), menu.getByText('Deepest')]) await step.click();
  assert.ok(await deepest.isVisible());
  await page.keyboard.press('Escape');
  assert.ok(await deepest.isHidden());
  await page.keyboard.press('Enter');
  assert.ok(await deepest.isVisible());
  await page.mouse.click(900, 500);
  assert.ok(await deepest.isHidden());
});
