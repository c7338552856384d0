import type { BuiltIn, Call } from '../convert/directive-call.ts';
import { onDemand } from '../model/on-demand.ts';
import { decodeUrl } from '../model/url.ts';
import { findSymbol } from '../reference/data.ts';
import type { ApiSymbol } from '../reference/model.ts';
import { hasArguments } from './arguments.ts';

const USAGE = 'api NAME [level=N] [members=a,b]';
const views = onDemand(() => import('../reference/views/index.ts'));

/** False, with a warning, where a symbol would be on many pages or within itself. */
export function mayShowSymbol({ document, source, warn }: Call): boolean {
  const isAllowed = !document.isShared && !source.quoted;
  if (!isAllowed) warn('API reference cannot be shown here', 'put it on a page');
  return isAllowed;
}

export const showSymbol = (call: Call, symbol: ApiSymbol, level: number): string =>
  views().symbolHtml(call, symbol, level);

function withMembers(symbol: ApiSymbol, names: string[], call: Call): ApiSymbol {
  const members = names.flatMap((name) => {
    const member = symbol.members?.find((one) => one.name.endsWith(`.${name}`));
    if (!member) call.warn(`"${symbol.name}" has no member "${name}"`);
    return member ?? [];
  });
  return { ...symbol, members, listed: [] };
}

export const api: BuiltIn = {
  run(call) {
    if (!hasArguments(call, 1, USAGE) || !mayShowSymbol(call)) return undefined;
    const options = new Map(
      call.args.flatMap((arg) => (/^\w+=/.test(arg) ? [arg.split('=') as [string, string]] : [])),
    );
    for (const [key, value] of options)
      if (key !== 'members' && !(key === 'level' && /^[1-6]$/.test(value)))
        call.warn(`"api" has no option "${key}=${value}"`, `write: ${USAGE}`);
    const name = decodeUrl(call.args.filter((arg) => !/^\w+=/.test(arg)).join(' '));
    const found = findSymbol(call.document.files, name);
    if ('fault' in found) return void call.warn(found.fault, found.hint);
    const members = options.get('members')?.split(',').filter(Boolean);
    const level = Number(/^[1-6]$/.exec(options.get('level') ?? '') ?? call.headingLevel() + 1);
    return showSymbol(call, members ? withMembers(found, members, call) : found, level);
  },
};
