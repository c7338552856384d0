import { COMPONENTS_FOLDER } from '../convert/components/definitions.ts';
import { templateEngine } from '../convert/templates/engine-loader.ts';
import { DIALECTS } from '../dialects/index.ts';
import { childAt } from '../model/data.ts';
import { whenLoaded } from '../model/on-demand.ts';
import type { PageRecord } from '../model/record.ts';
import { folderOf } from '../model/url.ts';
import type { Workspace } from './workspace.ts';

/**
 * Loads the dialects of a site, of its languages, and of these folders and pages. Regions and phrases are converted in
 * the midst of later stages, which cannot start over, and also for pages that came from the cache or another thread.
 */
export async function loadDialects(
  { project, languages, projectIn, layouts }: Workspace,
  folders: string[] = [],
  records: Iterable<PageRecord> = [],
): Promise<void> {
  const inForce = [
    project.top,
    ...languages.map(({ tag }) => projectIn(tag).top),
    ...folders.map((folder) => project.settings.at(folder)),
  ];
  for (const { facts } of records)
    if (childAt(facts.settings, 'markdown', 'dialect'))
      inForce.push(projectIn(facts.language).settings.at(folderOf(facts.file), facts.settings));
  for (const name of new Set(inForce.map(({ values }) => values.markdown.dialect)))
    await whenLoaded(() => DIALECTS.named(name));
  const hasComponents = [...layouts.own.keys()].some((name) => name.startsWith(COMPONENTS_FOLDER));
  if (hasComponents || project.top.values.markdown.templates) await whenLoaded(templateEngine);
}
