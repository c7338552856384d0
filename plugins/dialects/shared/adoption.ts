// Our settings for a project whose own are code, or too few to be worth reading at each build.

import { readYaml } from '../../../config/yaml.ts';
import { childAt, type PlacedData, textsOf, toData } from '../../model/data.ts';
import { Problems } from '../../model/diagnostic.ts';
import { folderOf, joinPath, nameOf } from '../../model/url.ts';
import type { ForeignFiles } from '../../source/dialect.ts';
import { ScriptData } from './script/index.ts';

/** Our settings, as a `.composer.yml` at the top of the project has them. */
export interface Adoption {
  from?: string;
  source?: string;
  brand?: string;
  tree?: string;
  exclude?: string[];
  urls?: 'pretty';
  links?: { outside: string[] };
  markdown?: { dialect: string; figures?: false };
}

/** A value in a file that is code, or that we have no other use for, if it is written out there. */
function literal(files: ForeignFiles, file: string, pattern: RegExp): string | undefined {
  return files.exists(file) ? pattern.exec(files.text(file))?.groups?.value?.trim() || undefined : undefined;
}

/** What can be read of another tool's file. A fault in it is for a build to report. */
function dataIn(
  files: ForeignFiles,
  file: string,
  read: (text: string) => PlacedData | undefined,
): PlacedData | undefined {
  return files.exists(file) ? new Problems().attempt(() => read(files.text(file))) : undefined;
}

const scripts = (stem: string): string[] => ['ts', 'mts', 'js', 'mjs', 'cjs'].map((ending) => `${stem}.${ending}`);

/** These tools show no caption under an image. */
const plainImages = (dialect: string): Adoption['markdown'] => ({ dialect, figures: false });

const TITLE = /^[ \t]{0,6}title: *(["'`])(?<value>[^$\n]+?)\1/m;

const beside = (file: string, name: string): string => joinPath(folderOf(file), name);
const sourceOf = (file: string): string => folderOf(file) || '.';

/** The addresses of the blog and the other pages that stand beside the docs. */
function besideDocs(file: string, files: ForeignFiles): string[] {
  const pages = files.list(beside(file, 'src/pages')).map((name) => name.replace(/\/$|\.(?:mdx?|[jt]sx?)$/, ''));
  const names = [...(files.list(beside(file, 'blog')).length > 0 ? ['blog'] : []), ...pages];
  return [...new Set(names)].filter((name) => /^(?!index$|docs$)[a-z][\w-]*$/.test(name)).map((name) => `/${name}/**`);
}

export function docusaurus(file: string, files: ForeignFiles): Adoption {
  const config = scripts(beside(file, 'docusaurus.config')).find(files.exists) ?? beside(file, 'siteConfig.js');
  const named = literal(files, config, /\bsidebarPath:[^'"\n]*(["'])(?<value>[^'"\n]+)\1/);
  const isSpelledOut = (one: string): boolean =>
    one.endsWith('.json')
      ? files.exists(one)
      : Boolean(dataIn(files, one, (text) => new ScriptData(text, one).exported())?.value);
  const outside = besideDocs(file, files);
  return {
    source: ['docs', '../docs'].map((name) => beside(file, name)).find((folder) => files.list(folder).length > 0),
    brand: literal(files, config, TITLE),
    tree: [named ?? [], 'sidebars.json', scripts('sidebars')]
      .flat()
      .map((name) => beside(file, name))
      .find(isSpelledOut),
    links: outside.length > 0 ? { outside } : undefined,
    markdown: plainImages('docusaurus'),
  };
}

const textsIn = (placed: PlacedData | undefined): string[] => (placed ? textsOf(toData(placed)) : []);

export function vitepress(file: string, files: ForeignFiles): Adoption {
  const stems = ['config', 'config/index', 'config/en', 'sidebar'].map((stem) => beside(file, `.vitepress/${stem}`));
  const configs = stems.flatMap(scripts).filter(files.exists);
  const inConfig = (pattern: RegExp): string | undefined =>
    configs.map((config) => literal(files, config, pattern)).find(Boolean);
  const valueIn = (config: string, name: string): PlacedData | undefined =>
    dataIn(files, config, (text) => new ScriptData(text, config).named(name));
  const exclude = configs.flatMap((config) => textsIn(valueIn(config, 'srcExclude')));
  const folders = [inConfig(/\bsrcDir: *(["'])(?<value>[^'"\n]+)\1/) ?? '', 'src', 'docs', 'en'];
  const home = folders.map((folder) => beside(file, joinPath(folder, 'index.md'))).find(files.exists);
  const heroName = home && literal(files, home, /^hero:\n(?: .*\n){0,30}? {1,4}name: *(["']?)(?<value>[^<>|\n]+?)\1$/m);
  return {
    source: sourceOf(home ?? file),
    brand: heroName ?? inConfig(/^(?: {2,4}|\t)title: *(["'`])(?<value>[^$\n]+?)(?:\1|\$\{)/m),
    tree: configs.find((config) => valueIn(config, 'sidebar')?.value),
    exclude: exclude.length > 0 ? exclude : undefined,
    markdown: plainImages('vitepress'),
  };
}

export function gitbook(file: string, files: ForeignFiles): Adoption {
  const books = [beside(file, 'book.json'), 'book.json'];
  return {
    source: sourceOf(file),
    brand: books.map((book) => literal(files, book, /^\s{0,4}"title": *"(?<value>[^"\\]+)"/m)).find(Boolean),
    tree: 'SUMMARY.md',
    markdown: { dialect: 'gitbook' },
  };
}

export function docsify(file: string, files: ForeignFiles): Adoption {
  const loader = beside(file, 'index.html');
  return {
    source: sourceOf(file),
    brand: literal(files, loader, /\$docsify *= *\{[^{}]*?\bname: *(["'])(?<value>[^<\n]*?)\1/),
    tree: files.exists(beside(file, '_sidebar.md')) ? '_sidebar.md' : undefined,
    // That file only loads docsify, and would be the home page.
    exclude: files.exists(loader) ? ['/index.html'] : undefined,
    markdown: plainImages('docsify'),
  };
}

/** Jekyll fills in any file that has front matter. Copied as they are, these would show their Liquid. */
export const jekyllTemplates = (folder: string, files: ForeignFiles): string[] =>
  files
    .list(folder)
    .filter(
      (name) => /\.(?:html|xml|json|txt)$/.test(name) && literal(files, joinPath(folder, name), /^(?<value>---)\n/),
    );

export function jekyll(file: string, files: ForeignFiles): Adoption {
  const config = dataIn(files, file, (text) => readYaml(text, file));
  const texts = (key: string): string[] => textsIn(childAt(config, key));
  const names = files.list(folderOf(file)).map((name) => joinPath(name));
  const own = [nameOf(file), 'Gemfile', 'Gemfile.lock', ...jekyllTemplates(folderOf(file), files)];
  const unwanted = [...own, ...texts('exclude')].map((path) => joinPath(path));
  // A pattern that matches nothing would get a notice.
  const isThere = (path: string): boolean =>
    path.includes('*') || (!/^\.|^node_modules$/.test(path) && names.includes(path.split('/')[0] ?? ''));
  return {
    source: sourceOf(file),
    brand: texts('title')[0],
    exclude: [...new Set(unwanted)].filter(isThere).map((path) => (path.includes('*') ? path : `/${path}`)),
    urls: /^pretty$|\/$/.test(texts('permalink')[0] ?? '') ? 'pretty' : undefined,
    markdown: plainImages('jekyll'),
  };
}
