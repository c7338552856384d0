export type DocstringStyle = 'auto' | 'google' | 'numpy' | 'sphinx' | 'plain';

/** Which members and parts of a Python object are shown. */
export interface PythonOptions {
  /** What the object that is asked for gets. */
  root: 'heading' | 'contents' | 'none';
  /** Whether its heading, and those of its members and of theirs, show the whole dotted name. */
  fullNames: [root: boolean, members: boolean, deeper: boolean];
  title?: string;
  label?: string;
  /** Those of the object that is asked for: all, none, or these in this order. */
  members?: boolean | string[];
  /** Regular expressions on names, of which the last that matches decides. One that starts with `!` leaves out. */
  filters: string[] | 'public';
  /** `listed` only names them, under the class that has them. */
  inherited: boolean | string[] | 'listed';
  order: 'source' | 'alphabetical' | 'exports';
  groupByKind: boolean;
  undocumented: boolean;
  submodules: boolean;
  /** A class shows the parameters and docstring of `__init__`. */
  mergeInit: boolean;
  skipInitSummary: boolean;
  /** Without one, the `python.docstrings` setting. */
  style?: DocstringStyle;
  summary: boolean | 'auto';
  source: boolean;
  /** Parts that are left out: `signature`, `annotations`, `bases`, `overloads`, `text`, or a kind of section. */
  hidden: string[];
}

export const PYTHON_DEFAULTS: PythonOptions = {
  root: 'heading',
  fullNames: [true, false, false],
  filters: 'public',
  inherited: 'listed',
  order: 'source',
  groupByKind: true,
  undocumented: true,
  submodules: false,
  mergeInit: true,
  skipInitSummary: false,
  summary: 'auto',
  source: false,
  hidden: [],
};
