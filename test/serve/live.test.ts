import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { Page } from 'playwright-core';
import { visit } from '../support/browser.ts';
import { eventually, serving } from '../support/serve.ts';
import { directive, Project } from '../support/site.ts';

const fold = (title: string, state = 0) =>
  `${directive(`fold-begin 0 ${state} 0 ${title}`)}Inside.\n${directive('fold-end')}`;
const tabs = ['tabs-begin', 'tab One', 'tab Two', 'tabs-end'].map(directive).join('Panel.\n').replace('Panel.\n', '');
const longPage = (end: string, ...more: string[]) =>
  ['# Long', ...more, fold('Opened'), fold('Closed', 1), tabs, '## Part', 'Filler.\n\n'.repeat(80), end].join('\n');

const project = new Project({
  '.composer.yml': 'css: own.css',
  'own.css': '',
  'index.md': '# Home',
  'long.md': longPage('First ending.'),
  'other.md': 'Other.',
});
const site = await serving(project.dir);
after(site.stop);

const text = (page: Page, words: string) => page.getByText(words).first().waitFor({ state: 'attached' });
const overlay = (page: Page) => page.getByRole('alertdialog');

test('a save updates the page, and keeps the scroll position, the folds and the chosen tab', async () => {
  const { page, faults } = await visit(`${site.url}long.html#part`);
  const opened = () => page.locator('main details[open] summary').allTextContents();
  for (const title of ['Opened', 'Closed']) await page.locator('main summary', { hasText: title }).click();
  await page.getByRole('tab', { name: 'Two' }).click();
  await page.evaluate(() => scrollTo({ top: 1234, behavior: 'instant' }));

  for (const ending of ['Second ending.', 'Third ending.']) {
    project.write({ 'long.md': longPage(ending, fold('Added')) });
    await text(page, ending);
    await page.waitForLoadState();
    assert.deepEqual(
      (await opened()).map((title) => title.trim()),
      ['Opened'],
    );
    assert.equal((await page.getByRole('tab', { selected: true }).textContent())?.trim(), 'Two');
    assert.equal(await page.evaluate(() => scrollY), 1234);
  }
  assert.deepEqual(faults, []);
  await page.close();
});

test('a page reloads for a style sheet that it loads, but not for the text of another page', async () => {
  const { page } = await visit(site.url);
  let loads = 0;
  page.on('load', () => loads++);
  const other = await page.context().newPage();
  await other.goto(`${site.url}other.html`);
  project.write({ 'other.md': 'Other, edited.' });
  await text(other, 'Other, edited.');
  project.write({ 'own.css': 'h1 { letter-spacing: 7px !important }' });
  // While it reloads, the page has no heading.
  await page.waitForFunction(
    "[...document.querySelectorAll('h1')].some((h1) => getComputedStyle(h1).letterSpacing === '7px')",
  );
  await eventually(() => assert.ok(loads > 0));
  assert.equal(loads, 1);
  await page.context().close();
});

test('an error is shown as text over the last good page, until the file is fixed', async () => {
  const { page } = await visit(`${site.url}other.html`);
  project.write({ 'other.md': '---\ntitle: <img src=x>: wiring\n---\nBroken.' });
  assert.match(await overlay(page).innerText(), /other\.md:2.*bad YAML.*title: <img src=x>: wiring.*hint: /s);
  assert.equal(await overlay(page).locator('img').count(), 0);
  await page.reload();
  await overlay(page).waitFor();
  assert.match(await page.locator('main').innerText(), /Other/);

  project.write({ 'other.md': 'Mended.' });
  await text(page, 'Mended.');
  assert.equal(await overlay(page).count(), 0);
  await page.close();
});

test('ten open tabs all load, and all follow a new title', async () => {
  const { page } = await visit(site.url);
  while (page.context().pages().length < 10) await (await page.context().newPage()).goto(site.url);
  project.write({ 'other.md': '# Renamed' });
  for (const tab of page.context().pages()) await text(tab, 'Renamed');
  await page.context().close();
});

test('the search finds a page that is added, and loses it when it is deleted', async () => {
  const found = async () => {
    const { page } = await visit(site.url);
    await page.getByRole('combobox').fill('zeppelin');
    await page.getByRole('option', { name: /Hangar/ }).waitFor();
    const count = await page.getByRole('option').count();
    await page.close();
    return count;
  };
  project.write({ 'hangar.md': 'A zeppelin.', 'field.md': 'Another zeppelin.' });
  for (const path of ['/hangar.html', '/field.html']) await site.shows(path, /zeppelin/);
  assert.equal(await found(), 2);
  project.remove('field.md');
  await site.lacks('/field.html');
  assert.equal(await found(), 1);
});

test('a page that is not found appears once it is written', async () => {
  const { page } = await visit(`${site.url}later.html`);
  project.write({ 'later.md': 'Written at last.' });
  await text(page, 'Written at last.');
  await page.close();
});

test('a site that starts with errors shows them, recovers at its own path, and is found again after a restart', async (t) => {
  const broken = new Project({
    '.composer.yml': 'url: https://example.org/sub/',
    'index.md': directive('include gone.md'),
  });
  const first = await serving(broken.dir);
  t.after(first.stop);
  const { page } = await visit(first.url);
  assert.match(await overlay(page).innerText(), /index\.md:1.*"gone\.md" does not exist/s);
  broken.write({ 'gone.md': 'Found.' });
  await text(page, 'Found.');
  assert.equal(page.url(), `${first.url}sub/`);

  await first.stop();
  broken.write({ 'gone.md': 'Changed meanwhile.' });
  t.after((await serving(broken.dir, { flags: ['--port', new URL(first.url).port] })).stop);
  await text(page, 'Changed meanwhile.');
});
