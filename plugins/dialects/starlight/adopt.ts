import { childAt, type PlacedData } from '../../model/data.ts';
import type { ForeignFiles } from '../../source/dialect.ts';
import type { Adoption } from '../dialect.ts';
import { beside, dataIn, plainImages } from '../shared/adoption.ts';
import { ScriptData } from '../shared/script/index.ts';
import { entriesOf, textAt } from '../shared/values.ts';

/** The original first. */
function languagesOf(options: PlacedData | undefined): string[] | undefined {
  const original = textAt(options, 'defaultLocale') ?? 'root';
  const tags = entriesOf(childAt(options, 'locales'))
    .sort(([a], [b]) => Number(b === original) - Number(a === original))
    .map(([folder, locale]) => (folder === 'root' ? (textAt(locale, 'lang') ?? 'en') : folder));
  return tags.length > 1 ? tags : undefined;
}

export function adopt(file: string, files: ForeignFiles): Adoption {
  const options = dataIn(files, file, (text) => new ScriptData(text, file).argumentOf('starlight'));
  const astro = dataIn(files, file, (text) => new ScriptData(text, file).exported());
  const [site = '', base = ''] = [textAt(astro, 'site'), textAt(astro, 'base')];
  const logo = textAt(options, 'logo', 'src') ?? textAt(options, 'logo', 'dark');
  return {
    source: beside(file, 'src/content/docs'),
    brand: textAt(options, 'title') ?? textAt(entriesOf(childAt(options, 'title'))[0]?.[1]),
    logo: logo && files.exists(beside(file, logo)) ? beside(file, logo) : undefined,
    url: URL.canParse(base, site) ? new URL(base, site).href : undefined,
    urls: textAt(astro, 'build', 'format') === 'file' ? undefined : 'pretty',
    languages: languagesOf(options),
    tree: childAt(options, 'sidebar')?.value ? file : undefined,
    markdown: plainImages('starlight'),
  };
}
