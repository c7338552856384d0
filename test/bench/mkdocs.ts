import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CLI, type Project } from '../support/site.ts';
import { type Cost, run } from './process.ts';
import { copiesOf, median, report } from './shared.ts';

function forInstalledMaterial(project: Project, file: string): void {
  // A site's own templates are made for its version of Material, and Composer does not run them either.
  project.write({ [file]: readFileSync(join(project.dir, file), 'utf8').replace(/^ +custom_dir:.*\n/gm, '') });
}

/** Each page that MkDocs lists in its search index must be in both outputs. Gives how many there are. */
function countPages(ours: Project, theirs: Project): number {
  const { docs } = JSON.parse(theirs.read('search/search_index.json'));
  const addresses = new Set<string>(docs.map(({ location }) => decodeURIComponent(location.replace(/#.*/, ''))));
  for (const path of [...addresses].map((address) => address.replace(/(?<=^|\/)$/, 'index.html'))) {
    const lacking = [ours, theirs].find((project) => !project.has(path) || !project.read(path).includes('</html>'));
    if (lacking) throw new Error(`${lacking === ours ? 'Composer' : 'MkDocs'} left out ${path}`);
  }
  return addresses.size;
}

export function againstMkDocs(settings: string, runs: number): void {
  const file = basename(settings);
  const [ours, theirs] = [copiesOf(dirname(settings), 1), copiesOf(dirname(settings), 1)];
  forInstalledMaterial(theirs, file);
  const cold = (project: Project, command: string[]): Cost => {
    for (const name of ['_site', '.composer-cache']) rmSync(join(project.dir, name), { recursive: true, force: true });
    return run(command, project.dir);
  };
  const rounds = Array.from({ length: runs }, () => [
    cold(ours, [process.execPath, CLI, 'build', file, '--quiet', '--output', '_site']),
    cold(theirs, ['mkdocs', 'build', '--quiet', '--config-file', file, '--site-dir', '_site']),
  ]);
  console.log(`\n${countPages(ours, theirs)} pages of ${settings}; medians of ${runs}`);
  for (const [index, name] of ['Composer, cold', 'Material for MkDocs'].entries()) {
    const middle = (key: keyof Cost) => median(rounds.map((round) => round[index][key]));
    report(
      `  ${name}`,
      `${middle('seconds').toFixed(2).padStart(7)} s${middle('megabytes').toFixed(0).padStart(7)} MiB at peak`,
    );
  }
}
