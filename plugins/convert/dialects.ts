// Which constructs each dialect turns on. A rule never asks which dialect it is in.
import type { Settings } from '../../config/schema.ts';
import { DOCSIFY, DOCSIFY_TEXT } from '../dialects/docsify/index.ts';
import { DOCUSAURUS, DOCUSAURUS_TEXT } from '../dialects/docusaurus/index.ts';
import { place } from '../dialects/docusaurus/place.ts';
import { GITBOOK, GITBOOK_TEXT } from '../dialects/gitbook/index.ts';
import { JEKYLL_TEXT, placeByPermalink } from '../dialects/jekyll/index.ts';
import { MDBOOK, MDBOOK_TEXT } from '../dialects/mdbook/index.ts';
import { placePost } from '../dialects/mkdocs/blog.ts';
import { frontMatter } from '../dialects/mkdocs/front-matter.ts';
import { MKDOCS, MKDOCS_TEXT } from '../dialects/mkdocs/index.ts';
import { lenientFrontMatter } from '../dialects/shared/lenient-front-matter.ts';
import { VITEPRESS, VITEPRESS_TEXT } from '../dialects/vitepress/index.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { PageFacts } from '../model/record.ts';
import type { Split } from '../source/front-matter.ts';
import { citations } from './citations/index.ts';
import type { Document, Extension } from './context.ts';
import { BASE, EXTENSIONS } from './markdown/index.ts';
import { NOTES } from './notes/index.ts';
import { slideDeck } from './slides/index.ts';
import type { TextRule } from './text-rules.ts';
import { unreadSyntax } from './unread-syntax.ts';

interface Dialect {
  rules: Extension[];
  /** Applied to the text, in this order, before it is parsed. */
  text?: TextRule[];
  /** Its own way to part a page into front matter and text. */
  frontMatter?(text: string, file: string, problems: Problems, options: Settings['markdown']): Split;
  /** What it makes of a page's place in the site: its address, its order, the folders around it. */
  place?(facts: PageFacts, document: Document): Partial<PageFacts>;
}

const USUAL = [...BASE, ...EXTENSIONS, slideDeck, ...NOTES, citations, unreadSyntax];

export const DIALECTS: Record<Settings['markdown']['dialect'], Dialect> = {
  composer: { rules: USUAL },
  mkdocs: { rules: [...USUAL, ...MKDOCS], text: MKDOCS_TEXT, frontMatter, place: placePost },
  mdbook: { rules: [...USUAL, ...MDBOOK], text: MDBOOK_TEXT, frontMatter: lenientFrontMatter },
  vitepress: { rules: [...USUAL, ...VITEPRESS], text: VITEPRESS_TEXT },
  docusaurus: { rules: [...USUAL, ...DOCUSAURUS], text: DOCUSAURUS_TEXT, place },
  gitbook: { rules: [...USUAL, ...GITBOOK], text: GITBOOK_TEXT, frontMatter: lenientFrontMatter },
  docsify: { rules: [...USUAL, ...DOCSIFY], text: DOCSIFY_TEXT, frontMatter: lenientFrontMatter },
  jekyll: { rules: USUAL, text: JEKYLL_TEXT, frontMatter: lenientFrontMatter, place: placeByPermalink },
  commonmark: { rules: [...BASE, slideDeck] },
};
