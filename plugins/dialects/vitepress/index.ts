import type { Extension } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import type { Dialect } from '../dialect.ts';
import { landingIf } from '../shared/hero.ts';
import { codeNotation } from './code-notation.ts';
import { containerOptions } from './container-options.ts';
import { emptyHome, home } from './home.ts';
import { VITEPRESS_IDS } from './ids.ts';
import { include } from './include.ts';
import { sidebarInConfig } from './sidebar.ts';
import { snippet } from './snippet.ts';
import { twoslash } from './twoslash.ts';
import { frontMatterValue, vueBlocks, vueComponents } from './vue.ts';

const RULES: Extension[] = [
  headingIds(VITEPRESS_IDS),
  twoslash,
  codeNotation,
  containerOptions,
  vueBlocks,
  vueComponents,
  frontMatterValue,
];

export const dialect: Dialect = {
  text: [include, snippet, home, emptyHome],
  rules: RULES,
  frontMatter: landingIf('layout', 'home'),
  tree: sidebarInConfig,
};
