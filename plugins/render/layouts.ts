import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type Nunjucks from 'nunjucks';
import { Failure } from '../model/diagnostic.ts';
import { scriptJson } from '../model/escape.ts';
import { hash } from '../model/hash.ts';
import { once, requireLibrary } from '../model/lazy.ts';
import { packageFile } from '../model/package.ts';
import type { View } from '../model/page.ts';
import { folderOf, joinPath } from '../model/url.ts';
import { normalizeText } from '../source/decode.ts';
import { toPosix } from '../source/guard.ts';
import { LAYOUTS_FOLDER } from '../source/naming.ts';
import { causeOf, locateFault } from './layout-fault.ts';
import { PageRenderer } from './page-renderer.ts';
import type { RenderThread } from './render-thread.ts';

const PAGES_IN_A_RUN = 20;

/** Throws if the text is no template. The environment knows the tags that plugins have added. */
function compile(text: string, environment: Nunjucks.Environment): void {
  const { Template } = requireLibrary<typeof Nunjucks>('nunjucks');
  new Template(text, environment, undefined, true);
}

/**
 * Calls a macro for each item. `{% for %}` is slow for the tree's many links, since it sets eight variables per
 * iteration.
 */
const each = (items: unknown[], macro: (item: unknown) => unknown): string => items.map((item) => macro(item)).join('');

/** The Nunjucks templates: the built-in ones, less those that the project replaces. */
export class Layouts {
  /** The project's own templates, by name. */
  readonly own = new Map<string, string>();
  /** Changes when any of them does. */
  readonly key: string;

  /** The same without components, which each page that uses one depends on by itself. */
  readonly partialsKey: string;
  readonly #used = new Map<string, string>();

  /** Partials are rendered while pages are converted, in any thread, and so without Eleventy. */
  readonly #partials = once(() => this.environment());
  readonly #renderer = new PageRenderer(this);
  readonly #thread?: RenderThread;

  constructor(projectRoot?: string, thread?: RenderThread) {
    this.#thread = thread;
    const folder = projectRoot && join(projectRoot, LAYOUTS_FOLDER);
    const names = folder && existsSync(`${folder}/`) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
    for (const name of names.filter((one) => one.endsWith('.njk')).sort()) {
      this.own.set(toPosix(name), readFileSync(join(folder ?? '', name), 'utf8'));
    }
    this.key = hash(...[...this.own].flat());
    const others = [...this.own].filter(([name]) => !name.startsWith('components/')).flat();
    this.partialsKey = others.some((text) => text.includes('components/')) ? this.key : hash(...others);
  }

  environment(): Nunjucks.Environment {
    const nunjucks = requireLibrary<typeof Nunjucks>('nunjucks');
    const getSource = (name: string): Nunjucks.LoaderSource | null => {
      const builtIn = packageFile(LAYOUTS_FOLDER, name.replace(/^composer\//, ''));
      const src = this.own.get(name) ?? (existsSync(builtIn) ? readFileSync(builtIn, 'utf8') : undefined);
      if (src !== undefined && this.own.has(name)) {
        this.#used.set(name, normalizeText(src));
        // Nunjucks would throw the syntax error of an included file later, where nothing can catch it.
        compile(src, environment);
      }
      return src === undefined ? null : { src: normalizeText(src), path: name, noCache: false };
    };
    const loader = {
      getSource,
      isRelative: (name: string): boolean => /^\.\.?\//.test(name),
      resolve: (from: string, name: string): string => joinPath(folderOf(from), name),
    };
    const options = { autoescape: true, trimBlocks: true, lstripBlocks: true };
    const environment = new nunjucks.Environment(loader as Nunjucks.ILoader, options);
    return environment.addFilter('json', scriptJson).addFilter('each', each);
  }

  /** What Nunjucks threw, at the line of the template that is at fault. */
  failure(error: unknown, layout: string, environment: Nunjucks.Environment): Failure {
    const fault = locateFault(error, this.#used, (text) => compile(text, environment));
    const place = { file: `${LAYOUTS_FOLDER}/${fault.name ?? layout}`, line: fault.line };
    return new Failure(place, `the layout failed: ${causeOf(error)}`, undefined, error);
  }

  partial(name: string, data: object = {}): string {
    const layout = `partials/${name}.njk`;
    try {
      return this.#partials().render(layout, data).trim();
    } catch (error) {
      throw this.failure(error, layout, this.#partials());
    }
  }

  async page(view: View): Promise<string> {
    return (await this.#renderer.render([view])).join('');
  }

  /** The HTML of each page. They come in batches, since Eleventy holds all the pages of a run in memory. */
  async *render(pages: { view(): View }[]): AsyncGenerator<{ path: string; content: string }> {
    const start = async (from: number): Promise<{ path: string; content: string }[]> => {
      const views = pages.slice(from, from + PAGES_IN_A_RUN).map(({ view }) => view());
      if (views.length === 0) return [];
      const rendered = await (this.#thread?.render({ own: this.own, views }) ?? this.#renderer.render(views));
      return views.map(({ output }, index) => ({ path: output, content: rendered[index] ?? '' }));
    };
    // The next batch is composed while the last is rendered.
    for (let from = 0, batch = start(0); from < pages.length; from += PAGES_IN_A_RUN) {
      const next = start(from + PAGES_IN_A_RUN);
      // Avoids an unhandled rejection. The error is thrown where the promise is awaited.
      next.catch(() => {});
      yield* await batch;
      batch = next;
    }
  }
}
