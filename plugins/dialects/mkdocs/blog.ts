// Material's blog: a post's address is made of its date and title, and the front page lists the posts.
import type { Settings } from '../../../config/schema.ts';
import type { Document, Line } from '../../convert/context.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { textsOf } from '../../model/data.ts';
import { formatDate, parseDate } from '../../model/dates.ts';
import { escapeHtml } from '../../model/escape.ts';
import type { PageFacts } from '../../model/record.ts';
import { titleText } from '../../model/title.ts';
import { joinPath, within } from '../../model/url.ts';
import { outputOf, stemOf } from '../../source/naming.ts';
import { mkdocsSlug } from './slug.ts';

function addressOf({ path, meta, title, date }: PageFacts, settings: Settings): string | undefined {
  const { blog } = settings.markdown.mkdocs;
  const file = blog.posts === null ? undefined : within(blog.posts, path);
  if (file === undefined || !date) return undefined;
  const categories = textsOf(meta.categories).slice(0, 1);
  const parts = new Map([
    ['{date}', formatDate(date, blog.date, settings.lang)],
    ['{slug}', textsOf(meta.slug)[0] ?? mkdocsSlug(titleText(title), blog.slugs)],
    ['{categories}', categories.map((name) => mkdocsSlug(name, blog.slugs)).join('/')],
    ['{file}', stemOf(file)],
  ]);
  const address = blog.url.replace(/\{\w+\}/g, (name) => parts.get(name) ?? name);
  return outputOf(`${joinPath(blog.folder, address)}.md`, settings.urls);
}

export function placePost(facts: PageFacts, { settings }: Document): Partial<PageFacts> {
  const address = addressOf(facts, settings);
  return address && address !== facts.output ? { address } : {};
}

/** A post's date and authors, under its title. It is HTML, so that it is not taken for the first paragraph. */
function withByline(lines: Line[], at: Line, { meta, settings }: Document): Line[] {
  const [typed = ''] = textsOf(meta.date);
  const date = parseDate(typed, settings.dates, settings.lang);
  const shown = typeof date === 'object' ? formatDate(date, settings.dates.display, settings.lang) : typed;
  const words = [shown, textsOf(meta.author).join(', ')].filter(Boolean).join(' · ');
  const byline = ['', `<p class="text-body-secondary">${escapeHtml(words)}</p>`, ''].map((text) => ({ ...at, text }));
  const first = lines.findIndex(({ text }) => text.trim() !== '');
  const title = lines[first]?.text.startsWith('# ') ? first + 1 : 0;
  return words && settings.markdown.html ? lines.toSpliced(title, 0, ...byline) : lines;
}

export const blogPages: TextRule = {
  mark: /^/,
  rewrite(lines, { document, source }) {
    const { settings, files, file } = document;
    const { folder, posts } = settings.markdown.mkdocs.blog;
    if (posts === null || source.file !== file) return lines;
    const at = { file, line: source.line, text: '' };
    if (file === files.resolve(`/${folder}/index.md`, ''))
      return [...lines, at, { ...at, text: '<!-- composer >> digest -->' }];
    return within(files.resolve(`/${posts}`, ''), file) ? withByline(lines, at, document) : lines;
  },
};
