import type * as z from 'zod';
import { isLegacyEncoding } from '../plugins/model/iconv.ts';
import { ACCENT_NAMES, accentColor } from './accents.ts';
import { API_KEYS, API_SETTINGS } from './api.ts';
import { BLOG_KEYS, BLOG_SETTINGS } from './blog.ts';
import { BOOK_SETTINGS } from './book.ts';
import { HUGO_OPTIONS, MKDOCS_OPTIONS } from './dialects.ts';
import { EDITION_KEYS, EDITION_SETTINGS } from './editions.ts';
import {
  anyData,
  checkedText,
  group,
  list,
  oneOf,
  openMap,
  optional,
  positive,
  region,
  required,
  switchOr,
  text,
  texts,
  toggle,
  treeOrFile,
  triple,
  whole,
} from './fields.ts';
import { exceptionTest } from './link-exceptions.ts';
import { STRINGS } from './strings.ts';
import { OVERLAYS, THEMES } from './themes.ts';

function accepts(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

const address = checkedText(
  'an address that starts with https:// or http://',
  (value) => /^https?:\/\//i.test(value) && URL.canParse(value),
);
const language = checkedText('a language tag such as en or pt-BR', (value) => isLanguage(value));
const timeZone = checkedText(
  'a time zone such as UTC, Europe/Berlin or -08:00',
  (timeZone) =>
    /^(?:UTC|(?:UTC)?[+-](?:0\d|1[0-4]):?[0-5]\d)$/.test(timeZone) ||
    accepts(() => new Intl.DateTimeFormat('en', { timeZone })),
);
const theme = checkedText(
  `a .css file, or one of ${THEMES.join(', ')}`,
  (value) => THEMES.includes(value) || /\.css$/i.test(value),
);
const color = checkedText(
  `a colour such as "#0a7d55", or one of ${ACCENT_NAMES.join(', ')}`,
  (value) => accentColor(value) !== undefined,
);
const dataFile = checkedText('a .yml, .json, .toml or .csv file', (value) =>
  /\.(?:ya?ml|json|toml|[ct]sv)$/i.test(value),
);
const folderName = checkedText('a folder below this one', (value) => /^[^./\\]/.test(value) && !/[/\\]\./.test(value));
const linkExceptions = {
  schema: texts.schema.refine((entries) => accepts(() => entries.map(exceptionTest))),
  allowed: 'a list of prefixes, hosts and valid /regular expressions/',
};

const isLanguage = (tag: string): boolean => tag === 'en' || accepts(() => Intl.getCanonicalLocales(tag));

const folds = {
  expanded: optional(whole(0), 'Which folds start open: 0 for all, null for none, N for the first N.', 0),
  spacer: toggle('Puts space between the folds.', true),
};

const strings = Object.fromEntries(
  Object.entries(STRINGS).map(([key, words]) => [key, required(text, 'A word or phrase of the interface.', words)]),
) as Record<keyof typeof STRINGS, z.ZodType<string>>;

export const READING_TIME = '*Reading time: <word> words, <time> minutes*';

export const SCHEMA = group({
  preset: required(
    oneOf('docs', 'bare', 'landing'),
    'The starting point: a complete documentation site, an empty page, or a wide page with no side columns.',
    'docs',
  ),
  inherit: toggle('When off, this folder ignores the settings of the folders above it.', true),

  from: optional(text, "Another generator's settings file, which this one overrides key by key. Project level only."),
  source: optional(text, 'The folder of pages. Project level only.'),
  output: required(text, 'The folder that the site is written to. Project level only.', '_site'),
  exclude: list('Globs of files to leave out, as in `.gitignore`. Project level only.'),
  include: list('Globs of files to publish that are left out by default. Project level only.'),
  url: optional(
    address,
    'The public address of the site, for the XML sitemap, the feed and canonical links. Project level only.',
  ),
  urls: required(
    oneOf('html', 'pretty'),
    'Whether `a.md` becomes `a.html` or `a/index.html`. Project level only.',
    'html',
  ),
  plugins: list('Plugin files or package names, in the order in which they run. Project level only.'),
  redirects: openMap(
    optional(text, 'A page or an address.'),
    'Old addresses, each with the page or address that it leads to.',
  ),
  links: group({
    outside: list('Globs of addresses that someone else serves. Links to them are left as typed. Project level only.'),
  }),

  tree: optional(treeOrFile, 'The order of the pages; by folder if not set. Project level only.'),
  navigation: group({
    tabs: toggle(
      'The top level of the tree stands in the top bar, and the left column shows the current branch.',
      false,
    ),
    sections: toggle('The highest sections in the left column are headings that stay open.', false),
    column: toggle('Off: the left column is hidden when wide, and is still a drawer when narrow.', true),
    numbers: toggle('Numbers the entries of the tree like chapters. Project level only.', false),
  }),

  description: optional(text, 'What the site is about, for the home page, the feed and `llms.txt`.'),
  repo: group({
    url: optional(address, 'The repository, for a link in the top bar. Links to its unpublished files lead there.'),
    branch: required(text, 'The branch that such links show. `HEAD` is the default one.', 'HEAD'),
  }),
  brand: optional(text, 'The name in the top bar. `<home>` stands for the title of the index page.'),
  homepage: optional(text, 'Where the brand leads; the index page if not set.'),
  logo: optional(text, 'An image for the top bar.'),
  icon: optional(text, 'The favicon.'),
  image: optional(text, 'The picture of a shared link, for pages that name none in their front matter.'),
  social: group({
    cards: toggle('Draws a picture for each page that has no `image` of its own. Needs `url`.', false),
  }),
  head: optional(text, 'A file of HTML for the head of each page.'),
  announcement: optional(text, 'A line of Markdown above the top bar. A reader can close it until it changes.'),
  'title-prefix': optional(text, 'Put before the title of each page in the browser tab.'),
  copyright: optional(text, 'Markdown for the bottom bar.'),
  composer: toggle('Shows a small credit in the bottom bar.', true),
  header: list('Fragments put before the text of each page.'),
  footer: list('Fragments put after the text of each page.'),
  components: openMap(
    optional(text, 'A directive or Markdown, with `<fields>` for its arguments.'),
    'What the components of these names stand for.',
  ),
  values: openMap(optional(anyData, 'A value.'), 'What `{{ name }}` gives in a page.'),
  data: openMap(
    optional(dataFile, 'A YAML, JSON, TOML or CSV file.'),
    'Files whose content is a value, as in `{{ team.lead }}`.',
  ),
  edit_url: optional(text, 'Gives each page an edit link. `<path>` stands for its file, from the project folder.'),
  markdown_copies: toggle('Also writes each page as plain Markdown, which `llms.txt` then links to.', false),
  last_updated: toggle('Shows the date of the last git commit of each page.', false),

  'nav-top': region('The menu in the top bar.'),
  'info-top': region('Icons or short text at the end of the top bar.'),
  'nav-left': region('The left column.'),
  'nav-above': region('What stands above the text and its header.'),
  'nav-below': region('What stands below the text and its footer.'),
  'nav-right': region('The right column.'),
  'nav-bottom': region('One line of links in the bottom bar.'),
  'info-bottom': region('Icons or short text at the end of the bottom bar.'),

  search: group({
    name: optional(
      text,
      'The label of the search button, as Markdown. Setting it turns search on; `search: null` turns it off.',
    ),
    site: optional(text, 'The address of an outside search engine, to use instead of the built-in one.'),
    call: required(text, 'The name under which the outside engine expects the query.', 'q'),
    boost: optional(positive, 'Weighs pages in the results: above 1 they rise, and below 1 they sink.'),
    form: list('`form` directives: more values to send to the outside engine.'),
  }),

  theme: required(
    theme,
    'The Bootstrap style sheet: the plain one, a Bootswatch theme, or your own file.',
    'bootstrap',
  ),
  accent: optional(color, 'The colour of links and marks. Its shades for light and dark are derived.'),
  css: list('Style sheets of your own.'),
  js: list('Scripts of your own.'),
  css_overlay: optional(
    oneOf(...OVERLAYS),
    "The colour of the bars and of box and fold headers; null for the theme's own. `accent`, `white` and `black` colour only the bars.",
    'dark',
  ),
  color_mode: required(oneOf('auto', 'light', 'dark'), '`auto` follows the system and offers a switch.', 'auto'),
  copy_protect: toggle('Makes prose unselectable. Code stays selectable.', false),

  cols: group({
    break: required(
      oneOf('xs', 'sm', 'md', 'lg', 'xl', 'xxl'),
      'The Bootstrap breakpoint from which the wide layout holds.',
      'lg',
    ),
    order: required(triple(0, 3), 'The place of the left, middle and right column when wide. 0 hides one.', [1, 2, 3]),
    size: required(triple(0, 12), 'Their widths, out of 12, when wide. 0 hides a column.', [3, 7, 2]),
    reorder: required(triple(0, 3), 'Their places when narrow.', [1, 3, 2]),
    resize: required(
      triple(0, 12),
      'Their widths when narrow. A side column that is hidden only here opens as a drawer.',
      [6, 12, 6],
    ),
    scroll: optional(
      whole(0, 1),
      'Side columns stay in view and scroll by themselves: 1 when wide, 0 at any width, null never.',
      1,
    ),
  }),

  metainfo: group({
    display: required(
      text,
      'The line that `metainfo` gives. `<field>` is a front matter key and `<field|sep>` joins a list; an id and a contents entry end at `<|>`.',
      '<date> :: <title><|> -- <author|; >',
    ),
    null: optional(text, 'Stands for a missing field. If null, the field and its separator are left out.', '*(none)*'),
  }),
  metalist: openMap(
    group({
      title: optional(text, 'The title of an archive page: put before the value, or a pattern with `<name>`.'),
      display: optional(text, 'What `metalist` puts before, between and after the values, parted by `<|>`.'),
      empty: optional(text, 'What `metalist` shows when the page has no value.'),
    }),
    'The taxonomies, by front matter key. `author` and `tags` are there from the start.',
  ),
  readtime: group({
    display: required(text, 'The line that `readtime` gives, with `<word>` and `<time>`.', READING_TIME),
    wpm: required(whole(1), 'Words read in a minute.', 220),
  }),
  redirect: group({
    title: required(
      text,
      'The title of a redirect page: put before the target, or a pattern with `<link>`.',
      'Moved To',
    ),
    display: required(
      text,
      'The text of a redirect page, with `<link>`.',
      '**This link has been permanently moved to: <link>**',
    ),
    match: list('Globs of the symbolic links that become redirects.', ['*']),
    exclude: list('Globs of the symbolic links that do not.'),
    time: required(whole(0), 'Seconds before the reader is sent on.', 5, 0),
  }),
  dates: group({
    display: required(text, 'How a date is shown: Luxon tokens, or a Go layout if it holds `2006`.', 'yyyy-MM-dd'),
    library: required(text, 'How the archives by date are cut, in the same notation.', 'yyyy'),
    parse: list('More formats to read dates in, tried first.'),
    timezone: required(timeZone, 'The zone of times that name none.', 'UTC'),
  }),

  markdown: group({
    dialect: required(
      oneOf(
        'composer',
        'commonmark',
        'mkdocs',
        'mdbook',
        'vitepress',
        'docusaurus',
        'gitbook',
        'docsify',
        'jekyll',
        'starlight',
        'hugo',
      ),
      '`commonmark` turns off every extension but directives; the others add the syntax of the tool that they name.',
      'composer',
    ),
    smart: toggle('Curly quotes, dashes and ellipses.', true),
    linkify: toggle('Bare addresses become links.', true),
    math: toggle('`$math$` and `$$math$$`.', true),
    emoji: toggle('`:tada:` and its kin, and icons such as `:material-check:`.', true),
    figures: toggle('An image that is alone in its paragraph gets its description as a caption.', true),
    annotate: toggle('Every code block may have annotations, without `annotate` after its language.', false),
    html: toggle('Raw HTML. When off, it shows as text.', true),
    templates: toggle(
      "Pages pass through Nunjucks first. Only the project's top `.composer.yml` can turn this on.",
      false,
    ),
    mkdocs: MKDOCS_OPTIONS,
    hugo: HUGO_OPTIONS,
  }),
  notes: group({
    location: required(oneOf('document', 'section', 'block', 'margin'), 'Where notes are printed.', 'document'),
    links: required(switchOr('print'), 'Turns links to other sites into notes; `print` does so on paper only.', false),
    except: required(
      linkExceptions,
      'Addresses that stay links: a prefix with a scheme, a host, or a `/regular expression/`.',
      ['https://doi.org'],
      [],
    ),
    brackets: toggle('Shows the address in such a note as `<address>`.', false),
  }),

  bibliography: list('Files of works to cite: BibTeX, BibLaTeX, CSL JSON or CSL YAML.'),
  csl: required(text, 'The style of citations: `author-date`, `numeric`, or a `.csl` file.', 'author-date'),
  nocite: list('Works to list without a citation, each as `@key`; `@*` lists all.'),

  library: group({
    folder: optional(folderName, 'The folder of the generated pages. Setting it turns the library on.'),
    append: list('Fragments put after each excerpt.'),
    anchor_links: toggle('A `#part` link in an excerpt leads to the full page. When off, it is plain text.', true),
    digest: group({
      title: required(text, 'The title of the digest.', 'Latest Updates'),
      count: required(whole(1), 'The number of entries in the digest, and on each page of an archive.', 10),
      chars: required(whole(1), 'The length of an excerpt, in characters.', 1024),
      continue: optional(text, 'Shown after an excerpt that was cut.', '[…]'),
      permalink: optional(text, 'The link from an excerpt to its page.', '*(link to full page)*'),
      ...folds,
    }),
    lists: group(folds),
    sitemap: group({
      title: required(text, 'The title of the site map.', 'Site Map'),
      exclude: list('Globs of pages to leave out of the site map.'),
      ...folds,
    }),
  }),

  ...BLOG_SETTINGS,
  ...API_SETTINGS,
  ...BOOK_SETTINGS,

  ...EDITION_SETTINGS,
  lang: required(language, 'The language of the pages.', 'en'),
  encoding: optional(
    checkedText('an encoding such as windows-1251, koi8-r, shift_jis or gbk', isLegacyEncoding),
    'How to read pages that are not UTF-8; follows `lang` if not set.',
  ),
  dir: optional(oneOf('ltr', 'rtl'), 'The direction of the text; follows `lang` if not set.'),
  strings: group(strings),
});

export type Settings = z.output<typeof SCHEMA>;

/** These hold for the whole site, so a folder or a page can neither set nor reset them. */
export const PROJECT_KEYS = [
  'from',
  'source',
  'output',
  'exclude',
  'include',
  'url',
  'urls',
  'links',
  'tree',
  'plugins',
  'downloads',
  ...BLOG_KEYS,
  ...API_KEYS,
  ...EDITION_KEYS,
];
