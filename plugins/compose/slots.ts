// Fills the slots that need the whole site.
import { libraryFor, libraryOutput, valueKey } from '../graph/library.ts';
import { NOT_FOUND } from '../graph/site.ts';
import type { Page, SourcePage } from '../graph/types.ts';
import { escapeHtml } from '../model/escape.ts';
import type { PageBody } from '../model/record.ts';
import { fillSlots, type ListStyle, type Slot } from '../model/slot.ts';
import { titleHtml } from '../model/title.ts';
import { anchorOnGitHub, encodePath, fromSourceRoot, isExternal, relativeUrl, splitUrl, within } from '../model/url.ts';
import type { Build, PageContext } from './context.ts';
import { digest } from './digest.ts';
import { breadcrumbs, pager, tree } from './navigation.ts';
import { type Entry, fillPageFact } from './page-facts.ts';
import { siteMap } from './site-map.ts';
import { backlinks, nameLink, sourceLink, symbolLink } from './symbol-links.ts';
import { termIndex } from './terms.ts';

/** How the file `from` addresses other files of the site. */
export function hrefFrom({ project, edition }: Build, from: string): PageContext['href'] {
  const { url, urls } = project.top.values;
  // A host shows the 404 page at any address, so its links cannot be relative.
  const base = from === NOT_FOUND && url ? new URL(url).pathname.replace(/\/?$/, '/') : undefined;
  return (output) => {
    const place = edition?.placeOf(output) ?? output;
    const address = base ? base + encodePath(place) : relativeUrl(from, place);
    return urls === 'pretty' ? address.replace(/(^|\/)index\.html$/, '$1') || './' : address;
  };
}

function address({ build, page, href }: PageContext, target: string, from: string): string {
  const anchored = (output: string, suffix: string): string => {
    const { query, fragment } = splitUrl(suffix);
    return build.lenient.has(output + fragment) ? `${query}#${encodeURIComponent(anchorOnGitHub(fragment))}` : suffix;
  };
  if (target.startsWith('#')) return anchored(page.output, target);
  const { destination, path, suffix, elsewhere } = build.site.addresses.resolve(target, from);
  if (elsewhere) return elsewhere;
  const output = destination?.output ?? within(build.project.source, path);
  // A dead link has already been reported. Its address is kept as close to the written one as possible.
  if (output) return href(output) + anchored(output, suffix);
  const typed = fromSourceRoot(target) ?? target;
  // Without its first slash, `/javascript:…` would be a script.
  return isExternal(typed.replace(/[\0- ]/g, '')) ? `./${typed}` : typed;
}

const links = (context: PageContext, items: Entry[], style: ListStyle): string =>
  items.length === 0
    ? ''
    : context.partial(style === 'text' || style === 'side' ? 'menu' : 'menu-items', { items, style });

function fillSiteFact(slot: Slot, context: PageContext, inExcerpt: boolean): string {
  if (slot.type === 'url') return escapeHtml(address(context, slot.target, slot.from));
  // Excerpts leave out navigation, and a digest within one would recurse for ever.
  if (inExcerpt) return '';
  if (slot.type === 'backlinks') return backlinks(context, slot.anchor);
  if (slot.type === 'source') return sourceLink(context, slot);
  if (slot.type === 'tree') return tree(context, slot.folder);
  if (slot.type === 'breadcrumbs') return breadcrumbs(context);
  if (slot.type === 'pager') return pager(context);

  const { libraries } = context.build.site;
  const library = libraryFor(libraries, context.page.output);
  if (!library) return '';
  switch (slot.type) {
    case 'library': {
      const archives = [...(library.archives.get(slot.key)?.values() ?? [])];
      const items = archives.map(({ name, pages, outputs }) => ({
        label: escapeHtml(name),
        url: context.href(outputs[0] ?? ''),
        count: slot.counts ? pages.length : undefined,
        items: [],
      }));
      return links(context, items, slot.style);
    }
    case 'sitemap': {
      if (slot.style === 'text') return siteMap(context, library).html;
      const label = escapeHtml(library.settings.values.library.sitemap.title);
      return links(context, [{ label, url: context.href(libraryOutput(library, 'sitemap')), items: [] }], slot.style);
    }
    case 'digest':
      return digest(context, library).html;
    default:
      return termIndex(context, library).html;
  }
}

export const isSourcePage = (page: Page): page is SourcePage => page.content.type === 'source';

export function contextOf(
  build: Build,
  page: Page,
  body: PageBody,
  href: PageContext['href'],
  inExcerpt = false,
): PageContext {
  const { values } = page.settings;
  const fillOne = (slot: Slot): string => {
    if (slot.type === 'symbol') return symbolLink(context, slot) ?? slot.otherwise ?? '';
    if (slot.type === 'name') return nameLink(context, slot);
    // A post has these facts under its title.
    if (slot.type === 'readtime' && build.site.blogs.posts.has(page)) return '';
    if (slot.type === 'metainfo' && !slot.meta && build.site.blogs.posts.has(page)) return titleHtml(page.title);
    const html = fillPageFact(slot, context);
    // A pattern may hold links of its own.
    return html === undefined
      ? fillSiteFact(slot, context, inExcerpt)
      : fillSlots(html, (inner) => (inner.type === 'url' ? fillOne(inner) : ''));
  };
  const context: PageContext = {
    build,
    page,
    body,
    href,
    settings: values,
    sections: () => (isSourcePage(page) ? build.sections(page) : []),
    meta: isSourcePage(page) ? page.content.facts.meta : { title: page.title },
    partial: (name, data) => build.partial(name, { strings: values.strings, ...data }),
    phrase: (...keys) => build.phrase(page.settings, ...keys),
    archiveUrl(key, value) {
      const output = libraryFor(build.site.libraries, page.output)?.archives.get(key)?.get(valueKey(value))?.outputs[0];
      return output && href(output);
    },
    addressOf: ({ target, place }) => address(context, target, place.file),
    about: (other) => contextOf(build, other, build.body(other), href, true),
    fill: (html) => fillSlots(html, fillOne),
  };
  return context;
}
