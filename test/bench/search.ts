// Measures search in Chromium, through the search box, on any folder of pages:
//   npm run bench:search -- <folder> [--seed 1] [--queries 200] [--copies 10] [--parts exact,reworded]
// In place of the folder, a settings file such as mkdocs.yml may stand.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { PROGRAMS, programPath } from '../../tools/programs.ts';
import { results, search } from '../support/search.ts';
import { CLI } from '../support/site.ts';
import { hasPeer } from './generators.ts';
import { addPagefind, pagefindResults } from './pagefind.ts';
import { linkTexts, removeLinks, rewordedHeadings } from './reader-queries.ts';
import { type Query, queriesFrom } from './search-queries.ts';
import { copiesOf, median, report } from './shared.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    queries: { type: 'string', default: '200' },
    copies: { type: 'string', default: '10' },
    parts: { type: 'string', default: 'exact,reworded' },
  },
});
const [project] = positionals;
if (!project) throw new Error('Name a folder of pages: npm run bench:search -- <folder>');

const settingsFile = statSync(project).isFile() ? basename(project) : '';
const folder = settingsFile ? dirname(project) : project;
const [seed, count, copies] = [values.seed, values.queries, values.copies].map(Number);

const FIRST_SEARCHES = 15;
const FROM_DISK = 25;
const KEY_DELAY = 120;

const scratch = mkdtempSync(join(tmpdir(), 'composer-bench-'));
const server = createServer(sirv(scratch, { dev: true }));
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const browser = await chromium.launch({ executablePath: programPath(PROGRAMS.chromium) });

/** Builds a folder as the site of that name under the scratch folder. */
function build(source: string, name: string): string {
  const flags = ['--quiet', '--no-cache', '--output', join(scratch, name)];
  execFileSync(process.execPath, [CLI, 'build', join(source, settingsFile), ...flags]);
  const index = join(scratch, name, '_composer/search');
  const sizes = readdirSync(index).map((file) => statSync(join(index, file)).size);
  report(`${name}: index`, `${sizes.length} files, ${(sizes.reduce((a, b) => a + b) / 1e6).toFixed(1)} MB`);
  return name;
}

async function open(root: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${root}index.html`);
  return page;
}

async function resultsOf(root: string, queries: Query[]): Promise<string[][]> {
  const page = await open(root);
  const all: string[][] = [];
  for (const { text } of queries) all.push(await search(page, root, text));
  await page.close();
  return all;
}

async function measureRanking(site: string, name: string, queries: Query[], target: number): Promise<void> {
  const served = await resultsOf(`${origin}/${site}/`, queries);
  const first = queries.filter(({ page }, index) => served[index]?.[0]?.split('#')[0] === page).length;
  const share = (100 * first) / queries.length;
  report(`${name}: page first`, `${share.toFixed(1)}% of ${queries.length}`, share >= target);

  const fromDisk = await resultsOf(`${pathToFileURL(join(scratch, site)).href}/`, queries.slice(0, FROM_DISK));
  const same = fromDisk.filter((links, index) => links.join() === served[index]?.join()).length;
  report(`${name}: same from disk`, `${same} of ${fromDisk.length}`, same === fromDisk.length);
}

/** All that a first search asks for, typed key by key, with nothing cached. */
async function measureDownloads(site: string, name: string, queries: Query[], target: number): Promise<void> {
  const sizes: number[] = [];
  for (const { text } of queries) {
    const page = await open(`${origin}/${site}/`);
    const paths: string[] = [];
    page.on('request', (request) => paths.push(new URL(request.url()).pathname));
    await page.locator('[role=combobox]').pressSequentially(text, { delay: KEY_DELAY });
    await results(page, '');
    await page.close();
    const scripts = paths.filter((path) => path.endsWith('.js'));
    sizes.push(scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(scratch, path))).length / 1000, 0));
  }
  const most = Math.max(...sizes);
  report(
    `${name}: first search, gzipped`,
    `median ${median(sizes).toFixed(0)} KB, most ${most.toFixed(0)} KB`,
    most <= target,
  );
}

/** How often the right page is among the first three, beside Pagefind if it is installed. */
async function measureReaders(site: string, name: string, queries: Query[]): Promise<void> {
  if (queries.length === 0) return report(`${name}: top three`, 'the site has none');
  const root = `${origin}/${site}/`;
  const pageOf = (link: string) => link.replace(/#.*/, '').replace(/(?<=^|\/)$/, 'index.html');
  const shareOf = (results: string[][]) => {
    const found = queries.filter(({ page }, at) => [...new Set(results[at].map(pageOf))].slice(0, 3).includes(page));
    return (100 * found.length) / queries.length;
  };
  const ours = shareOf(await resultsOf(root, queries));
  report(`${name}: top three`, `${ours.toFixed(1)}% of ${queries.length}`, ours >= 88);
  if (!hasPeer('pagefind')) return;
  addPagefind(join(scratch, site));
  const theirs = shareOf(await pagefindResults(await open(root), root, queries));
  report(`${name}: the same with Pagefind`, `${theirs.toFixed(1)}%, to be beaten`, ours > theirs);
}

async function measureExact(site: string): Promise<void> {
  const draw = queriesFrom(join(scratch, site), seed);
  const pairs = draw.prose(FIRST_SEARCHES, 2);
  await measureRanking(site, 'five words in a row', draw.prose(count, 5), 97);
  await measureRanking(site, 'file name', draw.names(count), 99);
  await measureDownloads(site, site, pairs, 90);
  if (copies > 1 && !settingsFile)
    await measureDownloads(build(copiesOf(folder, copies).dir, `${copies}x`), `${copies}x`, pairs, 400);
}

async function measureReworded(site: string): Promise<void> {
  await measureReaders(site, 'reworded headings', rewordedHeadings(join(scratch, site), count, seed));
  const links = linkTexts(join(scratch, site), count, seed);
  const { dir } = copiesOf(folder, 1);
  removeLinks(dir, links);
  await measureReaders(build(dir, 'unlinked'), 'link texts', links);
}

try {
  const site = build(copiesOf(folder, 1).dir, '1x');
  if (values.parts.includes('exact')) await measureExact(site);
  if (values.parts.includes('reworded')) await measureReworded(site);
} finally {
  await browser.close();
  server.close();
  rmSync(scratch, { recursive: true, force: true });
}
