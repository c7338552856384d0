// Reads the `versions` setting.
import { childAt, itemsOf, type PlacedData } from '../model/data.ts';
import { Failure, type Place, type Problems } from '../model/diagnostic.ts';
import { statOf } from '../model/stat.ts';
import { contains } from '../source/guard.ts';
import type { Project } from '../source/project.ts';

/** Where the files of a version are. A `folder` is a real path. */
type Origin = { type: 'working' } | { type: 'ref'; ref: string } | { type: 'folder'; folder: string };

export interface Version {
  name: string;
  /** Its folder in the site. The first has none. */
  prefix: string;
  origin: Origin;
  /** Further folders that lead to it. */
  aliases: string[];
  place: Place;
}

const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N}._+-]{0,62}[\p{L}\p{N}+])?$/u;
const ORIGIN_HINT = 'write . for the working folder, a git tag, branch or commit, or { folder: PATH }';

function folderOrigin({ place, value }: PlacedData, { guard, source }: Project): Origin {
  const path = String(value).replaceAll('\\', '/');
  const { real, refusal } = guard.locate(path);
  const fault = refusal ?? (statOf(real)?.isDirectory() ? undefined : 'is not a folder');
  if (fault) throw new Failure(place, `"${path}" ${fault}`, 'name the folder of the copy, from the project');
  if (contains(real, guard.locate(source).real))
    throw new Failure(place, `"${path}" is, or contains, the source`, 'write . for the working folder');
  return { type: 'folder', folder: real };
}

function originOf(name: string, given: PlacedData, project: Project): Origin {
  const { place, value } = childAt(given, 'from') ?? given;
  const folder = childAt(given, 'folder');
  const keys = given.value instanceof Map ? [...given.value.keys()].filter((key) => key !== 'aliases') : [''];
  if (keys.length !== 1)
    throw new Failure(place, `the version "${name}" does not say where its files are`, ORIGIN_HINT);
  if (typeof folder?.value === 'string') return folderOrigin(folder, project);
  if (typeof value !== 'string' || !/^\S+$/.test(value))
    throw new Failure(place, `the version "${name}" does not say where its files are`, ORIGIN_HINT);
  return /^\.\/?$/.test(value) ? { type: 'working' } : { type: 'ref', ref: value };
}

/** In the order of the setting. Entries that are wrong are reported and left out. */
export function readVersions(project: Project, problems: Problems): Version[] {
  const entries = childAt(project.top.placed, 'versions')?.value;
  const versions: Version[] = [];
  for (const [name, given] of entries instanceof Map ? entries : []) {
    const { place } = given;
    problems.attempt(() => {
      const aliases = itemsOf(childAt(given, 'aliases')).map(({ value }) => String(value));
      const odd = [name, ...aliases].find((one) => !NAME.test(one));
      if (odd !== undefined)
        throw new Failure(place, `"${odd}" cannot name a version`, 'use letters, digits, dots and hyphens, as in 2.1');
      const origin = originOf(name, given, project);
      const taken = versions.flatMap((other) => [other.name, ...other.aliases]);
      for (const own of [name, ...aliases]) {
        const namesake = taken.find((other) => other.toLowerCase() === own.toLowerCase());
        if (namesake) throw new Failure(place, `"${own}" and "${namesake}" would share a folder`, 'rename one');
        taken.push(own);
      }
      if (origin.type === 'working' && versions.some((other) => other.origin.type === 'working'))
        throw new Failure(place, 'only one version can be the working folder', 'give the other a git ref or a folder');
      versions.push({ name, prefix: versions.length === 0 ? '' : name, origin, aliases, place });
    });
  }
  return versions;
}

/** The real paths of the versions that are folders. */
export const foldersOf = (versions: Version[]): string[] =>
  versions.flatMap(({ origin }) => (origin.type === 'folder' ? origin.folder : []));

/** `versions.json`, in the format of mike, which other tools read. */
export const versionsJson = (versions: Version[]): string =>
  `${JSON.stringify(
    versions.map(({ name, aliases }) => ({ version: name, title: name, aliases })),
    null,
    2,
  )}\n`;
