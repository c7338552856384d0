import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HtmlValidate } from 'html-validate';
import { violations } from '../support/axe.ts';
import { hosted, NARROW, onDisk, visit, WIDE } from '../support/browser.ts';
import { built } from '../support/site.ts';

const fence = (info: string, code: string) => `~~~${info}\n${code}\n~~~`;
const CODE = '// flow\nclass Pump extends Part { run() { return "a" + 1; } }';
const CHART = fence('mermaid', 'flowchart LR\n  Well -->|water| Tank');
const LONG = 'wide'.repeat(40);

const site = await built({
  'index.md': [
    '# Constructs',
    fence('js title="pump.js" {1-2} showLineNumbers', CODE),
    fence('console', '$ pump --start \\\n  --fast\nstarted\n$ pump --stop'),
    fence('html {1}', `<p class="${LONG}">`),
    ...['note', 'tip', 'important', 'warning', 'danger'].map(
      (kind) => `::: ${kind}\nA [link](#constructs) and \`code\`.\n:::`,
    ),
    '???+ tip\n    Folded.',
    `| a | b |\n|---|--:|\n| ${LONG} | 1 |\n\nTable: Wide`,
    '- [x] Done\n- [ ] Open',
    'Term\n: Definition',
    `$\\frac{a}{b}$ and\n\n$$${'x+'.repeat(60)}1$$`,
  ].join('\n\n'),
  'diagrams.md': [
    CHART,
    `<details><summary>Fold</summary>\n\n${CHART}\n\n</details>`,
    fence('mermaid', 'nonsense'),
  ].join('\n\n'),
});
const base = await hosted(site.output);

for (const [where, root] of [
  ['on a host', base],
  ['from disk', onDisk(site.output)],
]) {
  test(`the copy button copies code without numbers, and commands without output, ${where}`, async () => {
    const { page } = await visit(`${root}index.html`, { ...WIDE, permissions: ['clipboard-read', 'clipboard-write'] });
    const copied = async (index: number) => {
      const block = page.locator('.code-block').nth(index);
      await block.getByRole('button', { name: 'Copy the code' }).press('Enter');
      await block.locator('.is-done').waitFor();
      return page.evaluate('navigator.clipboard.readText()');
    };
    assert.equal(await copied(0), CODE);
    assert.equal(await copied(1), 'pump --start \\\n  --fast\npump --stop');
  });

  test(`math is laid out with no script, ${where}`, async () => {
    const { page, faults } = await visit(`${root}index.html`, { ...WIDE, javaScriptEnabled: false });
    const [above, below] = await Promise.all(
      [0, 1].map((index) => page.locator('mfrac > mi').nth(index).boundingBox()),
    );
    assert.ok(above && below && above.y + above.height <= below.y);
    assert.deepEqual(faults, []);
  });

  test(`a diagram is drawn, in a closed fold too, and follows the colour mode, ${where}`, async () => {
    const { page, faults } = await visit(`${root}diagrams.html`);
    await page.waitForSelector('.diagram-error');
    assert.match(await page.locator('.diagram pre').innerText(), /nonsense/);
    await page.click('.prose summary');
    const [shown, folded] = await Promise.all(
      [0, 1].map((index) => page.locator('.diagram > svg').nth(index).boundingBox()),
    );
    assert.ok(shown && shown.width > 100);
    assert.deepEqual([folded?.width, folded?.height], [shown.width, shown.height]);

    const fill = "getComputedStyle(document.querySelector('.diagram .node rect')).fill";
    const light = await page.evaluate(fill);
    await page.click('.color-switch');
    await page.waitForFunction(`${fill} !== '${light}'`);
    assert.deepEqual(faults, []);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`on a phone in ${colorScheme} mode, wide blocks scroll by themselves and all meets WCAG 2.2 AA`, async () => {
    const { page } = await visit(base, { ...NARROW, colorScheme });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), NARROW.viewport.width);
    assert.deepEqual(await violations(page), []);
    await page.goto(`${base}diagrams.html`);
    await page.waitForSelector('.diagram-error');
    assert.deepEqual(await violations(page), []);
  });
}

test('every construct is valid HTML', async () => {
  const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'] });
  for (const path of ['index.html', 'diagrams.html']) {
    const { results } = await validator.validateString(site.read(path));
    assert.deepEqual(
      results.flatMap(({ messages }) => messages.map(({ message }) => message)),
      [],
    );
  }
});
