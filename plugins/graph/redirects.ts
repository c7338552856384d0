import { childAt } from '../model/data.ts';
import type { Place, Problems } from '../model/diagnostic.ts';
import type { Link } from '../model/page.ts';
import type { PageFacts } from '../model/record.ts';
import {
  decodeUrl,
  encodePath,
  folderOf,
  fromSourceRoot,
  isExternal,
  joinPath,
  leavesRoot,
  nameOf,
  relativePath,
  splitUrl,
  within,
} from '../model/url.ts';
import type { Inventory } from '../source/inventory.ts';
import { indexOf, MARKDOWN, outputOf, stemOf } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import type { Addresses } from './addresses.ts';
import type { Outputs } from './outputs.ts';
import type { Redirect } from './types.ts';

/** A redirect as it was declared: `link` may lead to another. */
type Declared = Omit<Redirect, 'to'> & { link: Link };

/** Why an old address cannot become a file. Other tools also use `aliases` for other things, such as a page's names. */
function faultOf(typed: string, path: string): string | undefined {
  if (isExternal(typed) || /[\0-\x1f]|[^/]{200}/.test(path)) return 'is not a path within the site';
  if (nameOf(path).startsWith('.')) return 'names a dot file';
  return /[?#]/.test(path) ? 'has a query or a fragment' : undefined;
}

/** The output file that serves an old address. */
function oldOutput({ source, top, files }: Project, { target, place }: Link, problems: Problems): string | undefined {
  const typed = decodeUrl(target).normalize().replaceAll('\\', '/');
  const rooted = fromSourceRoot(typed);
  const folder = within(source, files.overlay.plainPath(folderOf(place.file))) ?? '';
  const path = rooted === undefined ? joinPath(folder, typed) : joinPath(rooted);
  const fix = 'write it like old/name.html';
  // It would lead out of the output, or into a folder such as .git there.
  if (leavesRoot(path) || /(?:^|\/)\./.test(folderOf(path))) {
    problems.error(place, `the old address "${target}" is not a path within the site`, fix);
    return undefined;
  }
  const fault = faultOf(typed, path);
  if (fault) {
    problems.warn(place, `there is no redirect from "${target}", which ${fault}`, fix);
    return undefined;
  }
  const page = MARKDOWN.test(path) ? outputOf(path, top.values.urls) : indexOf(path);
  return files.overlay.ownOutput(/\.html?$/i.test(path) ? path : page);
}

/** Gathers the four kinds of redirect, and gives each its output path and its names. */
export function declareRedirects(
  {
    project,
    inventory,
    outputs,
    addresses,
    problems,
  }: { project: Project; inventory: Inventory; outputs: Outputs; addresses: Addresses; problems: Problems },
  pages: PageFacts[],
): Declared[] {
  const declared: Declared[] = [];
  const pageStems = new Set(pages.map(({ path }) => stemOf(path)));
  const linkTo = (file: string, place: Place): Link => ({
    target: encodePath(relativePath(folderOf(place.file), file)),
    place,
  });
  /** `served` are the outputs that lead to the page already: `/old` and `/old/` are one file, and may be the page itself. */
  const declareOld = (old: Link, link: Link, settings: Declared['settings'], served = new Set<string>()): void => {
    const output = oldOutput(project, old, problems);
    if (output === undefined || served.has(output.toLowerCase())) return;
    served.add(output.toLowerCase());
    if (!outputs.claim(output, old.place, `the redirect from "${old.target}" in "${old.place.file}"`)) return;
    // With pretty addresses `a.html` may be an old address while `a.md` is still a page, and links mean the page.
    const path = output.replace(/\.html?$/i, '.md');
    if (!pageStems.has(stemOf(path))) addresses.addSource({ path }, { output });
    declared.push({ output, link, settings, place: old.place });
  };

  for (const { file, output, redirect, aliases, settings: own } of pages) {
    const settings = project.settings.at(folderOf(file), own);
    if (redirect) declared.push({ output, link: redirect, settings, place: redirect.place });
    const served = new Set([output.toLowerCase()]);
    for (const alias of aliases) declareOld(alias, linkTo(file, alias.place), settings, served);
  }
  for (const { file, output, target } of inventory.shortcuts) {
    if (!outputs.claim(output, { file })) continue;
    addresses.addSource({ path: within(project.source, project.files.overlay.plainPath(file)) ?? file }, { output });
    declared.push({
      output,
      link: linkTo(target, { file }),
      settings: project.settings.at(folderOf(file)),
      place: { file },
    });
  }
  // By layer and not by merged value, since each file's paths are relative to itself.
  const seen = new Set<unknown>();
  for (const folder of [project.source, ...inventory.configured]) {
    for (const layer of project.settings.layers(folder)) {
      const map = childAt(layer, 'redirects')?.value;
      if (!(map instanceof Map) || seen.has(map)) continue;
      seen.add(map);
      for (const [old, { place, value }] of map) {
        if (typeof value === 'string')
          declareOld({ target: old, place }, { target: value, place }, project.settings.at(folder));
      }
    }
  }
  return declared;
}

/** Collapses each chain to its end. */
export function followRedirects(
  declared: Declared[],
  addresses: Addresses,
  source: string,
  problems: Problems,
): Redirect[] {
  const byOutput = new Map(declared.map((one) => [one.output, one]));
  const ends = new Map<Declared, Redirect['to'] | undefined>();

  function step({ link: { target, place } }: Declared): Redirect['to'] | undefined {
    if (/^(?:https?:|ftp:|mailto:|\/\/)/i.test(target)) return { address: target };
    if (isExternal(target.replace(/[\0- ]/g, ''))) {
      problems.error(
        place,
        `a redirect cannot lead to "${target}"`,
        'give a page, or an address that starts with https://',
      );
      return undefined;
    }
    const { destination, path, suffix } = addresses.resolve(target, place.file);
    const output = destination?.output ?? within(source, path);
    if (output === undefined)
      problems.error(place, `the redirect to "${splitUrl(target).path}" leads outside the site`);
    return output === undefined ? undefined : { output, suffix };
  }

  for (const start of declared) {
    const chain = new Map<Declared, Redirect['to'] | undefined>();
    let current: Declared | undefined = start;
    while (current && !ends.has(current) && !chain.has(current)) {
      const to = step(current);
      chain.set(current, to);
      current = to && 'output' in to ? byOutput.get(to.output) : undefined;
    }
    const loops = current !== undefined && chain.has(current);
    if (current && loops) {
      const names = [...chain.keys(), current].map(({ output }) => output);
      problems.error(
        current.place,
        `redirects form a loop: ${names.slice(names.indexOf(current.output)).join(' → ')}`,
        'let one of them lead to a page',
      );
    }
    let end = current ? ends.get(current) : [...chain.values()].at(-1);
    for (const [one, to] of [...chain].reverse()) {
      if (end && 'output' in end && to && 'output' in to) end = { output: end.output, suffix: end.suffix || to.suffix };
      ends.set(one, end);
    }
  }
  return declared.flatMap((one) => {
    const to = ends.get(one);
    return to ? [{ output: one.output, place: one.place, settings: one.settings, to }] : [];
  });
}
