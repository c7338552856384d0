import type { PlacedData } from '../../model/data.ts';
import { folderOf, joinPath, nameOf } from '../../model/url.ts';
import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';
import { beside, dataIn, literal, orderInCode, plainImages, scripts, sourceOf, textsIn } from '../shared/adoption.ts';
import { ScriptData } from '../shared/script/index.ts';

export function adopt(file: string, files: ForeignFiles): Adoption {
  const stems = ['config', 'config/index', 'config/en', 'sidebar'].map((stem) => beside(file, `.vitepress/${stem}`));
  const configs = stems.flatMap(scripts).filter(files.exists);
  const inConfig = (pattern: RegExp): string | undefined =>
    configs.map((config) => literal(files, config, pattern)).find(Boolean);
  const valueIn = (config: string, name: string): PlacedData | undefined =>
    dataIn(files, config, (text) => new ScriptData(text, config).named(name));
  const exclude = configs.flatMap((config) => textsIn(valueIn(config, 'srcExclude')));
  const folders = [inConfig(/\bsrcDir: *(["'])(?<value>[^'"\n]+)\1/) ?? '', 'src', 'docs', 'en'];
  const home = folders.map((folder) => beside(file, joinPath(folder, 'index.md'))).find(files.exists);
  const heroName = home && literal(files, home, /^hero:\n(?: .*\n){0,30}? {1,4}name: *(["']?)(?<value>[^<>|\n]+?)\1$/m);
  return {
    source: sourceOf(home ?? file),
    brand: heroName ?? inConfig(/^(?: {2,4}|\t)title: *(["'`])(?<value>[^$\n]+?)(?:\1|\$\{)/m),
    tree: configs.find((config) => valueIn(config, 'sidebar')?.value),
    exclude: exclude.length > 0 ? exclude : undefined,
    markdown: plainImages('vitepress'),
  };
}

function translationsBeside({ source = '' }: Adoption, files: ForeignFiles): string[] {
  const parent = folderOf(source);
  const others = files.list(parent).flatMap((name) => /^(?!en)[a-z]{2}(?:-\w+)?(?=\/)/.exec(name) ?? []);
  if (nameOf(source) !== 'en' || others.length === 0) return [];
  return [`To build its translations too, set "source: ${parent || '.'}" and "languages: [en, ${others.join(', ')}]".`];
}

export const advice = (adoption: Adoption, files: ForeignFiles): string[] => [
  ...orderInCode(adoption),
  ...translationsBeside(adoption, files),
];
