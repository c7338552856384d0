// What the design panel and its server tell each other.

/** A value of YAML. The browser's script cannot import the type of that name, whose file needs Node. */
export type Data = string | null | Data[] | { [key: string]: Data };

export const DESIGN = { page: '/.composer/design', api: '/.composer/design/api', tokenHeader: 'x-composer-token' };

export type Scope = 'site' | 'folder' | 'page';

export interface Sourced {
  /** A file and line, a preset, or the default. */
  from: string;
  /** It is set in the file of this scope, and so can be taken out. */
  isOwn: boolean;
  /** A narrower scope sets it anew for the page that is shown. */
  overriddenIn?: string;
}

export interface Setting extends Sourced {
  value: Data | boolean | number | number[];
  description: string;
  choices?: string[];
}

export interface Region extends Sourced {
  description: string;
  /** One with no name is the whole region, written as a list. */
  sections: { name?: string; items: Data[] }[];
}

export interface TreeItem {
  label: string;
  children: TreeItem[];
}

export interface FileChange {
  file: string;
  /** Each starts with `+`, `-` or a space. */
  lines: string[];
}

export interface PanelState {
  base: string;
  /** What each scope stands for. A generated page has no scope of its own. */
  scopes: Partial<Record<Scope, string>>;
  settings: Record<string, Setting>;
  regions: Record<string, Region>;
  /** The background and primary colour of each theme. */
  swatches: Record<string, [string, string]>;
  accents: Record<string, string>;
  tree: TreeItem[];
  changes: FileChange[];
  /** A fingerprint of the changes and of the files under them. A save names the one that was shown. */
  stamp: string;
  canUndo: boolean;
  /** Why the last request was not carried out. */
  refusal?: string;
}

export type Action =
  | { type: 'look' | 'undo' | 'discard' }
  /** Without a `value` the setting is taken out. */
  | { type: 'set'; values: { path: string[]; value?: unknown }[] }
  /** Moves one of the children of the tree's item at these positions. */
  | { type: 'move'; parent: number[]; from: number; to: number }
  | { type: 'save'; stamp: string };

export interface PanelRequest {
  /** The address of the page that is shown. */
  address: string;
  scope: Scope;
  action: Action;
}
