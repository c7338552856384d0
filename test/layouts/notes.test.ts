import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Locator } from 'playwright-core';
import { violations } from '../support/axe.ts';
import { NARROW, onDisk, visit, WIDE } from '../support/browser.ts';
import { built, directive, page as withFrontMatter } from '../support/site.ts';

const FILLER = 'Words that fill the page.\n\n'.repeat(30);
const TEXT = `# Notes

First[^long] and second^[A *short* one.] in one line.

\`\`\`
${'a long line of code '.repeat(12)}
\`\`\`

## Later

${FILLER}Again[^long] and a [link](https://example.org/far).

${directive('fold-begin 0 0 0 Closed^[In a title.]')}Hidden.^[In a fold.]
${directive('fold-end')}
${FILLER}
[^long]: ${'A long note. '.repeat(20)}
`;
const site = await built({
  'index.md': withFrontMatter('links-as-notes: print', TEXT),
  'margin.md': withFrontMatter('reference-location: margin', TEXT),
});

async function open(path: string, options: object = WIDE) {
  const { page, faults } = await visit(onDisk(site.output) + path, options);
  return { page, faults, references: page.locator('[role=doc-noteref]'), preview: page.getByRole('tooltip') };
}

const edges = (locator: Locator) =>
  locator.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

test('pointing at a reference previews its note until Escape, or until the pointer leaves both', async () => {
  const { page, faults, references, preview } = await open('index.html');
  await references.nth(1).hover();
  assert.equal((await preview.innerText()).trim(), 'A short one.');
  await page.keyboard.press('Escape');
  assert.equal(await preview.count(), 0);

  await references.first().hover();
  await preview.hover();
  await page.waitForTimeout(500);
  assert.match(await preview.innerText(), /^A long note/);
  await page.mouse.move(5, 400);
  await preview.waitFor({ state: 'detached' });
  assert.deepEqual(faults, []);
});

test('the focus previews a note, Enter goes to it, and its back-link returns to the same place', async () => {
  const { page, references, preview } = await open('index.html');
  const again = references.nth(2);
  await again.focus();
  assert.equal(await again.getAttribute('aria-describedby'), await preview.getAttribute('id'));
  await page.keyboard.press('Enter');
  await preview.waitFor({ state: 'detached' });
  await page.locator('li:target .is-way-back').press('Enter');
  assert.equal(await page.locator(':target').getAttribute('id'), await again.getAttribute('id'));
  assert.equal(await preview.count(), 0);
});

test('a reference in the title of a fold previews and leads to its note, and leaves the fold closed', async () => {
  const { page, preview } = await open('index.html');
  await page.locator('main summary sup').hover();
  assert.equal((await preview.innerText()).trim(), 'In a title.');
  await page.locator('main summary sup').click();
  assert.match(await page.locator('li:target').innerText(), /^In a title/);
  assert.equal(await page.locator('main details[open]').count(), 0);
});

test('on a phone the first tap previews within the screen, and the second follows the reference', async () => {
  const { page, references, preview } = await open('index.html', { ...NARROW, hasTouch: true, isMobile: true });
  await references.first().tap();
  const [box] = await edges(preview);
  assert.ok(box.left >= 0 && box.right <= NARROW.viewport.width && box.bottom <= NARROW.viewport.height);
  assert.doesNotMatch(page.url(), /#/);
  await references.first().tap();
  await page.waitForURL(/#note:1$/);
});

for (const javaScriptEnabled of [true, false]) {
  test(`margin notes stand beside the text, clear of all else, ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, async () => {
    const { page, references } = await open('margin.html', { ...WIDE, javaScriptEnabled });
    const notes = await edges(page.locator('.footnotes li'));
    const [[code], [column], [reference]] = await Promise.all([
      edges(page.locator('main pre')),
      edges(page.locator('.side-right')),
      edges(references),
    ]);
    assert.equal(notes.length, 4);
    assert.ok(Math.abs(notes[0].top - reference.top) < 20);
    notes.forEach((note, index) => {
      assert.ok(note.left >= code.right && note.right <= column.left);
      assert.ok(note.top >= (notes[index - 1]?.bottom ?? 0));
    });
  });
}

test('margin notes follow their block when the window turns narrow', async () => {
  const { page } = await open('margin.html');
  await page.setViewportSize(NARROW.viewport);
  const [[text], [list], [code]] = await Promise.all([
    edges(page.locator('main > p')),
    edges(page.locator('.footnotes ol')),
    edges(page.locator('main pre')),
  ]);
  assert.ok(text.bottom <= list.top && list.height > 50 && list.bottom <= code.top);
  assert.ok(list.right <= NARROW.viewport.width);
});

test('notes for paper show only there', async () => {
  const { page } = await open('index.html');
  const main = page.locator('main');
  assert.match(await main.innerText(), /a link\./);
  assert.doesNotMatch(await main.innerText(), /example\.org/);
  await page.emulateMedia({ media: 'print' });
  assert.match(await main.innerText(), /a linka\..*https:\/\/example\.org\/far/s);
  assert.doesNotMatch(await main.innerText(), /↩/);
});

for (const colorScheme of ['light', 'dark']) {
  test(`notes and their preview meet WCAG 2.2 AA in ${colorScheme} colours`, async () => {
    for (const path of ['index.html', 'margin.html']) {
      const { page, references } = await open(path, { ...WIDE, colorScheme });
      await references.first().focus();
      assert.deepEqual(await violations(page), []);
    }
  });
}
