import type { Extension } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import { GITHUB_IDS } from '../../convert/ids.ts';
import { MDX } from '../../source/naming.ts';
import type { Dialect } from '../dialect.ts';
import { metaValue } from '../shared/front-matter-values.ts';
import { markdownFence } from '../shared/markdown-fence.ts';
import { expressions, plainAddress } from '../shared/mdx/jsx.ts';
import { importedMarkdown, modules } from '../shared/mdx/modules.ts';
import { rootLinks } from '../shared/root-links.ts';
import { magicComments } from './magic-comments.ts';
import { place } from './place.ts';
import { sidebars } from './sidebars.ts';
import { COMPONENTS, themeComponents } from './theme.ts';

const RULES: Extension[] = [
  // They are GitHub's, but without the tags of components.
  headingIds(GITHUB_IDS),
  modules,
  themeComponents,
  expressions,
  metaValue(/\{frontMatter\.([\w.]+)\}/y),
  magicComments,
  markdownFence('mdx-code-block'),
  rootLinks(plainAddress),
];

export const dialect: Dialect = {
  text: [importedMarkdown],
  rules: RULES,
  components: COMPONENTS,
  place,
  pageEndings: MDX,
  tree: sidebars,
};
