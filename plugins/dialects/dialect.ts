import type { PageRules } from '../convert/dialect.ts';
import type { FileRules, ForeignFiles, ForeignReader, TreeFormat } from '../source/dialect.ts';

/** All that Composer does differently for a site of another tool. A folder's `index.ts` exports it as `dialect`. */
export interface Dialect extends FileRules, PageRules {
  /** Reads the `settingsFile` of its row in `tools.ts`. */
  readSettings?: ForeignReader;
  /** Reads the `treeFile` of that row. */
  tree?: TreeFormat;
}

/** Our settings, as a `.composer.yml` at the top of the project has them. */
export interface Adoption {
  from?: string;
  source?: string;
  brand?: string;
  tree?: string;
  exclude?: string[];
  urls?: 'pretty';
  url?: string;
  logo?: string;
  languages?: string[];
  links?: { outside: string[] };
  markdown?: { dialect: string; figures?: false };
}

/** A folder's `adopt.ts`, for a tool whose settings are code, or too few to be worth reading at each build. */
export interface Adopter {
  /** `file` is the sign that was found. */
  adopt(file: string, files: ForeignFiles): Adoption;
  /** What the project's owner has to do by hand. */
  advice?(adoption: Adoption, files: ForeignFiles): string[];
}
