// The settings that `init` writes for a project that was made for another tool.
import { basename, dirname } from 'node:path';
import type { Adoption } from '../../dialects/dialect.ts';
import { recognize } from '../../dialects/recognize.ts';
import { Problems } from '../../model/diagnostic.ts';
import { readableName } from '../../model/title.ts';
import type { ForeignFiles } from '../../source/dialect.ts';
import type { Project } from '../../source/project.ts';
import { isGenericName, repositoryName } from '../../source/repository-name.ts';

export interface Adopted {
  tool: string;
  settings: Adoption;
  advice: string[];
}

const USUAL_FOLDERS = [
  '',
  'docs',
  'doc',
  'documentation',
  'website',
  'site',
  'book',
  'guide',
  'src',
  'docs/src',
  'docs/en',
  'config/_default',
];

/** A build never goes by a folder's name, which differs from machine to machine. Written down once, it holds. */
function folderName(root: string): string {
  return readableName(basename(isGenericName(basename(root)) ? dirname(root) : root));
}

export function adoptionOf({ files, guard }: Project): Adopted | undefined {
  const ignoredProblems = new Problems();
  const near: ForeignFiles = {
    exists: (file) => files.hasSettingsFile(file),
    text: (file) => files.settingsText(file, ignoredProblems),
    list: (folder) => files.namesIn(folder),
  };
  return ignoredProblems.attempt(() => {
    const found = recognize(near, USUAL_FOLDERS, true);
    if (!found) return undefined;
    const { tool, file, adopt, advice } = found;
    const settings = adopt(file, near);
    if (!settings.from) settings.brand ??= repositoryName((one) => near.text(one)) ?? folderName(guard.root);
    return { tool, settings, advice: advice?.(settings, near) ?? [] };
  });
}
