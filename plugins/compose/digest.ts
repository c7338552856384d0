import { metainfoLine } from '../convert/patterns.ts';
import { libraryFor } from '../graph/library.ts';
import type { Archive, Library, Page, SourcePage } from '../graph/types.ts';
import type { Heading } from '../model/page.ts';
import type { CrossPageSlot } from '../model/slot.ts';
import { titleHtml, titleText } from '../model/title.ts';
import type { Build, PageContext } from './context.ts';
import { adaptExcerpt, excerptOf } from './excerpt.ts';

/** The body of a generated page, and the headings in it. */
export interface Generated {
  html: string;
  headings: Heading[];
}

/** `expanded` is 0 for all, null for none, or how many of the first. */
export const startsOpen = (expanded: number | null, index: number): boolean =>
  expanded === 0 || index < (expanded ?? 0);

/** A page's excerpt with its slots filled, as seen from `context`. */
function excerptFor(
  context: PageContext,
  page: SourcePage,
  library: Library,
  prefix: string,
): { html: string; cut: boolean } {
  const { digest, anchor_links } = library.settings.values.library;
  const about = context.about(page);
  const { html, cut } = excerptOf(about.body.html, digest.chars);
  const appended = context.build.chrome(library.settings).appended;
  return { html: adaptExcerpt(about.fill(html + appended), prefix, context.href(page.output), anchor_links), cut };
}

function entries(context: PageContext, library: Library, pages: SourcePage[], folds: 'digest' | 'lists'): Generated {
  const { settings } = library;
  const {
    digest,
    [folds]: { expanded, spacer },
  } = settings.values.library;
  const phrase = (key: 'continue' | 'permalink'): string =>
    context.fill(context.build.phrase(settings, 'library', 'digest', key)(digest[key] ?? ''));
  const items = pages.map((page, index) => {
    const id = `entry:${index + 1}`;
    const line = metainfoLine(
      page.content.facts.meta,
      settings.values,
      context.build.phrase(settings, 'metainfo', 'display'),
    );
    return {
      id,
      title: context.fill(line.html) || titleHtml(page.title),
      label: line.label || titleText(page.title),
      url: context.href(page.output),
      open: startsOpen(expanded, index),
      excerpt: excerptFor(context, page, library, `${id}:`),
    };
  });
  return {
    html: context.partial('digest', { items, spacer, more: phrase('continue'), permalink: phrase('permalink') }),
    headings: items.map(({ id, label }) => ({ level: 2, id, text: label, byDirective: true })),
  };
}

function newest(library: Library, except: Page): SourcePage[] {
  const { count } = library.settings.values.library.digest;
  return library.pages
    .slice(0, count + 1)
    .filter((page) => page !== except)
    .slice(0, count);
}

function archivedOn({ content }: Page): SourcePage[] {
  if (content.type !== 'archive') return [];
  const { count } = content.library.settings.values.library.digest;
  return content.archive.pages.slice(content.part * count, (content.part + 1) * count);
}

/** The pages whose excerpts a page shows. An archive may have the digest too, in its header or a region. */
export function excerptedOn(build: Build, page: Page): SourcePage[] {
  const library = shows(build, page, 'digest') && libraryFor(build.site.libraries, page.output);
  const listed = build.site.blogs.lists.get(page)?.posts ?? archivedOn(page);
  return library ? [...listed, ...newest(library, page)] : listed;
}

/** Whether a page holds the digest or the index of terms, and so depends on the text of other pages. */
export function shows(build: Build, page: Page, what: CrossPageSlot): boolean {
  const own = page.content.type === 'source' && build.record(page as SourcePage).gathers.includes(what);
  return own || page.content.type === what || build.chrome(page.settings).gathers.includes(what);
}

export const digest = (context: PageContext, library: Library): Generated =>
  entries(context, library, newest(library, context.page), 'digest');

export function archivePart(context: PageContext, library: Library, { outputs }: Archive, part: number): Generated {
  const { html, headings } = entries(context, library, archivedOn(context.page), 'lists');
  const [previous, next] = [part - 1, part + 1].map((other) => {
    const output = outputs[other];
    return (
      output && {
        url: context.href(output),
        label: titleHtml(context.settings.strings.page_number.replace('<number>', String(other + 1))),
      }
    );
  });
  return { html: html + (previous || next ? context.partial('pager', { previous, next, parts: true }) : ''), headings };
}
