// Where Hugo puts a page, in which order, and whether it publishes it.
import type { Document } from '../../convert/context.ts';
import { asSwitch, textsOf } from '../../model/data.ts';
import { formatDate, parseDate } from '../../model/dates.ts';
import type { PageFacts } from '../../model/record.ts';
import { titleText } from '../../model/title.ts';
import { folderOf, joinPath, nameOf, within } from '../../model/url.ts';
import { stemOf } from '../../source/naming.ts';
import { movedTo } from '../shared/moved-page.ts';
import { pageParam } from './params.ts';

const DATE_PARTS: Record<string, string> = { year: 'yyyy', month: 'MM', day: 'dd', monthname: 'MMMM' };
const LAST_INSTANT = 1e15;

const urlized = (text: string): string =>
  text
    .trim()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{N}\p{M}./_#+~@-]/gu, '');

function addressOf(path: string, { meta, title, date }: PageFacts, { settings }: Document): string {
  const { permalinks, lower_case } = settings.markdown.hugo;
  const isSection = nameOf(stemOf(path)) === '_index';
  const own = /^_?index$/.test(nameOf(stemOf(path))) ? folderOf(path) : stemOf(path);
  const [section = ''] = folderOf(own).split('/');
  const [slug] = isSection ? [] : textsOf(meta.slug);
  const parts: Record<string, string | undefined> = {
    section,
    sections: folderOf(own),
    title: titleText(title),
    slug: slug ?? titleText(title),
    filename: nameOf(own),
    contentbasename: nameOf(own),
    slugorfilename: slug ?? nameOf(own),
    slugorcontentbasename: slug ?? nameOf(own),
  };
  const filled = (typed: string, name: string): string =>
    parts[name] ?? (date && DATE_PARTS[name] ? formatDate(date, DATE_PARTS[name], 'en') : typed);
  const pattern = isSection ? undefined : permalinks[section.toLowerCase()];
  const address = urlized(pattern?.replace(/:(\w+)/g, filled) ?? joinPath(folderOf(own), slug ?? nameOf(own)));
  return (lower_case ? address.toLowerCase() : address).replace(/\/$/, '') + (isSection ? '/' : '');
}

/** The other Markdown files of a leaf bundle are its resources. */
function isResource({ file }: PageFacts, { files }: Document): boolean {
  const source = files.resolve('/', '');
  const start = /^index\./.test(nameOf(file)) ? folderOf(folderOf(file)) : folderOf(file);
  for (let folder = start; within(source, folder); folder = folderOf(folder))
    if (files.exists(joinPath(folder, 'index.md')) && folderOf(folder) !== source) return true;
  return false;
}

function isUnpublished(facts: PageFacts, document: Document): boolean {
  const value = (name: string): string => textsOf(pageParam(document, name))[0] ?? '';
  const isNeverRendered = ['build.render', '_build.render'].some((name) => /^(?:never|false|link)$/.test(value(name)));
  return (
    Boolean(asSwitch(value('draft')) || asSwitch(value('headless'))) || isNeverRendered || isResource(facts, document)
  );
}

export function place(facts: PageFacts, document: Document): Partial<PageFacts> {
  const { dates, lang, urls } = document.settings;
  const { path, label, title, date, order } = facts;
  const [url] = textsOf(facts.meta.url);
  const [typed] = textsOf(pageParam(document, 'publishDate'));
  const published = typed ? parseDate(typed, dates, lang) : date;
  return {
    draft: facts.draft || isUnpublished(facts, document),
    dueAt: typeof published === 'object' ? published.instant : undefined,
    order: order || undefined,
    // After the weight: the newest first, then by title.
    sortName: `${LAST_INSTANT - (date?.instant ?? -LAST_INSTANT)} ${titleText(label ?? title)}`,
    ...(/^_?index\./.test(nameOf(path)) && folderOf(path) !== '' && { heads: folderOf(path) }),
    ...(path !== '404.md' &&
      movedTo(url ?? (addressOf(path, facts, document) || '/'), facts, url?.endsWith('.html') ? 'html' : urls)),
  };
}
