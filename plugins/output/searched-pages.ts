// What the search index gets of each page besides its text: keywords, description, breadcrumbs and the text of links to
// it.
import { readFileSync } from 'node:fs';
import type { Build } from '../compose/context.ts';
import { hrefFrom } from '../compose/slots.ts';
import type { SourcePage, TreeNode } from '../graph/types.ts';
import { textsOf } from '../model/data.ts';
import { remember } from '../model/lazy.ts';
import { packageFile } from '../model/package.ts';
import { titleText } from '../model/title.ts';
import type { IndexedPage, IndexJob } from '../search/index.ts';
import { STEMMERS } from '../search/languages.ts';

/** A list of changes mentions everything, and is seldom what a reader is after. */
const CHANGELOG = /(?:^|\/)(?:change-?logs?|changes|history|news|releases?|release[-_ ]?notes?)(?:\.\w+$|\/)/i;
const CHANGELOG_BOOST = 0.5;

/** A link text that many pages repeat, as in a shared include, counts only this many times. */
const MOST_REPEATS = 3;
const MOST_LANGUAGES = 3;

function isChangelog(path: string, anchors: string[]): boolean {
  const versions = anchors.filter((id) => /^v?\d[\d._-]*$/.test(id)).length;
  return CHANGELOG.test(path) || (versions >= 5 && 4 * versions > anchors.length);
}

/** The texts of the links to each page from others, by its file. */
function linkTexts({ site, record }: Build): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  const repeats = new Map<string, number>();
  for (const page of site.sources.filter(({ content }) => content.facts.search)) {
    for (const { target, text, place, from = place.file } of record(page).links) {
      const file = text && !target.startsWith('#') && site.addresses.resolve(target, from).destination?.file;
      if (!file || file === page.content.facts.file) continue;
      const count = (repeats.get(`${file}\0${text}`) ?? 0) + 1;
      repeats.set(`${file}\0${text}`, count);
      if (count <= MOST_REPEATS) remember(texts, file, () => []).push(text);
    }
  }
  return texts;
}

function trailOf(node: TreeNode | undefined): string[] {
  const trail: string[] = [];
  for (let above = node?.parent; above?.parent; above = above.parent) trail.unshift(titleText(above.label));
  return trail;
}

export function searchedPages(build: Build): IndexedPage[] {
  const { site } = build;
  const href = hrefFrom(build, 'index.html');
  const mentions = linkTexts(build);
  const describe = (page: SourcePage): IndexedPage => {
    const { file, path, meta, boost } = page.content.facts;
    const node = site.sequence[site.steps.get(page) ?? -1];
    const label = node && node.label !== page.title ? [titleText(node.label)] : [];
    const keywords = textsOf(meta.keywords).flatMap((text) => text.split(','));
    const trail = trailOf(node);
    const words = [...textsOf([meta.description ?? null, meta.tags ?? null]), ...trail, ...(mentions.get(file) ?? [])];
    return {
      url: href(page.output),
      key: build.record(page).textKey,
      about: { names: [...label, ...keywords], words },
      trail,
      boost:
        boost ??
        page.settings.values.search.boost ??
        (isChangelog(path, build.record(page).anchors) ? CHANGELOG_BOOST : 1),
    };
  };
  return site.sources.filter(({ content }) => content.facts.search).map(describe);
}

/** The languages with the most pages. The browser loads a stemmer for each. */
export function searchedLanguages({ site }: Build): IndexJob['languages'] {
  const counts = new Map<string, number>();
  for (const { settings } of site.sources) {
    const [language = ''] = settings.values.lang.toLowerCase().split('-');
    counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  const stemmerOf = (language: string): Uint8Array | undefined =>
    STEMMERS[language] ? readFileSync(packageFile('dist/stemmers', `${STEMMERS[language]}.js`)) : undefined;
  const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_LANGUAGES);
  return new Map(commonest.map(([language]) => [language, stemmerOf(language)]));
}
