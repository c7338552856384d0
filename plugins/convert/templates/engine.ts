// Runs the templates of a project within the limits, and turns their faults into messages with a line.
import type Nunjucks from 'nunjucks';
import type { Data } from '../../model/data.ts';
import { Failure, type Place } from '../../model/diagnostic.ts';
import { requireLibrary } from '../../model/lazy.ts';
import { inMebibytes, LIMITS } from '../../model/limits.ts';
import { causeOf } from '../../render/layout-fault.ts';
import type { Document, Line } from '../context.ts';
import { COMMENT_TAGS, instrument, type Point } from './instrument.ts';
import { valueNamed, valueNames } from './values.ts';

const nunjucks = requireLibrary<typeof Nunjucks>('nunjucks');

export const safe = (text: string): object => new nunjucks.runtime.SafeString(text);
export const isSafe = (value: unknown): boolean => value instanceof nunjucks.runtime.SafeString;

export interface TemplateSource {
  file: string;
  text: string;
  /** Where each line was written, if not in this order in `file`. */
  lines?: Line[];
}

export type PlacedPoint = Point & { place: Place };

interface Options {
  load(name: string): TemplateSource | undefined;
  autoescape: boolean;
  /** What is output where text of the template starts. */
  mark?(point: number): string;
  /** What is output for `{{ … }}`. */
  show?(value: unknown, point: number): unknown;
}

/** What a step costs even if it outputs nothing, so that an empty loop ends too. */
const STEP = 8;

/** Our files hold only text. In a condition or a sum, `false` and `3` must be what they look like; `1.10` stays. */
function typed(data: Data | undefined): unknown {
  if (typeof data !== 'string') {
    if (Array.isArray(data)) return data.map(typed);
    return data && Object.fromEntries(Object.entries(data).map(([key, child]) => [key, typed(child)]));
  }
  if (data === 'true' || data === 'false') return data === 'true';
  return Number.isFinite(Number(data)) && String(Number(data)) === data ? Number(data) : data;
}

export class Engine {
  readonly points: PlacedPoint[] = [];
  readonly #environment: Nunjucks.Environment;
  readonly #document: Document;
  readonly #globals = new Set<string>();
  #reached?: PlacedPoint;
  #spent = 0;
  /** Nunjucks wraps what is thrown within a template. */
  #failure?: Failure;

  constructor(document: Document, { load, autoescape, mark = () => '', show = (value) => value }: Options) {
    this.#document = document;
    const getSource = (name: string): Nunjucks.LoaderSource | null => {
      const source = this.#guarded(() => load(name));
      return source ? { src: this.#guarded(() => this.#prepare(source)), path: name, noCache: false } : null;
    };
    this.#environment = new nunjucks.Environment({ getSource } as Nunjucks.ILoader, { autoescape, tags: COMMENT_TAGS });
    const range = this.#environment.getGlobal('range');
    this.define('range', (from: number, to?: number, by = 1) => {
      this.#charge(Math.abs((to === undefined ? from : to - from) / (by || 1)) * STEP);
      return range(from, to, by);
    });
    this.define('__tag', (point: number, gives = false) => {
      this.#reach(point);
      return gives ? point : '';
    });
    this.define('__text', (point: number) => {
      this.#reach(point);
      return safe(mark(point));
    });
    this.define('__value', (point: number, value: unknown) => {
      this.#charge(String(value ?? '').length);
      return show(value, point);
    });
    this.#environment.addGlobal('page', typed(document.meta));
    for (const [name, run] of document.functions)
      this.define(name, (...values: never[]) => safe(run(values, this.#reached?.place ?? { file: document.file })));
  }

  define(name: string, run: (...values: never[]) => unknown): void {
    this.#environment.addGlobal(name, (...values: never[]) => this.#guarded(() => run(...values)));
  }

  #guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof Failure) this.#failure ??= error;
      throw error;
    }
  }

  #reach(point: number): void {
    this.#reached = this.points[point];
    this.#charge(STEP + (this.#reached?.length ?? 0));
  }

  #charge(length: number): void {
    this.#spent += length;
    if (this.#spent > LIMITS.pageBytes)
      throw new Failure(
        this.#reached?.place,
        `the template gives more than the limit of ${inMebibytes(LIMITS.pageBytes)} for a page`,
      );
  }

  #prepare({ file, text, lines }: TemplateSource): string {
    const placeAt = (row: number): Place => ({ file: lines?.[row]?.file ?? file, line: lines?.[row]?.line ?? row + 1 });
    // Only what a template names is read, so that a page depends on no other data file.
    const words = new Set(text.match(/[\p{L}\p{N}_]+/gu));
    for (const name of valueNames(this.#document).filter((one) => words.has(one) && !this.#globals.has(one))) {
      this.#globals.add(name);
      this.#environment.addGlobal(name, typed(valueNamed(this.#document, name)) ?? null);
    }
    const prepared = instrument(text, (point) => this.points.push({ ...point, place: placeAt(point.row) }) - 1);
    try {
      // Nunjucks would throw the syntax error of an included file later, where nothing can catch it.
      new nunjucks.Template(prepared, this.#environment, undefined, true);
    } catch (error) {
      const line = Number(/\[Line (\d+)/.exec(String(error))?.[1] ?? text.trimEnd().split('\n').length);
      const hint = 'to show braces as they are, put {% raw %} and {% endraw %} around them';
      throw new Failure(placeAt(line - 1), `bad template: ${causeOf(error)}`, hint);
    }
    return prepared;
  }

  render(name: string, variables: object = {}): string {
    this.#failure = undefined;
    // For Python's slices, `True` and `.items()`. It holds for all of Nunjucks, so layouts must not see it.
    const uninstall = nunjucks.installJinjaCompat() as unknown as () => void;
    try {
      return this.#environment.render(name, variables);
    } catch (error) {
      const cause = /call stack size/.test(String(error)) ? 'it calls itself without end' : causeOf(error);
      throw this.#failure ?? new Failure(this.#reached?.place, `the template failed: ${cause}`);
    } finally {
      uninstall();
    }
  }
}

export const htmlEngine = (document: Document, load: Options['load']): Engine =>
  new Engine(document, { load, autoescape: true });
