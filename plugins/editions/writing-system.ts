// Notices a site whose `lang` cannot be right. Screen readers, search, hyphens and fonts all go by that setting.
import type { Build } from '../compose/context.ts';
import type { Problems } from '../model/diagnostic.ts';
import { placeOfSetting } from '../source/settings.ts';
import { isUntranslated } from './listing.ts';

/** By the code of a script: its name in Unicode, and a language that is written in it. */
const SCRIPTS: Record<string, [name: string, example: string]> = {
  Latn: ['Latin', 'en'],
  Cyrl: ['Cyrillic', 'ru'],
  Grek: ['Greek', 'el'],
  Arab: ['Arabic', 'ar'],
  Hebr: ['Hebrew', 'he'],
  Deva: ['Devanagari', 'hi'],
  Beng: ['Bengali', 'bn'],
  Taml: ['Tamil', 'ta'],
  Thai: ['Thai', 'th'],
  Armn: ['Armenian', 'hy'],
  Geor: ['Georgian', 'ka'],
  Kore: ['Hangul', 'ko'],
  Jpan: ['Japanese', 'ja'],
  Hans: ['Chinese', 'zh'],
};

const PAGES_SAMPLED = 100;
/** A sample with fewer letters is too small to judge. */
const FEWEST_LETTERS = 20;
/** Technical text in any script is full of Latin names, so Latin has to be nearly all of it to count against another. */
const SHARE = { latin: 0.95, other: 0.5 };
/** A Chinese, Japanese or Korean character says about as much as this many letters. */
const DENSE = 3;

const count = (text: string, pattern: string): number => text.match(new RegExp(pattern, 'gu'))?.length ?? 0;

/** The code of the script that a text is mostly in, if there is one. */
function mainScript(text: string): string | undefined {
  const [han, kana, hangul] = ['\\p{sc=Han}', '[\\p{sc=Hira}\\p{sc=Kana}]', '\\p{sc=Hang}'].map((one) =>
    count(text, one),
  ) as [number, number, number];
  const letters = count(text, '\\p{L}') + (DENSE - 1) * (han + kana + hangul);
  if (letters < FEWEST_LETTERS) return undefined;
  if (DENSE * (han + kana + hangul) > letters * SHARE.other)
    return hangul > han ? 'Kore' : kana > han / 10 ? 'Jpan' : 'Hans';
  const alphabets = Object.keys(SCRIPTS).filter((code) => !['Kore', 'Jpan', 'Hans'].includes(code));
  return alphabets.find(
    (code) => count(text, `\\p{sc=${code}}`) > letters * (code === 'Latn' ? SHARE.latin : SHARE.other),
  );
}

function matches(script: string, lang: string): boolean {
  const { language, script: expected = script } = new Intl.Locale(lang).maximize();
  // These languages are written in two scripts, and Japanese may be all in Chinese characters.
  if (['sr', 'bs', 'uz', 'kk', 'az'].includes(language) && ['Latn', 'Cyrl'].includes(script)) return true;
  return script === expected || (script === 'Hans' && ['Hant', 'Jpan'].includes(expected));
}

/** Looks at the descriptions of the pages, which are their opening words, and so reads no page. */
export function checkWritingSystem({ project, site, record, edition }: Build, problems: Problems): void {
  const { lang } = project.top.values;
  const own = site.sources.filter(
    (page) => page.settings.values.lang === lang && !isUntranslated(page, edition?.language ?? lang),
  );
  const step = Math.ceil(own.length / PAGES_SAMPLED);
  const text = own.flatMap((page, index) => (index % step === 0 ? record(page).description : [])).join(' ');
  // The usual case needs neither the tables of Unicode nor those of languages.
  if (lang === 'en' && text.replace(/[\0-\x7f]+/g, '').length < text.length / 10) return;

  const script = mainScript(text);
  if (!script || matches(script, lang)) return;
  const [name, example] = SCRIPTS[script] ?? [];
  const place = placeOfSetting(project.top, 'lang');
  problems.notice(
    place.line ? place : undefined,
    `the pages are mostly in ${name} script, but their language is "${lang}"`,
    `set "lang" to their language, such as "lang: ${example}"`,
  );
}
