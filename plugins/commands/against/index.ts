// Compares the site with the one that it replaces.
import type { Problems } from '../../model/diagnostic.ts';
import { didYouMean } from '../../model/suggest.ts';
import { encodePath, isExternal, nameOf } from '../../model/url.ts';
import type { Plan } from '../../pipeline/session.ts';
import type { Article } from './article.ts';
import { type NewPage, NewSite } from './new-site.ts';
import { type OldPage, readOldSite } from './old-site.ts';

export interface Comparison {
  /** How many are kept, and how many there were. */
  kept: Record<'addresses' | 'anchors' | 'words', [number, number]>;
  /** For the `redirects` setting. */
  redirects: Record<string, string>;
}

const MOST_LOST = 0.1;
/** On a shorter page, a label of the theme is a tenth. */
const FEWEST_LOST_WORDS = 10;
const LEAST_LIKENESS = 0.35;

const stemOf = (path: string): string => path.replace(/(?:^|\/)index\.html$|\.html?$/i, '');
const addressOf = (path: string): string => `/${path.replace(/(^|\/)index\.html$/, '$1')}`;
const total = ({ words }: Article): number => [...words.values()].reduce((sum, count) => sum + count, 0);

function likeness({ path, article: old }: OldPage, { output, source }: NewPage): number {
  if (stemOf(path) === stemOf(output)) return 3;
  const byName = nameOf(stemOf(path)) === nameOf(stemOf(output)) ? 0.4 : 0;
  if (!old || !source) return byName;
  const { title, words } = source.article();
  let shared = 0;
  for (const word of old.words.keys()) if (words.has(word)) shared++;
  return (
    byName + (title !== '' && title === old.title ? 0.4 : 0) + shared / (old.words.size + words.size - shared || 1)
  );
}

function likeliest(old: OldPage, olds: Map<string, OldPage>, site: NewSite): string | undefined {
  let end = old;
  for (let steps = 0; end.leadsTo && steps < 20; steps++) {
    if (isExternal(end.leadsTo)) return end.leadsTo;
    end = olds.get(end.leadsTo) ?? { path: end.leadsTo };
  }
  let [best, most] = [site.at(end.path), LEAST_LIKENESS];
  for (const page of best ? [] : site.pages.values()) {
    const score = likeness(end, page);
    if (score > most) [best, most] = [page, score];
  }
  return best && encodePath(best.source?.target ?? `/${best.output}`);
}

function comparePage(
  path: string,
  old: Article,
  source: NonNullable<NewPage['source']>,
  { kept }: Comparison,
  problems: Problems,
): void {
  const { file, anchors } = source;
  const gone = old.anchors.filter((anchor) => !anchors.has(anchor));
  for (const anchor of gone) {
    const near = didYouMean(
      `#${anchor}`,
      [...anchors].map((one) => `#${one}`),
    );
    problems.warn(
      { file },
      `the anchor "${addressOf(path)}#${anchor}" is gone`,
      near?.replace('did you mean', 'is it now') ?? `to keep it, end its heading with {#${anchor}}`,
    );
  }
  const { words } = source.article();
  const lost = [...old.words].reduce((sum, [word, count]) => sum + Math.max(0, count - (words.get(word) ?? 0)), 0);
  if (lost > Math.max(FEWEST_LOST_WORDS, MOST_LOST * total(old)))
    problems.notice(
      { file },
      'these pages have lost over a tenth of their words',
      'look at each beside the old one',
      `${file} (${Math.round((100 * lost) / total(old))}%)`,
    );
  kept.anchors[0] += old.anchors.length - gone.length;
  kept.words[0] += total(old) - lost;
}

export function compareWithOld(folderOrSitemap: string, plan: Plan): Comparison {
  const { problems } = plan;
  const site = new NewSite(plan);
  const olds = new Map(
    readOldSite(folderOrSitemap, (path) => site.at(path) !== undefined).map((page) => [page.path, page]),
  );
  const comparison: Comparison = { kept: { addresses: [0, olds.size], anchors: [0, 0], words: [0, 0] }, redirects: {} };
  const { kept, redirects } = comparison;
  const reached = new Set<NewPage>();
  for (const old of olds.values()) {
    const { path, article } = old;
    const page = site.at(path);
    if (article && (!page || page.source)) {
      kept.anchors[1] += article.anchors.length;
      kept.words[1] += total(article);
    }
    if (page) {
      kept.addresses[0]++;
      reached.add(page);
      if (article && page.source) comparePage(path, article, page.source, comparison, problems);
      continue;
    }
    const target = likeliest(old, olds, site);
    if (target) redirects[encodePath(addressOf(path))] = target;
    problems.warn(
      undefined,
      `the address "${addressOf(path)}" is gone`,
      target ? `it is likely "${target}" now` : 'add a page there, or a redirect',
    );
  }
  const suggested = new Set(Object.values(redirects));
  for (const page of site.pages.values()) {
    const { file, target } = page.source ?? {};
    if (file && !reached.has(page) && page.output !== '404.html' && !suggested.has(encodePath(target ?? '')))
      problems.notice(
        { file },
        'the old site did not have these pages',
        'if one is private, name it in "exclude"',
        file,
      );
  }
  return comparison;
}
