import type { Extension } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { codeNotation } from './code-notation.ts';
import { containerOptions } from './container-options.ts';
import { emptyHome, home } from './home.ts';
import { VITEPRESS_IDS } from './ids.ts';
import { include } from './include.ts';
import { snippet } from './snippet.ts';
import { twoslash } from './twoslash.ts';
import { frontMatterValue, vueBlocks, vueComponents } from './vue.ts';

export const VITEPRESS_TEXT: TextRule[] = [include, snippet, home, emptyHome];

export const VITEPRESS: Extension[] = [
  headingIds(VITEPRESS_IDS),
  twoslash,
  codeNotation,
  containerOptions,
  vueBlocks,
  vueComponents,
  frontMatterValue,
];
