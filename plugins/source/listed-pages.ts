// For tools that build only the pages that their tree lists.
import type { Problems } from '../model/diagnostic.ts';
import type { ExplicitNavigation, TreeEntry } from '../model/tree-entry.ts';
import { decodeUrl, joinPath, splitUrl } from '../model/url.ts';
import { isFragment, MARKDOWN } from './naming.ts';
import type { Overlay } from './overlay.ts';

const targetsIn = ({ target, children }: TreeEntry): string[] => [
  ...(target ? [target.text] : []),
  ...children.flatMap(targetsIn),
];

export function onlyListed<T extends { file: string; path: string }>(
  entries: T[],
  tree: ExplicitNavigation,
  overlay: Overlay,
  problems: Problems,
): T[] {
  const fileOf = (target: string): string =>
    overlay.plainPath(joinPath(tree.base, decodeUrl(splitUrl(target).path))).normalize();
  const listed = new Set(
    targetsIn(tree.top).flatMap((target) => ['', '/README.md', '/index.md'].map((rest) => fileOf(target) + rest)),
  );
  return entries.filter(({ file, path }) => {
    const isKept =
      !MARKDOWN.test(path) ||
      path === '404.md' ||
      file === tree.file ||
      listed.has(overlay.plainPath(file).normalize());
    if (!isKept && !isFragment(path.replace(/.*\//, '')))
      problems.notice(
        { file },
        'not pages, as the tree does not list them',
        `to publish one, list it in ${tree.file}`,
        path,
      );
    return isKept;
  });
}
