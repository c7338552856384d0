import type { Build } from '../compose/context.ts';
import { makePageChrome, type PageChrome } from '../compose/page-chrome.ts';
import { FileUse } from '../graph/file-use.ts';
import { type Checked, LinkChecker } from '../graph/link-check.ts';
import { addLoadedByStyles } from '../graph/outside-files.ts';
import { mapSite, type Site } from '../graph/site.ts';
import type { Problems } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { once } from '../model/lazy.ts';
import { editedFileOf, type PageRecord, unpackBody } from '../model/record.ts';
import type { Store } from '../output/cache.ts';
import type { PlanInput } from '../output/plan.ts';
import { sectionsOf } from '../search/page-text.ts';
import { DOUBTFUL_DRAFT } from '../source/facts.ts';
import { History } from '../source/git-dates.ts';
import type { Inventory } from '../source/inventory.ts';
import { type PageSettings, placeOfSetting } from '../source/settings.ts';
import { Inputs } from './inputs.ts';
import type { Workspace } from './workspace.ts';

export interface Analysed extends PlanInput {
  /** The files of `publishIfUsed` that the site uses. */
  used: string[];
}

interface Mapped {
  key: string;
  /** Of the pages that it was made from. */
  factsKeys: string[];
  site: Site;
  checker: LinkChecker;
  use: FileUse;
  settings: PageSettings[];
}

/** Runs the stages that need every page, and keeps their results for as long as they hold. */
export class SiteAnalysis {
  readonly workspace: Workspace;
  readonly inventory: Inventory;
  readonly #chromes = new Map<string, PageChrome>();
  readonly #history = once(() => new History(this.workspace.project.guard.root));
  readonly #inputs = once(() => new Inputs(this.workspace, this.inventory));
  #mapped?: Mapped;

  constructor(workspace: Workspace, inventory: Inventory) {
    this.workspace = workspace;
    this.inventory = inventory;
  }

  /** Mapping takes a pass over every page, which an edit to the text of one is spared. */
  #map(published: PageRecord[]): Mapped {
    const { project } = this.workspace;
    const known = this.#mapped?.factsKeys;
    const factsKeys = published.map(({ factsKey }) => factsKey);
    if (
      this.#mapped &&
      known?.length === factsKeys.length &&
      factsKeys.every((factsKey, index) => factsKey === known[index])
    )
      return this.#mapped;
    const key = hash(this.inventory.key, factsKeys.join());
    const site = mapSite(
      project,
      this.inventory,
      published.map(({ facts }) => facts),
    );
    const settings = [
      ...new Set([
        project.top,
        ...[...site.pages.values(), ...site.redirects, ...site.libraries].map((one) => one.settings),
      ]),
    ];
    const use = new FileUse(project, this.inventory, site);
    this.#mapped = { key, factsKeys, site, settings, use, checker: new LinkChecker(project, site) };
    return this.#mapped;
  }

  /** All that the builds so far have depended on. The editions of a site gather theirs in one place. */
  inputs(inputs = this.#inputs()): Inputs {
    if (this.inventory.tree?.file) inputs.addFile(this.inventory.tree.file, 'structure');
    inputs.addFilesRead();
    const history = this.#mapped?.settings.some(({ values }) => values.last_updated) && this.#history().file();
    if (history) inputs.add(history, 'structure');
    return inputs;
  }

  /** Reports every problem that can be known before writing, and gives what composing needs. */
  run(records: Map<string, PageRecord>, cache: Store, drafts: boolean, problems: Problems): Analysed {
    const { project, converter, layouts, plugins } = this.workspace;
    const published = this.inventory.pages
      .map(({ file }) => records.get(file) as PageRecord)
      .filter(({ facts }) => drafts || !facts.draft);
    const { key, site, checker, use, settings } = this.#map(published);

    // What the links of all pages need: copies of outside files, anchors read as GitHub does, and outside addresses.
    const assets = new Map<string, string>();
    const lenient = new Set<string>();
    const elsewhere = new Set<string>();
    const note = (checked: Checked): void => {
      problems.add(checked.findings);
      for (const { output, file } of checked.assets) assets.set(output, file);
      for (const address of checked.lenient) lenient.add(address);
      for (const address of checked.elsewhere) elsewhere.add(address);
    };
    for (const { facts, findings } of records.values()) {
      if (facts.meta.draft !== DOUBTFUL_DRAFT) continue;
      problems.add(findings.filter(({ severity }) => severity !== 'notice'));
      problems.notice(
        { file: facts.file },
        'held back, as its faulty front matter may make it a draft',
        undefined,
        facts.file,
      );
    }
    for (const record of published) {
      problems.add(record.findings);
      if (record.facts.hasBanner)
        problems.notice(
          { file: record.facts.file },
          'a heading that opens most pages is a banner, and not their title',
          'to keep it as a title, set "title" in the front matter',
          record.opening,
        );
      if (!record.facts.redirect) note(checker.check(record.links, records, record));
    }
    // Regions are converted once for each distinct set of settings, and again only if a file that they include changes.
    for (const one of settings) {
      const known = this.#chromes.get(one.key);
      const chrome =
        known && project.files.unchanged(known.dependencies) ? known : makePageChrome(one, converter, project.files);
      this.#chromes.set(one.key, chrome);
      problems.add(chrome.findings);
      note(checker.check(chrome.links, records));
    }
    note(checker.check(site.declaredLinks, records));
    const reader = project.files.reader();
    addLoadedByStyles(assets, project, problems);
    const siteLinks = [...site.declaredLinks, ...settings.flatMap((one) => this.#chromes.get(one.key)?.links ?? [])];
    const { used, withheld } = use.find(records, published, siteLinks, problems);
    problems.add([...this.inventory.findings, ...site.findings, ...project.settings.problems.list()]);
    const dated = settings.find(({ values }) => values.last_updated);
    if (dated) this.#history().report(placeOfSetting(dated, 'last_updated'), problems);

    const build: Build = {
      project,
      site,
      lenient,
      record: (page) => records.get(page.content.facts.file) as PageRecord,
      body: (page) => unpackBody(cache.get(build.record(page).bodyKey)),
      sections: (page) => sectionsOf(cache.get(build.record(page).textKey)),
      chrome: (one) => this.#chromes.get(one.key) as PageChrome,
      partial: (name, data) => layouts.partial(name, data),
      phrase:
        (one, ...keys) =>
        (markdown) =>
          converter.phrase(markdown, placeOfSetting(one, ...keys), one.values, reader),
      lastUpdated: (page) => {
        const { facts, dependencies } = build.record(page);
        return this.#history().dateOf(editedFileOf(facts) ?? '', dependencies.keys());
      },
    };
    // Where a link leads can change with no change to the page that it is on, so the odd cases are in every page's key.
    const outside = [...assets.keys()].sort();
    const siteKey = hash(
      key,
      layouts.key,
      plugins.key,
      ...outside,
      ...[...lenient].sort(),
      [...elsewhere].sort().join('\n'),
      ...settings.map((one) => one.key),
    );
    return { build, siteKey, assets, withheld, used, cache, layouts, plugins: plugins.list };
  }
}
