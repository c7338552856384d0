// What converting a page needs to know of other tools. `dialects/` supplies it.
import type { Settings } from '../../config/schema.ts';
import type { PlacedData } from '../model/data.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { Meta } from '../model/page.ts';
import type { PageFacts } from '../model/record.ts';
import type { Split } from '../source/front-matter.ts';
import type { Pattern } from './components/definitions.ts';
import type { Document, Extension } from './context.ts';
import type { TextRule } from './text-rules.ts';
import type { UnreadSyntax } from './unread-syntax.ts';

/** What a dialect adds to Composer's Markdown. A rule never asks which dialect it is in. */
export interface PageRules {
  /** Added to the parser after ours. Its slugs are among them, as a `headingIds` rule. */
  rules?: Extension[];
  /** Applied to the text, in this order, before it is parsed. */
  text?: TextRule[];
  /** The components that it comes with. A project's own outrank them. */
  components?: Record<string, Pattern>;
  /** The files in which it reads the tags of components, if not all. */
  componentsIn?: RegExp;
  /** Whether a page's front matter says, in the tool's words, that its text is no template. */
  isLiteral?(meta: Meta): boolean;
  /** Further files that a template's `include` may mean. */
  includePaths?(name: string, document: Document): string[];
  /** Its own way to part a page into front matter and text. */
  frontMatter?(text: string, file: string, problems: Problems, options: Settings['markdown']): Split;
  /** What it makes of a page's place in the site: its address, its order, the folders around it. */
  place?(facts: PageFacts, document: Document): Partial<PageFacts>;
}

export interface PageDialects {
  /** Loaded on demand: see `model/on-demand.ts`. */
  named(dialect: string): PageRules;
  /** Front matter, with each key of ours that has no value filled in from another tool's. */
  withSynonyms(fields: Map<string, PlacedData>): Map<string, PlacedData>;
  unreadSyntax: UnreadSyntax;
}
