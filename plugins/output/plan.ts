import type { Blog } from '../graph/blog.ts';
import { cardProducts } from './cards.ts';
// Lists what a site consists of, each product with a key that covers all that it is made from. A part that a key lacks
// leaves stale output, so test/output/plan.test.ts has an edit for each part.

import { asset, assetNames, FIRST_SCRIPT, systemDarkSheet } from '../compose/assets.ts';
import type { Build } from '../compose/context.ts';
import { excerptedOn, shows } from '../compose/digest.ts';
import { needsRootFinder, ROOT_FINDER } from '../compose/not-found-page.ts';
import { featuresOf, pageView } from '../compose/page-view.ts';
import { redirectView } from '../compose/redirect-view.ts';
import { isSourcePage } from '../compose/slots.ts';
import { backlinksTo } from '../compose/symbol-links.ts';
import { hasBuiltInSearch } from '../graph/site.ts';
import type { Page, SourcePage } from '../graph/types.ts';
import type { Plugin } from '../model/api.ts';
import { Failure } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { once, remember } from '../model/lazy.ts';
import { mediaKey } from '../model/media.ts';
import type { Feature } from '../model/page.ts';
import { statOf } from '../model/stat.ts';
import type { WorkerPool } from '../model/worker-pool.ts';
import type { Layouts } from '../render/layouts.ts';
import type { PageSettings } from '../source/settings.ts';
import { apiProducts } from './api-files.ts';
import type { Store } from './cache.ts';
import { withEleventyPlugins } from './eleventy-plugins.ts';
import { atomFeed, feedPages } from './feed.ts';
import { copyOutput, copyText } from './markdown-copies.ts';
import type { Product } from './product.ts';
import { searchFiles } from './search-index.ts';
import { searchedLanguages, searchedPages } from './searched-pages.ts';
import { indexedOutputs, modifiedDates, robots, sitemapFiles } from './sitemap.ts';
import { pageList, redirectRules } from './text-files.ts';

export const SEARCH_PRODUCT = 'search index';

export interface PlanInput {
  build: Build;
  /** Covers the site's structure, layouts and plugins: what any page may depend on. */
  siteKey: string;
  /** The files outside the source that are linked to, by output path. */
  assets: ReadonlyMap<string, string>;
  /** The copies that only drafts use, by project path. */
  withheld: ReadonlySet<string>;
  cache: Store;
  layouts: Layouts;
  plugins: Plugin[];
  pool?: WorkerPool;
}

/** The rest of a page's record follows from its body and its facts, and the facts are in the site's key. */
const contentKey = (build: Build, page: SourcePage): string => build.record(page).bodyKey;

function pageProducts({ build, siteKey }: PlanInput): Product[] {
  const termsKey = once(() => hash(JSON.stringify(build.site.sources.map((page) => build.record(page).terms))));
  const keyOf = (page: Page): string => {
    const isSource = isSourcePage(page);
    // An excerpt shows another page's text, and after it what the library appends.
    const excerpts = excerptedOn(build, page).map((other) => contentKey(build, other));
    const libraries = excerpts.length > 0 ? build.site.libraries : [];
    const parts = [
      build.chrome(page.settings).key,
      isSource && contentKey(build, page),
      isSource && page.settings.values.last_updated && build.lastUpdated(page)?.iso,
      excerpts,
      libraries.map(({ settings }) => build.chrome(settings).key),
      shows(build, page, 'terms') && termsKey(),
      build.edition?.keyOf(page),
      [...(backlinksTo(build, page) ?? [])].map(([anchor, guides]) => [
        anchor,
        [...guides].map(({ output }) => output),
      ]),
    ];
    return siteKey + parts.join(' ');
  };
  const pages = [...build.site.pages.values()].map(
    (page): Product => ({ id: page.output, key: () => keyOf(page), view: () => pageView(build, page) }),
  );
  const redirects = build.site.redirects.map(
    (one): Product => ({ id: one.output, key: () => siteKey, view: () => redirectView(build, one) }),
  );
  return [...pages, ...redirects];
}

/** A copy is known by its size and times, since reading every image on every build would cost too much. */
function copyProducts({ build: { site, project }, assets, withheld }: PlanInput): Product[] {
  const outside = [...assets].map(([output, file]) => ({ output, file }));
  const copies = site.copies.filter(({ file }) => !withheld.has(file));
  return [...copies, ...outside].map(({ file, output }): Product => {
    const made = project.files.generated.files.get(file);
    if (made)
      return {
        id: output,
        key: () => made.fingerprint.content,
        files: () => [{ path: output, content: made.content }],
      };
    const { real } = project.guard.locate(file);
    const stats = statOf(real);
    if (!stats) throw new Failure({ file }, 'the file went away during the build');
    return { id: output, key: () => `${real} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`, copyOf: real };
  });
}

const mediaProducts = ({ build, cache }: PlanInput): Product[] =>
  build.site.media.map((path) => ({
    id: path,
    key: () => '',
    files: () => [{ path, content: cache.get(mediaKey(path)) }],
  }));

/** Only the assets that some page loads. Their names hold their fingerprints, so they need no key. */
function assetProducts({ build }: PlanInput): Product[] {
  const kinds = new Map<PageSettings, Map<string, Feature[]>>();
  for (const page of build.site.pages.values()) {
    const features = featuresOf(build, page);
    remember(kinds, page.settings, () => new Map()).set(features.join(), features);
  }
  const names = [...kinds].flatMap(([{ values }, lists]) => [
    ...[...lists.values()].flatMap((features) => assetNames(values, features)),
    systemDarkSheet(values) ?? [],
    FIRST_SCRIPT,
    ...(hasBuiltInSearch(values) ? ['search.js'] : []),
  ]);
  if (build.site.redirects.length > 0) names.push('redirect.js');
  if ([...build.site.pages.values()].some((page) => needsRootFinder(build, page))) names.push(ROOT_FINDER);
  return [...new Set(names.flat())]
    .map(asset)
    .map(({ output, read }) => ({ id: output, key: () => '', files: () => [{ path: output, content: read() }] }));
}

function searchProducts({ build, siteKey, cache, pool }: PlanInput): Product[] {
  const { site } = build;
  if (![...site.pages.values()].some(({ settings }) => hasBuiltInSearch(settings.values))) return [];
  const pages = once(() => searchedPages(build));
  const files = (present: ReadonlySet<string>): ReturnType<typeof searchFiles> =>
    searchFiles({ pages: pages(), languages: searchedLanguages(build), present }, cache, pool);
  const key = once(() => hash(siteKey, JSON.stringify(pages())));
  return [{ id: SEARCH_PRODUCT, key, files }];
}

function fileProducts({ build, siteKey }: PlanInput): Product[] {
  const { site, project } = build;
  const { url } = project.top.values;
  const file = (path: string, content: () => string | Promise<string>, more = (): string[] => []): Product => ({
    id: path,
    key: once(() => hash(siteKey, more().join('\n'))),
    files: async () => [{ path, content: await content() }],
  });
  const products = [
    file('.nojekyll', () => ''),
    file(
      'llms.txt',
      () => pageList(build),
      () => site.sources.map((page) => build.record(page).description),
    ),
  ];
  for (const page of site.sources) {
    const copy = copyOutput(build, page);
    const content = (): string => copyText(build, page);
    if (copy) products.push(file(copy, content, () => [contentKey(build, page)]));
  }
  if (site.redirects.length > 0) products.push(file('_redirects', () => redirectRules(site.redirects)));
  const feed = (blog?: Blog): Product =>
    file(
      blog?.feed ?? 'feed.xml',
      () => atomFeed(build, blog),
      () => feedPages(build, blog).map((page) => contentKey(build, page)),
    );
  products.push(...site.blogs.all.map(feed));
  if (url && !products.some(({ id }) => id === 'feed.xml')) products.push(feed());
  if (url) {
    const dates = once(() => modifiedDates(build));
    products.push(
      {
        id: 'sitemap.xml',
        key: once(() => hash(siteKey, [...dates()].join())),
        files: () => sitemapFiles(indexedOutputs(site), url, dates()),
      },
      file('robots.txt', () => robots(url)),
    );
  }
  // A file of the user's, such as their own robots.txt, wins.
  return products.filter(({ id }) => !site.outputs.ownerOf(id));
}

export const planProducts = (input: PlanInput): Product[] =>
  withEleventyPlugins(
    [
      pageProducts,
      copyProducts,
      mediaProducts,
      assetProducts,
      searchProducts,
      fileProducts,
      apiProducts,
      cardProducts,
    ].flatMap((plan) => plan(input)),
    input,
  );
