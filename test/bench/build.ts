// Times whole builds by Composer and its peers.
import { parseArgs } from 'node:util';
import { compare, type Peers, type Results } from './compare.ts';
import { hasPeer } from './generators.ts';
import { showGrowth } from './growth.ts';
import { againstMkDocs } from './mkdocs.ts';
import { generatedPages, type Pages, pagesIn, repeated } from './pages.ts';
import { GNU_TIME } from './process.ts';
import { timeBlog, timeProject } from './projects.ts';
import { report } from './shared.ts';

const PARTS = ['site', 'copies', 'small', 'growth', 'blog'];

const USAGE = `Usage: npm run bench -- [folder] [flags]
The Markdown files of the folder are copied, and never written. Without one, 600 pages are generated.
  --runs 5      runs of each build, of which the median counts
  --parts LIST  some of ${PARTS.join(',')}: the pages, copies of them, five pages, hostile input, and a blog
  --copies 10   how many copies
  --scale 1     multiplies the size of all generated input
  --mkdocs FILE also builds the site of this mkdocs.yml, beside Material for MkDocs
  --project DIR also builds this project, such as one with API reference; may be repeated
  --beside FILE also builds the pages with another Composer, given as its dist/cli.js
  --alone       leave out the peers`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    parts: { type: 'string', default: PARTS.join() },
    copies: { type: 'string', default: '10' },
    scale: { type: 'string', default: '1' },
    mkdocs: { type: 'string' },
    project: { type: 'string', multiple: true, default: [] },
    beside: { type: 'string' },
    alone: { type: 'boolean', default: false },
    help: { type: 'boolean', default: false },
  },
});
const [runs = 0, copies = 0, scale = 0] = [values.runs, values.copies, values.scale].map(Number);
const parts = values.parts.split(',');
if (values.help || !(runs >= 1 && copies >= 1 && scale > 0) || parts.some((part) => !PARTS.includes(part))) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const [folder] = positionals;
const pages = folder ? pagesIn(folder) : generatedPages(Math.ceil(600 * scale));
if (pages.length === 0) throw new Error(`${folder} holds no Markdown files`);
if (!GNU_TIME)
  console.log('GNU time is missing, so memory is left out: "apt-get install time" or "brew install gnu-time"');
const eleventy = !values.alone;
const peers = { eleventy, hugo: eleventy && hasPeer('hugo'), pagefind: eleventy && hasPeer('pagefind') };

/** Left out if a peer is missing. */
function ratio(label: string, ours: number | undefined, theirs: number | undefined, most?: number): void {
  if (!ours || !theirs) return;
  const figure = (ours / theirs).toFixed(2).padStart(7);
  if (most) report(`  ${label}`, `${figure}, at most ${Number(most.toFixed(2))}`, ours / theirs <= most);
  else report(`  ${label}`, figure);
}

function measure(some: Pages, against: Peers = peers): Results {
  const megabytes = some.reduce((sum, [, text]) => sum + Buffer.byteLength(text), 0) / 2 ** 20;
  console.log(`\n${some.length} pages, ${megabytes.toFixed(1)} MiB; medians of ${runs}`);
  return compare(some, runs, against);
}

function againstPeers(some: Pages, against: Peers = peers): Results {
  const results = measure(some, against);
  const { cold, edited, unchanged, hugo, hugoSearch, eleventySearch } = results;
  ratio('Cold / the other Composer', cold?.seconds, results.other?.seconds, 1);
  ratio('Cold / Hugo plus Pagefind', cold?.seconds, hugoSearch?.seconds, 0.85);
  ratio('Cold / Eleventy plus Pagefind', cold?.seconds, eleventySearch?.seconds);
  ratio('Cold / Docusaurus', cold?.seconds, results.docusaurus?.seconds);
  ratio('Cold / Hugo alone', cold?.seconds, hugo?.seconds);
  ratio('One page edited / Hugo alone', edited?.seconds, hugo?.seconds, 0.45);
  ratio('Nothing changed / Hugo alone', unchanged?.seconds, hugo?.seconds, 0.2);
  ratio('Peak memory / Hugo alone', cold?.megabytes, hugo?.megabytes, 1);
  return results;
}

const one = parts.includes('site')
  ? againstPeers(pages, { ...peers, other: values.beside, docusaurus: eleventy && hasPeer('docusaurus') })
  : {};
if (parts.includes('copies')) {
  const { cold } = againstPeers(repeated(pages, copies));
  ratio('Time / that of one copy', cold?.seconds, one.cold?.seconds, copies);
  ratio('Output / that of one copy', cold?.output, one.cold?.output, 1.1 * copies);
}
if (parts.includes('small')) {
  const small = measure(generatedPages(5), { eleventy, hugo: false, pagefind: false });
  ratio('Cold / Eleventy alone', small.cold?.seconds, small.eleventy?.seconds, 1.3);
}
if (values.mkdocs && hasPeer('mkdocs')) againstMkDocs(values.mkdocs, runs);
for (const project of values.project) {
  console.log(`\n${project}; medians of ${runs}`);
  ratio('Time / that of the pages', timeProject(project, runs).seconds, one.cold?.seconds);
}

if (parts.includes('blog')) {
  console.log(`\nA blog at two sizes; medians of ${runs}`);
  const [small, large] = [200, 2000].map((posts) => timeBlog(Math.ceil(posts * scale), runs));
  ratio('Ten times the posts', large?.seconds, small?.seconds, 10);
}

if (parts.includes('growth')) {
  console.log(`\nOne page at two sizes; medians of ${runs}`);
  showGrowth(runs, scale);
}
