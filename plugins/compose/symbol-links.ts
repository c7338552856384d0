import { escapeHtml } from '../model/escape.ts';
import type { Slot } from '../model/slot.ts';
import { symbolIn } from '../model/symbol.ts';
import { splitUrl } from '../model/url.ts';
import type { PageContext } from './context.ts';
import { fragmentOf } from './page-facts.ts';

/** Undefined if the site does not know the symbol. */
export function symbolLink(context: PageContext, { target, found }: Slot & { type: 'symbol' }): string | undefined {
  const { build, page } = context;
  const symbol = symbolIn(target);
  const near = page.content.type === 'source' ? page.content.facts.symbols : undefined;
  const entry = symbol && build.site.addresses.symbols.find(symbol, near);
  if (!entry) return undefined;
  const { destination, anchor, address = '' } = entry;
  // A man page names itself all the time.
  if (symbol.kind === 'manPage' && destination?.output === page.output) return undefined;
  if (typeof found === 'object') return context.fill(found.html);
  if (found === 'close') return '</a>';
  if (splitUrl(target).fragment) return `<a href="${escapeHtml(context.addressOf({ target, place: { file: '' } }))}">`;
  const own = destination && context.href(destination.output) + (anchor ? fragmentOf(anchor) : '');
  return `<a href="${escapeHtml(own ?? address)}">`;
}
