// The types that the package exports. They are a promise to users: add to them, never change them.
import type { MarkdownIt, Token } from 'markdown-it';
import type { Diagnostic, Notice, Place } from './diagnostic.ts';
import type { Meta } from './page.ts';

/** One use of a directive. The strings that its methods return are meant to be put into the HTML that `run` returns. */
export interface DirectiveCall {
  /** The arguments, split at spaces. */
  args: string[];
  /** The line as typed, from the argument with this index on. */
  rest(from: number): string;
  place: Place;
  /** The front matter of the page. Empty in a region, which all pages share. */
  meta: Meta;
  /** Stands for what lies between a block directive and its end. */
  content: string;
  /** The rest of the line as inline Markdown; with a `level` from 1 to 6, as a heading. Empty if there is no text. */
  title(from: number, level?: number): string;
  /** Text, escaped for HTML. */
  text(value: string): string;
  inline(markdown: string): string;
  markdown(markdown: string): string;
  /** An attribute value for a link or image, checked and made relative like any other. */
  url(target: string): string;
  /** An id that nothing else on the page has. */
  id(prefix: string): string;
  /** The text of a file in the project. The page is converted again when that file changes. */
  read(path: string): string;
  /** `layouts/partials/NAME.njk`, rendered with `data`. */
  partial(name: string, data?: object): string;
  warn(message: string, hint?: string): void;
}

export interface Directive<Call = DirectiveCall> {
  /** Makes it a block, which the directive of this name ends. */
  end?: string;
  /** Makes it a block that stands directly in the named one, up to its next sibling. */
  within?: string;
  /** It gives a phrase, and so also works inside a line. */
  inline?: boolean;
  /** Returns HTML. */
  run(call: Call): string | undefined;
}

/** The page that a plugin is working on. */
export interface PageInfo {
  /** From the project folder. */
  file: string;
  /** The front matter. A reader or a filter may change it. */
  meta: Meta;
  /** For making new tokens. */
  Token: new (
    type: string,
    tag: string,
    nesting: -1 | 0 | 1,
  ) => Token;
  warn(message: string, line?: number): void;
}

/** Gives the text of a format. `page.html` is what the tokens are as HTML. */
export type Writer = (tokens: Token[], page: PageInfo & { html: string }) => string;

/** Eleventy's configuration object. Eleventy ships no types, so only its most used methods are named here. */
export interface EleventyConfig {
  addPlugin(plugin: unknown, options?: object): unknown;
  addTransform(name: string, transform: (content: string) => string | Promise<string>): void;
  addFilter(name: string, filter: (...values: never[]) => unknown): void;
  addShortcode(name: string, shortcode: (...values: never[]) => unknown): void;
  addGlobalData(name: string, value: unknown): void;
  addTemplate(path: string, content: string, data?: object): void;
  [other: string]: unknown;
}

/** What a plugin's `pages` reads the project with. It runs again when what it has listed or read changes. */
export interface PagesContext {
  /** The files that match a glob, sorted. Paths here are from the project folder. */
  list(glob: string): string[];
  read(path: string): string;
}

export interface GeneratedPage {
  /** From the source folder. It is treated like a file there. */
  path: string;
  text: string;
  /** The file that it is made from, from the project folder. Messages and the edit link name that. */
  source?: string;
}

/** `this` in one of a plugin's `functions`. The page is converted again when a file that it has asked for changes. */
export interface FunctionContext extends Pick<PageInfo, 'file' | 'meta'> {
  /** Paths are from the project folder. */
  read(path: string): string;
  exists(path: string): boolean;
  warn(message: string): void;
}

/** The default export of a plugin file. Every function but `pages` and `eleventy` is synchronous. */
export interface Plugin {
  name: string;
  directives?: Record<string, Directive>;
  /** Changes the tokens in place, or returns new ones. */
  filter?(tokens: Token[], page: PageInfo): Token[] | undefined;
  /** By file ending. Returns Markdown or tokens. */
  readers?: Record<string, (text: string, page: PageInfo) => string | Token[]>;
  pages?(context: PagesContext): GeneratedPage[] | Promise<GeneratedPage[]>;
  /** For `{{ name(…) }}` in templates. Each returns Markdown for a page, or HTML for a component. */
  functions?: Record<string, (this: FunctionContext, ...values: never[]) => unknown>;
  /** By format name, for `composer convert --to`. */
  writers?: Record<string, Writer>;
  markdownIt?(parser: MarkdownIt): void;
  eleventy?(config: EleventyConfig): unknown;
}

export interface BuildOptions {
  /** The project folder, or another generator's settings file in it; the current folder by default. */
  dir?: string;
  output?: string;
  url?: string;
  /** Warnings fail the build. */
  strict?: boolean;
  drafts?: boolean;
  /** `false` neither reads nor writes the cache. */
  cache?: boolean;
  cacheDir?: string;
  /** Overwrites files in the output folder that no earlier build wrote. */
  force?: boolean;
}

export interface BuildResult {
  /** If false, the output is as it was, unless an error says that a file of it cannot be replaced. */
  ok: boolean;
  /** The pages made from source files; generated pages and redirects are not counted. */
  pages: number;
  /** The absolute path of the output folder. */
  output: string;
  diagnostics: Diagnostic[];
  /** What was left out or not read. They never make a build fail. */
  notices: Notice[];
}

export interface ConvertResult {
  html: string;
  diagnostics: Diagnostic[];
  /** What was left out or not read. They never make a build fail. */
  notices: Notice[];
  /** The front matter. */
  meta: Meta;
}

export interface EleventyOptions {
  /** The Composer project, from Eleventy's working folder. */
  dir: string;
  /** The folder of Eleventy's output that the pages go into; its root by default. */
  prefix?: string;
  /** The public address of that folder. */
  url?: string;
  strict?: boolean;
  drafts?: boolean;
}
