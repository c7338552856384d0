// The layers that come with Composer: a preset, on top of the words of a language.
import { existsSync, readFileSync } from 'node:fs';
import { mergeLayers } from '../../config/cascade.ts';
import type { PlacedData } from '../model/data.ts';
import { remember } from '../model/lazy.ts';
import { packageFile } from '../model/package.ts';

/** Written from config/presets/ by tools/presets.ts. */
const fileOf = (name: string): string => packageFile('dist/presets', `${name}.json`);

const readLayer = (name: string): PlacedData =>
  JSON.parse(readFileSync(fileOf(name), 'utf8'), (_, part) =>
    Array.isArray(part?.entries) ? new Map(part.entries) : part,
  );

/** `pt-BR` has the words of `pt`, and `zh-TW` those of `zh-Hant`. English words are the defaults of the schema. */
function wordsFor(lang: string): string | undefined {
  if (lang === 'en') return undefined;
  const { language, script } = new Intl.Locale(lang).maximize();
  return [`${language}-${script}`, language].map((tag) => `languages/${tag}`).find((name) => existsSync(fileOf(name)));
}

const presets = new Map<string, PlacedData>();

export const readPreset = (name: string, lang = 'en'): PlacedData =>
  remember(presets, `${name} ${lang}`, () => {
    const words = wordsFor(lang);
    return [...(words ? [words] : []), ...(name === 'landing' ? ['docs'] : []), name]
      .map(readLayer)
      .reduce(mergeLayers);
  });
