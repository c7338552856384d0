// Measures how soon a save shows in the browser, against a cold build, and whether memory stays flat.
// Usage: npm run bench:serve -- FOLDER. The folder is copied, and never written.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { PROGRAMS, programPath } from '../../tools/programs.ts';
import { eventually, type Served, serving } from '../support/serve.ts';
import { copiesOf, median, report } from './shared.ts';

const SAVES = { warmUp: 3, timed: 20, memory: 500 };
const TARGETS = { shareOfCold: 1 / 15, tenfold: 2, growth: 1.1 };

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Usage: npm run bench:serve -- FOLDER');

/** A page of middling size. */
const edited = median(
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /(?:^|\/)(?!readme|_)[^/]+\.md$/i.test(path),
  ),
  (path) => statSync(join(folder, path)).size,
);

function copies(source: string, count: number) {
  const project = copiesOf(source, count);
  const page = count === 1 ? edited : `copy-1/${edited}`;
  const file = join(project.dir, page);
  const original = readFileSync(file, 'utf8');
  let saves = 0;
  const nextMark = () => `Saved${saves + 1}times`;
  const save = () => writeFileSync(file, `${original}\n\nSaved${++saves}times\n`);
  return { project, nextMark, save, path: encodeURI(`/${page.replace(/\.md$/i, '.html')}`) };
}

type Subject = ReturnType<typeof copies>;

async function coldBuild({ project }: Subject) {
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    const start = performance.now();
    assert.equal((await project.run('build', '--no-cache', '--quiet')).status, 0);
    times.push(performance.now() - start);
    project.remove('_site');
  }
  return median(times, Number);
}

/** The clock stops in the browser, at the first frame after the new text is in the page. */
async function saveToScreen(site: Served, { nextMark, save, path }: Subject) {
  const browser = await chromium.launch({ executablePath: programPath(PROGRAMS.chromium) });
  const page = await browser.newPage();
  await page.addInitScript(`addEventListener('DOMContentLoaded', () => requestAnimationFrame(() => {
    const now = Date.now();
    console.log(document.querySelector('main').textContent.match(/Saved\\d+times/), now);
  }))`);
  await page.goto(new URL(path, site.url).href);
  const times: number[] = [];
  for (let count = 0; count < SAVES.warmUp + SAVES.timed; count++) {
    await setTimeout(500);
    const mark = nextMark();
    const shown = page.waitForEvent('console', (message) => message.text().includes(mark));
    const start = Date.now();
    save();
    times.push(Number((await shown).text().split(' ').at(-1)) - start);
  }
  await browser.close();
  return median(times.slice(SAVES.warmUp), Number);
}

async function memory(site: Served) {
  const from = site.printed().length;
  site.child.kill('SIGUSR2');
  const [, used, resident] = await eventually(
    () => /memory (\d+) (\d+)\n/.exec(site.printed().slice(from)) ?? assert.fail(),
  );
  return { used: Number(used) / 2 ** 20, resident: Number(resident) / 2 ** 20 };
}

async function memoryOverSaves(site: Served, { nextMark, save, path }: Subject) {
  const samples = [await memory(site)];
  for (let count = 1; count <= SAVES.memory; count++) {
    const mark = new RegExp(nextMark());
    save();
    await site.shows(path, mark);
    if (count % 100 === 0) samples.push(await memory(site));
  }
  return samples;
}

const one = copies(folder, 1);
const cold = await coldBuild(one);
report('Cold build', `${cold.toFixed(0)} ms; the page to edit is ${edited}`);

const site = await serving(one.project.dir, {
  node: ['--expose-gc', '--import', new URL('heap.mjs', import.meta.url).href],
});
const quick = await saveToScreen(site, one);
report(
  'Save to screen',
  `${quick} ms, 1/${(cold / quick).toFixed(1)} of a cold build`,
  quick <= cold * TARGETS.shareOfCold,
);
const samples = await memoryOverSaves(site, one);
await site.stop();
const series = samples.map(({ used, resident }) => `${used.toFixed(1)} (${resident.toFixed(0)})`).join(', ');
const growth = (samples.at(-1)?.used ?? 0) / (samples[0]?.used ?? 0);
report('Memory, every 100 saves', `${series} MiB in use (resident)`, growth <= TARGETS.growth);

const ten = copies(folder, 10);
const large = await serving(ten.project.dir, { patience: 600_000 });
const slow = await saveToScreen(large, ten);
await large.stop();
report(
  'Save to screen, ten copies',
  `${slow} ms, ${(slow / quick).toFixed(2)} times as long`,
  slow <= quick * TARGETS.tenfold,
);
