// Files that another tool would have read, and that Composer has not.
import type { Settings } from '../../config/schema.ts';
import { type Adoption, recognize } from '../dialects/tools.ts';
import type { Problems } from '../model/diagnostic.ts';
import type { PageFile } from '../model/record.ts';
import { folderOf, nameOf } from '../model/url.ts';
import type { ForeignFiles } from './dialect.ts';
import { MDX } from './naming.ts';
import type { Project } from './project.ts';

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
  const hint = found && hintFor(found.tool.adopt(found.file, near), top.values, source);
  if (found && hint)
    problems.notice({ file: found.file }, `this ${found.tool.name} project is built without its settings`, hint);
}

export function noteUnreadFiles(
  project: Project,
  pages: PageFile[],
  copies: { file: string }[],
  problems: Problems,
): void {
  noteTool(project, problems);
  const readmes = new Set(
    pages.filter(({ path }) => /^readme\./i.test(nameOf(path))).map(({ file }) => folderOf(file)),
  );
  for (const { file } of copies) {
    if (MDX.test(file))
      problems.notice({ file }, '.mdx files are copied, and are no pages', 'set "markdown.dialect: docusaurus"');
    else if (nameOf(file) === 'index.html' && readmes.has(folderOf(file)))
      problems.notice(
        { file },
        'index.html opens its folder, and not the README beside it',
        'if the README should, name index.html in "exclude"',
      );
  }
}
