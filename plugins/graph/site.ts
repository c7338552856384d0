import { downloadOutput } from '../../config/formats.ts';
import type { Settings } from '../../config/schema.ts';
import { textsOf } from '../model/data.ts';
import { type Finding, Problems } from '../model/diagnostic.ts';
import type { Link } from '../model/page.ts';
import type { PageFacts } from '../model/record.ts';
import { folderOf, joinPath } from '../model/url.ts';
import type { Copy, Inventory } from '../source/inventory.ts';
import { indexOf } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import { Addresses } from './addresses.ts';
import { addToTree, type Blogs, findBlogs, mediaOfPosts } from './blog.ts';
import { arrangeTree, numberChapters, shareListings } from './explicit-navigation.ts';
import { findLibraries, libraryPages } from './library.ts';
import { withMoves } from './moves.ts';
import { Outputs } from './outputs.ts';
import { declareRedirects, followRedirects } from './redirects.ts';
import { addSymbols } from './symbols/index.ts';
import { buildTree, flatten, type PageTree, readingOrder, TREE_LINKS } from './tree.ts';
import type { Library, Page, Redirect, SourcePage, TreeNode } from './types.ts';

/** All that follows from the facts of every page. It stays valid while pages change only in their text. */
export interface Site {
  /** What the site is called if no index page says. */
  name?: string;
  /** The pages made from source files, in tree order, without `404.md`. */
  sources: SourcePage[];
  /** Every page, generated ones too, by output path. */
  pages: Map<string, Page>;
  redirects: Redirect[];
  /** The links that redirects and the tree were declared with, to be checked like any other. */
  declaredLinks: Link[];
  copies: Copy[];
  /** The outputs of the images that were within pages' files. */
  media: string[];
  /** What readers find their way by: the explicit navigation, or else `tree.root`. */
  root: TreeNode;
  /** The pages by folder. The full one also has those with `nav: false`. */
  tree: PageTree;
  fullTree: PageTree;
  /** The pages of the tree in order, and the place of each. */
  sequence: TreeNode[];
  steps: Map<Page, number>;
  libraries: Library[];
  /** Whether any page describes a symbol of an API. */
  hasApi: boolean;
  /** Whether its feed has entries. */
  hasDates: boolean;
  blogs: Blogs;
  /** The output that shows all results of a search. */
  searchPage: string;
  addresses: Addresses;
  outputs: Outputs;
  findings: Finding[];
}

export const NOT_FOUND = '404.html';

/** The page of results takes the first of these that is free, since many sites have a page about searching. */
const SEARCH_PAGES = ['search.html', '_search.html'] as const;

/** Whether search engines are to know of a page. */
export const isIndexed = ({ output, content }: Page): boolean =>
  output !== NOT_FOUND &&
  content.type !== 'search' &&
  !(content.type === 'source' && (content.facts.draft || content.facts.noindex));

export const hasBuiltInSearch = ({ search }: Settings): boolean => search.name !== null && search.site === null;

const nameOfSite = ({ brand, strings }: Settings, name = strings.home): string =>
  brand && !brand.includes('<home>') ? brand : name;

/** Gives each folder without an index a page that lists it, and each huge folder one for the tree to point at. */
function addListings(
  project: Project,
  { tree, fullTree, name }: Pick<Site, 'tree' | 'fullTree' | 'name'>,
  outputs: Outputs,
): Page[] {
  return [...fullTree.folders].flatMap(([path, whole]) => {
    const settings = project.settings.at(joinPath(project.source, path));
    const node = tree.folders.get(path);
    const folder = node?.children.length ? node : whole;
    const isIndex = outputs.offer(indexOf(path));
    const isHuge = tree.root.size > TREE_LINKS.most && folder.children.length > TREE_LINKS.fewest;
    const output = isIndex ? indexOf(path) : joinPath(path, '_pages.html');
    if (!isIndex && !(isHuge && outputs.offer(output))) return [];

    const title = whole.label || nameOfSite(settings.values, name);
    const page: Page = { output, title, settings, content: { type: 'listing', folder } };
    for (const one of [whole, node])
      if (one) Object.assign(one, { listing: page, label: title }, isIndex && { page: one.page ?? page });
    return [page];
  });
}

export function mapSite(project: Project, inventory: Inventory, facts: PageFacts[]): Site {
  const problems = new Problems();
  const outputs = new Outputs(problems);
  const addresses = new Addresses(project);

  const published = withMoves(facts, inventory.copies, problems).filter(({ output, file }) =>
    outputs.claim(output, { file }),
  );
  for (const one of published)
    addresses.addSource(one, { output: one.output, file: one.redirect ? undefined : one.file });
  for (const { meta, output, file, redirect } of published) {
    for (const address of textsOf([meta.permalink ?? null, meta.url ?? null, meta.slug ?? null]))
      addresses.addPermalink(address, { output, file: redirect ? undefined : file });
  }
  const copies = inventory.copies.filter(({ output, file }) => outputs.claim(output, { file }));
  const pageFiles = new Set(published.map(({ file }) => file));
  for (const { file, output } of copies) {
    if (pageFiles.has(file)) addresses.addDownload({ output });
    else addresses.addOutput({ output });
  }
  const media = [...new Set(published.flatMap((one) => one.media ?? []))];
  for (const output of media) addresses.addOutput({ output });

  const written = published
    .filter(({ redirect }) => !redirect)
    .map(
      (one): SourcePage => ({
        output: one.output,
        title: one.title,
        settings: project.settings.at(folderOf(one.file), one.settings),
        content: { type: 'source', facts: one },
      }),
    );
  const listed = written.filter(({ output }) => output !== NOT_FOUND);
  const { lang } = project.top.values;
  const tree = buildTree(listed, (page) => page.content.facts.nav, lang);
  const fullTree = buildTree(listed, () => true, lang);

  const folders = [...fullTree.folders.keys()];
  const declared = declareRedirects({ project, inventory, outputs, addresses, problems }, published);
  const around = {
    source: project.source,
    addresses,
    pages: listed,
    files: inventory.pages,
    automatic: tree,
    problems,
  };
  const root = inventory.tree ? arrangeTree(inventory.tree, around) : tree.root;
  if (project.top.values.navigation.numbers) numberChapters(root);
  const sources = readingOrder(root, fullTree.root).map(({ page }) => page as SourcePage);
  const libraries = findLibraries(project, folders, sources);

  const settings = project.top;
  const blogs = findBlogs(sources, { project, outputs, problems });
  copies.push(...mediaOfPosts(blogs, copies, outputs));
  const offered: Page[] = [
    ...libraries.flatMap(libraryPages),
    { output: NOT_FOUND, title: settings.values.strings.not_found, settings, content: { type: 'not-found' } },
  ];
  const searching = [settings, ...written.map((page) => page.settings)].find(({ values }) => hasBuiltInSearch(values));
  const searchPage = SEARCH_PAGES.find((output) => !outputs.ownerOf(output)) ?? SEARCH_PAGES[0];
  if (searching)
    offered.push({
      output: searchPage,
      title: searching.values.strings.search,
      settings: searching,
      content: { type: 'search' },
    });
  // A book that has no index opens with its first chapter, which keeps its own address too.
  const opening = inventory.tree?.file ? readingOrder(root)[0]?.page : undefined;
  const home = opening && { ...opening, output: 'index.html', title: nameOfSite(settings.values, inventory.name) };
  if (home) offered.push(home);
  const generated = [
    ...[...blogs.lists.keys()].filter(({ content }) => content.type === 'posts'),
    ...offered.filter(({ output }) => outputs.offer(output)),
    ...addListings(project, { tree, fullTree, name: inventory.name }, outputs),
  ];
  const files = ['llms.txt', 'sitemap.xml', 'feed.xml', 'robots.txt'].slice(0, settings.values.url ? undefined : 1);
  files.push(...settings.values.downloads.map(downloadOutput), ...blogs.all.map(({ feed }) => feed));
  for (const output of [...generated.map((page) => page.output), ...files]) addresses.addOutput({ output });

  const redirects = followRedirects(declared, addresses, project.source, problems);
  addSymbols(addresses.symbols, published, redirects, project.files.generated.symbols);
  if (inventory.tree) shareListings(root, tree);
  addToTree(blogs, root, tree);
  const sequence = readingOrder(root);
  const steps = new Map(sequence.map((node, step) => [node.page as Page, step]));
  if (home) steps.set(home, 0);
  // The further pages of a list stand where its first does.
  for (const [page, { pages }] of blogs.lists) {
    const step = steps.get(pages[0] as Page);
    if (step !== undefined) steps.set(page, step);
  }
  return {
    name: inventory.name,
    sources,
    pages: new Map([...written, ...generated].map((page) => [page.output, page])),
    redirects,
    declaredLinks: [...declared, ...flatten(root)].flatMap(({ link }) => link ?? []),
    copies,
    media,
    root,
    tree,
    fullTree,
    sequence,
    steps,
    libraries,
    blogs,
    hasDates: sources.some(({ content }) => content.facts.date),
    hasApi: published.some(({ symbols }) => symbols?.some(({ role }) => role)),
    searchPage,
    addresses,
    outputs,
    findings: problems.list(),
  };
}
