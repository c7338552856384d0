import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../model/diagnostic.ts';
import { statOf } from '../model/stat.ts';
import { folderOf, within } from '../model/url.ts';
import { isOutputPath } from '../output/manifest.ts';
import { SEARCH_PRODUCT } from '../output/plan.ts';
import type { Product } from '../output/product.ts';
import type { Inputs } from '../pipeline/inputs.ts';
import { type Outcome, type Plan, Session, type SessionOptions } from '../pipeline/session.ts';

export interface Found {
  /** In the output. */
  path: string;
  /** Set for a page. It is read at once, before another build can replace it. */
  html?: Buffer;
  /** The browser is to be sent there, since it asked for another path. */
  isElsewhere?: true;
}

/** The product that makes the file at an output path, if there is such a file. */
function productAt(path: string, { products }: Plan): Product | undefined {
  const withId = (id: string): Product | undefined => products.find((product) => product.id === id);
  if (!isOutputPath(path)) return undefined;
  const searched = /^(|.*\/)_composer\/search\//.exec(path)?.[1];
  const index = searched === undefined ? undefined : withId(searched + SEARCH_PRODUCT);
  if (/^sitemap-\d+\.xml$/.test(path)) return withId(path) ?? withId('sitemap.xml');
  // Each edition may have a product that holds its pages, and the one with the longest prefix has this path.
  const holders = products.filter((one) => 'holdsPages' in one && within(folderOf(one.id), path) !== undefined);
  return index ?? withId(path) ?? holders.sort((a, b) => folderOf(b.id).length - folderOf(a.id).length)[0];
}

const topOf = (path: string): string => path.replace(/\/.*/s, '');

/** Copies are made at once, since their sources may be deleted. The home page is too, so that a broken layout shows. */
const isMadeEagerly = (product: Product): boolean =>
  'copyOf' in product ||
  'holdsPages' in product ||
  /^_composer\/(?!cards\/)/.test(product.id) ||
  product.id === 'index.html';

/**
 * A site that is written only as far as it is looked at. A build checks all of it, but a page or the search index is
 * made when it is asked for. So a new title, which shows on every page, costs little more than a new word.
 */
export class Preview {
  readonly #session: Session;
  readonly #output: string;
  /** Of the last build without errors. */
  #plan?: Plan;
  /** The key of each product that is in the output. */
  #made = new Map<string, string>();
  /** The folders at the top of the site that have been asked for. Any of them may be an old version. */
  readonly #visited = new Set(['']);
  #failing = false;
  #queue: Promise<unknown> = Promise.resolve();

  /** `output` is a folder that nothing else writes to. */
  constructor(options: Pick<SessionOptions, 'dir' | 'cache' | 'progress' | 'unsaved'> & { output: string }) {
    this.#output = options.output;
    const buildsVersion = (prefix: string): boolean => this.#visited.has(prefix);
    this.#session = new Session({ ...options, exclusive: true, drafts: true, buildsVersion });
  }

  /** The path that the site is published under, with a `/` at both ends. */
  get base(): string {
    const url = this.#plan?.workspace.project.top.values.url;
    return url ? new URL(url).pathname.replace(/\/?$/, '/') : '/';
  }

  /** Of the last build without errors. */
  get plan(): Plan | undefined {
    return this.#plan;
  }

  #inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Outdated files that are not needed now are removed from the output. */
  async #write(plan: Plan, paths: string[]): Promise<string[]> {
    const wanted = new Set([...new Set(paths)].map((path) => productAt(path, plan)));
    const isCurrent = ({ id, key }: Product): boolean => this.#made.has(id) && this.#made.get(id) === key();
    const products = plan.products.filter(
      (product) => wanted.has(product) || isCurrent(product) || isMadeEagerly(product),
    );
    const changed = await this.#session.write({ ...plan, products });
    this.#plan = plan;
    this.#made = new Map(products.map(({ id, key }) => [id, key()]));
    return changed;
  }

  /** `edited` is as for `Session.invalidate`. The `wanted` output paths are written at once. */
  build(edited: ReadonlySet<string> | undefined, wanted: string[]): Promise<Outcome> {
    return this.#inTurn(async () => {
      this.#session.invalidate(edited);
      for (const path of wanted) this.#visited.add(topOf(path));
      const outcome = await this.#session.run((plan) => this.#write(plan, wanted)).catch(internalError);
      this.#failing = !outcome.ok;
      return outcome;
    });
  }

  inputs(): Inputs | undefined {
    return this.#session.inputs();
  }

  /** Whether one of these output paths is in a version that no build has been asked for yet. */
  awaitsVersion(paths: string[]): boolean {
    const waiting = this.#plan?.site.storedPrefixes?.filter((prefix) => !this.#visited.has(prefix)) ?? [];
    return paths.some((path) => waiting.includes(topOf(path)));
  }

  /** A link into a version that was not yet built could only guess the page's path. This finds the right one. */
  nearestTo(path: string): Found | undefined {
    const nearest = this.#plan?.site.nearestTo?.(path);
    return nearest ? { path: nearest, isElsewhere: true } : undefined;
  }

  /** The first of these output paths that the site has. Throws if it cannot be made. */
  find(paths: string[]): Promise<Found | undefined> {
    return this.#inTurn(async () => {
      for (const path of paths) {
        const product = this.#plan && productAt(path, this.#plan);
        if (!this.#plan || !product) continue;
        if (!this.#made.has(product.id)) await this.#write(this.#plan, [path]);
        const file = join(this.#output, path);
        if (statOf(file)?.isFile()) return { path, html: /\.html?$/i.test(path) ? readFileSync(file) : undefined };
      }
      return undefined;
    });
  }

  /** Frees memory, and with `save` stores the cache. Not while there are errors: the last good site needs what it has. */
  tidy({ save }: { save: boolean }): Promise<void> {
    return this.#inTurn(() => {
      if (this.#failing) return;
      if (save) this.#session.save();
      else this.#session.release();
    });
  }

  /** Stores the cache without waiting for a build that is under way. */
  close(): void {
    this.#session.close();
  }
}

/** A bug in Composer fails one build, and leaves the server running. */
function internalError(cause: unknown): Outcome {
  const hint = 'this is a fault in Composer; --debug shows where';
  const diagnostics: Outcome['diagnostics'] = [{ severity: 'error', message: messageOf(cause), hint }];
  return { ok: false, pages: 0, output: '', changed: [], diagnostics, notices: [], cause };
}
