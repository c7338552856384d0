// Keeps what a project's generators give up to date.
import { isError, type Problems } from '../../model/diagnostic.ts';
import type { Generator } from '../../model/generator.ts';
import { hash } from '../../model/hash.ts';
import type { PageRecord } from '../../model/record.ts';
import { lstatOf } from '../../model/stat.ts';
import type { Cache } from '../../output/cache.ts';
import { dataNameIn, type StoredFile } from '../../source/generated.ts';
import type { Project } from '../../source/project.ts';
import type { Workspace } from '../workspace.ts';
import { type Run, runGenerator } from './run.ts';

const STORED = 'generated';

const idOf = ({ name, place }: Generator): string => `${name} ${place.file}`;

export class GeneratorRuns {
  readonly #cache: Cache;
  #runs: Map<string, Run>;
  /** The names of the data that pages read, sorted. */
  #asked: string[];
  /** The project whose files hold what `#runs` gave. */
  #filled?: Project;
  #unsaved = false;

  constructor(cache: Cache) {
    this.#cache = cache;
    this.#runs = cache.load(STORED) ?? new Map();
    this.#asked = [...new Set([...this.#runs.values()].flatMap(({ asked }) => asked))].sort();
  }

  async #current(generator: Generator, project: Project): Promise<Run> {
    const earlier = this.#runs.get(idOf(generator));
    const asked = this.#asked.filter((name) => generator.answers?.(name));
    const key = hash(generator.key, JSON.stringify(generator.place), project.source, ...asked);
    // A plugin can fail for a reason that is in no file.
    const isCurrent =
      earlier?.key === key && !earlier.findings.some(isError) && project.files.onDisk().unchanged(earlier.dependencies);
    return isCurrent ? earlier : runGenerator(generator, project, { key, asked }, earlier);
  }

  #merged({ project, generators }: Workspace, problems: Problems): Map<string, StoredFile> {
    const files = new Map<string, StoredFile>();
    const givers = new Map<string, string>();
    for (const generator of generators) {
      const { name, place } = generator;
      for (const [file, stored] of this.#runs.get(idOf(generator))?.files ?? []) {
        const isData = dataNameIn(file) !== undefined;
        if (givers.has(file)) {
          if (!isData)
            problems.error(place, `${name} and ${givers.get(file)} both give "${file}"`, 'change one of the paths');
          continue;
        }
        givers.set(file, name);
        // A file of the user's own wins.
        if (isData || !lstatOf(project.guard.locate(file).real)) files.set(file, stored);
      }
    }
    return files;
  }

  /** Runs the generators whose inputs have changed. Gives the names of the files that are now different. */
  async refresh(workspace: Workspace, problems: Problems): Promise<string[]> {
    const { project, generators } = workspace;
    const runs = new Map<string, Run>();
    for (const generator of generators) runs.set(idOf(generator), await this.#current(generator, project));
    for (const { findings } of runs.values()) problems.add(findings);
    const hasRun = [...runs].some(([name, run]) => this.#runs.get(name) !== run);
    this.#runs = runs;
    this.#unsaved ||=
      hasRun && [...runs.values()].some(({ dependencies, files }) => dependencies.size + files.size > 0);
    if (!hasRun && this.#filled === project) return [];

    const { generated } = project.files;
    const changed = generated.replace(this.#merged(workspace, problems));
    const listed = generated.paths().map((file) => [file, generated.files.get(file)?.from]);
    generated.symbols = [...runs.values()].flatMap(({ symbols }) => symbols);
    generated.key = hash(JSON.stringify(listed), ...[...runs.values()].map(({ symbolsKey }) => symbolsKey));
    this.#filled = problems.failed ? undefined : project;
    return changed;
  }

  /**
   * Notes which data the pages read, and tells whether the generators have to run again for that. Names are dropped in
   * the first round only, so that the rounds come to an end.
   */
  ask({ generators }: Workspace, records: Iterable<PageRecord>, isFirstRound: boolean): boolean {
    if (!generators.some(({ answers }) => answers)) return false;
    const names = new Set(isFirstRound ? [] : this.#asked);
    for (const { dependencies } of records) {
      for (const file of dependencies.keys()) {
        const name = dataNameIn(file);
        if (name !== undefined && generators.some(({ answers }) => answers?.(name))) names.add(name);
      }
    }
    const before = this.#asked;
    this.#asked = [...names].sort();
    return this.#asked.join('\0') !== before.join('\0');
  }

  save(): void {
    if (this.#unsaved) this.#cache.save(STORED, this.#runs);
    this.#unsaved = false;
  }
}
