import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'playwright-core';
import { NARROW, onDisk, visit } from '../support/browser.ts';
import { PARAGRAPH } from '../support/showcase.ts';
import { built } from '../support/site.ts';

const TEXT = `# Title\n\n## Section\n\n${PARAGRAPH.repeat(40)}## End`;
const BARE = 'inherit: false\npreset: bare\n';
const SIDES = `${BARE}nav-left: [{ _: Left }]\nnav-right: [{ _: Right }]\n`;
const BREAKPOINTS = { sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };

const FOLDERS = {
  empty: BARE,
  bare: SIDES,
  changed: `${SIDES}cols: { break: md, scroll: null, order: [1, 3, 2], reorder: [2, 3, 1], size: [12, 9, 3], resize: [12, 12, 0] }`,
  still: `${SIDES}cols: { scroll: null }`,
  always: `${SIDES}cols: { scroll: 0, reorder: [1, 2, 3], resize: [3, 9, 0] }`,
  wideOnly: `${SIDES}cols: { scroll: 1, reorder: [1, 2, 3], resize: [3, 9, 0] }`,
  hidden: `${SIDES}cols: { size: [0, 9, 3] }`,
  arabic: `${SIDES}lang: ar`,
  xs: 'cols: { break: xs }',
  ...Object.fromEntries(Object.keys(BREAKPOINTS).map((name) => [name, `cols: { break: ${name} }`])),
};

const site = await built({
  'index.md': TEXT,
  ...Object.fromEntries(
    Object.entries(FOLDERS).flatMap(([folder, settings]) => [
      [`${folder}/.composer.yml`, settings],
      [`${folder}/index.md`, TEXT],
    ]),
  ),
});
const { page } = await visit(`${onDisk(site.output)}index.html`);

async function open(folder: string, width: number): Promise<Page> {
  await page.setViewportSize({ width, height: 800 });
  await page.goto(`${onDisk(site.output)}${folder}/index.html`);
  return page;
}

/** For the left, middle and right column: its start and width in twelfths of the window, and its row; or null. */
async function measure(folder: string, width: number) {
  await open(folder, width);
  return page.evaluate(() => {
    const boxes = ['.side-left', '.page-text', '.side-right']
      .map((selector) => document.querySelector(selector))
      .map((column) => (column?.checkVisibility() ? column.getBoundingClientRect() : null));
    const rows = [...new Set(boxes.flatMap((box) => (box ? [box.top] : [])))].sort((a, b) => a - b);
    const unit = document.documentElement.clientWidth / 12;
    return boxes.map(
      (box) => box && [...[box.left, box.width].map((px) => Number((px / unit).toFixed(1))), rows.indexOf(box.top)],
    );
  });
}

const CASES = [
  [
    'docs has tree, text and contents side by side',
    '.',
    1280,
    [
      [0, 3, 0],
      [3, 7, 0],
      [10, 2, 0],
    ],
  ],
  ['docs shows the text alone when narrow', '.', 375, [null, [0, 12, 0], null]],
  ['with no regions the text is 7 wide at the left edge', 'empty', 1920, [null, [0, 7, 0], null]],
  [
    'bare has three columns when wide',
    'bare',
    1280,
    [
      [0, 3, 0],
      [3, 7, 0],
      [10, 2, 0],
    ],
  ],
  [
    'bare puts both sides above the text when narrow',
    'bare',
    375,
    [
      [0, 6, 0],
      [0, 12, 1],
      [6, 6, 0],
    ],
  ],
  [
    'widths past 12 wrap, in the order given',
    'changed',
    800,
    [
      [0, 12, 0],
      [3, 9, 1],
      [0, 3, 1],
    ],
  ],
  ['the narrow layout has its own order and widths', 'changed', 700, [[0, 12, 0], [0, 12, 1], null]],
  ['a size of 0 hides a column when wide', 'hidden', 1280, [null, [0, 9, 0], [9, 3, 0]]],
  [
    'right-to-left mirrors the columns',
    'arabic',
    1280,
    [
      [9, 3, 0],
      [2, 7, 0],
      [0, 2, 0],
    ],
  ],
  [
    'the break xs is wide at every width',
    'xs',
    500,
    [
      [0, 3, 0],
      [3, 7, 0],
      [10, 2, 0],
    ],
  ],
] as const;

for (const [name, folder, width, columns] of CASES)
  test(name, async () => assert.deepEqual(await measure(folder, width), columns));

test('each breakpoint trades the column for a drawer at its own width', async () => {
  const shown = () => Promise.all([page.isVisible('.tree'), page.isVisible('.opens-left')]);
  for (const [name, width] of Object.entries(BREAKPOINTS)) {
    await open(name, width);
    assert.deepEqual(await shown(), [true, false], name);
    await page.setViewportSize({ width: width - 1, height: 800 });
    assert.deepEqual(await shown(), [false, true], name);
  }
});

test('cols.scroll says when side columns stay in view', async () => {
  async function stays(folder: string, width: number) {
    await (await open(folder, width)).evaluate(() => scrollTo(0, 1500));
    return ((await page.getByText('Left', { exact: true }).boundingBox())?.y ?? -1) > 0;
  }
  assert.equal(await stays('wideOnly', 1280), true);
  assert.equal(await stays('wideOnly', 600), false);
  assert.equal(await stays('always', 600), true);
  assert.equal(await stays('still', 1280), false);
});

test('a drawer opens by its button and closes on Escape, on a click beside it, on a link and when the window widens', async () => {
  await open('.', NARROW.viewport.width);
  await page.getByRole('button', { name: 'Navigation' }).click();
  assert.ok(await page.isVisible('.tree'));
  await page.keyboard.press('Escape');
  assert.ok(await page.isHidden('.tree'));

  await page.getByRole('button', { name: 'Navigation' }).click();
  await page.mouse.click(365, 400);
  assert.ok(await page.isHidden('.tree'));

  await page.getByRole('button', { name: 'On this page' }).click();
  await page.click('.contents >> text=Section');
  assert.ok(await page.isHidden('.contents'));

  await page.getByRole('button', { name: 'Navigation' }).click();
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.locator(':popover-open').waitFor({ state: 'detached' });
});
