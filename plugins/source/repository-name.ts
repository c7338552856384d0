// What a repository calls itself, for a site whose pages give it no name.
import type { Resolved } from '../../config/cascade.ts';
import { childAt } from '../model/data.ts';
import { Problems } from '../model/diagnostic.ts';
import { printable, textOfHtml } from '../model/escape.ts';
import { isPreset } from './settings.ts';

/** Gives the text of a project file, or throws a Failure. */
type Read = (file: string, problems: Problems) => string;

/** A title stands near the top, if anywhere. */
const OPENING_LENGTH = 4000;
const FIRST_HEADING = /^# +(.+)|^(.+)\n=+ *$|<h1[^>]*>([\s\S]*?)<\/h1>|^(?:##|```|~~~)/m;
const ADORNMENT = /!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])|:[a-z_]+:|[*`]|#+ *$/g;
const LINK = /\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g;
const TAGLINE = / [-–—|·] .*|: .*/;

/** Such a name tells a reader no more than "Documentation" does. */
export const isGenericName = (name: string): boolean =>
  /^(?:docs?|documentation|readme|(?:web)?site|root|monorepo|workspace|introduction|overview|welcome|home)$/i.test(
    name,
  );

function readmeTitle(text: string): string | undefined {
  const [, ...spellings] = FIRST_HEADING.exec(text.slice(0, OPENING_LENGTH)) ?? [];
  const words = textOfHtml(spellings.find(Boolean) ?? '').replace(ADORNMENT, '');
  return words.replace(LINK, '$1').replace(/\s+/g, ' ').trim().replace(TAGLINE, '');
}

function jsonName(text: string): string | undefined {
  try {
    const { name } = JSON.parse(text);
    return typeof name === 'string' ? name.replace(/^.*\//, '') : undefined;
  } catch {
    return undefined;
  }
}

const tomlName = (text: string): string | undefined =>
  /^\[(?:project|package|tool\.poetry)\]\n(?:(?!\[).*\n){0,40}?name *= *["'](.+?)["']/m.exec(text)?.[1];

const NAMES: [file: string, nameIn: (text: string) => string | undefined][] = [
  ['README.md', readmeTitle],
  ['readme.md', readmeTitle],
  ['package.json', jsonName],
  ['pyproject.toml', tomlName],
  ['Cargo.toml', tomlName],
];

/** The files are only consulted, so nothing that is wrong with them is reported. */
export function repositoryName(read: Read): string | undefined {
  const ignoredProblems = new Problems();
  // The project may be the `docs` folder of its repository.
  for (const folder of ['', '../']) {
    for (const [file, nameIn] of NAMES) {
      const name = nameIn(ignoredProblems.attempt(() => read(folder + file, ignoredProblems)) ?? '')?.trim();
      if (name && !isGenericName(name)) return printable(name);
    }
  }
  return undefined;
}

/** The name of a site that no page gives one. What the author has put in `strings.home` comes first. */
export function unnamedSite(settings: Resolved, read: Read): string {
  const home = childAt(settings.placed, 'strings', 'home');
  const isChosen = home !== undefined && !isPreset(home.place);
  return (!isChosen && repositoryName(read)) || settings.values.strings.home;
}
