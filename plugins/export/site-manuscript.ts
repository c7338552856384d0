// The pages of a site, or of a part of it, in the order of its tree.
import type { Build } from '../compose/context.ts';
import { siteName } from '../compose/page-view.ts';
import { contextOf, isSourcePage } from '../compose/slots.ts';
import { flatten } from '../graph/tree.ts';
import type { SourcePage } from '../graph/types.ts';
import { escapeHtml } from '../model/escape.ts';
import type { FileReader } from '../model/files.ts';
import { once } from '../model/lazy.ts';
import { mediaKey } from '../model/media.ts';
import { fillSlots, type Slot, slotMark } from '../model/slot.ts';
import { absoluteUrl, decodeUrl, encodePath, splitUrl } from '../model/url.ts';
import type { PlanInput } from '../output/plan.ts';
import { findLine, type Located, type Manuscript, type ManuscriptPage } from './manuscript.ts';
import { type Branch, outlineOf } from './outline.ts';
import { creditsOf } from './title-page.ts';

/** Slots that a book leaves out: navigation, and lists that repeat other pages. It has its own contents and index. */
const SITE_ONLY: Slot['type'][] = ['breadcrumbs', 'pager', 'digest', 'terms', 'library', 'sitemap'];

/** Addresses are written from the root of the site, which makes them the same on every page. */
const fromRoot = (output: string): string => `/${encodePath(output)}`;

function locator({ build: { site, project, edition }, assets }: PlanInput): (address: string) => Located {
  const { url } = project.top.values;
  const files = new Map([...site.copies.map(({ output, file }) => [output, file] as const), ...assets]);
  for (const output of site.media) files.set(output, output);
  const moved = new Map(site.redirects.map(({ output, to }) => [output, 'output' in to ? to.output : output]));
  // A link to a folder without a page leads to the start of that folder.
  const firstPageIn = (output: string): string | undefined => {
    const { content } = site.pages.get(output) ?? {};
    const nodes = content?.type === 'listing' ? flatten(content.folder) : [];
    return nodes.find(({ page }) => page && isSourcePage(page))?.page?.output;
  };
  return (address) => {
    const output = decodeUrl(splitUrl(address).path).replace(/^\//, '');
    const page = moved.get(output) ?? output;
    return {
      page: firstPageIn(page) ?? page,
      file: files.get(output),
      url: url ? new URL(absoluteUrl(url, edition?.placeOf(output) ?? output)).href : undefined,
    };
  };
}

function readable(build: Build, page: SourcePage, files: FileReader): Omit<ManuscriptPage, 'level' | 'locate'> {
  const { links, terms, formulas, dependencies, facts } = build.record(page);
  const body = build.body(page);
  const { fill } = contextOf(build, page, body, fromRoot);
  const linkPlaces = once(() => {
    const addressOf = (target: string, from: string): string => fill(slotMark({ type: 'url', target, from }));
    return new Map(links.toReversed().map(({ target, place }) => [addressOf(target, place.file), place]));
  });
  const place = { file: facts.file };
  const untranslated = build.edition?.view(page, fromRoot).text;
  return {
    key: page.output,
    title: page.title,
    html: () => fill(fillSlots(body.html, (slot) => (SITE_ONLY.includes(slot.type) ? '' : slotMark(slot)))),
    opensWithTitle: body.opensWithTitle,
    terms,
    formulas,
    settings: { ...page.settings.values, ...untranslated },
    place,
    placeOf: (text) => linkPlaces().get(escapeHtml(text)) ?? findLine(text, dependencies.keys(), files) ?? place,
  };
}

export function siteManuscript(analysed: PlanInput, only?: string): Manuscript {
  const { build } = analysed;
  const { project } = build;
  const top = outlineOf(build, only);
  const onDisk = project.files.reader();
  const media = new Set(build.site.media);
  const files: FileReader = {
    ...onDisk,
    bytes: (file) => (media.has(file) ? analysed.cache.get(mediaKey(file)) : onDisk.bytes(file)),
  };
  const locate = locator(analysed);

  const pagesOf = ({ label, page, children }: Branch, level: number): ManuscriptPage[] => {
    const below = children.flatMap((child) => pagesOf(child, level + 1));
    if (page) return [{ ...readable(build, page, files), level, locate }, ...below];
    const section = { key: '', title: label, level, html: () => '', opensWithTitle: false, terms: [] };
    return [{ ...(below[0] as ManuscriptPage), ...section }, ...below];
  };
  // The page at the top is the first chapter, and not one that holds all others.
  const chapters = top.page ? [{ ...top, children: [] }, ...top.children] : top.children;
  const pages = chapters.flatMap((branch) => pagesOf(branch, 1));

  const { description, strings } = project.top.values;
  const name = siteName(build, project.top.values) ?? '';
  const part = top.page?.title ?? top.label;
  const isWhole = only === undefined || part === '';
  return {
    form: 'book',
    edition: build.edition?.prefix,
    ...(isWhole
      ? { title: name || part || strings.home, subtitle: description ?? undefined }
      : { title: part, subtitle: name === part ? '' : name }),
    authors: [],
    ...(pages.length === 1 && top.page && creditsOf(top.page.content.facts.meta)),
    settings: project.top,
    pages,
    files,
    namesIn: (folder) => project.files.namesIn(folder),
  };
}
