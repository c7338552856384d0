// One row for each other tool. Every site loads this table, so it imports a tool's folder only on demand.
import type { Settings } from '../../config/schema.ts';
import { onDemand } from '../model/on-demand.ts';
import type { Adopter, Dialect } from './dialect.ts';

/** A file that shows what a project was made for. */
export interface Sign {
  /** That of a folder ends in `/`. */
  name: RegExp;
  /** What the file must hold, if its name says too little. */
  holds?: RegExp;
  /** Other tools' projects may have it too, so it counts only if no strong sign is found. */
  weak?: boolean;
  /** The name of a tool that is read like that of the row. */
  tool?: string;
}

export interface Tool {
  name: string;
  signs: Sign[];
  /** The files that `from` can name. A project is adopted by naming its sign there, unless the row has an `adopter`. */
  settingsFile?: { name: RegExp; usual: string[] };
  /** The paths of the files that `tree` can name. The last row that matches reads one. */
  treeFile?: RegExp;
  module(): { dialect: Dialect };
  adopter?(): Adopter;
}

export type ToolName = Exclude<Settings['markdown']['dialect'], 'composer' | 'commonmark'>;

/** The first whose sign is found wins, so those come first whose projects may hold the signs of another. */
export const TOOLS = {
  mkdocs: {
    name: 'MkDocs',
    signs: [{ name: /^zensical\.toml$/, tool: 'Zensical' }, { name: /^(?:mk|proper)docs\.ya?ml$/ }],
    settingsFile: {
      name: /^(?:.*(?:mk|proper)docs.*\.ya?ml|zensical.*\.toml)$/i,
      usual: ['mkdocs.yml', 'zensical.toml'],
    },
    module: onDemand(() => import('./mkdocs/index.ts')),
  },
  mdbook: {
    name: 'mdBook',
    signs: [{ name: /^book\.toml$/ }],
    settingsFile: { name: /^book\.toml$/, usual: ['book.toml'] },
    module: onDemand(() => import('./mdbook/index.ts')),
  },
  docusaurus: {
    name: 'Docusaurus',
    signs: [{ name: /^(?:docusaurus\.config\.[cm]?[jt]s|sidebars\.json)$/ }],
    // Its sidebars may be in a file of any name.
    treeFile: /^/,
    module: onDemand(() => import('./docusaurus/index.ts')),
    adopter: onDemand(() => import('./docusaurus/adopt.ts')),
  },
  vitepress: {
    name: 'VitePress',
    signs: [
      { name: /^\.vitepress\/$/ },
      { name: /^index\.md$/, holds: /^layout: home\n.*^hero:|^hero:.*^layout: home$/ms, weak: true },
    ],
    treeFile: /(?:^|\/)\.vitepress\/.*\.[cm]?[jt]s$/i,
    module: onDemand(() => import('./vitepress/index.ts')),
    adopter: onDemand(() => import('./vitepress/adopt.ts')),
  },
  starlight: {
    name: 'Starlight',
    signs: [{ name: /^astro\.config\.[cm]?[jt]s$/, holds: /starlight/ }],
    treeFile: /(?:^|\/)astro\.config\.[cm]?[jt]s$/,
    module: onDemand(() => import('./starlight/index.ts')),
    adopter: onDemand(() => import('./starlight/adopt.ts')),
  },
  hugo: {
    name: 'Hugo',
    signs: [
      { name: /^hugo\.(?:toml|ya?ml|json)$/ },
      { name: /^config\.(?:toml|ya?ml|json)$/, holds: /^\W*baseURL\b/im },
    ],
    settingsFile: { name: /^(?:hugo|config)\.(?:toml|ya?ml|json)$/, usual: ['hugo.toml'] },
    module: onDemand(() => import('./hugo/index.ts')),
  },
  gitbook: {
    name: 'GitBook',
    signs: [{ name: /^SUMMARY\.md$/ }],
    module: onDemand(() => import('./gitbook/index.ts')),
    adopter: onDemand(() => import('./gitbook/adopt.ts')),
  },
  docsify: {
    name: 'docsify',
    signs: [{ name: /^_sidebar\.md$/ }, { name: /^index\.html$/, holds: /\$docsify/ }],
    module: onDemand(() => import('./docsify/index.ts')),
    adopter: onDemand(() => import('./docsify/adopt.ts')),
  },
  jekyll: {
    name: 'Jekyll',
    signs: [{ name: /^_config\.ya?ml$/, weak: true }],
    module: onDemand(() => import('./jekyll/index.ts')),
    adopter: onDemand(() => import('./jekyll/adopt.ts')),
  },
} satisfies Record<ToolName, Tool>;

export const ROWS = Object.entries(TOOLS) as [ToolName, Tool][];

/** The usual names of the files that `from` can name. */
export const SETTINGS_NAMES = ROWS.flatMap(([, { settingsFile }]) => settingsFile?.usual ?? []);

/** The tool that a settings file belongs to, by its name. */
export const ownerOf = (name: string): ToolName | undefined =>
  ROWS.find(([, { settingsFile }]) => settingsFile?.name.test(name))?.[0];
