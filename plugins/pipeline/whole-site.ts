// What a session needs of a site, be that one ordinary build or several.

import { Failure, type Problems } from '../model/diagnostic.ts';
import type { PageRecord } from '../model/record.ts';
import type { WorkerPool } from '../model/worker-pool.ts';
import type { Cache } from '../output/cache.ts';
import type { Progress } from '../output/make.ts';
import { planProducts } from '../output/plan.ts';
import type { Product } from '../output/product.ts';
import type { Inventory } from '../source/inventory.ts';
import type { Inputs } from './inputs.ts';
import type { Analysed } from './site-analysis.ts';
import type { Workspace } from './workspace.ts';

export interface WholeSite {
  /** One for each language of the working folder, the original first. */
  editions: Analysed[];
  /** How many pages the stored versions have. */
  storedPages: number;
  /** Makes one list of the products of each edition. */
  join(products: Product[][]): Product[];
  /** The prefixes of the versions that are not the working folder, built or not. */
  storedPrefixes?: string[];
  /** For a path in a version that lacks it: the page that stands for it there. */
  nearestTo?(path: string): string | undefined;
}

/** It holds for as long as the settings and the list of files do. */
export interface ListedSite {
  workspace: Workspace;
  /** Its pages are those that have to be converted. */
  inventory: Inventory;
  /** Builds the stored versions. It runs before pages are converted. */
  prepare?(problems: Problems, progress?: Progress): Promise<void>;
  analyse(records: Map<string, PageRecord>, cache: Cache, drafts: boolean, problems: Problems): WholeSite;
  inputs(): Inputs;
}

export interface VersionChoice {
  /** Which of the versions that are not the working folder to build, by their prefix. All, if it is not given. */
  buildsVersion?(prefix: string): boolean;
  /** Only the working folder's pages are asked for, as for a book, even if that is none of the versions. */
  workingOnly?: boolean;
  /** The project is itself a version of another site, which will fill the marks that `secret` opens. */
  asVersion?: { name: string; prefix: string; secret: string };
}

export interface ListingOptions extends VersionChoice {
  /** As for `takeInventory`. */
  skipped: string[];
  used?: string[];
}

/** An untranslated page counts once. */
export function pagesIn({ editions, storedPages }: WholeSite): number {
  const filesOf = ({ build }: Analysed): string[] =>
    [...build.site.pages.values()].flatMap(({ content }) => (content.type === 'source' ? content.facts.file : []));
  return new Set(editions.flatMap(filesOf)).size + storedPages;
}

export const showsDates = ({ editions }: WholeSite): boolean =>
  editions.some(({ build }) => [...build.site.pages.values()].some(({ settings }) => settings.values.last_updated));

/** Without a tag, the original. */
export function editionIn({ editions }: WholeSite, tag: string | undefined): Analysed {
  const tags = editions.map(({ build }) => build.edition?.language ?? build.project.top.values.lang);
  const edition = editions[tag === undefined ? 0 : tags.findIndex((one) => one.toLowerCase() === tag.toLowerCase())];
  if (!edition) throw new Failure(undefined, `the site has no language "${tag}"`, `it has ${tags.join(', ')}`);
  return edition;
}

async function productsOfEdition(edition: Analysed, problems: Problems): Promise<Product[]> {
  const products = planProducts(edition);
  if (edition.build.project.top.values.downloads.length === 0) return products;
  const { downloadProducts } = await import('./downloads.ts');
  return [...products, ...downloadProducts(edition, products, problems)];
}

export const productsOf = async (
  { editions, join }: WholeSite,
  problems: Problems,
  pool?: WorkerPool,
): Promise<Product[]> =>
  join(await Promise.all(editions.map((edition) => productsOfEdition({ ...edition, pool }, problems))));
