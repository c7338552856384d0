// `markdown_extensions`, and the plugins that add syntax, as the options of the `mkdocs` dialect.
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import type { SlugKind } from '../../../model/slug.ts';
import { joinPath } from '../../../model/url.ts';
import { namedIn, switchAt, textAt, textsAt } from '../../shared/values.ts';
import { featuresOf } from './theme.ts';
import type { Translation } from './translation.ts';
import { readValues } from './values.ts';

/** Our name for what these extensions and plugins turn on. */
const OURS: [ours: string, theirs: RegExp][] = [
  ['include', /^(?:mdx_include|markdown_include.*|include-markdown|macros)$/],
  ['blocks', /^blocks\./],
  ['mkdocstrings', /^(?:mkdocstrings|autorefs|mkautodoc|mkdocs[-_](?:click|typer2?))$/],
  ['macros', /^markdownextradata$/],
];
const SAME_NAME =
  /^(?:snippets|keys|mark|caret|tilde|critic|inlinehilite|smartsymbols|progressbar|saneheaders|macros|nl2br|escapeall)$/;
const MATH = /^(?:arithmatex|mdx_math|markdown_katex)$/;

/** What is read whether it is listed or not, or has a switch of ours. */
const ALWAYS = `abbr admonition attr_list betterem codehilite def_list details emoji extra fancylists fenced_code
  footnotes highlight magiclink md_in_html mdx_truly_sane_lists meta sane_lists smarty superfences tabbed tables tasklist
  toc wikilinks callouts mdx_gh_links github-callouts quotes`.split(/\s+/);

/** What Zensical turns on for a project that lists none. */
const ZENSICAL = 'arithmatex caret emoji inlinehilite keys mark smartsymbols tilde'.split(' ');

const namesFor = (theirs: string): string[] =>
  OURS.flatMap(([ours, pattern]) => (pattern.test(theirs) ? ours : [])).concat(SAME_NAME.test(theirs) ? theirs : []);

export const addsSyntax = (name: string): boolean => namesFor(name).length > 0;

function listedExtensions({ config }: Translation): Map<string, PlacedData> {
  const given = childAt(config, 'markdown_extensions');
  if (!given && config.place.file.endsWith('.toml'))
    return new Map(ZENSICAL.map((name) => [name, { place: config.place, value: null }]));
  const short = (name: string): string => name.replace(/^(?:pymdownx|(?:markdown|zensical)\.extensions)\./, '');
  return new Map(namedIn(given).map(([name, options]) => [short(name), options]));
}

/** Which function a `slugify` option names. It is known by its name, and never run. */
export function slugKind(option: PlacedData | undefined): SlugKind | undefined {
  const name = option?.tag ?? textAt(option) ?? textAt(option, 'object');
  if (!name) return undefined;
  if (name.endsWith('slugify_unicode')) return 'unicode';
  if (!name.includes('pymdownx.slugs.')) return 'ascii';
  const isLower =
    /\.(?:uslugify(?:_encoded)?|gfm\w*)$/.test(name) || /^(?:lower|fold)/.test(textAt(option, 'kwds', 'case') ?? '');
  return isLower ? 'lower' : 'cased';
}

function basePaths(site: Translation, listed: Map<string, PlacedData>): string[] {
  const includers = ['snippets', 'mdx_include', 'markdown_include.include', 'markdown_include_variants'];
  const folders = includers.flatMap((name) => {
    const given = itemsOf(childAt(listed.get(name), 'base_path')).map((item) => textAt(item) ?? '$docs_dir');
    return listed.has(name) && given.length === 0 ? '.' : given;
  });
  const fromProject = (folder: string): string =>
    folder.startsWith('$docs_dir')
      ? joinPath(site.source, folder.slice('$docs_dir'.length))
      : joinPath(site.folder, folder.replace(/^\$config_dir/, ''));
  const macros = textsAt(site.plugins.get('macros'), 'include_dir');
  return [...new Set([...folders, ...macros].map((folder) => fromProject(folder) || '.'))];
}

function readOptions(site: Translation, listed: Map<string, PlacedData>): void {
  const set = (key: string, value: unknown, from?: PlacedData): void => site.set(`markdown.mkdocs.${key}`, value, from);
  const [snippets, toc] = [listed.get('snippets'), listed.get('toc')];
  const folders = basePaths(site, listed);
  if (folders.length > 0) set('base_path', folders, childAt(snippets, 'base_path'));
  set('auto_append', textsAt(snippets, 'auto_append'), childAt(snippets, 'auto_append'));
  set('dedent', switchAt(snippets, 'dedent_subsections'), snippets);
  set('slugs', slugKind(childAt(toc, 'slugify')), toc);
  set('separator', textAt(toc, 'separator'), toc);
  const deepest = /[1-6]$/.exec(textAt(toc, 'toc_depth') ?? '')?.[0] ?? '6';
  site.set('nav-right', { CONTENTS: [`contents ${deepest}`] }, toc);

  const tabs = listed.get('tabbed') ?? listed.get('blocks.tab');
  if (childAt(tabs, 'slugify')) set('tab_ids', switchAt(tabs, 'combine_header_slug') ? 'heading' : 'title', tabs);
  const links = listed.get('mdx_gh_links') ?? listed.get('magiclink');
  if (listed.has('mdx_gh_links') || switchAt(links, 'repo_url_shorthand')) {
    const provider = textAt(links, 'provider') ?? 'github';
    const host = provider === 'bitbucket' ? 'bitbucket.org' : `${provider}.com`;
    const [user, repo] = [textAt(links, 'user'), textAt(links, 'repo')];
    if (user && repo) set('repository', `https://${host}/${user}/${repo}`, links);
  }
  if ([...listed.keys(), ...site.plugins.keys()].flatMap(namesFor).includes('macros')) readValues(site);
  const fences = childAt(listed.get('superfences'), 'custom_fences');
  // These functions only wrap the text, for a script that Composer does not need.
  const isOwn = (fence: PlacedData): boolean => !/^(?:mermaid|math)$/.test(textAt(fence, 'name') ?? 'math');
  if (fences)
    set(
      'fences',
      itemsOf(fences)
        .filter(isOwn)
        .map((fence) => textAt(fence, 'name')),
      fences,
    );
  for (const [name, key] of [
    ['toc', 'baselevel'],
    ['snippets', 'url_download'],
  ] as const) {
    const given = childAt(listed.get(name), key);
    if (given && !/^(?:1|false)$/i.test(textAt(given) ?? '')) site.leaveOut(`${name}.${key}`, given);
  }
}

export function readExtensions(site: Translation): void {
  const listed = listedExtensions(site);
  const from = site.at('markdown_extensions');
  const names = [...listed.keys(), ...site.plugins.keys()];
  const ours = names.flatMap(namesFor);
  // The plugin of this name reads Obsidian's callouts, which every dialect does.
  if (listed.has('callouts')) ours.push('callouts');
  if (site.at('hooks')) ours.push('shortcodes');
  if (switchAt(listed.get('highlight') ?? listed.get('codehilite'), 'linenums')) ours.push('linenums');
  const loadsMath = textsAt(site.config, 'extra_javascript').some((script) => /mathjax|katex/i.test(script));

  site.set('markdown.dialect', 'mkdocs', from);
  site.set('markdown.mkdocs.extensions', [...new Set(ours)], from);
  const annotate = featuresOf(site)?.get('content.code.annotate');
  if (annotate) site.set('markdown.annotate', true, annotate);
  const smarty = listed.get('smarty');
  site.set('markdown.smart', Boolean(smarty) && switchAt(smarty, 'smart_quotes') !== false, smarty ?? from);
  // The social links are written as icons, which come with emoji.
  site.set('markdown.emoji', listed.has('emoji') || Boolean(site.at('extra', 'social')), listed.get('emoji') ?? from);
  site.set('markdown.math', loadsMath || names.some((name) => MATH.test(name)), from);
  readOptions(site, listed);
  for (const [name, options] of listed)
    if (!addsSyntax(name) && !MATH.test(name) && !ALWAYS.includes(name))
      site.leaveOut(`the extension ${name}`, options);
}
