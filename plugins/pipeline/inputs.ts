// What `serve` has to watch, and how much of its work a change to each path undoes.
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { remember } from '../model/lazy.ts';
import { lstatOf, statOf } from '../model/stat.ts';
import { contains, SETTINGS_FILES } from '../source/guard.ts';
import type { Inventory } from '../source/inventory.ts';
import { LAYOUTS_FOLDER, MAN_PAGE, NOTEBOOK } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import { LEGACY_FOLDERS } from '../source/settings.ts';
import type { Workspace } from './workspace.ts';

/** From the weakest claim on a path to the strongest. */
const ROLES = [
  // Not part of the site.
  'left out',
  // A file that is at most copied.
  'file',
  // A file that pages are made from. An edit to it needs only those pages converted again.
  'content',
  // Any change means looking at everything: settings, layouts, plugins, links, and files that were missed.
  'structure',
  // Files that come into it join the site.
  'folder',
] as const;

type Role = (typeof ROLES)[number];

/** The names at the top of a project that count as soon as they appear. */
const AWAITED = ['index.md', 'site', 'docs', LAYOUTS_FOLDER];

/** Every real path that a site depends on, in the source or outside, present or not. */
export class Inputs {
  /** The folders in which a change to any of them shows. Some may not exist. */
  readonly folders = new Set<string>();
  /** By folder, then by path. */
  readonly #roles = new Map<string, Map<string, Role>>();
  readonly #filesRead = new Set<string>();
  readonly #project: Project;
  readonly #trail: Inventory['trail'];

  constructor({ project, plugins }: Workspace, { trail }: Inventory) {
    this.#project = project;
    this.#trail = trail;
    const { guard } = project;
    for (const [path, met] of trail) {
      this.add(path, met === 'link' ? 'structure' : met);
      if (met === 'link') this.addFile(path, 'file');
    }
    const legacy = LEGACY_FOLDERS.flatMap((folder) => SETTINGS_FILES.map((name) => join(folder, name)));
    for (const path of [...AWAITED, ...legacy, ...plugins.files].map((name) => resolve(guard.root, name)))
      if (trail.get(path) !== 'file') this.add(path, 'structure');
    this.#addLayouts(guard.locate(LAYOUTS_FOLDER).real);
  }

  #addLayouts(folder: string): void {
    if (!statOf(folder)?.isDirectory()) return;
    this.add(folder, 'folder');
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }))
      this.add(join(entry.parentPath, entry.name), entry.isDirectory() ? 'folder' : 'structure');
  }

  addFile(file: string, role: Role): void {
    const { guard, files } = this.#project;
    const named = resolve(guard.root, file);
    const settings = files.readForSettings.has(file);
    // Whether such a file is a page at all depends on what it holds.
    const mayBePage = MAN_PAGE.test(file) || NOTEBOOK.test(file);
    // The walk has been through the guard, and has seen that it is a plain file.
    if (this.#trail.get(named) === 'file' && !settings && !mayBePage) return void this.add(named, role);
    const { real, refusal } = guard.locate(file, { settings });
    if (real !== named && lstatOf(named)?.isSymbolicLink()) this.add(named, 'structure');
    if (refusal) return;
    this.add(real, settings || mayBePage || !statOf(real)?.isFile() ? 'structure' : role);
  }

  add(path: string, role: Role): void {
    const roles = remember(this.#roles, dirname(path), () => new Map<string, Role>());
    if (ROLES.indexOf(role) >= ROLES.indexOf(roles.get(path) ?? role)) roles.set(path, role);
    if (role === 'left out') return;
    // The folders on the way count too, since any of them may be deleted and made again.
    for (let folder = role === 'folder' ? path : dirname(path); !this.folders.has(folder); folder = dirname(folder)) {
      this.folders.add(folder);
      if (contains(folder, this.#project.guard.root)) break;
    }
  }

  /** Catches up with the files that builds have read or looked for. */
  addFilesRead(): void {
    for (const file of this.#project.files.seen()) {
      if (this.#filesRead.has(file)) continue;
      this.#filesRead.add(file);
      if (file.endsWith('/')) this.#addListed(file);
      else this.addFile(file, 'content');
    }
  }

  /** It matters which names a listed folder holds, whether or not their files are read. */
  #addListed(folder: string): void {
    const { guard, files } = this.#project;
    const { real, refusal } = guard.locate(folder);
    if (refusal) return;
    this.add(real, 'folder');
    for (const name of files.namesIn(folder)) this.add(resolve(real, name), /^\.|\/$/.test(name) ? 'left out' : 'file');
  }

  /** The files and folders of the source that are not left out. */
  walked(): string[] {
    return [...this.#trail].flatMap(([path, met]) => (met === 'left out' ? [] : path));
  }

  roleOf(path: string): Role | undefined {
    return this.#roles.get(dirname(path))?.get(path);
  }

  /** The files that the build found in a folder. */
  filesIn(folder: string): string[] {
    return [...(this.#roles.get(folder) ?? [])].flatMap(([path, role]) =>
      role === 'file' || role === 'content' ? path : [],
    );
  }
}
