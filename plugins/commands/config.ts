// Says which settings are in force for a page, and where each was set.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type * as z from 'zod';
import { fieldOf } from '../../config/fields.ts';
import { SCHEMA } from '../../config/schema.ts';
import { type OpenedProject, openEditions } from '../editions/open.ts';
import { childAt, type PlacedData, toData } from '../model/data.ts';
import { Failure, type Place, Problems, type Report } from '../model/diagnostic.ts';
import { statOf } from '../model/stat.ts';
import { folderOf, joinPath } from '../model/url.ts';
import { ownSettings } from '../source/facts.ts';
import { splitFrontMatter } from '../source/front-matter.ts';
import { realPath } from '../source/guard.ts';
import { MARKDOWN } from '../source/naming.ts';
import type { PageSettings } from '../source/settings.ts';

interface SettingInForce {
  /** Dotted. */
  key: string;
  value: unknown;
  /** Absent for a default. */
  place?: Place;
}

/** Maps are listed entry by entry, since each entry may come from another file. */
function flatten(schema: z.ZodType, value: unknown, placed: PlacedData | undefined, keys: string[]): SettingInForce[] {
  const field = fieldOf(schema);
  const key = keys.join('.');
  if (field.type === 'region' && placed?.value instanceof Map && placed.value.size > 0)
    return [...placed.value].map(([name, one]) => ({ key: `${key}.${name}`, value: toData(one), place: one.place }));
  const entries = Object.entries(value ?? {});
  if (field.type === 'value' || field.type === 'region' || entries.length === 0)
    return [{ key, value, place: placed?.place }];
  return entries.flatMap(([name, inner]) => {
    const child = field.type === 'group' ? (field.keys[name] as z.ZodType) : field.each;
    // What clears a group sets all that is in it.
    return flatten(child, inner, placed?.value === null ? placed : childAt(placed, name), [...keys, name]);
  });
}

function settingsOf({ project, projectAt }: OpenedProject, page: string, problems: Problems): PageSettings {
  const { guard, source, files } = project;
  const typed = resolve(page);
  // A page that is a symbolic link has the settings of the folder that the link is in.
  const fromHere = guard.name(join(realPath(dirname(typed)), basename(typed)));
  const file = [fromHere, joinPath(page), joinPath(source, page)].find(
    (one) => existsSync(join(guard.root, one)) && !guard.locate(one).refusal,
  );
  if (file === undefined)
    throw new Failure(undefined, `no page "${page}"`, 'give the path of a file or folder in the source');
  const { top, settings } = projectAt(file);
  if (statOf(join(guard.root, file))?.isDirectory()) return file === '' ? top : settings.at(file);
  const fields = MARKDOWN.test(file) && splitFrontMatter(files.reader().text(file, problems), file).fields;
  return settings.at(folderOf(file), fields ? ownSettings(fields, problems) : undefined);
}

/** Without a page, the settings at the top of the source. */
export async function explainSettings(dir: string, page?: string): Promise<Report & { settings: SettingInForce[] }> {
  const problems = new Problems();
  const opened = await openEditions({ dir }).catch((error) => {
    if (!(error instanceof Failure)) throw error;
    problems.add([error.diagnostic]);
  });
  const settings =
    opened &&
    problems.attempt(() => {
      const project = opened.projectAt('');
      const { values, placed } = page === undefined ? project.top : settingsOf(opened, page, problems);
      problems.add(project.settings.problems.list());
      return flatten(SCHEMA, { ...values, source: values.source ?? (project.source || '.') }, placed, []);
    });
  return { settings: settings && !problems.failed ? settings : [], ...problems.report() };
}
