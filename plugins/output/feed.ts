import type { Build } from '../compose/context.ts';
import { adaptExcerpt, excerptOf } from '../compose/excerpt.ts';
import { siteName } from '../compose/page-view.ts';
import { contextOf } from '../compose/slots.ts';
import type { SourcePage } from '../graph/types.ts';
import { textsOf } from '../model/data.ts';
import { printable } from '../model/escape.ts';
import { titleText } from '../model/title.ts';
import { absoluteUrl } from '../model/url.ts';

const instantOf = (page: SourcePage): number => page.content.facts.date?.instant ?? 0;

/** The dated pages of the digest. */
export function feedPages({ site, project }: Build): SourcePage[] {
  const settings = site.libraries.find(({ scope }) => scope === '')?.settings ?? project.top;
  const dated = site.sources.filter(({ content: { facts } }) => facts.date && !facts.draft);
  return dated.sort((a, b) => instantOf(b) - instantOf(a)).slice(0, settings.values.library.digest.count);
}

export async function atomFeed(build: Build, url: string): Promise<string> {
  const { generateAtomFeed } = await import('feedsmith');
  const { values } = build.project.top;
  const href = (output: string): string => new URL(absoluteUrl(url, build.edition?.placeOf(output) ?? output)).href;
  const title = titleText(siteName(build, values) ?? build.site.pages.get('index.html')?.title ?? values.strings.home);
  const pages = feedPages(build);

  const entries = pages.map((page) => {
    const context = contextOf(build, page, build.body(page), href, true);
    const excerpt = context.fill(excerptOf(context.body.html, values.library.digest.chars).html);
    return {
      id: href(page.output),
      title: { value: titleText(page.title) },
      updated: new Date(instantOf(page)),
      links: [{ href: href(page.output) }],
      authors: textsOf(context.meta.author).map((name) => ({ name })),
      categories: textsOf(context.meta.tags).map((term) => ({ term })),
      summary: { type: 'html', value: printable(adaptExcerpt(excerpt, '', href(page.output), true)) },
    };
  });
  return generateAtomFeed({
    id: href('index.html'),
    title: { value: title },
    subtitle: values.description ? { value: values.description } : undefined,
    // Atom requires a date and an author even in an empty feed, and the current time would make builds differ.
    updated: new Date(pages[0] ? instantOf(pages[0]) : 0),
    authors: [{ name: title }],
    links: [{ href: href('feed.xml'), rel: 'self' }, { href: href('index.html') }],
    entries,
  });
}
