import type { Place } from '../model/diagnostic.ts';
import type { Link } from '../model/page.ts';
import type { PageFacts } from '../model/record.ts';
import type { TreeEntry } from '../model/tree-entry.ts';
import type { PageSettings } from '../source/settings.ts';

/** What a page of the built site is made from. */
export type Content =
  | { type: 'source'; facts: PageFacts }
  | { type: 'listing'; folder: TreeNode }
  | { type: 'digest' | 'sitemap' | 'terms'; library: Library }
  | { type: 'archive'; library: Library; archive: Archive; part: number }
  | { type: 'search' | 'not-found' | 'posts' };

export interface Page {
  output: string;
  title: string;
  settings: PageSettings;
  content: Content;
}

export interface SourcePage extends Page {
  content: { type: 'source'; facts: PageFacts };
}

export interface TreeNode {
  label: string;
  /** A folder has none if its index is hidden, a redirect, or a file of the user's. */
  page?: Page;
  /** Where an entry of explicit navigation leads that is no page: another site, a file, or a part of a page. */
  link?: Link;
  role?: TreeEntry['role'];
  /** Such as `2.1.`, under `navigation.numbers`. */
  number?: string;
  /** Set for a folder: its path from the source. */
  folder?: string;
  /** The page that lists all of a folder, where there is one. */
  listing?: Page;
  parent?: TreeNode;
  /** Its index among the children of its parent. */
  position: number;
  children: TreeNode[];
  /** The number of nodes below it. */
  size: number;
}

/** The pages that have one value of a taxonomy. */
export interface Archive {
  name: string;
  pages: SourcePage[];
  /** One for each part of a long archive. */
  outputs: string[];
}

export interface Library {
  /** The folder whose pages it holds, and its own, both from the source. */
  scope: string;
  folder: string;
  settings: PageSettings;
  /** Newest first; undated ones after, in tree order. */
  pages: SourcePage[];
  /** By taxonomy, then by value in lower case. */
  archives: Map<string, Map<string, Archive>>;
}

/** Where a link leads. */
export interface Destination {
  output: string;
  /** The source page, if it is one, whose anchors can be checked. */
  file?: string;
  /** The project file, if it is outside the source and so is copied only while something links to it. */
  asset?: string;
}

export interface Redirect {
  output: string;
  place: Place;
  settings: PageSettings;
  /** At the end of the chain: a file of the site, or an address elsewhere. */
  to: { output: string; suffix: string } | { address: string };
}
