import type { Extension } from '../../convert/context.ts';
import { metaValue } from '../../convert/front-matter-values.ts';
import { headingIds } from '../../convert/headings.ts';
import { GITHUB_IDS } from '../../convert/ids.ts';
import { markdownFence } from '../../convert/markdown-fence.ts';
import { rootLinks } from '../../convert/root-links.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { expressions, plainAddress } from './jsx.ts';
import { magicComments } from './magic-comments.ts';
import { importedMarkdown, modules } from './modules.ts';
import { themeComponents } from './theme.ts';

export const DOCUSAURUS_TEXT: TextRule[] = [importedMarkdown];

export const DOCUSAURUS: Extension[] = [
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
