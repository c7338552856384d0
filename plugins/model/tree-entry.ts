import type { Finding, Place } from './diagnostic.ts';
import type { Meta } from './page.ts';

/** One line of explicit navigation (a tree that the author has written), in whichever notation. */
export interface TreeEntry {
  place: Place;
  /** Without one, a page or folder keeps its own. */
  label?: string;
  /** A `link` names a page or any other address; an `id` is one of the tree's `idsOf`. */
  target?: { kind: 'link' | 'folder' | 'glob' | 'id'; text: string };
  /** A `part` is a heading over chapters. Neither it nor `matter`, such as a preface, has a number. */
  role?: 'part' | 'matter';
  children: TreeEntry[];
}

export interface ExplicitNavigation {
  /** Its children are the top level. */
  top: TreeEntry;
  /** The project folder that its paths start from. */
  base: string;
  /** The project file that holds it, unless it stands in the settings. */
  file?: string;
  /** The ids that name a page, in a format that has them. Without `meta`, those that its path gives it. */
  idsOf?(path: string, meta?: Meta): string[];
  findings: Finding[];
}
