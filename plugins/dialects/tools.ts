// The tools that a project may have been made for: the file that shows it, and the settings that adopt it.
import { folderOf, joinPath, nameOf } from '../model/url.ts';
import type { ForeignFiles } from '../source/dialect.ts';
import { type Adoption, docsify, docusaurus, gitbook, jekyll, jekyllTemplates, vitepress } from './shared/adoption.ts';

export type { Adoption };

interface Tool {
  name: string;
  /** The name of a file that it has. That of a folder ends in `/`. */
  sign: RegExp;
  /** What the file must hold, if its name says too little. */
  holds?: RegExp;
  adopt(file: string, files: ForeignFiles): Adoption;
  /** What its owner has to do by hand. */
  advice?(adoption: Adoption, files: ForeignFiles): string[];
}

export interface Recognized {
  tool: Tool;
  file: string;
}

const byReading = (file: string): Adoption => ({ from: file });

const orderInCode = ({ tree }: Adoption): string[] =>
  tree ? [] : ['No sidebar is spelled out, and Composer runs no code. For another order than by folder, set "tree".'];

function translationsBeside({ source = '' }: Adoption, files: ForeignFiles): string[] {
  const parent = folderOf(source);
  const others = files.list(parent).flatMap((name) => /^(?!en)[a-z]{2}(?:-\w+)?(?=\/)/.exec(name) ?? []);
  if (nameOf(source) !== 'en' || others.length === 0) return [];
  return [`To build its translations too, set "source: ${parent || '.'}" and "languages: [en, ${others.join(', ')}]".`];
}

const vitepressAdvice: Tool['advice'] = (adoption, files) => [
  ...orderInCode(adoption),
  ...translationsBeside(adoption, files),
];

const jekyllAdvice: Tool['advice'] = ({ source = '' }, files) => {
  const names = jekyllTemplates(joinPath(source), files);
  return names.length > 0
    ? [`These are templates, which Composer does not run, so they are excluded: ${names.join(', ')}.`]
    : [];
};

/** The first that is found wins, so those come first whose projects may hold the signs of another. */
const TOOLS: Tool[] = [
  { name: 'Zensical', sign: /^zensical\.toml$/, adopt: byReading },
  { name: 'MkDocs', sign: /^mkdocs\.ya?ml$/, adopt: byReading },
  { name: 'mdBook', sign: /^book\.toml$/, adopt: byReading },
  {
    name: 'Docusaurus',
    sign: /^(?:docusaurus\.config\.[cm]?[jt]s|sidebars\.json)$/,
    adopt: docusaurus,
    advice: orderInCode,
  },
  { name: 'VitePress', sign: /^\.vitepress\/$/, adopt: vitepress, advice: vitepressAdvice },
  { name: 'GitBook', sign: /^SUMMARY\.md$/, adopt: gitbook },
  { name: 'docsify', sign: /^_sidebar\.md$/, adopt: docsify },
  { name: 'docsify', sign: /^index\.html$/, holds: /\$docsify/, adopt: docsify },
  {
    name: 'VitePress',
    sign: /^index\.md$/,
    holds: /^layout: home\n.*^hero:|^hero:.*^layout: home$/ms,
    adopt: vitepress,
    advice: vitepressAdvice,
  },
  { name: 'Jekyll', sign: /^_config\.ya?ml$/, adopt: jekyll, advice: jekyllAdvice },
];

/** The tool that has left its sign in one of these folders. No file is read unless `byContent` is set. */
export function recognize(files: ForeignFiles, folders: string[], byContent: boolean): Recognized | undefined {
  const listings = [...new Set(folders)].map((folder) => ({ folder, names: files.list(folder) }));
  for (const tool of TOOLS.filter(({ holds }) => byContent || !holds)) {
    for (const { folder, names } of listings) {
      const name = names.find((one) => tool.sign.test(one));
      const file = name && joinPath(folder, name);
      if (file && (!tool.holds || tool.holds.test(files.text(file)))) return { tool, file };
    }
  }
  return undefined;
}
