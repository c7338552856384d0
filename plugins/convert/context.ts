import type { Env, MarkdownIt, Token } from 'markdown-it';
import type { Settings } from '../../config/schema.ts';
import type { PlacedData } from '../model/data.ts';
import type { Place, Problems } from '../model/diagnostic.ts';
import type { FileReader } from '../model/files.ts';
import { remember } from '../model/lazy.ts';
import type { Feature, FormulaPlaces, Link, Meta, Term } from '../model/page.ts';
import type { DefinedSymbol } from '../model/symbol.ts';
import type { Citing } from './citations/bibliography.ts';
import type { PageRules } from './dialect.ts';
import type { BuiltIn } from './directive-call.ts';
import type { Ids } from './ids.ts';

/** One line of text, and where it was written. */
export interface Line {
  text: string;
  file: string;
  line: number;
}

/** Text to convert, and where it was written. */
export interface Source {
  file: string;
  text: string;
  /** The line of the file on which `text` starts. */
  line: number;
  cell?: number;
  /** The text is a value in a YAML file, or made by code, so columns in it are not those of the file. */
  embedded?: boolean;
  meta?: Meta;
  /** The lines of `text`, if text rules have put it together from several places. */
  lines?: Line[];
  /** What a reader made of the text. Without them the text is Markdown. */
  tokens?: Token[];
  /** Set for text that was not written for the site, such as a docstring. */
  quoted?: Quoted;
}

/** Where quoted text stands: its headings rank below `level`, and their ids start with `idPrefix`. */
export interface Quoted {
  level: number;
  idPrefix: string;
}

/** What the rules share while one document (a page with its header, footer and includes, or a region) is converted. */
export interface Document {
  /** The page, or the settings file of a region. */
  file: string;
  /** It is shown on many pages. */
  isShared: boolean;
  /** The title of a page that has no other: its file name, made readable. */
  fileTitle: string;
  settings: Settings;
  /** The same, with the place of each value. Absent for a region. */
  placedSettings?: PlacedData;
  dialect: PageRules;
  directives: ReadonlyMap<string, BuiltIn>;
  /** The project's own layouts, by name. */
  templates: ReadonlyMap<string, string>;
  /** What plugins offer to templates. Each gives Markdown. */
  functions: ReadonlyMap<string, (values: never[], place: Place) => string>;
  meta: Meta;
  files: FileReader;
  problems: Problems;
  ids: Ids;
  /** The link definitions of all its files. A file's own come first. */
  references: NonNullable<Env['references']>;
  features: Set<Feature>;
  terms: Term[];
  formulas?: FormulaPlaces;
  links: Link[];
  /** The symbols that it describes, and the preview of each by its anchor. */
  symbols: DefinedSymbol[];
  previews: Map<string, string>;
  /** Images that were within its file, by their outputs. */
  media: Map<string, Uint8Array>;
  /** Included files whose relative links start from another file: the one that includes them. */
  linkBases: Map<string, string>;
  /** Each include directive, with the blocks that took its place. */
  includes: { at: Token; tokens: Token[]; isSection: boolean }[];
  redirect?: Link;
  /** Set for a page that has a bibliography. */
  citing?: Citing;
  /** The values of `perDocument`. */
  kept: Map<object, unknown>;
}

/**
 * A value that is made once for each document. In a WeakMap, one that holds a token would keep the whole page alive
 * until a full garbage collection, since a token leads back to its document.
 */
export const perDocument =
  <V>(make: (document: Document) => V) =>
  (document: Document): V =>
    remember(document.kept, make, () => make(document)) as V;

/**
 * markdown-it's `env`. Block and inline rules get one for each source file, which is what gives a file its own note
 * labels and link definitions. Core and renderer rules run once, over the tokens of the whole document.
 */
export interface SourceEnv extends Env {
  document: Document;
  source: Source;
}

export const documentOf = (env: Env | undefined): Document => (env as SourceEnv).document;

/** Adds one construct to a parser. */
export type Extension = (md: MarkdownIt, options: Settings['markdown']) => void;
