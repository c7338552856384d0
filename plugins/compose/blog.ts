// Lists of posts, and the line of facts under a post's title.
import type { Blog, PostList } from '../graph/blog.ts';
import { valueKey } from '../graph/library.ts';
import type { Page, SourcePage } from '../graph/types.ts';
import { childAt, textsOf } from '../model/data.ts';
import { formatDate } from '../model/dates.ts';
import type { Link } from '../model/page.ts';
import type { Author, PageBody } from '../model/record.ts';
import { slotMark } from '../model/slot.ts';
import { titleHtml, titleText } from '../model/title.ts';
import { isExternal } from '../model/url.ts';
import { countWords } from '../model/words.ts';
import type { PageContext } from './context.ts';
import { type Generated, shows } from './digest.ts';
import { adaptExcerpt, excerptOf } from './excerpt.ts';

/** How blogs everywhere end an excerpt. */
const MORE = /<!--\s*(?:more|truncate)\s*-->/i;
/** The numbers that are shown on either side of the current page's. */
const NEAR_PAGES = 2;

export const pictureUrl = (context: PageContext, link: Link | undefined): string | undefined =>
  link && (isExternal(link.target) ? link.target : context.addressOf(link));

function authorView(context: PageContext, { groups }: Blog, { id, name, description, url, avatar }: Author): object {
  const page = groups.authors.get(valueKey(id));
  return {
    name,
    description,
    site: url,
    url: page ? context.href(page.output) : url,
    avatar: pictureUrl(context, avatar),
  };
}

function byline(context: PageContext, blog: Blog, page: SourcePage): string {
  const { date, post, meta } = page.content.facts;
  const { values, placed } = context.page.settings;
  const format = blog.options.date ?? (childAt(placed, 'dates', 'display') ? values.dates.display : 'DDD');
  const minutes =
    Number(meta.readtime) || Math.ceil(countWords(context.build.sections(page)) / values.readtime.wpm) || 1;
  return context.partial('byline', {
    date: date
      ? { iso: date.iso.slice(0, 10), text: formatDate(date, format, values.lang) }
      : { text: textsOf(meta.date)[0] },
    authors: post?.authors.map((author) => authorView(context, blog, author)),
    categories: post?.categories.map((name) => {
      const list = blog.groups.categories.get(valueKey(name));
      return { name, url: list && context.href(list.output) };
    }),
    minutes: blog.options.readtime && values.strings.minutes.replace('<count>', String(minutes)),
    isPinned: post?.isPinned && page !== context.page,
  });
}

function pageLinks({ page: current, href }: PageContext, pages: Page[]): object | undefined {
  const at = pages.indexOf(current);
  const shown = [
    ...new Set([
      0,
      ...Array.from({ length: 2 * NEAR_PAGES + 1 }, (_, step) => at - NEAR_PAGES + step),
      pages.length - 1,
    ]),
  ];
  const numbers = shown.filter((index) => pages[index]).sort((a, b) => a - b);
  const url = (index: number): string | undefined => pages[index] && href(pages[index].output);
  const items = numbers.map((index, step) => ({
    number: index + 1,
    url: url(index),
    current: index === at,
    afterGap: index - (numbers[step - 1] ?? -1) > 1,
  }));
  return pages.length > 1 ? { items, newer: url(at - 1), older: url(at + 1) } : undefined;
}

export function postList(context: PageContext, { blog, posts, pages, author }: PostList): Generated {
  // The ids are those of the digest, unless the page shows that too.
  const prefix = shows(context.build, context.page, 'digest') ? 'post' : 'entry';
  const items = posts.map((page, index) => {
    const [id, url, about] = [`${prefix}:${index + 1}`, context.href(page.output), context.about(page)];
    const { html, cut } = excerptOf(about.body.html.replace(MORE, slotMark({ type: 'break' })), blog.options.excerpt);
    const excerpt = adaptExcerpt(about.fill(html), `${id}:`, url, true);
    const picture = pictureUrl(context, page.content.facts.image);
    return {
      id,
      url,
      cut,
      excerpt,
      title: titleHtml(page.title),
      label: titleText(page.title),
      draft: page.content.facts.draft,
      byline: byline(context, blog, page),
      picture: picture && !excerpt.includes(`src="${picture}"`) ? picture : undefined,
    };
  });
  return {
    html: context.partial('posts', {
      items,
      author: author && authorView(context, blog, author),
      pages: pageLinks(context, pages),
      feed: context.href(blog.feed),
    }),
    headings: items.map(({ id, label }) => ({ level: 2, id, text: label, byDirective: true })),
  };
}

/** The body of a written page, with what it has as a post or as a blog's index. */
export function withBlog(context: PageContext): PageBody {
  const { body, page, build } = context;
  const [list, post] = [build.site.blogs.lists.get(page), build.site.blogs.posts.get(page)];
  if (list) {
    const { html, headings } = postList(context, list);
    return {
      ...body,
      html: body.html.replace(slotMark({ type: 'end' }), (end) => html + end),
      headings: [...body.headings, ...headings],
    };
  }
  if (!post) return body;
  const start = body.html.indexOf(slotMark({ type: 'start' }));
  const title = body.opensWithTitle ? body.html.indexOf('</h1>', start) : -1;
  const at = title < 0 ? Math.max(start, 0) : title + '</h1>'.length;
  return {
    ...body,
    html: body.html.slice(0, at) + byline(context, post.blog, page as SourcePage) + body.html.slice(at),
  };
}
