import assert from 'node:assert/strict';
import { type Files, inProcess, Project } from './site.ts';

/** Pages under `docs/`, each with its path as its title. */
export const docs = (...paths: string[]): Files =>
  Object.fromEntries(paths.map((path) => [`docs/${path}`, `# ${path.replace(/\.md$/, '')}\n\nText.\n`]));

/** A project after `composer build FILE`, which must have succeeded. */
export async function builtFrom(files: Files, { file = 'mkdocs.yml', env = {} } = {}) {
  const project = new Project(files);
  const result = await inProcess(['build', file], { cwd: project.dir, env });
  assert.equal(result.status, 0, result.stderr);
  return Object.assign(project, result);
}

/** The labels in the left column, each with a `>` for every section around it. */
export function treeOf(project: Project, page = 'index.html') {
  const $ = project.page(page);
  return $('nav.tree li')
    .toArray()
    .map((item) => '>'.repeat($(item).parents('nav.tree li').length) + $(item).children().first().text());
}
