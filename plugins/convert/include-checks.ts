// What the include directive and the includes of text rules both check.
import { Failure, type Place, type Problems } from '../model/diagnostic.ts';
import { inMebibytes, LIMITS } from '../model/limits.ts';

/**
 * Whether including `key` would close a cycle. It is only a warning: the text is on the page already, so nothing is lost
 * when the include is left out.
 */
export function reportCycle(chain: string[], key: string, place: Place | undefined, problems: Problems): boolean {
  if (!chain.includes(key)) return false;
  const cycle = [...chain.slice(chain.indexOf(key)), key].join(' → ');
  problems.warn(place, `includes form a cycle: ${cycle}`, 'remove one of these includes');
  return true;
}

export function checkIncludeDepth(depth: number, place: Place | undefined): void {
  if (depth > LIMITS.nestedIncludes)
    throw new Failure(place, `includes are nested deeper than the limit of ${LIMITS.nestedIncludes}`);
}

/** Fails if a page has grown past a limit with the include at `place`. */
export function checkIncluded(count: number, bytes: number, place: Place | undefined): void {
  if (count > LIMITS.includesPerPage) {
    const limit = LIMITS.includesPerPage.toLocaleString('en');
    throw new Failure(place, `the page makes more includes than the limit of ${limit}`);
  }
  if (bytes > LIMITS.pageWithIncludesBytes) {
    const limit = inMebibytes(LIMITS.pageWithIncludesBytes);
    throw new Failure(place, `the page with its includes is larger than the limit of ${limit}`);
  }
}
