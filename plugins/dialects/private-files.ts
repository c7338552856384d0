// What other tools keep out of sight. It holds in every site, since one may be built without its dialect.
import type { WorkingFolders } from '../source/dialect.ts';
import type { DotNames } from '../source/guard.ts';

export const DOT_NAMES: DotNames = {
  // Those of MkDocs' plugins, and VitePress's.
  settings: ['.pages', '.pages.yml', '.nav.yml', '.meta.yml', '.vitepress'],
  content: ['.gitbook'],
};

export const WORKING_FOLDERS: WorkingFolders[] = [
  // Hugo
  { names: ['archetypes'], sign: /^(?:hugo|config|theme)\.(?:toml|ya?ml|json)$/ },
  // Jekyll
  {
    names: ['_drafts', '_sass', '_layouts', '_includes', '_data', '_plugins'],
    sign: /^_config\.(?:ya?ml|toml)$|^_layouts$/,
    drafts: ['_drafts'],
  },
];
