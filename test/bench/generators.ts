// Composer and its peers, each set up to build the same pages into _site/.
import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import matter from 'gray-matter';
import { CLI, type Project, ROOT } from '../support/site.ts';
import { type Pages, projectOf } from './pages.ts';
import { type Cost, onPath, run } from './process.ts';

export interface Generator {
  project: Project;
  /** Builds, and then checks that every page was written. */
  build(...flags: string[]): Cost;
  /** Removes the output and every cache. */
  clean(): void;
}

const PEERS = {
  hugo: 'install it with "apt-get install hugo" or "brew install hugo"',
  mkdocs: 'install it with "micromamba install -c conda-forge mkdocs-material mkdocstrings-python"',
  docusaurus:
    'run "npm install --prefix ~/peers @docusaurus/core @docusaurus/preset-classic react react-dom", and put ~/peers/node_modules/.bin on your PATH',
  pagefind: 'run "npm install --prefix ~/peers pagefind", and put ~/peers/node_modules/.bin on your PATH',
};

export function hasPeer(name: keyof typeof PEERS): boolean {
  if (!onPath(name)) console.log(`${name} is missing, so its rows are left out: ${PEERS[name]}`);
  return onPath(name) !== undefined;
}

function generator(project: Project, pages: Pages, command: string[]): Generator {
  return {
    project,
    build(...flags) {
      const cost = run([...command, ...flags], project.dir);
      const outputs = pages.map(([path]) => path.replace(/\.md$/, '.html'));
      const missing = outputs.filter((path) => !project.has(path) || !project.read(path).includes('</html>'));
      if (missing.length > 0)
        throw new Error(`${command.join(' ')} left out ${missing.length} pages, such as ${missing[0]}`);
      return cost;
    },
    clean() {
      for (const name of ['_site', '.composer-cache', 'resources', '.docusaurus'])
        rmSync(join(project.dir, name), { recursive: true, force: true });
    },
  };
}

export const composer = (pages: Pages, command = CLI) =>
  generator(projectOf(pages, 'docs'), pages, [process.execPath, command, 'build', '--quiet', '--drafts']);

/** The peers get a title and an address for each page, in place of front matter that they might read otherwise. */
const withFrontMatter = (pages: Pages, addressKey: string, body = (text: string) => text): Pages =>
  pages.map(([path, text]) => {
    const fields = { title: basename(path, '.md'), [addressKey]: `/${path.replace(/\.md$/, '.html')}` };
    return [
      path,
      `---\n${JSON.stringify(fields)}\n---\n${body(matter.test(text) ? text.replace(/^---.*?\n---/s, '') : text)}`,
    ];
  });

const layout = (title: string, content: string, contents = '') =>
  `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${title}</title></head><body>${contents}<main>${content}</main></body></html>`;

const HUGO_FILES = {
  'config.toml': `disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]
    disablePathToLower = true
    markup.goldmark.renderer.unsafe = true
    markup.highlight.noClasses = false`,
  'layouts/_default/single.html': layout('{{ .Title }}', '{{ .Content }}', '{{ .TableOfContents }}'),
};

export function hugo(pages: Pages) {
  // Hugo would take these for shortcodes, even in code.
  const given = withFrontMatter(pages, 'url', (text) => text.replace(/\{\{(?=[<%])/g, '{{ '));
  return generator(projectOf(given, 'content', HUGO_FILES), pages, ['hugo', '--quiet', '--destination', '_site']);
}

const ELEVENTY_FILES = {
  'eleventy.config.mjs': `export const config = { markdownTemplateEngine: false, dir: { input: 'pages' } };`,
  'pages/_data/layout.json': '"page.njk"',
  'pages/_includes/page.njk': layout('{{ title }}', '{{ content | safe }}'),
};

export const eleventy = (pages: Pages) =>
  generator(projectOf(withFrontMatter(pages, 'permalink'), 'pages', ELEVENTY_FILES), pages, [
    process.execPath,
    join(ROOT, 'node_modules/@11ty/eleventy/cmd.cjs'),
    '--quiet',
  ]);

const DOCUSAURUS_CONFIG = {
  title: 'Pages',
  url: 'https://example.org',
  baseUrl: '/',
  trailingSlash: false,
  onBrokenLinks: 'ignore',
  onBrokenAnchors: 'ignore',
  // Read as MDX, most plain Markdown would fail.
  markdown: { format: 'md', hooks: { onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: 'ignore' } },
  presets: [['classic', { docs: { routeBasePath: '/', numberPrefixParser: false }, blog: false }]],
};

export function docusaurus(pages: Pages): Generator {
  const installed = realpathSync(onPath('docusaurus') as string).replace(/(?<=node_modules).*/, '');
  const project = projectOf(withFrontMatter(pages, 'slug'), 'docs', {
    'package.json': '{}',
    'docusaurus.config.js': `module.exports = ${JSON.stringify(DOCUSAURUS_CONFIG)};`,
    node_modules: { link: installed },
  });
  const { build, clean } = generator(project, pages, ['docusaurus', 'build', '--out-dir', '_site']);
  const cleanAll = () => {
    clean();
    rmSync(join(installed, '.cache'), { recursive: true, force: true });
  };
  return { project, build, clean: cleanAll };
}

/** Indexes what a generator has just written. */
export function pagefind({ project }: Generator, pages: Pages): Cost {
  const cost = run(['pagefind', '--site', '_site', '--quiet'], project.dir);
  const entry = join(project.output, 'pagefind/pagefind-entry.json');
  const indexed = existsSync(entry) ? JSON.parse(readFileSync(entry, 'utf8')).languages.en.page_count : 0;
  if (indexed !== pages.length) throw new Error(`Pagefind indexed ${indexed} of ${pages.length} pages`);
  return cost;
}
