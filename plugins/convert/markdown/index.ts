import cjkFriendly from 'markdown-it-cjk-friendly';
import type { Extension } from '../context.ts';
import { abbreviation } from './abbreviation.ts';
import { admonition } from './admonition.ts';
import { alert } from './alert.ts';
import { annotations } from './annotations/index.ts';
import { attributes } from './attributes.ts';
import { bareLink } from './bare-link.ts';
import { blockAttributes } from './block-attributes.ts';
import { cards } from './cards.ts';
import { cjkLineBreak } from './cjk-line-break.ts';
import { code } from './code/index.ts';
import { codeTabs } from './code/tabs.ts';
import { contentTabs } from './content-tabs.ts';
import { contentsMark } from './contents-mark.ts';
import { definitionList } from './definition-list.ts';
import { diagram } from './diagram.ts';
import { directiveSyntax } from './directive.ts';
import { div } from './div.ts';
import { emoji } from './emoji.ts';
import { emphasisAttributes } from './emphasis-attributes.ts';
import { emptyQuote } from './empty-quote.ts';
import { figure } from './figure.ts';
import { headingLink } from './heading-link.ts';
import { hero } from './hero.ts';
import { htmlExtent } from './html/extent.ts';
import { htmlHeadings } from './html/headings.ts';
import { rawHtml } from './html/index.ts';
import { icons } from './icons/index.ts';
import { image } from './image.ts';
import { lastChecks } from './last-checks.ts';
import { letteredList } from './lettered-list.ts';
import { lineBlock } from './line-block.ts';
import { linkAddress } from './link-address.ts';
import { math } from './math/index.ts';
import { misspeltDirective } from './misspelt-directive.ts';
import { nestingLimit } from './nesting-limit.ts';
import { rawFormat } from './raw-format.ts';
import { smart } from './smart.ts';
import { sourceRoot } from './source-root.ts';
import { span } from './span.ts';
import { subSup } from './sub-sup.ts';
import { tables } from './tables/index.ts';
import { taskList } from './task-list.ts';
import { underlinedHeading } from './underlined-heading.ts';
import { wikiLink } from './wiki-link.ts';

/** What every dialect has. */
export const BASE: Extension[] = [
  directiveSyntax,
  sourceRoot,
  linkAddress,
  nestingLimit,
  emptyQuote,
  underlinedHeading,
  rawHtml,
  misspeltDirective,
  hero,
  lastChecks,
];

/** What `markdown.dialect: commonmark` turns off. */
export const EXTENSIONS: Extension[] = [
  attributes,
  span,
  div,
  alert,
  admonition,
  code,
  rawFormat,
  htmlExtent,
  definitionList,
  letteredList,
  lineBlock,
  contentTabs,
  taskList,
  figure,
  image,
  headingLink,
  subSup,
  emoji,
  bareLink,
  smart,
  math,
  diagram,
  tables,
  // After tables, whose captions have the first claim to their attributes.
  blockAttributes,
  emphasisAttributes,
  abbreviation,
  annotations,
  cards,
  codeTabs,
  contentsMark,
  icons,
  wikiLink,
  htmlHeadings,
  cjkLineBreak,
  (md) => md.use(cjkFriendly),
];
