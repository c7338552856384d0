import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { codeOf, Failure, type Place, type Problems } from '../model/diagnostic.ts';
import type { Dependencies, FileReader, Fingerprint } from '../model/files.ts';
import { hash } from '../model/hash.ts';
import { installedLibrary, remember } from '../model/lazy.ts';
import { inMebibytes, LIMITS } from '../model/limits.ts';
import { isSettled, stampOf, statOf } from '../model/stat.ts';
import { didYouMean } from '../model/suggest.ts';
import { folderOf, fromSourceRoot, joinPath } from '../model/url.ts';
import { decode } from './decode.ts';
import type { EncodingClues } from './encodings.ts';
import { dataFile, dataNameIn, GeneratedFiles } from './generated.ts';
import { contains, type Guard, realPath } from './guard.ts';
import { AS_NAMED, type Overlay } from './overlay.ts';

type Found = { real: string } & ({ bytes: Buffer; stats?: Stats } | { fault: string; hint?: string });

const NO_DATA: Fingerprint = { content: 'not made' };

const tooBig = (most: number): string => `is larger than the limit of ${inMebibytes(most)}`;

function fingerprintOf(found: Found): Fingerprint {
  if ('fault' in found) return { content: `${found.fault} ${found.hint}` };
  const { bytes, stats } = found;
  return { content: hash(bytes), stamp: stats && isSettled(stats, Date.now()) ? stampOf(stats) : undefined };
}

function siblings(real: string): string[] {
  try {
    return readdirSync(dirname(real)).sort();
  } catch {
    return [];
  }
}

/** Reads the text files of a project through the guard, and remembers their fingerprints. */
export class ProjectFiles {
  readonly #guard: Guard;
  #seen = new Map<string, { real: string; fingerprint: Fingerprint }>();
  /** The folder of pages, which `/` and `<composer_root>/` stand for. It is known once the settings are read. */
  source = '';
  /** The files that settings were read from, or looked for in. */
  readonly readForSettings = new Set<string>();
  overlay = AS_NAMED;
  /** Texts that are read in place of these files, which need not exist. */
  unsaved: ReadonlyMap<string, string> = new Map();
  generated = new GeneratedFiles();

  constructor(guard: Guard) {
    this.#guard = guard;
  }

  /** The same files, as one edition sees them. */
  through(overlay: Overlay): ProjectFiles {
    const view = Object.assign(new ProjectFiles(this.#guard), this, { overlay });
    view.#seen = this.#seen;
    return view;
  }

  /** The files without those that generators give, as a generator itself sees them. */
  onDisk(): ProjectFiles {
    return Object.assign(this.through(this.overlay), { generated: new GeneratedFiles() });
  }

  /** A folder is asked for with a final `/`, and reads as the list of its names. */
  #find(file: string, settings = false): Found {
    const { real, refusal } = this.#guard.locate(file, { settings });
    if (file.endsWith('/')) {
      const names = this.namesIn(file).filter((name) => !name.startsWith('.'));
      return { real, bytes: Buffer.from(names.join('\0')) };
    }
    if (refusal)
      return { real, fault: refusal, hint: 'only files in the project, or the git work tree around it, can be used' };
    const unsaved = this.unsaved.get(file);
    if (unsaved !== undefined) return { real, bytes: Buffer.from(unsaved) };
    try {
      const stats = statSync(real);
      if (!stats.isFile()) return { real, fault: 'is not a file' };
      const most = /\.(?:json|ya?ml|ipynb)$/i.test(file) ? LIMITS.dataBytes : LIMITS.pageBytes;
      return stats.size > most ? { real, fault: tooBig(most) } : { real, stats, bytes: readFileSync(real) };
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? ''))
        return { real, fault: `cannot be read (${codeOf(error)})` };
      const names = siblings(real);
      const twin = names.find((name) => name !== basename(real) && name.normalize() === basename(real).normalize());
      if (twin) return this.#find(joinPath(folderOf(file), twin), settings);
      const hint =
        didYouMean(basename(real), names) ?? 'a path is relative to the file that names it, or to the source with /';
      return { real, fault: 'does not exist', hint };
    }
  }

  #open(file: string, dependencies?: Dependencies, settings = false): Found {
    const made = this.generated.files.get(file);
    if (made) {
      dependencies?.set(file, made.fingerprint);
      return { real: '', bytes: Buffer.from(made.content) };
    }
    const found = this.#find(file, settings);
    const fingerprint = fingerprintOf(found);
    this.#seen.set(file, { real: found.real, fingerprint });
    dependencies?.set(file, fingerprint);
    return found;
  }

  #text(found: Found, file: string, problems: Problems, place?: Place, clues?: EncodingClues): string {
    if ('fault' in found) throw new Failure(place ?? { file }, `"${file}" ${found.fault}`, found.hint);
    if (!file.endsWith('.gz')) return decode(found.bytes, file, problems, clues);
    try {
      return decode(gunzipSync(found.bytes, { maxOutputLength: LIMITS.pageBytes }), file, problems, clues);
    } catch (error) {
      throw new Failure(
        place ?? { file },
        `"${file}" ${codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooBig(LIMITS.pageBytes) : 'is not valid gzip'}`,
      );
    }
  }

  settingsText(file: string, problems: Problems, place?: Place): string {
    this.readForSettings.add(file);
    return this.#text(this.#open(file, undefined, true), file, problems, place);
  }

  hasSettingsFile(file: string): boolean {
    this.readForSettings.add(file);
    return 'bytes' in this.#open(file, undefined, true);
  }

  /** Sorted. Those of folders end in `/`. */
  namesIn(folder: string): string[] {
    const { real, refusal } = this.#guard.locate(folder);
    if (refusal || !statOf(real)?.isDirectory()) return [];
    const leadsBack = ({ name }: Dirent): boolean => contains(realPath(resolve(real, name)), real);
    const entries = readdirSync(real, { withFileTypes: true }).filter(
      (one) => !(one.isSymbolicLink() && leadsBack(one)),
    );
    // A link is entered only from a folder that was reached through none, so that a walk always ends.
    const followsLinks = real === resolve(this.#guard.root, folder);
    const isFolder = (entry: Dirent): boolean | undefined =>
      (followsLinks && entry.isSymbolicLink() ? statOf(resolve(real, entry.name)) : entry)?.isDirectory();
    return entries.map((entry) => entry.name + (isFolder(entry) ? '/' : '')).sort();
  }

  /** A reader that notes in `dependencies` every file that it is asked about, present or not. */
  reader(dependencies?: Dependencies, clues?: EncodingClues): FileReader {
    const opened = new Map<string, Found>();
    const open = (file: string): Found => remember(opened, file, () => this.#open(file, dependencies));
    return {
      resolve: (target, from) => {
        const path = target.replaceAll('\\', '/');
        const rooted = fromSourceRoot(path);
        const named = rooted === undefined ? joinPath(folderOf(from), path) : joinPath(this.source, rooted);
        return this.overlay.standIns(named, from).find((file) => 'bytes' in open(file)) ?? named;
      },
      exists: (file) => 'bytes' in open(file),
      text: (file, problems, place) => this.#text(open(file), file, problems, place, clues),
      bytes: (file) => {
        const found = this.#open(file, dependencies);
        return 'bytes' in found ? found.bytes : undefined;
      },
      list: (folder) => {
        const found = open(`${folder || '.'}/`);
        return 'bytes' in found && found.bytes.length > 0 ? found.bytes.toString().split('\0') : [];
      },
      data: (name) => {
        const made = this.generated.files.get(dataFile(name));
        dependencies?.set(dataFile(name), made?.fingerprint ?? NO_DATA);
        return made?.content.toString();
      },
      library: (name) => {
        // Looked for so that installing or updating it counts as a change.
        open(`node_modules/${name}/package.json`);
        return installedLibrary(name, this.#guard.root);
      },
    };
  }

  /** Whether every file is still as it was. */
  unchanged(dependencies: Dependencies): boolean {
    this.see(dependencies);
    for (const [file, { content }] of dependencies) if (this.#fingerprint(file)?.content !== content) return false;
    return true;
  }

  #fingerprint(file: string): Fingerprint | undefined {
    const known = this.generated.files.get(file) ?? this.#seen.get(file);
    return known?.fingerprint ?? (dataNameIn(file) === undefined ? undefined : NO_DATA);
  }

  /** Looks at those of these files that it does not know yet. One that still has its stamp is not read. */
  see(dependencies: Dependencies): void {
    for (const [file, fingerprint] of dependencies) {
      if (this.#fingerprint(file)) continue;
      const { real, refusal } = this.#guard.locate(file);
      const stats = fingerprint.stamp && !refusal && !this.unsaved.has(file) && statOf(real);
      if (stats && stampOf(stats) === fingerprint.stamp) this.#seen.set(file, { real, fingerprint });
      else this.#open(file);
    }
  }

  /** The files that have been read or looked for. */
  seen(): Iterable<string> {
    return this.#seen.keys();
  }

  /** Drops what is known about the files at these real paths, which have been edited. Gives their names. */
  forget(paths: ReadonlySet<string>): string[] {
    const names: string[] = [];
    for (const [file, { real }] of this.#seen) if (paths.has(real)) names.push(file);
    for (const file of names) this.#seen.delete(file);
    return names;
  }
}
