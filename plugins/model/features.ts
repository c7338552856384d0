import type { Feature } from './page.ts';
import { slotMark } from './slot.ts';

const hasClass = (names: string): RegExp => new RegExp(`class=["']?(?:[\\w -]{0,200} )?(?:${names})["' >]`);

const GATHERED = [{ type: 'digest' }, { type: 'terms' }, { type: 'sitemap', style: 'text' }] as const;

/** The features that show in a page's HTML, whether a directive, a plugin or the author has written it. */
const SIGNS: [Feature, RegExp][] = [
  ['blocks', hasClass('box|fold|row|frame|spacer|component-placeholder')],
  ['tabs', hasClass('tabs')],
  ['carousel', hasClass('carousel')],
  ['images', /<img/i],
  ['library', new RegExp(GATHERED.map(slotMark).join('|'))],
];

export const featuresIn = (html: string): Feature[] =>
  SIGNS.filter(([, sign]) => sign.test(html)).map(([feature]) => feature);
