// Starts a project from the files in config/starter.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { stringify } from 'yaml';
import { DIALECTS } from '../../dialects/index.ts';
import { codeOf, Failure, type Notice, Problems } from '../../model/diagnostic.ts';
import { whenLoaded } from '../../model/on-demand.ts';
import { packageFile } from '../../model/package.ts';
import { statOf } from '../../model/stat.ts';
import { joinPath, nameOf } from '../../model/url.ts';
import { toPosix } from '../../source/guard.ts';
import { MARKDOWN } from '../../source/naming.ts';
import { openProject, type Project } from '../../source/project.ts';
import { walkSource } from '../../source/walk.ts';
import { type Adopted, adoptionOf } from './adopt.ts';

interface Started {
  /** Paths from the project. */
  created: string[];
  kept: string[];
  notices: Notice[];
  /** The folder of pages, if the project had pages of its own and so got none. */
  existingSource?: string;
  /** Set if it was made for another tool. `missing` is YAML that a settings file which was kept may still need. */
  adopted?: Adopted & { missing?: string };
}

const INSTALLED_SCHEMA = 'node_modules/composer-site/dist/schema.json';
const COPIED_SCHEMA = '.composer.schema.json';

const starterFile = (name: string): string => readFileSync(packageFile('config/starter', name), 'utf8');

/** `README.md`, `CHANGELOG.md` and their kin do not make a repository a site. */
function hasPages(project: Project, problems: Problems): boolean {
  const { entries } = walkSource(project, [], new Problems());
  const unread = new Problems();
  project.dialects.noteUnread(project, entries, unread);
  const ofSources = unread.list().filter(({ file }) => file?.endsWith('.py'));
  problems.add(ofSources);
  return (
    ofSources.length > 0 ||
    entries.some(({ path }) => MARKDOWN.test(path) && (project.source !== '' || !/^[A-Z_-]+\./.test(nameOf(path))))
  );
}

function pages(source: string): [string, string][] {
  const folder = packageFile('config/starter/docs');
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => toPosix(relative(folder, join(entry.parentPath, entry.name))))
    .sort()
    .map((path) => [joinPath(source, path), starterFile(`docs/${path}`)]);
}

/** The starter's settings, with those of an adoption in place of its suggestions for the same keys. */
function settingsText(adopted: Adopted | undefined): string {
  const text = starterFile('composer.yml');
  if (!adopted) return text;
  const [head, ...paragraphs] = text.split('\n\n');
  const keys = Object.entries(adopted.settings).flatMap(([key, value]) => (value ? key : []));
  const others = paragraphs.filter((paragraph) => !keys.some((key) => paragraph.includes(`# ${key}:`)));
  const own = `# This site was made for ${adopted.tool}.\n${stringify(adopted.settings).trimEnd()}`;
  return [head, own, ...others].join('\n\n');
}

/** A path into a global installation would hold on one machine only, so such a project gets a copy of the schema. */
function settings(dir: string, text: string): [string, string][] {
  const taken = ['.composer.yml', '.composer.yaml'].find((name) => existsSync(join(dir, name)));
  if (taken) return [[taken, text]];
  if (existsSync(join(dir, INSTALLED_SCHEMA)))
    return [['.composer.yml', text.replace(COPIED_SCHEMA, INSTALLED_SCHEMA)]];
  return [
    ['.composer.yml', text],
    [COPIED_SCHEMA, readFileSync(packageFile('dist/schema.json'), 'utf8')],
  ];
}

/** False if something of that name is there already. */
function create(file: string, text: string): boolean {
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    return false;
  }
}

export async function startProject(dir: string, deploy?: 'github'): Promise<Started> {
  if (statOf(dir)?.isFile()) throw new Failure(undefined, `"${dir}" is not a folder`, 'name the folder of the project');
  mkdirSync(dir, { recursive: true });
  const project = await whenLoaded(() => openProject({ dir }, DIALECTS));
  const adopted = await whenLoaded(() => adoptionOf(project));
  const problems = new Problems();
  const existingSource =
    !adopted && (await whenLoaded(() => hasPages(project, problems))) ? project.source || '.' : undefined;
  const files = new Map([
    ...settings(dir, settingsText(adopted)),
    // npm leaves files named .gitignore out of a package.
    ['.gitignore', starterFile('gitignore')],
    ...(adopted || existingSource ? [] : pages(project.top.values.source === null ? 'docs' : project.source)),
  ]);
  if (deploy) files.set('.github/workflows/pages.yml', starterFile('github-pages.yml'));

  const started: Started = { created: [], kept: [], existingSource, notices: problems.report().notices };
  for (const [path, text] of files) started[create(join(dir, path), text) ? 'created' : 'kept'].push(path);
  const { from, tree, markdown } = project.top.values;
  const lacksSettings = !started.created.includes('.composer.yml') && !from && !tree && markdown.dialect === 'composer';
  if (adopted) started.adopted = { ...adopted, missing: lacksSettings ? stringify(adopted.settings) : undefined };
  return started;
}
