import { markdownCopy } from '../convert/markdown-copy.ts';
import { type PageInput, parsePage } from '../convert/page.ts';
import { postFacts } from '../convert/post.ts';
import { settleTitle } from '../convert/titles.ts';
import { placedJson } from '../model/data.ts';
import { Problems } from '../model/diagnostic.ts';
import { printable } from '../model/escape.ts';
import type { Dependencies } from '../model/files.ts';
import { hash } from '../model/hash.ts';
import { mediaKey } from '../model/media.ts';
import { whenLoaded } from '../model/on-demand.ts';
import { type PageFacts, type PageFile, type PageRecord, packBody } from '../model/record.ts';
import { crossPageSlotsIn } from '../model/slot.ts';
import { readableName, titleText } from '../model/title.ts';
import { folderOf, isExternal, nameOf } from '../model/url.ts';
import { pageText } from '../search/page-text.ts';
import { INDEX_NAMES, stemOf } from '../source/naming.ts';
import { saysNoIndex } from '../source/noindex.ts';
import { unnamedSite } from '../source/repository-name.ts';
import { atSource, linkAtSource } from './generated-places.ts';
import type { Workspace } from './workspace.ts';

export interface Converted {
  record: PageRecord;
  /** By their keys. */
  blobs: [string, Uint8Array][];
}

const DESCRIPTION_LENGTH = 160;

export function summary(lead: string): string {
  const start = lead.slice(0, 2 * DESCRIPTION_LENGTH).replace(/\s+/g, ' ');
  const text =
    start.length <= DESCRIPTION_LENGTH
      ? start
      : `${start.slice(0, DESCRIPTION_LENGTH).replace(/ \S*$|[\ud800-\udbff]$/, '')}…`;
  return printable(text);
}

/** An index is named for its folder. The top folder's name is not used, since it differs from machine to machine. */
export function fileTitleOf({ path }: PageFile, home: string): string {
  const stem = nameOf(stemOf(path));
  if (!INDEX_NAMES.includes(stem.toLowerCase())) return printable(readableName(stem));
  return printable(readableName(nameOf(folderOf(path)))) || home;
}

/** A page that fails stays known, so that links to it are not reported as well. */
function failedPage(page: PageFile, title: string): Omit<PageRecord, 'findings' | 'settingsKey' | 'dependencies'> {
  const facts = {
    ...page,
    meta: {},
    title,
    draft: false,
    nav: true,
    search: false,
    slides: false,
    aliases: [],
    hasTerms: false,
  };
  return {
    facts,
    factsKey: '',
    description: '',
    anchors: [],
    links: [],
    terms: [],
    features: [],
    gathers: [],
    bodyKey: '',
    textKey: '',
  };
}

function convert({ projectIn, plugins, readers, converter }: Workspace, page: PageFile): Converted {
  const project = projectIn(page.language);
  const { file, path, reader } = page;
  const problems = new Problems();
  const dependencies: Dependencies = new Map();
  const inFolder = project.settings.at(folderOf(file));
  const files = project.files.reader(dependencies, inFolder.values);
  const fileTitle = fileTitleOf(page, inFolder.values.strings.home);
  const settings: PageInput['settings'] = (own) => project.settings.at(folderOf(file), own);
  const made = problems.attempt(
    () => {
      const parsed = parsePage(converter, plugins.list, {
        file,
        text: files.text(file, problems),
        read: readers.get(reader),
        fileTitle,
        files,
        problems,
        settings,
      });
      const siteName = page.output === 'index.html' ? () => unnamedSite(inFolder, files.text) : undefined;
      const opening = settleTitle(parsed, { hasBanner: page.hasBanner, siteName });
      return { ...parsed, ...parsed.render(), opening };
    },
    { file },
  );
  const origin = () => ({
    findings: problems.list().map((finding) => atSource(page, finding)),
    settingsKey: inFolder.key,
    dependencies,
  });
  if (!made) return { record: { ...failedPage(page, fileTitle), ...origin() }, blobs: [] };

  const { facts: found, document, html, headings, sections, lead, opensWithTitle } = made;
  const { description, ...rest } = found;
  const facts: PageFacts = {
    ...page,
    ...rest,
    hasTerms: document.terms.length > 0,
    media: document.media.size > 0 ? [...document.media.keys()] : undefined,
    noindex: saysNoIndex(rest.meta, html),
  };
  const image = made.fields.get('image');
  if (typeof image?.value === 'string' && /^\S+\.\w+(?:[?#].*)?$|^https?:/.test(image.value)) {
    facts.image = { target: image.value, place: image.place };
    if (!isExternal(image.value)) document.links.push(facts.image);
  }
  Object.assign(facts, postFacts(facts, made.fields, document));
  Object.assign(facts, document.dialect.place?.(facts, document));
  // The text of API reference is in no Markdown file.
  const isWritten = document.previews.size === 0;
  const markdown = document.settings.markdown_copies && isWritten ? markdownCopy(made.tokens, document) : undefined;
  const body = packBody({ html, headings, opensWithTitle, markdown });
  const text = pageText({ path, title: titleText(facts.title), sections });
  const record: PageRecord = {
    facts,
    factsKey: hash(placedJson(facts)),
    description: description ?? summary(lead),
    opening: made.opening,
    anchors: document.ids.anchors(),
    outline: page.language ? headings.map(({ level, id }) => ({ level, id })) : undefined,
    links: page.generated ? document.links.map((link) => linkAtSource(page, link)) : document.links,
    terms: document.terms,
    formulas: document.formulas,
    previews: isWritten ? undefined : JSON.stringify(Object.fromEntries(document.previews)),
    features: [...document.features],
    gathers: crossPageSlotsIn(html),
    ...origin(),
    bodyKey: hash(body),
    textKey: hash(text),
  };
  return {
    record,
    blobs: [
      [record.bodyKey, body],
      [record.textKey, text],
      ...[...document.media].map(([output, bytes]): [string, Uint8Array] => [mediaKey(output), bytes]),
    ],
  };
}

/** Converts one page. The result depends only on its text, the files that it reads, and its settings. */
export const convertPage = (workspace: Workspace, page: PageFile): Promise<Converted> =>
  whenLoaded(() => convert(workspace, page));
