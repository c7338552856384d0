// Without `url`, the 404 page knows neither how deep the missing URL is nor the site's base path, so a script finds the
// root.
import { NOT_FOUND } from '../graph/site.ts';
import type { Page } from '../graph/types.ts';
import type { Build } from './context.ts';

export const ROOT_FINDER = 'not-found.js';

/** How many folders down an address may be on a site that is not at the root of its host. */
const DEPTH = 5;

export const needsRootFinder = ({ project }: Build, { output }: Pick<Page, 'output'>): boolean =>
  output === NOT_FOUND && !project.top.values.url;

/** The script is requested at each depth, and the one that loads sets the base. A CSP could forbid an inline script. */
export const atEachDepth = (script: string): { up: string; url: string }[] =>
  Array.from({ length: DEPTH + 1 }, (_, depth) => '../'.repeat(depth)).map((up) => ({ up, url: up + script }));
