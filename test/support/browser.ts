import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import sirv from 'sirv';
import { lightChromium } from '../../tools/programs.ts';

export const WIDE = { viewport: { width: 1280, height: 800 } };
export const NARROW = { viewport: { width: 375, height: 700 } };

let browser: Promise<Browser> | undefined;
after(async () => (await browser)?.close());

/** The address of an output folder, served under a sub-path as a static host would. */
export async function hosted(folder: string, headers: Record<string, string> = {}) {
  const base = '/sub/path';
  const files = sirv(folder, { dev: true, dotfiles: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${base}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(base.length);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    files(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}/`;
}

/** The address of an output folder, opened from disk. */
export const onDisk = (folder: string) => `${pathToFileURL(folder).href}/`;

/** Opens an address in a new browser context. `faults` gathers console errors and requests to other hosts. */
export async function visit(url: string, options: BrowserContextOptions = WIDE) {
  browser ??= chromium.launch({ executablePath: lightChromium() });
  const context = await (await browser).newContext(options);
  const faults: string[] = [];
  await context.route(
    ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
    (route) => {
      faults.push(`request to ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(url);
  return { page, faults };
}
