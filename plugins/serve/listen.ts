import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { type AddressInfo, isIP, isIPv6 } from 'node:net';
import { codeOf, Failure } from '../model/diagnostic.ts';

const PORTS_TO_TRY = 100;
const LAST_PORT = 65_535;

/** Listens on `port` or the next free one, and gives the origin that a browser on this machine can open. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  for (let next = port; !server.listening; next++) {
    await once(server.listen(next, host), 'listening').catch((error) => {
      const code = codeOf(error);
      if (code === 'EADDRINUSE' && next < Math.min(port + PORTS_TO_TRY, LAST_PORT)) return;
      const hint = ['EADDRINUSE', 'EACCES'].includes(code ?? '')
        ? 'choose another port with --port'
        : 'give --host a name or an address of this machine';
      throw new Failure(undefined, `cannot listen on ${host}, port ${next} (${code})`, hint, error);
    });
  }
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : isIPv6(host) ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}

export const isOnLoopback = (server: Server): boolean =>
  /^(?:127\.|::1$|::ffff:127\.)/.test((server.address() as AddressInfo).address);

/**
 * Guards against DNS rebinding, by which another site could read drafts: on loopback, only local host names are
 * accepted.
 */
export function isForUs({ headers }: IncomingMessage, server: Server, host: string): boolean {
  if (!isOnLoopback(server)) return true;
  const name = (headers.host ?? '')
    .toLowerCase()
    .replace(/:\d+$/, '')
    .replace(/^\[(.*)\]$/, '$1');
  return name === host.toLowerCase() || isIP(name) !== 0 || /(?:^|\.)localhost$/.test(name);
}

/** Browsers let any page open a WebSocket to any host, so the Origin header is checked. */
export const isSameOrigin = ({ headers: { origin, host } }: IncomingMessage): boolean =>
  origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
