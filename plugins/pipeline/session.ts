import { join } from 'node:path';
import type { EditionOptions } from '../editions/open.ts';
import { checkWritingSystem } from '../editions/writing-system.ts';
import { nextUsed } from '../graph/file-use.ts';
import type { BuildOptions, BuildResult } from '../model/api.ts';
import { codeOf, type Diagnostic, Failure, isError, messageOf, Problems } from '../model/diagnostic.ts';
import { hash } from '../model/hash.ts';
import { folderOf } from '../model/url.ts';
import type { WorkerPool } from '../model/worker-pool.ts';
import { cacheFolderOf, DamagedCache } from '../output/cache.ts';
import type { Progress } from '../output/make.ts';
import type { Product, Receipts } from '../output/product.ts';
import { publish } from '../output/publish.ts';
import { loadEleventy } from '../render/eleventy.ts';
import { RenderThread } from '../render/render-thread.ts';
import { MANIFEST } from '../source/walk.ts';
import { holdingFuturePages } from './due-pages.ts';
import type { Inputs } from './inputs.ts';
import type { Footprint } from './last-build.ts';
import { generate, listSite, openStores, type Stores } from './list-site.ts';
import { loadDialects } from './load-dialects.ts';
import { type ListedSite, pagesIn, productsOf, showsDates, type VersionChoice, type WholeSite } from './whole-site.ts';
import { openWorkspace, type Workspace } from './workspace.ts';

export interface SessionOptions
  extends BuildOptions,
    VersionChoice,
    Pick<EditionOptions, 'flags' | 'copyOf' | 'standsFor' | 'unsaved'> {
  progress?: Progress;
  /** Threads that are already started. The caller closes it. */
  pool?: WorkerPool;
  /** No other build writes to the output. */
  exclusive?: boolean;
}

/** What a build has to write. */
export interface Plan {
  workspace: Workspace;
  products: Product[];
  site: WholeSite;
  /** For what is found while a book is made. */
  problems: Problems;
}

export interface Outcome extends BuildResult {
  /** Absent if the project could not be opened. */
  workspace?: Workspace;
  /** How many files are copied as they are. */
  copies?: number;
  /** The output paths that were written or removed. */
  changed: string[];
  /** The error behind a diagnostic, for `--debug`. */
  cause?: unknown;
}

/** A build goes round again when converting shows that it needs more: files that are published if used, or generated data. */
interface Round {
  used?: string[];
  hasAsked?: boolean;
}

/** One or more builds of a project. Each does only the work that the ones before have not. */
export class Session {
  readonly #options: SessionOptions;
  readonly #renderThread?: RenderThread;
  #stores?: Stores;
  #listed?: ListedSite;
  #receipts?: Receipts;
  #usesMachine = false;

  constructor(options: SessionOptions) {
    this.#options = options;
    const renderWorker = options.pool?.take('render-worker');
    this.#renderThread = renderWorker && new RenderThread(renderWorker);
  }

  /** Tells the next build which real paths were edited. Without them, as when files come or go, it looks at everything. */
  invalidate(edited?: ReadonlySet<string>): void {
    if (edited && this.#listed) this.#stores?.records.invalidate(this.#listed.workspace.project.files, edited);
    else this.#listed = undefined;
  }

  async #open(problems: Problems, used?: string[]): Promise<Stores & { listed: ListedSite }> {
    const { dir = '.', output, url, flags, copyOf, standsFor, unsaved, cache: cached = true, cacheDir } = this.#options;
    const workspace =
      this.#listed?.workspace ??
      (await openWorkspace(
        { dir, output, flags: { url, ...flags }, copyOf, standsFor, unsaved: new Map(unsaved) },
        this.#renderThread,
      ));
    const cacheFolder = cacheFolderOf(workspace.project.guard.root, cacheDir);
    this.#stores ??= openStores(cached ? cacheFolder : undefined);
    const isListStale = await generate(workspace, this.#stores, problems);
    if (!this.#listed || used || isListStale)
      this.#listed = await listSite(workspace, this.#stores, { ...this.#options, skipped: [cacheFolder], used });
    return { listed: this.#listed, ...this.#stores };
  }

  async #attempt(
    deliver: (plan: Plan) => Promise<string[]>,
    outcome: Outcome,
    problems: Problems,
    { used, hasAsked }: Round = {},
  ): Promise<void> {
    const { drafts = false, strict, progress, pool } = this.#options;
    // A later round may run the generators again, and then only what they say last holds.
    const found = new Problems();
    const { listed, cache, records, generators } = await this.#open(found, used);
    const { workspace, inventory } = listed;
    Object.assign(outcome, { workspace, output: workspace.project.output });

    // Pages converted with wrong settings would only add false reports.
    for (const { file, language } of inventory.pages) workspace.projectIn(language).settings.at(folderOf(file));
    problems.add(workspace.project.settings.problems.list());
    if (found.failed) problems.add(found.list());
    if (!problems.failed) await listed.prepare?.(problems, progress);
    if (problems.failed) return;

    const meanwhile = this.#renderThread ? undefined : loadEleventy;
    const converted = await records.refresh(workspace, inventory.pages, { progress, meanwhile, pool });
    if (generators?.ask(workspace, converted.values(), !hasAsked))
      return this.#attempt(deliver, outcome, problems, { used, hasAsked: true });
    await loadDialects(workspace, inventory.configured, converted.values());
    const current = holdingFuturePages(converted, found);
    const site = listed.analyse(current, cache, drafts, found);
    // Only now is it known which of the files of `publishIfUsed` are in use.
    const inUse = [...new Set(site.editions.flatMap((edition) => edition.used))].sort();
    const next = nextUsed(inventory.used, inUse, !used);
    if (next) return this.#attempt(deliver, outcome, problems, { used: next, hasAsked: true });
    problems.add(found.list());
    for (const { build } of site.editions) checkWritingSystem(build, problems);
    outcome.pages = pagesIn(site);
    const { versions, downloads } = workspace.project.top.values;
    this.#usesMachine = Boolean(versions) || showsDates(site) || downloads.includes('pdf') || current !== converted;
    if (inventory.pages.length === 0 && site.editions.length > 0)
      problems.warn(undefined, 'the source folder holds no pages', 'add a Markdown file, or run "composer init"');
    const fails = (): boolean => problems.report().diagnostics.some((one) => strict || isError(one));
    if (fails()) return;

    const products = await productsOf(site, problems, pool);
    if (fails()) return;
    outcome.copies = products.filter((one) => 'copyOf' in one).length;
    outcome.changed = await deliver({ workspace, products, site, problems });
    outcome.ok = true;
  }

  /** Runs the stages and, if they find no error, hands what is to be written to `deliver`. */
  async run(deliver: (plan: Plan) => Promise<string[]>): Promise<Outcome> {
    const outcome: Outcome = { ok: false, pages: 0, output: '', diagnostics: [], notices: [], changed: [] };
    const problems = new Problems();
    try {
      await this.#attempt(deliver, outcome, problems).catch((error) => {
        if (!(error instanceof DamagedCache)) throw error;
        this.#stores?.records.forget();
        this.#stores?.versions?.forget();
        return this.#attempt(deliver, outcome, problems);
      });
    } catch (error) {
      problems.add([asDiagnostic(error)]);
      outcome.cause = error instanceof Failure ? error.cause : error;
    }
    return { ...outcome, ...problems.report() };
  }

  /** Writes products to the output folder. */
  readonly write = async ({ workspace: { project, layouts }, products }: Plan): Promise<string[]> => {
    const { force, exclusive, progress } = this.#options;
    const name = `output-${hash(project.output)}`;
    const cache = exclusive ? undefined : this.#stores?.cache;
    const before = this.#receipts ?? cache?.load<Receipts>(name) ?? new Map();
    this.#receipts = undefined;
    const { receipts, changed } = await publish(products, {
      output: project.output,
      layouts,
      receipts: before,
      force,
      exclusive,
      progress,
      // A preview stores its cache only when it is idle.
      meanwhile: exclusive ? undefined : () => this.save(),
    });
    this.#receipts = receipts;
    if (receipts.size !== before.size || [...receipts].some(([id, receipt]) => before.get(id) !== receipt))
      cache?.save(name, receipts);
    return changed;
  };

  /** What the last build depended on. Undefined if it could not open the project. */
  inputs(): Inputs | undefined {
    if (this.#listed) this.#stores?.records.touchDependencies(this.#listed.workspace.project.files);
    return this.#listed?.inputs();
  }

  /** Undefined if the build has drawn on more than files: on git, fonts or the date, or on a plugin, which may do anything. */
  footprint(): Footprint | undefined {
    const { workspace } = this.#listed ?? {};
    if (!workspace || !this.#receipts || this.#usesMachine || workspace.plugins.list.length > 0) return undefined;
    const paths = [...this.#receipts.values()].flatMap(({ files }) => files.map(([path]) => path));
    const written = [...paths, MANIFEST].map((path) => join(workspace.project.output, path));
    return { folders: [...(this.inputs()?.folders ?? [])], written };
  }

  /** Frees what only earlier plans need. */
  release(): void {
    this.#stores?.records.release();
  }

  /** Stores the converted pages for later sessions. */
  save(): void {
    this.#stores?.records.save();
    this.#stores?.generators?.save();
  }

  /** Saves, and removes what was kept only in memory or in a scratch folder. */
  close(): void {
    this.save();
    this.#stores?.versions?.close();
  }
}

const SYSTEM_HINTS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EACCES: 'check the permissions',
  EROFS: 'choose a folder that can be written with --output',
};

/** A fault of the user's files or of the system as a message. Any other is a bug of ours, and is thrown on. */
export function asDiagnostic(error: unknown): Diagnostic {
  if (error instanceof Failure) return error.diagnostic;
  if (!(error instanceof Error && 'syscall' in error)) throw error;
  return { severity: 'error', message: messageOf(error), hint: SYSTEM_HINTS[codeOf(error) ?? ''] };
}

/** One build, from start to end. */
export async function buildOnce(
  options: SessionOptions,
  deliver?: (plan: Plan) => Promise<string[]>,
): Promise<Outcome> {
  const session = new Session(options);
  const outcome = await session.run(deliver ?? session.write);
  session.close();
  return outcome;
}
