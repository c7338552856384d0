import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { lookup } from 'mrmime';
import { statOf } from '../../plugins/model/stat.ts';
import { onDisk, visit } from '../support/browser.ts';
import { built, page } from '../support/site.ts';

const site = await built({
  '.composer.yml': 'urls: pretty\nredirects: { linux.html: "pump.md?os=linux" }',
  'index.md': '# Home\n\n[Pump](pump.md#part)',
  'pump.md': page('aliases: [/pump.html, /old.html]', '# Pump\n\n## Part'),
});

/** A host that forbids inline scripts and shows 404.html for what is missing. `filesFor` says where it looks. */
async function strictHost(base: string, filesFor = (path: string) => [path, `${path}index.html`]) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    if (!pathname.startsWith(base)) return void response.writeHead(404).end();
    const found = filesFor(pathname.slice(base.length)).find((path) => statOf(join(site.output, path))?.isFile());
    const file = found ?? '404.html';
    response.writeHead(found ? 200 : 404, {
      'Content-Type': lookup(file) ?? 'text/plain',
      'Content-Security-Policy': "script-src 'self'",
    });
    response.end(readFileSync(join(site.output, file)));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}

async function arrives(from: string, at: string) {
  const { page: tab } = await visit('about:blank');
  await tab.goto(from, { waitUntil: 'commit' });
  await tab.waitForURL((url) => url.href === at);
  assert.equal(await tab.textContent('h1'), 'Pump');
}

test('a redirect keeps the query and the fragment, with no inline script', async () => {
  const base = await strictHost('/docs/');
  await arrives(`${base}old.html?os=linux#part`, `${base}pump/?os=linux#part`);
  await arrives(`${base}linux.html?os=mac&v=2`, `${base}pump/?os=linux&v=2`);
  await arrives(`${base}pump.html#part`, `${base}pump/#part`);
});

test('links lead to a page, and not to the old address that has its name', () => {
  assert.equal(site.page()('main p a').attr('href'), 'pump/#part');
});

test('a host that answers a/ with a.html, as Netlify does, still gets the reader to the page', async () => {
  const base = await strictHost('/', (path) => [path, `${path.replace(/\/$/, '')}.html`, `${path}index.html`]);
  for (const from of ['pump.html', 'pump/', 'pump'])
    await arrives(`${base}${from}#part`, `${base}pump/index.html#part`);
});

test('without "url", the 404 page is styled and leads home from any folder', async () => {
  const [root, below, disk] = [await strictHost('/'), await strictHost('/docs/'), onDisk(site.output)];
  const visits = [
    [root, 'no/such/page'],
    [root, 'a/b/c/d/e/f/g/h/'],
    [below, 'no/such/page'],
    [below, 'none'],
    [disk, '404.html'],
  ];
  for (const [base, missing] of visits) {
    const { page: tab } = await visit(base + missing);
    assert.equal(await tab.$eval('body', (body) => getComputedStyle(body).margin), '0px', base + missing);
    assert.equal(await tab.$eval('main p a', (link: HTMLAnchorElement) => link.href), base);
  }
});
