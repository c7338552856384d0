// A site with `languages` or `versions`. Nothing here is loaded for one without.
import { type OwnVersion, PlacedEdition, type Siblings } from '../../editions/edition.ts';
import { listingOf } from '../../editions/listing.ts';
import {
  distinct,
  joinLanguages,
  type Placed,
  placeFinder,
  redirectRulesOf,
  textProduct,
} from '../../editions/placing.ts';
import type { StoredVersion } from '../../editions/stored-version.ts';
import { markOf } from '../../editions/version-links.ts';
import { VersionSet } from '../../editions/version-set.ts';
import { foldersOf, readVersions, type Version } from '../../editions/versions.ts';
import { Problems } from '../../model/diagnostic.ts';
import { once } from '../../model/lazy.ts';
import type { PageRecord } from '../../model/record.ts';
import { statOf } from '../../model/stat.ts';
import type { Cache } from '../../output/cache.ts';
import type { Progress } from '../../output/make.ts';
import type { Product } from '../../output/product.ts';
import { type Inventory, takeInventory } from '../../source/inventory.ts';
import { Inputs } from '../inputs.ts';
import { SiteAnalysis } from '../site-analysis.ts';
import type { ListedSite, ListingOptions, WholeSite } from '../whole-site.ts';
import type { Workspace } from '../workspace.ts';
import { type AnalysedLanguage, LanguageAnalysis } from './language-analysis.ts';
import type { VersionStore } from './version-store.ts';

interface Setup extends ListingOptions {
  store: VersionStore;
}

export class ListedEditions implements ListedSite {
  readonly workspace: Workspace;
  readonly inventory: Inventory;
  readonly #setup: Setup;
  readonly #versions: Version[];
  /** Absent if the working folder is none of the versions. */
  readonly #analysis?: LanguageAnalysis | SiteAnalysis;
  readonly #inputs = once(() => new Inputs(this.workspace, this.inventory));
  #stored: ReadonlyMap<string, StoredVersion> = new Map();

  constructor(workspace: Workspace, setup: Setup) {
    const { project, plugins, readers, languages, projectIn } = workspace;
    const { asVersion, workingOnly, skipped, used } = setup;
    // The versions that an old version names are history, but its copies of them are still none of its pages.
    const named = readVersions(project, asVersion ? new Problems() : project.settings.problems);
    const notPages = [...skipped, ...plugins.files, ...foldersOf(named)];
    const whole = takeInventory(projectIn(languages[0]?.tag), readers.nameFor, notPages, used);
    this.workspace = workspace;
    this.#setup = setup;
    this.#versions = asVersion ? [] : named;

    const hasWorking = this.#versions.some(({ origin }) => origin.type === 'working');
    if (hasWorking || workingOnly || this.#versions.length === 0)
      this.#analysis =
        languages.length > 0 ? new LanguageAnalysis(workspace, whole) : new SiteAnalysis(workspace, whole);
    const pages = this.#analysis instanceof LanguageAnalysis ? this.#analysis.pages : whole.pages;
    this.inventory = { ...whole, pages: this.#analysis ? pages : [] };
  }

  readonly #isWanted = ({ prefix }: Version): boolean => this.#setup.buildsVersion?.(prefix) ?? true;

  /** Other versions come first, while this thread holds no pages yet. */
  async prepare(problems: Problems, progress?: Progress): Promise<void> {
    if (this.#versions.length === 0 || this.#setup.workingOnly) return;
    this.#stored = await this.#setup.store.refresh(this.workspace, this.#versions, this.#isWanted, problems, progress);
  }

  #analyseLanguages(...given: Parameters<SiteAnalysis['run']>): AnalysedLanguage[] {
    if (!(this.#analysis instanceof SiteAnalysis)) return this.#analysis?.run(...given) ?? [];
    const language = { tag: this.workspace.project.top.values.lang, prefix: '' };
    return [{ ...this.#analysis.run(...given), language, name: '', borrowed: new Set() }];
  }

  #asStored(): OwnVersion | undefined {
    if (!this.#setup.asVersion) return undefined;
    const { name, prefix, secret } = this.#setup.asVersion;
    return { name, prefix, key: () => secret, fill: (slot) => markOf(slot, secret) };
  }

  /** Where two want one path, the working folder has it: that may be a file of the user's, or a shared asset. */
  #join(editions: Placed[], products: Product[][], versions: VersionSet): Product[] {
    const folderOf = (one: Version): string | undefined =>
      this.#isWanted(one) && this.#stored.has(one.name) ? this.#setup.store.outputOf(one.name) : undefined;
    const storedRules = this.#versions.map(({ name }) => this.#stored.get(name)?.redirectRules ?? '');
    const rules = redirectRulesOf(editions) + storedRules.join('');
    return distinct([
      ...joinLanguages(editions, products),
      ...(this.#versions.length > 0 ? versions.products(folderOf) : []),
      ...(rules ? [textProduct('_redirects', rules)] : []),
    ]);
  }

  analyse(records: Map<string, PageRecord>, cache: Cache, drafts: boolean, problems: Problems): WholeSite {
    const { project, layouts } = this.workspace;
    const { url, urls } = project.top.values;
    const analysed = this.#analyseLanguages(records, cache, drafts, problems);
    const languages = analysed.map(({ build, language, name }) => ({
      name,
      listing: listingOf(build.site, language.tag, language.prefix),
    }));
    const contents = { listings: languages.map(({ listing }) => listing), pretty: urls === 'pretty' };
    const stored = this.#stored;
    const versions = new VersionSet({ versions: this.#versions, stored, contents, layouts, url });
    const version = this.#asStored() ?? versions.own();
    const original = analysed[0]?.build;
    const siblings: Siblings = { project: original?.project ?? project, layouts, languages, version };

    const editions = analysed.map((one, index) => {
      const prefixes = { version: version?.prefix ?? '', language: one.language.prefix };
      const placeOf = placeFinder(one.build.site, prefixes, one.borrowed);
      return new PlacedEdition(index, siblings, placeOf).placed(one);
    });
    const isLanguage = (name: string): boolean =>
      analysed.some(({ language }) => language.prefix.toLowerCase() === name.toLowerCase());
    versions.report(
      (name) => version?.prefix === '' && (isLanguage(name) || !!original?.site.outputs.ownerOf(name)),
      problems,
    );

    const join = (products: Product[][]): Product[] => this.#join(editions, products, versions);
    const storedPages = [...stored.values()].reduce((sum, { pages }) => sum + pages, 0);
    const storedPrefixes = this.#versions.flatMap(({ origin, prefix }) => (origin.type === 'working' ? [] : prefix));
    return { editions, storedPages, storedPrefixes, join, nearestTo: (path) => versions.links.nearestTo(path) };
  }

  inputs(): Inputs {
    const inputs = this.#inputs();
    const analyses = this.#analysis instanceof SiteAnalysis ? [this.#analysis] : (this.#analysis?.analyses() ?? []);
    for (const analysis of analyses) analysis.inputs(inputs);
    inputs.addFilesRead();
    for (const path of this.#setup.store.inputs())
      inputs.add(path, statOf(path)?.isDirectory() ? 'folder' : 'structure');
    return inputs;
  }
}
