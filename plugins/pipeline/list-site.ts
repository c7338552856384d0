import { packageBuild } from '../compose/assets.ts';
import { whenLoaded } from '../model/on-demand.ts';
import { Cache } from '../output/cache.ts';
import { takeInventory } from '../source/inventory.ts';
import type { VersionStore } from './editions/version-store.ts';
import { Records } from './records.ts';
import { SiteAnalysis } from './site-analysis.ts';
import type { ListedSite, ListingOptions } from './whole-site.ts';
import type { Workspace } from './workspace.ts';

/** What a session keeps from build to build, and stores for later sessions if it has a `folder`. */
export interface Stores {
  folder?: string;
  cache: Cache;
  records: Records;
  versions?: VersionStore;
}

export function openStores(folder: string | undefined): Stores {
  const cache = new Cache(folder, packageBuild().id + process.version);
  return { folder, cache, records: new Records(cache) };
}

async function listEditions(workspace: Workspace, stores: Stores, options: ListingOptions): Promise<ListedSite> {
  const { ListedEditions, VersionStore } = await import('./editions/index.ts');
  stores.versions ??= new VersionStore(stores.cache, stores.folder);
  const setup = { ...options, store: stores.versions };
  return whenLoaded(() => new ListedEditions(workspace, setup));
}

/** Lists the files of a site. One with a single edition loads nothing that several need. */
export async function listSite(workspace: Workspace, stores: Stores, options: ListingOptions): Promise<ListedSite> {
  const { project, plugins, languages } = workspace;
  if (languages.length > 0 || project.top.values.versions || options.asVersion)
    return listEditions(workspace, stores, options);
  const inventory = await whenLoaded(() => takeInventory(project, plugins, options.skipped, options.used));
  const analysis = new SiteAnalysis(workspace, inventory);
  return {
    workspace,
    inventory,
    analyse: (...given) => ({ editions: [analysis.run(...given)], storedPages: 0, join: (lists) => lists.flat() }),
    inputs: () => analysis.inputs(),
  };
}
