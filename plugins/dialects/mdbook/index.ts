import type { Extension } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import type { Dialect } from '../dialect.ts';
import { components } from '../shared/components/index.ts';
import { lenientFrontMatter } from '../shared/lenient-front-matter.ts';
import { admonish, ownClasses } from './callouts.ts';
import { hiddenLines } from './hidden-lines.ts';
import { includes } from './includes.ts';
import { listings } from './listings.ts';
import { mathJax } from './mathjax.ts';
import { readBook } from './settings/index.ts';

/** Only the letters of ASCII are put in lower case. */
const slug = (text: string): string =>
  text
    .replace(/\s/g, '-')
    .replace(/[^\p{Alphabetic}\p{N}_-]/gu, '')
    .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());

// A book's own preprocessors may have tags of their own.
const RULES: Extension[] = [headingIds({ slug }), hiddenLines, admonish, ownClasses, mathJax, components({})];

export const dialect: Dialect = {
  text: [listings, includes],
  rules: RULES,
  frontMatter: lenientFrontMatter,
  readSettings: readBook,
  onlyListed: true,
};
