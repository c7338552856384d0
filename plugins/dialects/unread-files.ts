// Files that another tool would have read, and that Composer has not.
import type { Settings } from '../../config/schema.ts';
import type { Problems } from '../model/diagnostic.ts';
import { folderOf, nameOf } from '../model/url.ts';
import type { ForeignFiles } from '../source/dialect.ts';
import { MDX } from '../source/naming.ts';
import type { Project } from '../source/project.ts';
import type { Adoption } from './dialect.ts';
import { recognize } from './recognize.ts';

/** What to do so that the project is read as its tool reads it, unless that has been done. */
function hintFor({ from, source, tree, markdown }: Adoption, settings: Settings, built: string): string | undefined {
  if (from) return `try "composer build ${from}", and keep it with "from: ${from}", which "composer init" writes`;
  const dialect = settings.markdown.dialect === 'composer' && markdown && `"markdown.dialect: ${markdown.dialect}"`;
  if (!tree && !dialect) return undefined;
  const missing = [source && source !== (built || '.') && `"source: ${source}"`, tree && `"tree: ${tree}"`, dialect];
  return `set ${missing.filter(Boolean).join(' and ')}, as "composer init" does`;
}

function noteTool({ files, source, top }: Project, problems: Problems): void {
  if (top.values.from || top.values.tree) return;
  // Names are enough for a hint, and a file that is not read need not be watched.
  const list = (folder: string): string[] => files.namesIn(folder);
  const near: ForeignFiles = { list, exists: (file) => list(folderOf(file)).includes(nameOf(file)), text: () => '' };
  const found = recognize(near, ['', source, folderOf(source), 'website', 'src'], false);
  const hint = found && hintFor(found.adopt(found.file, near), top.values, source);
  if (found && hint)
    problems.notice({ file: found.file }, `this ${found.tool} project is built without its settings`, hint);
}

/** The settings of a Sphinx project, if they are among these files. */
export const sphinxIn = (files: string[]): string | undefined =>
  files.find(
    (file) =>
      nameOf(file) === 'conf.py' && files.some((other) => other.endsWith('.rst') && other.startsWith(folderOf(file))),
  );

export function noteUnreadFiles(project: Project, copies: { file: string }[], problems: Problems): void {
  noteTool(project, problems);
  const sphinx = sphinxIn(copies.map(({ file }) => file));
  if (sphinx)
    problems.notice(
      { file: sphinx },
      'Sphinx is not read, so its sources are only copied',
      'convert the .rst files to Markdown, with Pandoc for instance, or name them in "exclude"',
    );
  for (const { file } of copies)
    if (MDX.test(file))
      problems.notice({ file }, '.mdx files are copied, and are no pages', 'set "markdown.dialect: docusaurus"');
}
