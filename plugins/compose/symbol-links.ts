// Fills the slots that lead to symbols, and from them.
import type { SymbolEntry } from '../graph/symbols/entry.ts';
import type { Page, SourcePage } from '../graph/types.ts';
import { escapeHtml } from '../model/escape.ts';
import { remember } from '../model/lazy.ts';
import { repositoryAddress } from '../model/repository.ts';
import type { Slot } from '../model/slot.ts';
import { symbolIn } from '../model/symbol.ts';
import { titleHtml } from '../model/title.ts';
import { decodeUrl, isExternal, splitUrl } from '../model/url.ts';
import type { Build, PageContext } from './context.ts';
import { fragmentOf } from './page-facts.ts';

const MOST_BACKLINKS = 12;

function startTag({ href }: PageContext, { destination, anchor, address = '', role }: SymbolEntry): string {
  const own = destination && href(destination.output) + (anchor ? fragmentOf(anchor) : '');
  return `<a href="${escapeHtml(own ?? address)}"${role ? ' data-api' : ''}>`;
}

/** Undefined if the site does not know the symbol. */
export function symbolLink(context: PageContext, { target, found }: Slot & { type: 'symbol' }): string | undefined {
  const { build, page } = context;
  const symbol = symbolIn(target);
  const near = page.content.type === 'source' ? page.content.facts.symbols : undefined;
  const entry = symbol && build.site.addresses.symbols.find(symbol, near);
  if (!entry) return undefined;
  // A man page names itself all the time.
  if (symbol.kind === 'manPage' && entry.destination?.output === page.output) return undefined;
  if (typeof found === 'object') return context.fill(found.html);
  if (found === 'close') return '</a>';
  if (splitUrl(target).fragment) return `<a href="${escapeHtml(context.addressOf({ target, place: { file: '' } }))}">`;
  return startTag(context, entry);
}

export function nameLink(context: PageContext, { name, html }: Slot & { type: 'name' }): string {
  const entry = context.build.site.addresses.symbols.find({ kind: 'api', name });
  return entry?.role || entry?.address ? `${startTag(context, entry)}${html}</a>` : html;
}

type Backlinks = Map<string, Set<SourcePage>>;
const backlinksByBuild = new WeakMap<Build, Map<string, Backlinks>>();

function gatherBacklinks({ site, record }: Build): Map<string, Backlinks> {
  const byOutput = new Map<string, Backlinks>();
  for (const page of site.sources) {
    const { file, generated } = page.content.facts;
    // Links in docstrings are written in other files than the page's.
    for (const { target, place, from = file } of generated ? [] : record(page).links) {
      if (place.file !== file || target.startsWith('#') || isExternal(target)) continue;
      const { destination, suffix } = site.addresses.resolve(target, from);
      if (!destination || destination.output === page.output || !suffix.startsWith('#')) continue;
      const anchors = remember(byOutput, destination.output, (): Backlinks => new Map());
      remember(anchors, decodeUrl(suffix.slice(1)), () => new Set()).add(page);
    }
  }
  return byOutput;
}

/** The guides that link to each anchor of a page that describes symbols. */
export function backlinksTo(build: Build, { output, content }: Page): Backlinks | undefined {
  if (!build.site.hasApi || content.type !== 'source' || !content.facts.symbols) return undefined;
  return remember(backlinksByBuild, build, () => gatherBacklinks(build)).get(output);
}

export function backlinks({ build, page, href, settings }: PageContext, anchor: string): string {
  const guides = [...(backlinksTo(build, page)?.get(anchor) ?? [])].slice(0, MOST_BACKLINKS);
  const links = guides.map(({ output, title }) => `<a href="${escapeHtml(href(output))}">${titleHtml(title)}</a>`);
  const label = escapeHtml(settings.strings.used_in);
  return links.length > 0 ? `<p class="api-facts d-print-none"><span>${label}: ${links.join(', ')}</span></p>\n` : '';
}

export function sourceLink({ build, settings }: PageContext, { file, line }: Slot & { type: 'source' }): string {
  const { top, guard } = build.project;
  const { url, branch } = top.values.repo;
  // A dependency's code is not in the repository.
  const path = url && !/(?:^|\/)(?:site-packages|node_modules)\//.test(file) && guard.inRepository(file);
  if (!url || !path) return '';
  const address = `${repositoryAddress(url, branch, path)}${url.includes('bitbucket') ? '#lines-' : '#L'}${line ?? 1}`;
  return `<p class="api-origin d-print-none"><a href="${escapeHtml(address)}">${escapeHtml(settings.strings.source)}</a></p>\n`;
}
