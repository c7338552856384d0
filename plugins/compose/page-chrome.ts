import { REGIONS, type RegionName, regionItems } from '../../config/regions.ts';
import type { Settings } from '../../config/schema.ts';
import type { Part } from '../convert/assembler.ts';
import type { Converter, Job } from '../convert/converter.ts';
import { fragments, withHeaderAndFooter } from '../convert/page.ts';
import { childAt } from '../model/data.ts';
import type { Place } from '../model/diagnostic.ts';
import { type Finding, Problems } from '../model/diagnostic.ts';
import type { Dependencies, FileReader } from '../model/files.ts';
import { hash } from '../model/hash.ts';
import type { Feature, Link } from '../model/page.ts';
import type { PageBody } from '../model/record.ts';
import { type CrossPageSlot, crossPageSlotsIn } from '../model/slot.ts';
import type { ProjectFiles } from '../source/files.ts';
import { type PageSettings, placeOfSetting } from '../source/settings.ts';
import { hasOwnTheme } from './assets.ts';
import { regionParts, STYLES } from './regions.ts';
import { cardLibrary } from './sharing.ts';

/** All that surrounds the text of a page, as HTML with slots. It is made once for each distinct set of settings. */
export interface PageChrome {
  regions: Record<RegionName, string>;
  copyright: string;
  announcement: string;
  /** The HTML of the file that `head` names. */
  head: string;
  searchFields: string;
  /** What follows each excerpt. */
  appended: string;
  /** A page with a header and footer but no text, for generated pages. */
  blank: PageBody;
  /** The addresses in the settings, as attribute values. */
  urls: Record<'homepage' | 'logo' | 'image' | 'icon' | 'theme' | 'css' | 'js', string[]>;
  links: Link[];
  features: Feature[];
  gathers: CrossPageSlot[];
  findings: Finding[];
  dependencies: Dependencies;
  /** A hash of all the fields above. */
  key: string;
}

/** A line of Markdown, and the keys of the setting that its links start from. */
type Pattern = [text: string | null, ...keys: string[]];

/** The settings that are converted only as each page is composed. */
function patternsOf({ metainfo, metalist, readtime, redirect, search, library }: Settings): Pattern[] {
  return [
    [metainfo.display, 'metainfo', 'display'],
    [metainfo.null, 'metainfo', 'display'],
    [readtime.display, 'readtime', 'display'],
    [redirect.display, 'redirect', 'display'],
    [search.name, 'search', 'name'],
    [library.digest.continue, 'library', 'digest', 'continue'],
    [library.digest.permalink, 'library', 'digest', 'permalink'],
    ...Object.entries(metalist).flatMap(([key, taxonomy]): Pattern[] => [
      [taxonomy?.display ?? null, 'metalist', key],
      [taxonomy?.empty ?? null, 'metalist', key],
    ]),
  ];
}

const EMPTY: PageBody = { html: '', headings: [], opensWithTitle: false };

const headHtml = (path: string, place: Place, files: FileReader, problems: Problems): string =>
  problems.attempt(() => files.text(files.resolve(path, place.file), problems, place).trim()) ?? '';

export function makePageChrome(settings: PageSettings, converter: Converter, projectFiles: ProjectFiles): PageChrome {
  const { values } = settings;
  const problems = new Problems();
  const dependencies: Dependencies = new Map();
  const files = projectFiles.reader(dependencies, values);
  const links: Link[] = [];
  const features = new Set<Feature>();

  function convert(keys: string[], parts: Part[], more: Partial<Job> = {}): PageBody {
    if (parts.length === 0) return EMPTY;
    const job = {
      file: placeOfSetting(settings, ...keys).file,
      parts,
      settings: values,
      placedSettings: settings.placed,
      files,
      problems,
      shared: `${keys.join('-')}:`,
      ...more,
    };
    const body = problems.attempt(() => {
      const { document, render } = converter.parse(job);
      const { html, headings, opensWithTitle } = render();
      links.push(...document.links);
      for (const feature of document.features) features.add(feature);
      return { html, headings, opensWithTitle };
    });
    return body ?? EMPTY;
  }
  const markdown = (texts: string[], ...keys: string[]): string => {
    const { file, line = 1 } = placeOfSetting(settings, ...keys);
    return convert(
      keys,
      texts.map((text) => ({ file, line, text, embedded: true })),
      { style: 'line' },
    ).html;
  };
  const urls = (key: keyof PageChrome['urls'], targets: string | string[] | null): string[] =>
    [targets ?? []]
      .flat()
      .map(
        (target) =>
          convert([key], [{ place: placeOfSetting(settings, key), directive: { run: (call) => call.url(target) } }])
            .html,
      );

  // Converted here as well, so that their links are checked and the files that they show are copied.
  for (const [text, ...keys] of patternsOf(values)) {
    if (text === null || !/\]\(|=|<!--/.test(text)) continue;
    const place = placeOfSetting(settings, ...keys);
    convert(keys, [{ place, directive: { run: (call) => call.inline(text) } }], { shared: 'phrase:' });
  }

  const region = (name: RegionName): [RegionName, string] => [
    name,
    convert([name], regionParts(name, regionItems(childAt(settings.placed, name))), { style: STYLES[name] }).html,
  ];
  if (values.announcement) features.add('announcement');
  const formLines = values.search.form.flatMap((text) => text.split('\n')).filter((line) => line.trim() !== '');
  const made = {
    regions: Object.fromEntries(REGIONS.map(region)) as PageChrome['regions'],
    copyright: markdown(values.copyright ? [values.copyright] : [], 'copyright'),
    announcement: markdown(values.announcement ? [values.announcement] : [], 'announcement'),
    head: values.head ? headHtml(values.head, placeOfSetting(settings, 'head'), files, problems) : '',
    searchFields: markdown(
      formLines.map((line) => (line.includes('<') ? line.trim() : `<!-- composer >> ${line} -->`)),
      'search',
      'form',
    ),
    appended: convert(['library', 'append'], fragments(settings, values.library.append, 'library', 'append')).html,
    blank: convert(['header'], withHeaderAndFooter(settings)),
    urls: {
      homepage: urls('homepage', values.homepage),
      logo: urls('logo', values.logo),
      image: urls('image', values.image),
      icon: urls('icon', values.icon),
      theme: urls('theme', hasOwnTheme(values) ? values.theme : null),
      css: urls('css', values.css),
      js: urls('js', values.js),
    },
    features: [...features],
  };
  if (values.social.cards && !values.url)
    problems.warn(
      placeOfSetting(settings, 'social', 'cards'),
      'no cards are drawn without "url"',
      'set it to the address of the site',
    );
  if (values.social.cards && values.url && !cardLibrary())
    problems.notice(
      placeOfSetting(settings, 'social', 'cards'),
      'no cards are drawn without the package "sharp"',
      'run "npm install sharp"',
    );
  const gathers = crossPageSlotsIn(Object.values(made.regions).join('') + made.blank.html);
  return {
    ...made,
    gathers,
    links,
    dependencies,
    findings: problems.list(),
    key: hash(settings.key, JSON.stringify(made)),
  };
}
