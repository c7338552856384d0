import type { Extension } from '../../convert/context.ts';
import { headingIds } from '../../convert/headings.ts';
import type { TextRule } from '../../convert/text-rules.ts';
import { components } from '../shared/components/index.ts';
import { admonish, ownClasses } from './callouts.ts';
import { hiddenLines } from './hidden-lines.ts';
import { includes } from './includes.ts';
import { listings } from './listings.ts';
import { mathJax } from './mathjax.ts';

/** Only the letters of ASCII are put in lower case. */
const slug = (text: string): string =>
  text
    .replace(/\s/g, '-')
    .replace(/[^\p{Alphabetic}\p{N}_-]/gu, '')
    .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());

export const MDBOOK_TEXT: TextRule[] = [listings, includes];

// A book's own preprocessors may have tags of their own.
export const MDBOOK: Extension[] = [headingIds({ slug }), hiddenLines, admonish, ownClasses, mathJax, components({})];
