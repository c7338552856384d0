// Which settings and which file the panel means by the site, the folder or the page. The panel never names a file itself.
import type { Build } from '../../compose/context.ts';
import type { Page } from '../../graph/types.ts';
import { childAt } from '../../model/data.ts';
import type { Scope } from '../../model/design.ts';
import { Failure } from '../../model/diagnostic.ts';
import type { PageFacts } from '../../model/record.ts';
import { decodeUrl, folderOf, joinPath, nameOf, within } from '../../model/url.ts';
import type { Plan } from '../../pipeline/session.ts';
import { contains, SETTINGS_FILES } from '../../source/guard.ts';
import { MARKDOWN, MDX } from '../../source/naming.ts';
import type { PageSettings } from '../../source/settings.ts';
import type { Edit } from './changes.ts';

export interface Shown {
  build: Build;
  /** Absent at an address that has no page. */
  page?: Page;
}

export function shownAt({ site }: Plan, base: string, address: string): Shown | undefined {
  const path = decodeUrl(address).slice(decodeUrl(base).length);
  const outputs = /(?:^|\/)$/.test(path) ? [`${path}index.html`] : [path, `${path}.html`];
  const all = site.editions.map(({ build }) => {
    const own = outputs.map((output) => within(build.edition?.prefix ?? '', output) ?? '');
    return { build, page: own.map((output) => build.site.pages.get(output)).find(Boolean) };
  });
  return all.find(({ page }) => page) ?? all[0];
}

/** Set for a page whose front matter the panel can write. */
export function writtenFacts(page: Page | undefined): PageFacts | undefined {
  const facts = page?.content.type === 'source' ? page.content.facts : undefined;
  return facts && !facts.generated && (MARKDOWN.test(facts.file) || MDX.test(facts.file)) ? facts : undefined;
}

function folderShown({ build: { project }, page }: Shown): string | undefined {
  const file = writtenFacts(page)?.file;
  return file && within(project.source, folderOf(file)) ? folderOf(file) : undefined;
}

export const scopesOf = (shown: Shown): Partial<Record<Scope, string>> => ({
  site: '',
  folder: folderShown(shown),
  page: writtenFacts(shown.page)?.file,
});

export function settingsOf(shown: Shown, scope: Scope): PageSettings {
  const { build, page } = shown;
  if (scope === 'page' && page) return page.settings;
  const folder = scope === 'folder' ? folderShown(shown) : undefined;
  return folder ? build.project.settings.at(folder) : build.project.top;
}

/** The file that holds a setting of a scope. The source may have a file of its own, which outranks the project's. */
export function fileOf(shown: Shown, scope: Scope, path: string[]): string {
  const { project } = shown.build;
  const named = scopesOf(shown)[scope];
  if (named === undefined) throw new Failure(undefined, `This page has no ${scope} that can have settings.`);
  if (scope === 'page') return named;
  const setIn = childAt(settingsOf(shown, scope).placed, ...path)?.place.file ?? '';
  if (scope === 'site' && SETTINGS_FILES.includes(nameOf(setIn)) && within(project.source, setIn)) return setIn;
  const files = SETTINGS_FILES.map((name) => joinPath(named, name));
  return files.find((file) => project.files.hasSettingsFile(file)) ?? (files[0] as string);
}

export function editOf({ project: { guard } }: Build, file: string, path: string[], value: unknown): Edit {
  const { real, refusal } = guard.locate(file, { settings: true });
  const isSameKind =
    MARKDOWN.test(real) === MARKDOWN.test(file) &&
    SETTINGS_FILES.includes(nameOf(guard.name(real))) === SETTINGS_FILES.includes(nameOf(file));
  if (refusal || !contains(guard.root, real) || !isSameKind)
    throw new Failure({ file }, `"${file}" is not the project's own file; change it by hand.`);
  return { file, real, path, value };
}
