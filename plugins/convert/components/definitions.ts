// What the name of a component stands for: a setting, a template of the project, or a row of the dialect.
import { LAYOUTS_FOLDER } from '../../source/naming.ts';
import { type Document, perDocument } from '../context.ts';
import type { ComponentCall } from './call.ts';

/** A directive or Markdown, with `<fields>`. A function gives none for a call that it can make no sense of. */
export type Pattern = string | ((call: ComponentCall, document: Document) => string | undefined);

/** `template` is a name among the layouts. */
export type Definition = { pattern: Pattern } | { template: string; text: string };

export const COMPONENTS_FOLDER = 'components/';

/** `MenuPath`, `menu-path` and `menu_path` are one name. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[-_/.]/g, '');

const byKey = <T>(named: Record<string, T> = {}): Map<string, T> =>
  new Map(Object.entries(named).map(([name, value]) => [keyOf(name), value]));

const tablesOf = perDocument(({ settings, dialect, files, templates }) => {
  const names = [...templates.keys()].filter((name) => name.startsWith(COMPONENTS_FOLDER));
  // Listed so that a new component counts as a change.
  for (const folder of new Set([COMPONENTS_FOLDER, ...names.map((name) => name.replace(/[^/]*$/, ''))]))
    files.list(`${LAYOUTS_FOLDER}/${folder.slice(0, -1)}`);
  return {
    set: byKey(settings.components),
    templates: new Map(names.map((name) => [keyOf(name.slice(COMPONENTS_FOLDER.length, -'.njk'.length)), name])),
    builtIn: byKey(dialect.components),
  };
});

/** The text of one of the project's templates. The page is converted again when that changes. */
export function templateText({ files, templates }: Document, name: string): string | undefined {
  files.exists(`${LAYOUTS_FOLDER}/${name}`);
  return templates.get(name);
}

/** What the project itself has defined. */
export function ownDefinition(document: Document, name: string): Definition | undefined {
  const { set, templates } = tablesOf(document);
  if (set.has(keyOf(name))) return { pattern: set.get(keyOf(name)) ?? '' };
  const template = templates.get(keyOf(name));
  return template ? { template, text: templateText(document, template) ?? '' } : undefined;
}

export function definitionOf(document: Document, name: string): Definition | undefined {
  const pattern = tablesOf(document).builtIn.get(keyOf(name));
  return ownDefinition(document, name) ?? (pattern === undefined ? undefined : { pattern });
}

export const ownNames = (document: Document): string[] => [
  ...Object.keys(document.settings.components),
  ...[...tablesOf(document).templates.values()].map((name) => name.slice(COMPONENTS_FOLDER.length, -'.njk'.length)),
];
