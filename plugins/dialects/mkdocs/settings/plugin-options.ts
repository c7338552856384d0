// The options of each plugin that are followed, or that ask for nothing which readers would miss. Any other is reported.
import { entriesOf, switchAt } from '../../shared/values.ts';
import type { Translation } from './translation.ts';

const UNDERSTOOD: Record<string, string> = {
  search: 'lang separator pipeline prebuild_index min_search_length indexing',
  redirects: 'redirect_maps',
  exclude: 'glob regex',
  meta: 'meta_file',
  mkdocstrings: 'default_handler handlers enable_inventory watch',
  'api-autonav': 'modules api_root_uri nav_section_title',
  i18n: 'languages default_language docs_structure nav_translations fallback_to_default reconfigure_material reconfigure_search',
  'awesome-pages': 'filename strict sort_type',
  'awesome-nav': 'filename logs',
  'literate-nav': 'nav_file implicit_index',
  macros: 'include_dir include_yaml verbose on_error_fail',
  'mkdocs-jupyter': 'ignore_h1_titles include_source',
  social: 'cards cache cache_dir concurrency',
  blog: `blog_dir post_dir post_url_format post_url_date_format post_url_max_categories post_slugify post_slugify_separator
    post_date_format post_excerpt post_readtime post_readtime_words_per_minute archive archive_name archive_url_format
    archive_url_date_format archive_date_format categories categories_name categories_url_format categories_slugify
    categories_slugify_separator categories_allowed authors authors_file authors_profiles authors_profiles_name
    authors_profiles_url_format pagination pagination_per_page pagination_url_format draft_on_serve draft_if_future_date`,
};

/** For a plugin whose work is done. One that is off by default may be set to off. */
export function reportOptions(site: Translation, name: string): void {
  const understood = ['enabled', ...(Object.hasOwn(UNDERSTOOD, name) ? (UNDERSTOOD[name]?.split(/\s+/) ?? []) : [])];
  for (const [option, given] of (name === 'blog' ? site.blogs : [site.plugins.get(name)]).flatMap(entriesOf)) {
    const isIdle =
      given.value === null || (switchAt(given) === false && /^(?:execute|strict|debug|verbose)/.test(option));
    if (!understood.includes(option) && !isIdle) site.leaveOut(`${name}.${option}`, given);
  }
}
