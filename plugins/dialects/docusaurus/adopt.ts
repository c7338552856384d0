import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';
import { beside, dataIn, literal, orderInCode, plainImages, scripts } from '../shared/adoption.ts';
import { ScriptData } from '../shared/script/index.ts';

const TITLE = /^[ \t]{0,6}title: *(["'`])(?<value>[^$\n]+?)\1/m;

/** The addresses of the blog and the other pages that stand beside the docs. */
function besideDocs(file: string, files: ForeignFiles): string[] {
  const pages = files.list(beside(file, 'src/pages')).map((name) => name.replace(/\/$|\.(?:mdx?|[jt]sx?)$/, ''));
  const names = [...(files.list(beside(file, 'blog')).length > 0 ? ['blog'] : []), ...pages];
  return [...new Set(names)].filter((name) => /^(?!index$|docs$)[a-z][\w-]*$/.test(name)).map((name) => `/${name}/**`);
}

export function adopt(file: string, files: ForeignFiles): Adoption {
  const config = scripts(beside(file, 'docusaurus.config')).find(files.exists) ?? beside(file, 'siteConfig.js');
  const named = literal(files, config, /\bsidebarPath:[^'"\n]*(["'])(?<value>[^'"\n]+)\1/);
  const isSpelledOut = (one: string): boolean =>
    one.endsWith('.json')
      ? files.exists(one)
      : Boolean(dataIn(files, one, (text) => new ScriptData(text, one).exported())?.value);
  const outside = besideDocs(file, files);
  return {
    source: ['docs', '../docs'].map((name) => beside(file, name)).find((folder) => files.list(folder).length > 0),
    brand: literal(files, config, TITLE),
    tree: [named ?? [], 'sidebars.json', scripts('sidebars')]
      .flat()
      .map((name) => beside(file, name))
      .find(isSpelledOut),
    links: outside.length > 0 ? { outside } : undefined,
    markdown: plainImages('docusaurus'),
  };
}

export const advice = orderInCode;
