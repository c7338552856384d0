import picomatch from 'picomatch';
import { repositoryAddress } from '../model/repository.ts';
import { statOf } from '../model/stat.ts';
import { leavesRoot, relativePath, splitUrl } from '../model/url.ts';
import type { Project } from '../source/project.ts';

/** Glob wildcards never match `..`, but in a link it is a path segment like any other. */
const comparable = (address: string): string =>
  address
    .replace(/^(?:\.\/)+/, '')
    .replace(/(?<=^|\/)\.\.(?=\/|$)/g, '\u2191')
    .replace(/(?<=.)\/$/, '');

/** Resolves relative links to what is served from outside the site: `links.outside`, and files in the repository. */
export class OutsideLinks {
  readonly #project: Project;
  readonly #matches: (address: string) => boolean;

  constructor(project: Project) {
    this.#project = project;
    const globs = project.top.values.links.outside.filter(Boolean).map(comparable);
    this.#matches = picomatch(globs, { dot: true, nonegate: true });
  }

  /** Whether `links.outside` names this path as it is typed. */
  serves(path: string): boolean {
    return this.#matches(comparable(path));
  }

  /** The address of a link that finds nothing in the site. `paths` are the project paths that it may mean. */
  find(target: string, paths: string[]): string | undefined {
    const { source, top, guard, files } = this.#project;
    // A glob is written for the top of the site, and holds for the pages further down too.
    const fromTop = relativePath(source, paths[0] ?? '');
    if (this.serves(leavesRoot(fromTop) ? fromTop : `/${fromTop}`)) return target;

    const { url, branch } = top.values.repo;
    if (!url) return undefined;
    for (const path of paths) {
      const inRepository = guard.inRepository(path);
      // Goes through the file reader, which records the dependency, so that a preview notices when the file comes or
      // goes.
      if (inRepository === undefined || !(files.reader().exists(path) || statOf(guard.locate(path).real))) continue;
      const { query, fragment } = splitUrl(target);
      return repositoryAddress(url, branch, inRepository) + query + fragment;
    }
    return undefined;
  }
}
