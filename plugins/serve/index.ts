import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { DESIGN } from '../model/design.ts';
import { Failure, messageOf } from '../model/diagnostic.ts';
import { LIVE } from '../model/live.ts';
import { scratchFolder } from '../model/scratch.ts';
import { splitUrl } from '../model/url.ts';
import type { Outcome } from '../pipeline/session.ts';
import { isForUs, isOnLoopback, isSameOrigin, listen } from './listen.ts';
import { type LiveOptions, LiveSite } from './live-site.ts';
import { answer, answerText } from './static-host.ts';

interface ServeOptions extends Omit<LiveOptions, 'output' | 'changes'> {
  design?: boolean;
  host: string;
  port: number;
}

/** Serves a project until the process ends. Gives its address and the first build, which may have failed. */
export async function serve(options: ServeOptions): Promise<{ url: string; panelUrl?: string; outcome: Outcome }> {
  const { host, port } = options;
  // A folder of its own keeps drafts out of what `composer build` has written.
  const output = scratchFolder('serve');
  const design = options.design ? await import('./design/index.ts') : undefined;
  const changes = design && new design.UnsavedChanges();
  const site = new LiveSite({ ...options, output, changes });
  const panel = design && changes && new design.Panel(site, changes);
  process.on('exit', () => {
    site.preview.close();
    rmSync(output, { recursive: true, force: true, maxRetries: 3 });
  });

  const server = createServer();
  const origin = await listen(server, host, port);
  if (panel && !isOnLoopback(server))
    throw new Failure(undefined, 'the design panel writes files, so it is only for this machine', 'leave out --host');
  const first = site.build();
  server.on('request', async (request, response) => {
    if (!isForUs(request, server, host))
      return answerText(response, 403, `This preview answers only at ${origin}. Use --host to serve other names.`);
    try {
      await first;
      if (panel && request.url?.startsWith(DESIGN.page)) await panel.answer(request, response);
      else await answer(request, response, site);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else answerText(response, 500, messageOf(error));
    }
  });
  server.on('upgrade', async (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const { path, query } = splitUrl(request.url ?? '');
    if (path !== LIVE.socket || !isForUs(request, server, host) || !isSameOrigin(request))
      return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    await first;
    site.tabs.accept(request, socket, head, new URLSearchParams(query).getAll('path'));
  });
  const outcome = await first;
  return { url: origin + site.preview.base, panelUrl: panel && origin + DESIGN.page, outcome };
}
