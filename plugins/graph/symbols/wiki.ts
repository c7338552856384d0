// A `[[wiki link]]` names a file of the site by the end of its path.
import type { Finding, Place } from '../../model/diagnostic.ts';
import { nameOf } from '../../model/url.ts';
import { MARKDOWN } from '../../source/naming.ts';
import type { Destination } from '../types.ts';
import type { Naming, SymbolEntry } from './entry.ts';

/** `[[First run]]` finds `first-run.md`. Smart quotes may have curled the name. */
const folded = (path: string): string =>
  path
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/^\/*/, '/');

export const WIKI_NAMES: Naming = {
  keyOf: (name) => nameOf(folded(name)),
  choose(name, candidates) {
    const wanted = folded(name);
    const [first, ...others] = candidates.filter((one) => folded(one.name).endsWith(wanted));
    return others.every(({ destination }) => destination?.output === first?.destination?.output) ? first : undefined;
  },
};

/** A page is known with or without its ending, and an index by its folder. */
function namesOf(path: string, isPage: boolean): string[] {
  if (!isPage) return path.endsWith('/') || MARKDOWN.test(path) ? [] : [path];
  if (path.endsWith('/')) return [path.slice(0, -1)];
  return path.endsWith('.html') ? [] : [path, path.replace(/\.\w+$/, '')];
}

/** `files` are by project path; that of a folder ends in a slash. */
export const wikiNames = (files: Iterable<[string, Destination]>): SymbolEntry[] =>
  [...files].flatMap(([file, destination]) =>
    namesOf(file, destination.file !== undefined).map((name) => ({ name, destination })),
  );

/** Brackets that name no file may be just brackets, as in TOML's `[[bin]]`, so they are worth only a notice. */
export const unknownWikiName = (name: string, place: Place): Finding => ({
  severity: 'notice',
  ...place,
  message: 'a [[name]] that no file has, or that several have, shows as text',
  subject: `[[${name}]]`,
  hint: 'to link it, correct the name or put its folder before it',
});
