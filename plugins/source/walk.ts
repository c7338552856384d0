import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, type Problems } from '../model/diagnostic.ts';
import { byCodeUnit } from '../model/order.ts';
import { statOf } from '../model/stat.ts';
import { folderOf, joinPath, within } from '../model/url.ts';
import { contains, SETTINGS_FILES } from './guard.ts';
import { reportIdleGlobs } from './idle-globs.ts';
import { isFragment } from './naming.ts';
import { AS_NAMED } from './overlay.ts';
import { isMisnamedSettings } from './private-names.ts';
import type { Project } from './project.ts';
import { type Candidate, FIRM, globPath, type Omission } from './publishing.ts';

export const MANIFEST = '.composer-manifest.json';

export interface Entry extends Candidate {
  /** Where it is on disk: a symbolic link's own place, not its target's. Empty if a generator gave it. */
  absolute: string;
  isLink: boolean;
}

/** What a walk has met, by absolute path. */
export type Trail = Map<string, 'folder' | 'file' | 'link' | 'left out'>;

interface Walked {
  /** The files that are not left out. */
  entries: Entry[];
  /** The project paths of the folders that have settings. */
  configured: string[];
  /** The project paths of the files and folders that are published only as far as they are used. */
  publishIfUsed: Set<string>;
  trail: Trail;
}

/** Links between folders can multiply a tree without ever forming a loop. */
const MOST_VISITS = 16;

/** The output of a build that went somewhere else, or Python's counterpart of node_modules. */
export const MARKS_OF_TOOLS = [MANIFEST, 'pyvenv.cfg'];

const withFoldersAbove = (path: string): string[] => (path === '' ? [] : [path, ...withFoldersAbove(folderOf(path))]);

/**
 * Finds the files of the source. `skipped` holds real paths, such as plugins and the cache; `used` holds the files
 * of `publishIfUsed` that are known to be used.
 */
export function walkSource(
  project: Project,
  skipped: string[],
  problems: Problems,
  used: readonly string[] = [],
): Walked {
  const { guard, source, publishing } = project;
  const unwanted = new Set([...skipped, project.output]);
  const usedAndTheirFolders = new Set(used.flatMap(withFoldersAbove));
  const visits = new Map<string, number>();
  const met: string[] = [];
  const walked: Walked = { entries: [], configured: [], publishIfUsed: new Set(), trail: new Map() };
  const { trail } = walked;

  function list(folder: string, file: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        byCodeUnit(a.name.normalize(), b.name.normalize()),
      );
    } catch (error) {
      problems.error({ file }, `the folder cannot be read (${codeOf(error)})`);
      return [];
    }
  }

  function follow(link: Entry, above: string[], omission?: Omission): void {
    const { file, absolute } = link;
    const { real, refusal } = guard.locate(file);
    visits.set(absolute, (visits.get(absolute) ?? 0) + 1);
    const loops = above.some((folder) => contains(real, folder)) || (visits.get(absolute) ?? 0) > MOST_VISITS;
    const fault = refusal ? `leads to what ${refusal}` : loops && 'leads to a folder that is already being read';
    if (fault) problems.warn({ file }, `the symbolic link is left out: it ${fault}`);
    else if (!contains(project.output, real)) visit({ ...link, absolute: real }, above, omission);
  }

  function noteMisnamedSettings(folder: string, names: string[]): void {
    for (const file of names.filter(isMisnamedSettings).map((name) => joinPath(folder, name)))
      if (!publishing.excludes(file))
        problems.notice({ file }, 'not read as settings', 'a settings file is named .composer.yml, with the dot', file);
  }

  /** Whether something with this omission is taken after all. A folder is then entered, for the sake of a part. */
  function isTaken(entry: Entry, { unlessUsed, notice }: Omission): boolean {
    const { file, isFolder } = entry;
    if (unlessUsed) walked.publishIfUsed.add(file);
    const isWanted = unlessUsed && (usedAndTheirFolders.has(file) || (isFolder && publishing.reachesInto(entry)));
    if (notice && !isWanted)
      problems.notice({ file }, notice, 'to publish one, name it in "include"; else in "exclude"', globPath(entry));
    return isWanted;
  }

  /** What is said of a page holds for its translations. */
  function isOriginalExcluded({ file, isFolder }: Entry): boolean {
    const { overlay } = project.files;
    const plain = overlay.plainPath(file);
    if (plain === file || plain === source) return false;
    return [plain, ...overlay.standIns(plain, '')].some((original) =>
      publishing.excludes(isFolder ? `${original}/` : original),
    );
  }

  function keep(entry: Entry, name: string): void {
    walked.entries.push(entry);
    if (!isFragment(name) && publishing.isGenerated(entry))
      problems.notice(
        { file: entry.file },
        'published, although ignored by git',
        'to leave one out, name it in "exclude"; else in "include"',
        entry.path,
      );
  }

  function visit(folder: Omit<Entry, 'isLink' | 'isFolder'>, above: string[], inherited?: Omission): void {
    const dirents = list(folder.absolute, folder.file);
    const names = dirents.map(({ name }) => name);
    if (above.length > 0 && names.some((name) => MARKS_OF_TOOLS.includes(name))) return;
    trail.set(folder.absolute, 'folder');
    if (names.some((name) => SETTINGS_FILES.includes(name))) walked.configured.push(folder.file);
    noteMisnamedSettings(folder.file, names);
    const chain = [...above, folder.absolute];
    for (const dirent of dirents) {
      const { name } = dirent;
      const absolute = join(folder.absolute, name);
      const isLink = dirent.isSymbolicLink();
      const isFolder = (isLink ? statOf(absolute) : dirent)?.isDirectory() ?? false;
      const path = joinPath(folder.path, name.normalize());
      const entry = { file: joinPath(folder.file, name), path, absolute, isLink, isFolder };
      met.push(globPath(entry));
      if (project.files.overlay !== AS_NAMED)
        met.push(globPath({ isFolder, path: within(source, project.files.overlay.plainPath(entry.file)) ?? path }));

      const omission = isOriginalExcluded(entry) ? FIRM : publishing.omission(entry, names, inherited);
      const isLeftOut = unwanted.has(absolute) || (omission !== undefined && !isTaken(entry, omission));
      if (!trail.has(absolute)) trail.set(absolute, isLeftOut ? 'left out' : isLink ? 'link' : 'file');
      if (isLeftOut) continue;
      if (isFolder) (isLink ? follow : visit)(entry, chain, omission);
      else if (isLink || dirent.isFile()) keep(entry, name);
    }
  }

  visit({ absolute: join(guard.root, source), file: source, path: '' }, []);
  for (const file of project.files.generated.paths()) {
    const path = within(source, file) ?? file;
    met.push(path);
    if (!publishing.excludes(file)) walked.entries.push({ file, path, absolute: '', isLink: false, isFolder: false });
  }
  if (source !== '') noteMisnamedSettings('', project.files.namesIn(''));
  reportIdleGlobs(project, met, problems);
  return walked;
}
