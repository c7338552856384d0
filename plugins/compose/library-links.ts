// Links to the generated pages, which the navigation tree does not show.
import { taxonomyOf } from '../../config/taxonomies.ts';
import { libraryFor } from '../graph/library.ts';
import { flatten } from '../graph/tree.ts';
import type { Library, Page } from '../graph/types.ts';
import { textsOf } from '../model/data.ts';
import { slotMark } from '../model/slot.ts';
import { titleText } from '../model/title.ts';
import type { PageContext } from './context.ts';

interface NamedLink {
  name: string;
  url?: string;
  count?: number;
}

/** The tags of a page under the `docs` preset, unless the author has given them a place with `metalist`. */
export function tagsOf(context: PageContext): NamedLink[] {
  const { settings, meta, body, build, page } = context;
  const names = [...new Set(textsOf(meta.tags))];
  if (names.length === 0 || settings.preset === 'bare' || settings.metalist.tags === null) return [];
  const mark = slotMark({ type: 'metalist', key: 'tags' });
  const pieces = [body.html, ...Object.values(build.chrome(page.settings).regions)];
  if (pieces.some((html) => html.includes(mark))) return [];
  return names.map((name) => ({ name, url: context.archiveUrl('tags', name) }));
}

/** The last links of a site map: the other pages of its library, and generated pages that nothing else links to. */
export function libraryLinks(context: PageContext, library: Library): string {
  const { site } = context.build;
  const { strings, metalist } = context.settings;
  const inTree = new Set(flatten(site.root).flatMap(({ page, listing }) => [page, listing]));
  const belongsHere = (page: Page): boolean => {
    const { content, output } = page;
    if (content.type === 'listing') return !inTree.has(page) && libraryFor(site.libraries, output) === library;
    if (content.type === 'digest' || content.type === 'terms') return content.library === library;
    return content.type === 'sitemap' && content.library !== library;
  };
  const nameOf = ({ title, content }: Page): string =>
    content.type === 'sitemap' && content.library.scope ? `${title}: ${content.library.scope}` : titleText(title);
  const pages = [...site.pages.values()].filter((page) => page.output !== 'index.html' && belongsHere(page));

  const taxonomies = [...library.archives].map(([key, archives]) => ({
    label: key === 'date' && !metalist.date?.title ? strings.dates : taxonomyOf(context.settings, key).title,
    links: [...archives.values()].map(
      ({ name, pages, outputs }): NamedLink => ({ name, url: context.href(outputs[0] ?? ''), count: pages.length }),
    ),
  }));
  const groups = [
    { label: strings.more, links: pages.map((page) => ({ name: nameOf(page), url: context.href(page.output) })) },
    // A title may be a pattern around the value.
    ...taxonomies.map(({ label, links }) => ({ label: label.replace('<name>', '…'), links })),
  ];
  return context.partial('library-links', { groups: groups.filter(({ links }) => links.length > 0) });
}
