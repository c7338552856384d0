// Missing and outdated translations, as `composer check` reports them.
import type { Build } from '../compose/context.ts';
import type { SourcePage } from '../graph/types.ts';
import type { Problems } from '../model/diagnostic.ts';
import { History } from '../source/git-dates.ts';
import { placeOfSetting } from '../source/settings.ts';
import { isUntranslated } from './listing.ts';

function reportLanguage(original: Build, build: Build, history: History, problems: Problems): void {
  const language = build.edition?.language ?? '';
  const place = placeOfSetting(original.project.top, 'languages');
  const byPath = new Map(original.site.sources.map((page) => [page.content.facts.path, page]));
  const byOutput = new Map(original.site.sources.map((page) => [page.output, page]));
  const originalOf = (page: SourcePage): SourcePage | undefined =>
    byPath.get(page.content.facts.path) ?? byOutput.get(page.output);
  // An uncommitted page counts as newest. Included files are ignored, since original and translation may share them.
  const timeOf = ({ content: { facts } }: SourcePage): number =>
    history.dateOf(facts.linkedTo ?? facts.file, [])?.instant ?? Infinity;
  const isStale = (page: SourcePage): boolean => {
    const source = originalOf(page);
    return source !== undefined && timeOf(source) < Infinity && timeOf(page) < timeOf(source);
  };

  const translated = build.site.sources.filter((page) => !isUntranslated(page, language));
  const missing = build.site.sources.length - translated.length;
  const stale = translated.filter(isStale).map(({ content }) => content.facts.file);
  const hasHistory = original.site.sources.some((page) => timeOf(page) < Infinity);
  const age = hasHistory ? `, ${stale.length} older than the original` : '';
  problems.notice(
    place,
    `pages in ${language}: ${translated.length} translated, ${missing} missing${age}`,
    hasHistory ? undefined : 'stale translations can be found only in a git clone with all its history',
  );
  if (hasHistory) history.report(place, problems);
  const hint = 'bring each up to date and commit it; "git log -p" on its original shows what has changed';
  for (const file of stale) problems.notice({ file }, `stale translations in ${language}`, hint, file);
}

/** `builds` has one for each language, the original first. */
export function reportTranslations([original, ...translations]: Build[], problems: Problems): void {
  if (!original) return;
  const history = new History(original.project.guard.root);
  for (const build of translations) reportLanguage(original, build, history, problems);
}
