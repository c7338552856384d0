// The part of the schema that belongs to other tools' dialects.
import { withPlace } from '../plugins/model/data.ts';
import { checkedText, group, list, oneOf, openMap, optional, required, text, toggle, whole } from './fields.ts';

import type { Settings } from './schema.ts';

/** What the dialect reads in a project that says nothing else. */
const USUAL_EXTENSIONS = 'snippets include blocks keys mark caret tilde inlinehilite smartsymbols mkdocstrings';

/** The defaults that a dialect changes. They lie between the preset and the project's own settings. */
export const DIALECT_DEFAULTS = new Map([
  ['mkdocs', withPlace({ markdown: { smart: 'false', math: 'false', figures: 'false' } }, { file: '<preset mkdocs>' })],
]);

const slugs = oneOf('ascii', 'unicode', 'lower', 'cased');
const repository = checkedText(
  'an address that starts with https://',
  (value) => /^https?:/.test(value) && URL.canParse(value),
);

const POST_ADDRESS = {
  url: required(text, 'The address of a post, with `{date}`, `{slug}`, `{categories}` or `{file}`.', '{date}/{slug}'),
  date: required(text, 'The format of that date, as in `dates.display`.', 'yyyy/MM/dd'),
  slugs: required(slugs, 'How that slug is made of the title.', 'lower'),
  separator: required(text, 'What stands between its words.', '-'),
  categories: required(whole(0), 'How many categories `{categories}` holds.', 1),
};

/** An `mkdocs.yml` sets these from its `markdown_extensions` and `plugins`. */
export const MKDOCS_OPTIONS = group({
  extensions: list('The syntax that the `mkdocs` dialect reads.', USUAL_EXTENSIONS.split(' ')),
  mkdocstrings: optional(text, 'The options that all `:::` blocks of mkdocstrings start from, as YAML.'),
  base_path: list('The folders in which snippets are looked for, from the project.', ['.']),
  auto_append: list('Snippets that are added to every page.'),
  dedent: toggle('A part of a snippet loses the indentation that its lines share.', false),
  values: openMap(optional(text, 'Markdown.'), 'What `{{ name }}` stands for, with the extension `macros`.'),
  fences: list('The names of fences that call a component.'),
  titles: openMap(optional(text, 'A title.'), 'The titles of pages that have none of their own, by their files.'),
  meta: openMap(optional(text, 'YAML.'), 'Front matter for all pages below a folder, by the path of its `.meta.yml`.'),
  slugs: required(
    slugs,
    "The ids of headings: as Python-Markdown makes them, without or with other scripts' letters, or as PyMdown does, in lower case or as typed.",
    'ascii',
  ),
  separator: required(text, 'What stands between the words of such an id.', '-'),
  tab_ids: required(
    oneOf('number', 'title', 'heading'),
    'What the id of a tab is made of: its number, its title, or the heading above and its title.',
    'number',
  ),
  repository: optional(repository, 'Makes links of `#12` and `@user`, into this repository and its host.'),
  blog: group({
    folder: required(text, 'The folder of the blog, from the source. Its index page lists the posts.', 'blog'),
    posts: optional(text, 'The folder of its posts, from the source. Setting it gives them the addresses below.'),
    ...POST_ADDRESS,
  }),
  blogs: openMap(group(POST_ADDRESS), 'The addresses of the posts of further blogs, by their folders.'),
});

/** Hugo's settings file sets these. */
export const HUGO_OPTIONS = group({
  permalinks: openMap(optional(text, 'A pattern such as `/:year/:slug/`.'), 'The addresses of pages, by section.'),
  lower_case: toggle('Addresses are in lower case.', true),
});

/** The blog that a dialect's own options name, if they do. */
export function blogOfDialect({ mkdocs }: Settings['markdown']): { folder: string; posts: string } | undefined {
  const { folder, posts } = mkdocs.blog;
  return posts === null ? undefined : { folder, posts };
}
