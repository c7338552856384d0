// The main flows in a second engine. Playwright drives only its own build of Firefox, so this uses Puppeteer.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { PROGRAMS, programPath } from '../../tools/programs.ts';
import { hosted, onDisk, WIDE } from '../support/browser.ts';
import { withDirectives } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const [site, browser] = await Promise.all([
  built({
    'index.md': withDirectives(`# Pumps

A claim.[^a] The flow is $\\frac{a}{b}$.

>> tabs-begin
>> tab Linux
Use the package.
>> tab Windows
Use the installer.
>> tabs-end

[^a]: The proof.
`),
    'guide/wiring.md': '# Wiring\n\nConnect the capacitor first.',
  }),
  launch({
    browser: 'firefox',
    executablePath: programPath(PROGRAMS.firefox),
    defaultViewport: WIDE.viewport,
    timeout: 120_000,
  }),
]);
after(() => browser.close());

const base = await hosted(site.output);
const page = await browser.newPage();
const faults: unknown[] = [];
page.on('pageerror', (error) => faults.push(error));

const shown = (selector: string) => page.waitForSelector(selector, { visible: true });
const textOf = (selector: string) => page.$eval(selector, (element) => element.textContent?.trim());
const follow = (selector: string) => Promise.all([page.waitForNavigation(), page.click(selector)]);

test('Firefox: the tree opens, leads to a page, and stays open', async () => {
  await page.goto(base);
  await page.click('.tree summary');
  await follow('.tree details a');
  assert.equal(await textOf('.tree [aria-current]'), 'Wiring');
  await follow('.brand');
  await shown('.tree details[open] a');
});

for (const [place, root] of Object.entries({ 'a server': base, disk: onDisk(site.output) })) {
  test(`Firefox: search finds a page from ${place}`, async () => {
    await page.goto(`${root}index.html`);
    await page.type('.search-input', 'capacitor');
    await shown('.search-result');
    await follow('.search-result');
    assert.equal(await textOf('h1'), 'Wiring');
  });
}

test('Firefox: a note shows beside its reference', async () => {
  await page.goto(base);
  await page.hover('[role=doc-noteref]');
  await shown('.footnote-preview');
  assert.match((await textOf('.footnote-preview')) ?? '', /The proof\./);
});

test('Firefox: a tab shows its panel alone', async () => {
  await page.goto(base);
  await page.click('[role=tab]:last-child');
  const panels = await page.$$eval('.tab-panel', (all) =>
    all.map((panel) => panel.firstElementChild.checkVisibility()),
  );
  assert.deepEqual(panels, [false, true]);
});

test('Firefox: math is laid out as a fraction', async () => {
  const [above = 0, below = 0] = await page.$$eval('mfrac > *', (all) =>
    all.map((one) => one.getBoundingClientRect().y),
  );
  assert.ok(below > above + 5, `${above} ${below}`);
});

test('Firefox: the colour switch changes the page, and the choice lasts', async () => {
  const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
  const before = await background();
  await page.click('.color-switch');
  const switched = await background();
  assert.notEqual(switched, before);
  await page.reload();
  assert.equal(await background(), switched);
  assert.deepEqual(faults, []);
});
