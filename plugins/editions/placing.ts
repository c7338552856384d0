// Moves each edition's products under its URL prefix, and keeps one copy of what editions share.
import type { Edition } from '../compose/edition.ts';
import type { Site } from '../graph/site.ts';
import type { Redirect } from '../graph/types.ts';
import { hash } from '../model/hash.ts';
import type { KeptFile, OutputFile } from '../model/page.ts';
import { joinPath, within } from '../model/url.ts';
import type { PlanInput } from '../output/plan.ts';
import { filesOf, type Product } from '../output/product.ts';
import { indexedOutputs, sitemapFiles } from '../output/sitemap.ts';
import { redirectRules } from '../output/text-files.ts';
import { isUntranslated } from './listing.ts';

/** The analysis of one language of one version. */
export type Placed = PlanInput & { edition: Edition };

/** Our styles and scripts are named for their content, so all editions can share them. */
export const isAsset = (path: string): boolean => /^_composer\/[^/]+$/.test(path);

/** Hosts and search engines look for these only at the root. */
const AT_THE_ROOT = ['sitemap.xml', 'robots.txt', '.nojekyll', '_redirects'];

/** The relative path from a folder up to the root. */
export const pathToRoot = (prefix: string): string => prefix.replace(/[^/]+/g, '..');

/** `borrowed` holds the outputs of the copies that the language has from the original. */
export function placeFinder(
  { outputs }: Site,
  prefixes: { version: string; language: string },
  borrowed: ReadonlySet<string>,
): (output: string) => string {
  const toVersion = pathToRoot(prefixes.language);
  const toSite = pathToRoot(joinPath(prefixes.version, prefixes.language));
  return (output) => {
    if (borrowed.has(output) || output.startsWith('_composer/files/')) return joinPath(toVersion, output);
    const isShared = isAsset(output) || (AT_THE_ROOT.includes(output) && !outputs.ownerOf(output));
    return isShared ? joinPath(toSite, output) : output;
  };
}

function placeProduct(product: Product, { prefix, placeOf }: Edition): Product {
  const inSite = (path: string): string => joinPath(prefix, placeOf(path));
  const id = inSite(product.id);
  if ('copyOf' in product) return { ...product, id };
  if ('view' in product) return { ...product, id, view: () => ({ ...product.view(), output: id }) };
  const files = async (present: ReadonlySet<string>): Promise<(OutputFile | KeptFile)[]> => {
    const own = new Set([...present].flatMap((path) => within(prefix, path) ?? []));
    return (await filesOf(product, own)).map((file) => ({ ...file, path: inSite(file.path) }));
  };
  return { ...product, id, files };
}

/** The first product with each id. */
export function distinct(products: Product[]): Product[] {
  const ids = new Set<string>();
  return products.filter(({ id }) => !ids.has(id) && ids.add(id));
}

export const textProduct = (path: string, content: string): Product => ({
  id: path,
  key: () => hash(content),
  files: () => [{ path, content }],
});

/** The rules of `_redirects` for all the languages of a version. */
export function redirectRulesOf(editions: Placed[]): string {
  const placed = editions.flatMap(({ build, edition }) => {
    const inSite = (output: string): string => joinPath(edition.prefix, edition.placeOf(output));
    return build.site.redirects.map(({ output, to, ...rest }): Redirect => {
      return { ...rest, output: inSite(output), to: 'output' in to ? { ...to, output: inSite(to.output) } : to };
    });
  });
  return redirectRules(placed);
}

function sitemapOf(editions: Placed[], url: string): Product {
  const outputsOf = ({ build: { site }, edition }: Placed): string[] => {
    const pages = new Map([...site.pages].filter(([, page]) => !isUntranslated(page, edition.language)));
    return indexedOutputs({ ...site, pages }).map((output) => joinPath(edition.prefix, output));
  };
  return {
    id: 'sitemap.xml',
    key: () => hash(...editions.map(({ siteKey }) => siteKey)),
    files: () => sitemapFiles(editions.flatMap(outputsOf), url),
  };
}

/** The products of all the languages of a version, but for `_redirects`, which is one for all versions. */
export function joinLanguages(editions: Placed[], products: Product[][]): Product[] {
  const placed = editions.flatMap(({ edition, build }, index) =>
    (products[index] ?? []).flatMap((product) => {
      if ('copyOf' in product || !AT_THE_ROOT.includes(product.id)) return placeProduct(product, edition);
      if (edition.prefix !== '' || product.id === '_redirects') return [];
      const { url } = build.project.top.values;
      return product.id === 'sitemap.xml' && url ? sitemapOf(editions, url) : product;
    }),
  );
  return distinct(placed);
}
