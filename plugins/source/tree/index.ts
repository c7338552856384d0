import { childAt } from '../../model/data.ts';
import { Problems } from '../../model/diagnostic.ts';
import type { ExplicitNavigation, TreeEntry } from '../../model/tree-entry.ts';
import { folderOf } from '../../model/url.ts';
import { MARKDOWN, SCRIPT } from '../naming.ts';
import type { Project } from '../project.ts';
import { readSection } from './setting.ts';

/** What the `tree` setting says, or the file that it names. */
export function readTree({ top: settings, source, files, dialects }: Project): ExplicitNavigation | undefined {
  const setting = childAt(settings.placed, 'tree');
  if (!setting || setting.value === null) return undefined;
  const { place, value } = setting;
  const problems = new Problems();
  if (typeof value !== 'string')
    return { top: readSection(setting, problems), base: source, findings: problems.list() };

  const reader = files.reader();
  const inSource = reader.resolve(`/${value}`, place.file);
  const besideSettings = reader.resolve(value, place.file);
  // A script holds another tool's settings, and may be in its dot folder.
  const isScript = SCRIPT.test(value);
  const exists = isScript ? (one: string) => files.hasSettingsFile(one) : reader.exists;
  const file = !exists(inSource) && exists(besideSettings) ? besideSettings : inSource;
  const isList = MARKDOWN.test(file);
  const format = dialects.treeFormat(file);
  const read = (): TreeEntry => {
    const text = isScript ? files.settingsText(file, problems, place) : reader.text(file, problems, place);
    const top = format.read(text, file, problems);
    if (top.children.length === 0)
      problems.warn({ file }, 'the tree names no page', isList ? 'list them as "- [Title](page.md)"' : undefined);
    return top;
  };
  const top = problems.attempt(read) ?? { place, children: [] };
  return { top, base: isList ? folderOf(file) : source, file, idsOf: format.idsOf, findings: problems.list() };
}
