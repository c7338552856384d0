import { packageBuild } from '../compose/assets.ts';
import type { Problems } from '../model/diagnostic.ts';
import { whenLoaded } from '../model/on-demand.ts';
import { Cache } from '../output/cache.ts';
import { takeInventory } from '../source/inventory.ts';
import type { VersionStore } from './editions/version-store.ts';
import { GeneratorRuns } from './generators/index.ts';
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
  generators?: GeneratorRuns;
}

export function openStores(folder: string | undefined): Stores {
  const cache = new Cache(folder, packageBuild().id + process.version);
  return { folder, cache, records: new Records(cache) };
}

/** Brings the generated files of a workspace up to date. Tells whether the site has to be listed again. */
export async function generate(workspace: Workspace, stores: Stores, problems: Problems): Promise<boolean> {
  const { files, settings } = workspace.project;
  if (settings.problems.failed) return false;
  const before = files.generated.key;
  stores.generators ??= new GeneratorRuns(stores.cache);
  stores.records.noteEdited(await stores.generators.refresh(workspace, problems));
  return files.generated.key !== before;
}

async function listEditions(workspace: Workspace, stores: Stores, options: ListingOptions): Promise<ListedSite> {
  const { ListedEditions, VersionStore } = await import('./editions/index.ts');
  stores.versions ??= new VersionStore(stores.cache, stores.folder);
  const setup = { ...options, store: stores.versions };
  return whenLoaded(() => new ListedEditions(workspace, setup));
}

/** Lists the files of a site. One with a single edition loads nothing that several need. */
export async function listSite(workspace: Workspace, stores: Stores, options: ListingOptions): Promise<ListedSite> {
  const { project, plugins, readers, languages } = workspace;
  if (languages.length > 0 || project.top.values.versions || options.asVersion)
    return listEditions(workspace, stores, options);
  const skipped = [...options.skipped, ...plugins.files];
  const inventory = await whenLoaded(() => takeInventory(project, readers.nameFor, skipped, options.used));
  const analysis = new SiteAnalysis(workspace, inventory);
  return {
    workspace,
    inventory,
    analyse: (...given) => ({ editions: [analysis.run(...given)], storedPages: 0, join: (lists) => lists.flat() }),
    inputs: () => analysis.inputs(),
  };
}
