import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { violations } from '../support/axe.ts';
import { hosted, NARROW, visit, WIDE } from '../support/browser.ts';
import { built, page as withFrontMatter } from '../support/site.ts';

const ACCENTS = ['yellow', 'deep purple', 'black', '"#ff0000"'];
const LONG_HEADING = 'Replacing the mechanical seal of a submersible pump';
const TEXT = `# Title

A [link](/index.md) and [\`code\`](/index.md).

## Seals

### ${LONG_HEADING}

> [!NOTE]
> See [\`prime\`](/index.md).

| Part | Price |
| ---- | ----- |
| Seal | 4     |

\`\`\`js {1}
const flow = 4; // litres
\`\`\`
`;
const parts = Array.from({ length: 40 }, (_, index) => [`parts/part-${index}.md`, '']);

const site = await built({
  '.composer.yml': `repo.url: https://github.com/acme/pumps
nav-top: [{ Care: /guide/care.md }]
navigation: { tabs: true, sections: true }
tree:
  - index.md
  - Guide: [guide/care.md, { Accents: [accents/*.md] }, { Deep: [{ Deeper: [guide/deep.md] }, parts/*.md] }]
  - Chat: https://example.org/
`,
  'index.md': '# Home',
  'guide/care.md': withFrontMatter('tags: [seals]', TEXT),
  'guide/deep.md': '',
  'arabic.md': withFrontMatter('lang: ar', 'نص `--force` نص\n\n<pre>f(x);</pre>'),
  ...Object.fromEntries(parts),
  ...Object.fromEntries(
    ACCENTS.map((accent, index) => [
      `accents/${index}.md`,
      withFrontMatter(`tags: [seals]\ncomposer: { accent: ${accent} }`, TEXT),
    ]),
  ),
});
const base = await hosted(site.output);
const { page } = await visit(`${base}guide/care.html`);

const visibleTexts = (selector: string) => page.locator(`${selector}:visible`).allInnerTexts();

test('tabs show the top level, and the column the current branch with its sections as headings', async () => {
  assert.deepEqual(await visibleTexts('.top-tabs a'), ['Home', 'Guide', 'Chat']);
  assert.deepEqual(await visibleTexts('.top-tabs [aria-current]'), ['Guide']);
  assert.deepEqual(await visibleTexts('.tree > ul > li > a'), ['Guide']);
  assert.deepEqual(await visibleTexts('.tree-heading > .tree-label'), ['Accents', 'Deep']);
  assert.equal(
    await page.getByRole('link', { name: 'acme/pumps' }).getAttribute('href'),
    'https://github.com/acme/pumps',
  );
});

test('a long heading takes two lines of the contents', async () => {
  const box = await page.locator('.contents a', { hasText: LONG_HEADING }).boundingBox();
  assert.ok(box && box.height < 50, JSON.stringify(box));
});

test('a page is fetched while its link is pointed at', async () => {
  const request = page.waitForRequest(`${base}parts/part-1.html`);
  await page.hover('.tree a:text-is("Part 1")');
  assert.ok(!(await request).isNavigationRequest());
});

test('the tree keeps its scroll position and open sections from page to page', async () => {
  await page.click('.tree summary[aria-label=Deeper]');
  const column = page.locator('.side-left > .side-body');
  await column.evaluate((element) => element.scrollTo(0, 333));
  // The next page is read before its styles arrive, as on a slow line.
  await page.route('**/site.*.css', (route) => setTimeout(() => route.continue(), 300), { times: 1 });
  await page.click('.tree a:text-is("Part 12")');
  await page.waitForURL(/part-12/);
  assert.equal(await column.evaluate(({ scrollTop }) => scrollTop), 333);
  assert.ok(await page.locator('.tree a[href$="deep.html"]').last().isVisible());
});

test('a page under no tab shows the top level in its column', async () => {
  await page.goto(`${base}_library/sitemap.html`);
  assert.deepEqual(await visibleTexts('.tree > ul > li > a'), ['Home', 'Guide', 'Chat']);
});

test('the top bar marks the current page on a host that drops .html', async () => {
  await page.goto(`${base}guide/care`);
  assert.deepEqual(await visibleTexts('.menu-bar [aria-current]'), ['Care']);
});

test('code runs from left to right in a text that does not', async () => {
  await page.goto(`${base}arabic.html`);
  const directions = await page.$$eval('main :is(p, code, pre)', (all) =>
    all.map((one) => getComputedStyle(one).direction),
  );
  assert.deepEqual(directions, ['rtl', 'ltr', 'ltr']);
});

test('every accent colours the links, and meets WCAG 2.2 AA in both modes', async () => {
  const colors = new Set<string>();
  for (const index of ACCENTS.keys()) {
    await page.goto(`${base}accents/${index}.html`);
    for (const mode of ['light', 'dark']) {
      await page.locator('html').evaluate((root, name) => root.setAttribute('data-bs-theme', name), mode);
      colors.add(await page.$eval('main a', (link) => getComputedStyle(link).color));
      assert.deepEqual(await violations(page), [], `${ACCENTS[index]} in ${mode} mode`);
    }
  }
  assert.equal(colors.size, 2 * ACCENTS.length);
});

test("a phone's drawer shows the whole tree, and the bar no tabs", async () => {
  await page.setViewportSize(NARROW.viewport);
  await page.click('.opens-left');
  assert.deepEqual(await visibleTexts('.tree > ul > li > a'), ['Home', 'Guide', 'Chat']);
  assert.deepEqual(await visibleTexts('.top-tabs a'), []);
});

test('without JavaScript the colours follow the system', async () => {
  const colorsOf = async (javaScriptEnabled: boolean, colorScheme: 'light' | 'dark') => {
    const { page } = await visit(`${base}accents/1.html`, { ...WIDE, javaScriptEnabled, colorScheme });
    return page.$$eval('body, .top-bar, main *', (all) =>
      all
        .filter((one) => !one.matches('.heading-link, .copy-button, .visually-hidden'))
        .map((one) => getComputedStyle(one))
        .map(({ color, backgroundColor }) => `${color} on ${backgroundColor}`),
    );
  };
  const dark = await colorsOf(false, 'dark');
  assert.deepEqual(dark, await colorsOf(true, 'dark'));
  assert.notEqual(dark[0], (await colorsOf(false, 'light'))[0]);
});

test('an ordinary page loads at most 45 KB of gzipped styles and scripts', async () => {
  const { page } = await visit('about:blank');
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => /\.(?:css|js)$/.test(response.url()) && bodies.push(response.body()));
  await page.goto(`${base}accents/0.html`);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  assert.ok(bytes > 30_000 && bytes <= 45_000, `${bytes} bytes`);
});

test('the side column keeps clear of a bar whose menu wraps, and follows when it no longer does', async () => {
  const entries = Array.from({ length: 14 }, (_, n) => `{ Menu entry ${n}: /index.md }`);
  const wrapping = await built({ '.composer.yml': `nav-top: [${entries}]`, 'index.md': 'Home', 'a.md': 'A' });
  const { page } = await visit(await hosted(wrapping.output));
  const clearedHeight = async () => {
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    const height = await page.$eval('.top-bar', (bar) => (bar as HTMLElement).offsetHeight);
    assert.equal(await page.$eval('.side-left > .side-body', (column) => getComputedStyle(column).top), `${height}px`);
    return height;
  };
  const wrapped = await clearedHeight();
  await page.$$eval('.menu-bar > li', (items) => items.slice(1).map((item) => item.remove()));
  assert.ok((await clearedHeight()) < wrapped);
});
