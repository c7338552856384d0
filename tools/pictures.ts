// Makes the pictures of the manual, from the working product: `npm run pictures`.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { PROGRAMS, programPath } from './programs.ts';

const CLI = resolve('dist/cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'composer-pictures-'));
const composer = (...args: string[]): Buffer => execFileSync(process.execPath, [CLI, ...args]);
const save = (picture: sharp.Sharp, name: string): Promise<unknown> =>
  picture.png({ palette: true }).toFile(`site/pictures/${name}.png`);

mkdirSync('site/pictures', { recursive: true });
const browser = await chromium.launch({ executablePath: programPath(PROGRAMS.chromium) });
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
composer('init', join(scratch, 'starter'));
const server = spawn(process.execPath, [CLI, 'serve', join(scratch, 'starter'), '--design', '--port', '0']);
try {
  let printed = '';
  while (!printed.includes('Serving at')) printed += await once(server.stdout, 'data');
  await page.goto(`${/Design panel at (\S+)/.exec(printed)?.[1]}#/guide/writing.html`);
  await page.getByRole('button', { name: 'teal' }).click();
  await page.frameLocator('iframe').locator('head style').waitFor({ state: 'attached' });
  await page.waitForLoadState('networkidle');
  await save(sharp(await page.screenshot()), 'design');

  composer('build', '--output', join(scratch, 'manual'));
  await page.goto(pathToFileURL(join(scratch, 'manual/layout.html')).href);
  await save(sharp(await page.screenshot()), 'manual');

  composer('export', join(scratch, 'starter'), '--output', join(scratch, 'book.pdf'));
  const pdftoppm = programPath(PROGRAMS.poppler).replace(/pdftotext(?=[^/\\]*$)/, 'pdftoppm');
  const sheets = [1, 2, 4].map((sheet) =>
    execFileSync(pdftoppm, ['-png', '-scale-to', '600', '-f', `${sheet}`, '-l', `${sheet}`, join(scratch, 'book.pdf')]),
  );
  await save(sharp(sheets, { join: { across: sheets.length, shim: 12, background: '#c9ced6' } }), 'book');
} finally {
  server.kill();
  await browser.close();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
