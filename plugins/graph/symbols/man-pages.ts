// A man page is named `ls(1)`. A reference may leave the section out: `ls()`.
import type { PageFacts } from '../../model/record.ts';
import type { Redirect } from '../types.ts';
import type { Naming, SymbolEntry } from './entry.ts';

const OUTPUT = /([^/]+)\.([1-9][a-z\d]*|n)(?:-\d+)?(?:\.html|\/index\.html)$/;

const sectionOf = (name: string): string => name.slice(name.lastIndexOf('(') + 1, -1);

export const MAN_PAGE_NAMES: Naming = {
  keyOf: (name) => name.slice(0, name.lastIndexOf('(')),
  choose(name, candidates, near) {
    const section = sectionOf(name);
    // A bare name means the page's own section first.
    const own = near.find(({ kind }) => kind === 'manPage');
    const wanted = section || (own && sectionOf(own.name));
    // Tcl's `n` pages are installed as `3tcl` and `3tk`, and `3` covers `3type` and its kin.
    const isRelated = (other: string): boolean =>
      other.startsWith(section) || [section, other].every((one) => /^(?:n|3tcl|3tk)$/.test(one));
    return (
      candidates.find((one) => sectionOf(one.name) === wanted) ??
      candidates.find((one) => isRelated(sectionOf(one.name)))
    );
  },
};

/** The man pages by their file names, among them the redirects that `.so` lines and symbolic links make. */
export function manPageFiles(pages: PageFacts[], redirects: Redirect[]): SymbolEntry[] {
  const ends = new Map(redirects.map(({ output, to }) => [output, 'output' in to ? to.output : output]));
  const outputs = pages.filter(({ reader }) => reader === 'manPage').map(({ output }) => output);
  return [...outputs, ...ends.keys()].flatMap((output) => {
    const [, name, section] = OUTPUT.exec(output) ?? [];
    return name ? { name: `${name}(${section})`, destination: { output: ends.get(output) ?? output } } : [];
  });
}
