import { flatten } from '../graph/tree.ts';
import type { Library, Page, TreeNode } from '../graph/types.ts';
import { globMatcher } from '../model/globs.ts';
import { remember } from '../model/lazy.ts';
import { titleHtml, titleText } from '../model/title.ts';
import { within } from '../model/url.ts';
import type { PageContext } from './context.ts';
import { type Generated, startsOpen } from './digest.ts';

/** A section with those above it, such as `Guide / Pumps`. */
function labelOf(section: TreeNode, top: TreeNode, home: string): string {
  const own = section.label || home;
  return section === top || !section.parent || section.parent === top
    ? own
    : `${labelOf(section.parent, top, home)} / ${own}`;
}

/** Every page of a library, in a fold for each section of the tree. Those that it does not name follow by folder. */
export function siteMap(context: PageContext, library: Library): Generated {
  const { expanded, spacer, exclude } = library.settings.values.library.sitemap;
  const { root, tree, fullTree } = context.build.site;
  const excluded = globMatcher(exclude);
  const isShown = ({ output, content }: Page): boolean =>
    content.type === 'source' &&
    within(library.scope, content.facts.path) !== undefined &&
    !excluded(output) &&
    !excluded(content.facts.path);
  const tops = [root === tree.root ? [] : root, fullTree.folders.get(library.scope) ?? []].flat();

  // A page that the tree names twice is listed at its first place.
  const listed = new Set<Page>();
  const folds = new Map<TreeNode, { label: string; links: { label: string; url: string }[] }>();
  for (const top of tops) {
    for (const node of flatten(top)) {
      const { page, parent = node } = node;
      const section = node.folder !== undefined || node.children.length > 0 ? node : parent;
      const fold = remember(folds, section, () => ({
        label: labelOf(section, top, context.settings.strings.home),
        links: [],
      }));
      if (!page || listed.has(page) || !isShown(page)) continue;
      listed.add(page);
      fold.links.push({ label: titleHtml(page.title), url: context.href(page.output) });
    }
  }
  const folders = [...folds.values()].filter(({ links }) => links.length > 0);
  const items = folders.map(({ label, links }, index) => ({
    id: `folder:${index + 1}`,
    label,
    title: titleHtml(label),
    links,
    open: startsOpen(expanded, index),
  }));
  return {
    html: context.partial('site-map', { items, spacer }),
    headings: items.map(({ id, label }) => ({ level: 2, id, text: titleText(label), byDirective: true })),
  };
}
