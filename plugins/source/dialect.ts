import type { PlacedData } from '../model/data.ts';
import type { Place, Problems } from '../model/diagnostic.ts';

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
