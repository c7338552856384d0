import type { Build } from '../compose/context.ts';
import { adaptExcerpt, excerptOf } from '../compose/excerpt.ts';
import { siteName } from '../compose/page-view.ts';
import { contextOf } from '../compose/slots.ts';
import type { Blog } from '../graph/blog.ts';
import type { SourcePage } from '../graph/types.ts';
import { textsOf } from '../model/data.ts';
import { printable } from '../model/escape.ts';
import { titleText } from '../model/title.ts';
import { absoluteUrl, encodePath, relativeUrl } from '../model/url.ts';

const POSTS_IN_FEED = 20;

const instantOf = (page: SourcePage): number => page.content.facts.date?.instant ?? 0;

/** The newest posts of a blog, or else the dated pages of the digest. */
export function feedPages({ site, project }: Build, blog?: Blog): SourcePage[] {
  const settings = site.libraries.find(({ scope }) => scope === '')?.settings ?? project.top;
  const dated = (blog?.posts ?? site.sources).filter(({ content: { facts } }) => facts.date && !facts.draft);
  return dated
    .sort((a, b) => instantOf(b) - instantOf(a))
    .slice(0, blog ? POSTS_IN_FEED : settings.values.library.digest.count);
}

/** Without `url` its links are relative, which a reader resolves from the feed's own address. */
export async function atomFeed(build: Build, blog?: Blog): Promise<string> {
  const { generateAtomFeed } = await import('feedsmith');
  const { values } = build.project.top;
  const { url } = values;
  const [own, home] = [blog?.feed ?? 'feed.xml', blog?.index.output ?? 'index.html'];
  const placeOf = (output: string): string => build.edition?.placeOf(output) ?? output;
  const href = (output: string): string =>
    url ? new URL(absoluteUrl(url, placeOf(output))).href : relativeUrl(own, placeOf(output));
  const idOf = (output: string): string => (url ? href(output) : `urn:composer:${values.lang}:${encodePath(output)}`);
  const name = titleText(siteName(build, values) ?? build.site.pages.get('index.html')?.title ?? values.strings.home);
  const pages = feedPages(build, blog);

  const entries = pages.map((page) => {
    const context = contextOf(build, page, build.body(page), href, true);
    const excerpt = context.fill(excerptOf(context.body.html, values.library.digest.chars).html);
    const { post } = page.content.facts;
    return {
      id: idOf(page.output),
      title: { value: titleText(page.title) },
      updated: new Date(instantOf(page)),
      links: [{ href: href(page.output) }],
      authors: (post?.authors.map((author) => author.name) ?? textsOf(context.meta.author)).map((one) => ({
        name: one,
      })),
      categories: [...(post?.categories ?? []), ...textsOf(context.meta.tags)].map((term) => ({ term })),
      summary: { type: 'html', value: printable(adaptExcerpt(excerpt, '', href(page.output), true)) },
    };
  });
  return generateAtomFeed({
    id: idOf(home),
    title: { value: [...new Set([name, titleText(blog?.index.title ?? name)])].join(' – ') },
    subtitle: values.description ? { value: values.description } : undefined,
    // Atom requires a date and an author even in an empty feed, and the current time would make builds differ.
    updated: new Date(pages[0] ? instantOf(pages[0]) : 0),
    authors: [{ name }],
    links: [{ href: href(own), rel: 'self' }, { href: href(home) }],
    entries,
  });
}
