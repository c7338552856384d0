// What finding and reading a project's files needs to know of other tools. `dialects/` supplies it.
import type { PlacedData } from '../model/data.ts';
import type { Place, Problems } from '../model/diagnostic.ts';
import type { ExplicitNavigation, TreeEntry } from '../model/tree-entry.ts';
import type { DotNames } from './guard.ts';
import type { Project } from './project.ts';

/** The project's files, through the path guard. `serve` reads the settings again when one that was asked for changes. */
export interface ForeignFiles {
  exists(file: string): boolean;
  /** Throws a Failure at `place` if the file cannot be read. */
  text(file: string, place?: Place): string;
  /** The names in a folder, sorted; those of folders end in `/`. */
  list(folder: string): string[];
}

/**
 * Translates another generator's settings file, given by its path from the project, into our settings. Each value keeps
 * the place that it came from, and its paths are relative to that file; `source` is relative to the project.
 */
export type ForeignReader = (file: string, files: ForeignFiles, problems: Problems) => PlacedData;

/** A kind of file that the `tree` setting can name. */
export interface TreeFormat extends Pick<ExplicitNavigation, 'idsOf'> {
  read(text: string, file: string, problems: Problems): TreeEntry;
}

/** Where a dialect judges a file by its name in another way than Composer does. */
export interface FileRules {
  /** Further endings of Markdown pages. */
  pageEndings?: RegExp;
  /** Those of our names for a folder's index that it knows, without an ending. */
  indexNames?: RegExp;
  /** Whether a file is only there to be included. */
  isFragment?(name: string): boolean;
  /** Only the Markdown files that the tree's file lists are pages. */
  onlyListed?: boolean;
  /** Pages may include `.md` and `.txt` files of the source that have a dot at the start of a name. */
  includesHiddenText?: boolean;
}

/** Folders that another tool never publishes. */
export interface WorkingFolders {
  names: string[];
  /** A name beside them that shows the tool. */
  sign: RegExp;
  /** Those that stay private even if a page uses a file in them. */
  drafts?: string[];
}

/** The functions that give a dialect or a reader load it on demand: see `model/on-demand.ts`. */
export interface SourceDialects {
  named(dialect: string): FileRules;
  /** Undefined for a name that is no tool's. */
  settingsReader(file: string): ForeignReader | undefined;
  /** The usual names of such files, for a message. */
  settingsNames: string;
  treeFormat(file: string): TreeFormat;
  dotNames: DotNames;
  workingFolders: WorkingFolders[];
  /** Tells of files that another tool would have read. */
  noteUnread(project: Project, copies: { file: string }[], problems: Problems): void;
}
