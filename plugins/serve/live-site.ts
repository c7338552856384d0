import { type Diagnostic, isError, type Report } from '../model/diagnostic.ts';
import type { Progress } from '../output/make.ts';
import type { Outcome } from '../pipeline/session.ts';
import type { Change } from './changes.ts';
import { type Found, Preview } from './preview.ts';
import { shownErrors } from './shown-errors.ts';
import type { Host } from './static-host.ts';
import { Tabs } from './tabs.ts';
import { Watcher } from './watcher.ts';

export interface Rebuilt extends Outcome {
  /** The absolute paths of the changes that triggered the build. */
  causes: string[];
  /** What the build before did not report. */
  news: Report;
  milliseconds: number;
}

export interface LiveOptions {
  dir: string;
  output: string;
  progress?: Progress;
  /** Set under the design panel. */
  changes?: { readonly texts: ReadonlyMap<string, string>; refresh(): boolean };
  /** Called after each build but the first, if there is something to tell. */
  rebuilt(report: Rebuilt): void;
  warn(diagnostic: Diagnostic): void;
}

/** Idle milliseconds until the cache is saved, and until a project that failed to open is tried again. */
const IDLE = { save: 5000, retry: 1000 };

/** Keeps a preview, and the tabs that show it, in step with the files of a project. */
export class LiveSite implements Host {
  readonly output: string;
  readonly isDesigned: boolean;
  readonly preview: Preview;
  readonly tabs = new Tabs();
  readonly #options: LiveOptions;
  readonly #watcher: Watcher;
  #last?: { ok: boolean; told: Set<string> };
  #warned = false;
  #idle?: NodeJS.Timeout;

  constructor(options: LiveOptions) {
    this.#options = options;
    this.output = options.output;
    this.preview = new Preview({ ...options, unsaved: options.changes?.texts });
    this.isDesigned = options.changes !== undefined;
    this.#watcher = new Watcher({
      changed: async (changes) => void (await this.build(changes)),
      unwatchable: (folder, code) => {
        const hint = code === 'ENOSPC' ? 'raise fs.inotify.max_user_watches, or exclude large folders' : undefined;
        if (!this.#warned) options.warn({ severity: 'warning', message: `cannot watch "${folder}" (${code})`, hint });
        this.#warned = true;
      },
    });
  }

  /** Without `changes` it looks at everything. `asked` are output paths to write besides those that tabs show. */
  async build(changes?: Change[], asked: string[] = []): Promise<Outcome> {
    clearTimeout(this.#idle);
    const started = Date.now();
    const paths = changes?.map(({ path }) => path) ?? [];
    // What is not saved yet lies on top of each file as it now is.
    const isRedesigned = this.#options.changes?.refresh();
    const onlyEdits = !isRedesigned && changes?.every(({ kind }) => kind !== 'structure');
    const outcome = await this.preview.build(onlyEdits ? new Set(paths) : undefined, [...this.tabs.shown(), ...asked]);
    this.tabs.announce(outcome.changed, this.preview.base, shownErrors(outcome.diagnostics, this.#options.dir));

    // A change to a copied file is not announced: it may be the log that this message is written to, which would loop.
    const causes = changes?.filter(({ kind }) => kind !== 'file').map(({ path }) => path) ?? [];
    this.#tell(outcome, causes, Date.now() - started);
    this.#prepare(started);
    return outcome;
  }

  #tell(outcome: Outcome, causes: string[], milliseconds: number): void {
    const last = this.#last;
    const keyed = new Map(outcome.diagnostics.map((one) => [`${one.file}:${one.line}:${one.message}`, one]));
    this.#last = { ok: outcome.ok, told: new Set([...keyed.keys(), ...outcome.notices.map(({ message }) => message)]) };
    if (!last) return;
    const news = [...keyed].flatMap(([key, one]) => (!last.told.has(key) || (isError(one) && causes[0]) ? one : []));
    const notices = outcome.notices.filter(({ message }) => !last.told.has(message));
    if (causes.length > 0 || news.length + notices.length > 0 || last.ok !== outcome.ok)
      this.#options.rebuilt({ ...outcome, causes, news: { diagnostics: news, notices }, milliseconds });
  }

  /** Gets ready for the next change. */
  #prepare(since: number): void {
    const inputs = this.preview.inputs();
    clearTimeout(this.#idle);
    // If the project cannot be opened, we do not know which files to watch, so we poll.
    if (!inputs) this.#idle = setTimeout(() => this.build(), IDLE.retry);
    else {
      this.#watcher.follow(inputs, since);
      this.#idle = setTimeout(() => this.preview.tidy({ save: true }), IDLE.save);
      this.preview.tidy({ save: false });
    }
  }

  /** An old version is built when it is first visited. */
  async #visitVersion(paths: string[]): Promise<Found | undefined | null> {
    if (!(await this.build([], paths)).ok) return null;
    return (await this.preview.find(paths)) ?? this.preview.nearestTo(paths[0] ?? '');
  }

  async find(paths: string[]): Promise<Found | undefined | null> {
    try {
      if (this.preview.awaitsVersion(paths)) return await this.#visitVersion(paths);
      return await this.preview.find(paths);
    } catch {
      // A build either fixes it, as with a cache that was deleted, or reports it like any other error.
      await this.build(undefined, paths);
      return this.preview.find(paths).catch(() => null);
    }
  }
}
