import { childAt, type PlacedData, withPlace } from '../../../model/data.ts';
import type { Problems } from '../../../model/diagnostic.ts';
import { folderOf, joinPath } from '../../../model/url.ts';
import type { ForeignFiles } from '../../../source/dialect.ts';
import { namedIn, switchAt, textAt } from '../../shared/values.ts';

const NOT_DONE = 'these are not carried over';
const NOT_DONE_HINT = 'the nearest that Composer has is in brackets; "Coming from MkDocs" in the manual says more';

/** Material's own plugins may be named with `material/`, and its `group` plugin holds others. */
const enabledPlugins = (plugins: PlacedData | undefined): [string, PlacedData][] =>
  namedIn(plugins).flatMap(([typed, options]): [string, PlacedData][] => {
    const name = typed.replace(/^material\//, '');
    if (switchAt(options, 'enabled') === false) return [];
    return name === 'group' ? enabledPlugins(childAt(options, 'plugins')) : [[name, options]];
  });

/** An MkDocs site, and the settings of ours that have been made of it so far. */
export class Translation {
  readonly settings = new Map<string, PlacedData>();
  /** The folder of the file, from the project. Also in a file that it inherits from, paths start here. */
  readonly folder: string;
  readonly source: string;
  readonly plugins: Map<string, PlacedData>;
  /** The options of each `blog` plugin. */
  readonly blogs: PlacedData[];
  /** `a.md` is served as `a/`. */
  readonly hasFolderUrls: boolean;
  readonly config: PlacedData;
  readonly files: ForeignFiles;
  readonly problems: Problems;

  constructor(file: string, config: PlacedData, files: ForeignFiles, problems: Problems) {
    this.config = config;
    this.files = files;
    this.problems = problems;
    this.folder = folderOf(file);
    this.source = joinPath(this.folder, textAt(config, 'docs_dir')?.replaceAll('\\', '/') ?? 'docs');
    const plugins = enabledPlugins(childAt(config, 'plugins'));
    this.blogs = plugins.flatMap(([name, options]) => (name === 'blog' ? options : []));
    // Of any other that is listed twice, the first is read.
    this.plugins = new Map(plugins.reverse());
    this.hasFolderUrls = switchAt(config, 'use_directory_urls') ?? !this.plugins.has('offline');
  }

  at(...keys: string[]): PlacedData | undefined {
    return childAt(this.config, ...keys);
  }

  /** Sets `key`, which may have dots, unless there is no `value`. `from` is what asked for it. */
  set(key: string, value: unknown, from: PlacedData = this.config): void {
    if (value !== undefined) this.settings.set(key, withPlace(value, from.place));
  }

  /** Sets `key` to the text that `from` holds. */
  copy(key: string, from: PlacedData | undefined): void {
    this.set(key, textAt(from) || undefined, from);
  }

  /** Names, in the one notice, something that the site asks for and does not get. */
  leaveOut(name: string, from: PlacedData, nearest?: string): void {
    this.problems.notice(from.place, NOT_DONE, NOT_DONE_HINT, nearest ? `${name} (${nearest})` : name);
  }
}
