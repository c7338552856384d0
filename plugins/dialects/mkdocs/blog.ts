// Material's blog: a post's address is made of its date and title.

import { blogKey, blogsOf } from '../../../config/blog.ts';
import type { Document } from '../../convert/context.ts';
import { textsOf } from '../../model/data.ts';
import { formatDate } from '../../model/dates.ts';
import { Problems } from '../../model/diagnostic.ts';
import type { PageFacts } from '../../model/record.ts';
import { slugOf } from '../../model/slug.ts';
import { joinPath, within } from '../../model/url.ts';
import { outputOf, stemOf } from '../../source/naming.ts';
import { lenientFrontMatter } from '../shared/lenient-front-matter.ts';

/** Material takes the title before its Markdown is read, so a link's target and an entity's name are in the slug. */
function typedTitle({ title }: PageFacts, { file, files }: Document): string {
  const ignoredProblems = new Problems();
  const { fields, body } = lenientFrontMatter(files.text(file, ignoredProblems), file, ignoredProblems);
  const heading = fields.has('title') ? undefined : /^\s*# +(.+)/.exec(body)?.[1];
  return (heading ?? title).replace(/<\/?[^>]*>/g, '');
}

export function placePost(facts: PageFacts, document: Document): Partial<PageFacts> {
  const { settings } = document;
  const { path, meta, date, post } = facts;
  const blog = blogsOf(settings).find(({ folder }) => folder === post?.blog);
  if (!post || !blog || !date) return {};
  const { blog: first, blogs } = settings.markdown.mkdocs;
  const options = first.posts !== null && joinPath(first.folder) === blog.folder ? first : blogs[blogKey(blog.folder)];
  if (!options) return {};
  const categories = post.categories.slice(0, options.categories);
  const parts = new Map([
    ['{date}', formatDate(date, options.date, settings.lang)],
    ['{slug}', textsOf(meta.slug)[0] ?? slugOf(typedTitle(facts, document), options.slugs, options.separator)],
    ['{categories}', categories.map((name) => slugOf(name, blog.slugs, blog.separator)).join('/')],
    ['{file}', stemOf(within(blog.posts, path) ?? path).replace(/^.*\//, '')],
  ]);
  const filled = options.url.replace(/\{\w+\}/g, (name) => parts.get(name) ?? name);
  const address = outputOf(`${joinPath(blog.folder, filled)}.md`, settings.urls);
  return address === facts.output ? {} : { address };
}
