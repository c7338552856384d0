// What makes a page a post of a blog.
import { type BlogSettings, blogsOf } from '../../config/blog.ts';
import { readYaml } from '../../config/yaml.ts';
import { asSwitch, childAt, itemsOf, type PlacedData, textsOf, toData } from '../model/data.ts';
import { type PageDate, parseDate } from '../model/dates.ts';
import type { Link } from '../model/page.ts';
import type { Author, PageFacts } from '../model/record.ts';
import { didYouMean } from '../model/suggest.ts';
import { isExternal, joinPath, nameOf, within } from '../model/url.ts';
import { indexOf } from '../source/naming.ts';
import type { Document } from './context.ts';
import { leniently } from './leniently.ts';

type Fields = ReadonlyMap<string, PlacedData>;

/** Undefined if the blog has no such file. */
function knownAuthors(blog: BlogSettings, { files, problems }: Document): Map<string, PlacedData> | undefined {
  const file = files.resolve(`/${joinPath(blog.folder, blog.authors)}`, '');
  const all = files.exists(file)
    ? leniently(problems, { file }, (met) => readYaml(files.text(file, met), file))
    : undefined;
  const { value } = childAt(all, 'authors') ?? all ?? {};
  return value instanceof Map ? value : undefined;
}

function authorsOf(fields: Fields, blog: BlogSettings, document: Document): Author[] {
  const named = itemsOf(fields.get('authors') ?? fields.get('author'));
  const known = named.length > 0 ? knownAuthors(blog, document) : undefined;
  return named.flatMap((item) => {
    const [id] = textsOf(toData(item));
    if (!id) return [];
    const entry = known?.get(id) ?? [...(known?.values() ?? [])].find((one) => childAt(one, 'name')?.value === id);
    if (known && !entry)
      document.problems.warn(
        item.place,
        `unknown author "${id}"`,
        didYouMean(id, known.keys()) ?? `add them to ${blog.authors}`,
      );
    const text = (key: string): string | undefined =>
      textsOf(toData(childAt(entry, key) ?? { ...item, value: null }))[0];
    const [picture, url] = [childAt(entry, 'avatar'), text('url')];
    const avatar: Link | undefined =
      typeof picture?.value === 'string' ? { target: picture.value, place: picture.place } : undefined;
    if (avatar && !isExternal(avatar.target)) {
      // It may start from the file or from the top of the source.
      if (!document.files.exists(document.files.resolve(avatar.target, avatar.place.file)))
        avatar.target = `/${joinPath(avatar.target)}`;
      document.links.push(avatar);
    }
    const site = url && /^(?:https?|mailto):/.test(url) ? url : undefined;
    return { id, name: text('name') ?? id, description: text('description'), slug: text('slug'), url: site, avatar };
  });
}

function dateInName({ path }: PageFacts, { settings }: Document): PageDate | undefined {
  const [typed] = /^\d{4}-\d\d-\d\d/.exec(nameOf(path)) ?? [];
  const date = typed && parseDate(typed, settings.dates, settings.lang);
  return typeof date === 'object' ? date : undefined;
}

/** Midnight before it, in its own zone. */
const startOfDay = ({ iso }: PageDate): number => Date.parse(iso.replace(/T[\d:.]+/, 'T00:00:00'));

export function postFacts(facts: PageFacts, fields: Fields, document: Document): Partial<PageFacts> {
  const blog = blogsOf(document.settings).find(({ posts }) => within(posts, facts.path) !== undefined);
  if (!blog || [blog.folder, blog.posts].map(indexOf).includes(facts.output) || facts.redirect) return {};
  const date = facts.date ?? dateInName(facts, document);
  if (!date && !facts.meta.date) {
    const hint = 'to make one a post, give it a "date"';
    if (!facts.draft)
      document.problems.notice(
        { file: facts.file },
        'pages of a blog that have no date are not posts',
        hint,
        facts.path,
      );
    return {};
  }
  const post = {
    blog: blog.folder,
    authors: authorsOf(fields, blog, document),
    categories: textsOf(facts.meta.categories ?? facts.meta.category),
    isPinned: asSwitch(facts.meta.pin ?? null) === true,
  };
  return { post, date, nav: false, dueAt: date && !blog.future ? startOfDay(date) : undefined };
}
