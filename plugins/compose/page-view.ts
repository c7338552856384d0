// The data that `page.njk` and `slides.njk` print.
import type { Resolved } from '../../config/cascade.ts';
import { BROWSER_STRINGS } from '../../config/strings.ts';
import { BAR_OVERLAYS, DARK_THEMES } from '../../config/themes.ts';
import { hasBuiltInSearch, isIndexed } from '../graph/site.ts';
import type { Page } from '../graph/types.ts';
import { childAt } from '../model/data.ts';
import { formatDate } from '../model/dates.ts';
import { escapeHtml } from '../model/escape.ts';
import { hash } from '../model/hash.ts';
import type { Feature, View } from '../model/page.ts';
import { editedFileOf } from '../model/record.ts';
import { slotMark } from '../model/slot.ts';
import { titleHtml, titleText } from '../model/title.ts';
import { absoluteUrl, encodePath } from '../model/url.ts';
import { isPreset, placeOfSetting } from '../source/settings.ts';
import { appearance } from './appearance.ts';
import { asset, assetNames, directionOf, FIRST_SCRIPT, hasOwnTheme, systemDarkSheet } from './assets.ts';
import { postList, withBlog } from './blog.ts';
import { columnsOf, wideMedia } from './columns.ts';
import type { Build, PageContext } from './context.ts';
import { archivePart, digest, excerptedOn, type Generated } from './digest.ts';
import { downloadLinks } from './downloads.ts';
import type { EditionView } from './edition.ts';
import { libraryLinks, tagsOf } from './library-links.ts';
import { isAloneInTab, listing, tabs } from './navigation.ts';
import { atEachDepth, needsRootFinder, ROOT_FINDER } from './not-found-page.ts';
import { sharedImage } from './sharing.ts';
import { siteMap } from './site-map.ts';
import { contextOf, hrefFrom, isSourcePage } from './slots.ts';
import { termIndex } from './terms.ts';

function generate(context: PageContext): Generated {
  const { content } = context.page;
  const list = context.build.site.blogs.lists.get(context.page);
  if (list) return postList(context, list);
  switch (content.type) {
    case 'listing':
      return { html: listing(context, content.folder), headings: [] };
    case 'digest':
      return digest(context, content.library);
    case 'archive':
      return archivePart(context, content.library, content.archive, content.part);
    case 'sitemap': {
      const { html, headings } = siteMap(context, content.library);
      return { html: html + libraryLinks(context, content.library), headings };
    }
    case 'terms':
      return termIndex(context, content.library);
    default:
      return {
        html: context.partial(content.type === 'search' ? 'search-page' : 'not-found', {
          home: context.href('index.html'),
        }),
        headings: [],
      };
  }
}

function openContext(build: Build, page: Page): PageContext {
  const href = hrefFrom(build, page.output);
  if (isSourcePage(page)) {
    const context = contextOf(build, page, build.body(page), href);
    return build.site.blogs.all.length > 0 ? contextOf(build, page, withBlog(context), href) : context;
  }
  const { blank } = build.chrome(page.settings);
  const { html, headings } = generate(contextOf(build, page, blank, href));
  const body = {
    ...blank,
    html: blank.html.replace(slotMark({ type: 'end' }), () => html),
    headings: [...blank.headings, ...headings],
  };
  return contextOf(build, page, body, href);
}

/** The features of a page, of its page chrome, and of the pages that it shows excerpts of. */
export function featuresOf(build: Build, page: Page): Feature[] {
  const own: Feature[] = isSourcePage(page) ? build.record(page).features : ['library'];
  const excerpted = excerptedOn(build, page).flatMap((other) => build.record(other).features);
  const ofEdition: Feature[] = build.edition ? ['editions'] : [];
  const { lists, posts } = build.site.blogs;
  const ofBlog: Feature[] = lists.has(page) || posts.has(page) ? ['blog'] : [];
  const all = [
    ...own,
    ...ofBlog,
    ...ofEdition,
    ...build.chrome(page.settings).features,
    ...excerpted.filter((feature) => feature !== 'slides'),
  ];
  // Brackets are links by name only in a site that has such names.
  return build.site.hasApi ? all : all.filter((feature) => feature !== 'previews');
}

export function siteName({ site }: Build, { brand, strings }: Page['settings']['values']): string | undefined {
  return brand?.replace('<home>', () => site.pages.get('index.html')?.title ?? site.name ?? strings.home);
}

function searchView(context: PageContext): object | undefined {
  const { search, strings } = context.settings;
  if (search.name === null && search.site === null) return undefined;
  const named = search.name !== null && !isPreset(placeOfSetting(context.page.settings, 'search', 'name'));
  const label = named ? context.fill(context.phrase('search', 'name')(search.name ?? '')) : escapeHtml(strings.search);
  if (hasBuiltInSearch(context.settings))
    return {
      label,
      named,
      builtIn: true,
      action: context.href(context.build.site.searchPage),
      name: 'q',
      script: context.href(asset('search.js').output),
    };
  return {
    label,
    action: search.site,
    name: search.call,
    fields: context.fill(context.build.chrome(context.page.settings).searchFields),
  };
}

function fullTitle(title: string, { 'title-prefix': prefix, brand, preset }: PageContext['settings']): string {
  // The prefix replaces the site's name. If it already ends in a separator, none is added.
  if (prefix) return prefix + (/[\p{L}\p{N}]$/u.test(prefix) ? ' – ' : /\s$/.test(prefix) ? '' : ' ') + title;
  const name = preset !== 'bare' && brand && !brand.includes('<home>') ? titleText(brand) : title;
  return name === title ? title : `${title} – ${name}`;
}

/** A home page without a description uses the site's. */
function descriptionOf({ build, page, settings, meta }: PageContext): string | undefined {
  if (page.output === 'index.html' && settings.description && !meta.description) return settings.description;
  return isSourcePage(page) ? build.record(page).description : undefined;
}

function headView(context: PageContext, name: string | undefined, edition?: EditionView): object {
  const { build, page, settings, href } = context;
  const { urls, head, announcement } = build.chrome(page.settings);
  const { blog } = build.site.blogs.lists.get(page) ?? build.site.blogs.posts.get(page) ?? {};
  const own = (key: keyof typeof urls): string[] => urls[key].map(context.fill);
  const ours = assetNames(settings, featuresOf(build, page)).map((one) => href(asset(one).output));
  const { url } = build.project.top.values;
  const title = titleText(page.title);
  const indexed = isIndexed(page);
  const systemDark = systemDarkSheet(settings);
  return {
    title,
    fullTitle: fullTitle(title, settings),
    siteName: name && titleText(name),
    description: descriptionOf(context) || title,
    canonical: indexed ? (edition?.canonical ?? (url && absoluteUrl(url, page.output))) : undefined,
    indexed,
    rootFinders: needsRootFinder(build, page) ? atEachDepth(href(asset(ROOT_FINDER).output)) : [],
    feed: url ? href('feed.xml') : undefined,
    blogFeed: blog &&
      !(url && blog.feed === 'feed.xml') && { url: href(blog.feed), title: titleText(blog.index.title) },
    image: sharedImage(context),
    announcement: announcement && hash(announcement).slice(0, 12),
    own: head,
    icon: own('icon')[0],
    styles: [...own('theme'), ...ours.filter((one) => one.endsWith('.css')), ...own('css')],
    first: href(asset(FIRST_SCRIPT).output),
    systemDark: systemDark && href(asset(systemDark).output),
    wide: { url: href(asset('wide.css').output), media: wideMedia(settings) },
    scripts: [...ours.filter((one) => one.endsWith('.js')), ...own('js')],
  };
}

/** The part of the view that depends only on the settings. */
export function settingsView({ values: settings, placed }: Resolved): object {
  return {
    settings,
    strings: settings.strings,
    browserStrings: Object.fromEntries(BROWSER_STRINGS.map((key) => [key, settings.strings[key]])),
    dir: directionOf(settings),
    ...appearance(settings),
    theme: hasOwnTheme(settings) ? 'own' : settings.theme,
    colorMode: settings.color_mode === 'auto' && DARK_THEMES.includes(settings.theme) ? 'dark' : settings.color_mode,
    overlay: {
      bars: settings.css_overlay,
      // A documentation site that sets no colour gets neutral boxes and folds.
      panels:
        !BAR_OVERLAYS.some((name) => name === settings.css_overlay) &&
        Boolean(settings.css_overlay && (settings.preset === 'bare' || childAt(placed, 'css_overlay'))),
    },
  };
}

export function pageView(build: Build, page: Page): View {
  const context = openContext(build, page);
  const { settings, body, href, fill } = context;
  const chrome = build.chrome(page.settings);
  const facts = isSourcePage(page) ? page.content.facts : undefined;
  const edited = facts && editedFileOf(facts);
  const regions = Object.fromEntries(
    Object.entries(chrome.regions).map(([region, html]) => [region, fill(html).trim()]),
  );
  const isOnlyTree = chrome.regions['nav-left'].trim() === slotMark({ type: 'tree' });
  const filled: [boolean, boolean, boolean] = [Boolean(regions['nav-left']), true, Boolean(regions['nav-right'])];
  const [left, middle, right] = columnsOf(settings, filled, !(isOnlyTree && isAloneInTab(context)));
  const name = siteName(build, settings);
  const updated = isSourcePage(page) && settings.last_updated ? build.lastUpdated(page) : undefined;
  const edition = build.edition?.view(page, href);
  const needsTitle = !body.opensWithTitle && (settings.preset !== 'bare' || !facts);

  const data = {
    ...settingsView(page.settings),
    meta: context.meta,
    kind: page.content.type,
    root: href('_').slice(0, -1) || './',
    head: headView(context, name, edition),
    edition,
    brand: {
      label: name && titleHtml(name),
      url: fill(chrome.urls.homepage[0] ?? href('index.html')),
      logo: fill(chrome.urls.logo[0] ?? ''),
    },
    tabs: tabs(context),
    search: searchView(context),
    copyright: fill(chrome.copyright),
    announcement: fill(chrome.announcement),
    feed: settings.preset !== 'bare' && settings.url && build.site.hasDates ? href('feed.xml') : undefined,
    regions,
    downloads: downloadLinks(context, name),
    columns: { left, middle, right },
    rightLabel: regions['nav-right']?.includes('contents-side') ? settings.strings.contents : settings.strings.more,
    heading: needsTitle ? titleHtml(page.title) : undefined,
    content: fill(body.html),
    tags: tagsOf(context),
    draft: facts?.draft,
    editUrl: edited && settings.edit_url?.replaceAll('<path>', () => encodePath(edited)),
    updated: updated && { iso: updated.iso, text: formatDate(updated, settings.dates.display, settings.lang) },
  };
  return { output: page.output, layout: facts?.slides ? 'slides.njk' : 'page.njk', data };
}
