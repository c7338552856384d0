import type { Feature } from './page.ts';
import { slotMark } from './slot.ts';

const BY_CLASS: Record<string, Feature> = {
  ...Object.fromEntries(
    ['box', 'fold', 'row', 'frame', 'spacer', 'component-placeholder'].map((name) => [name, 'blocks']),
  ),
  tabs: 'tabs',
  carousel: 'carousel',
};
const NAMES = Object.keys(BY_CLASS).join('|');
/** It looks for the names first, since highlighted code has a class on nearly every word. */
const CLASS = new RegExp(`(?:${NAMES})(?=["' >])(?<=class=["']?(?:[\\w -]{0,200} )?(?:${NAMES}))`, 'g');

const GATHERED = [{ type: 'digest' }, { type: 'terms' }, { type: 'sitemap', style: 'text' }] as const;

const IS_GATHERED = new RegExp(GATHERED.map(slotMark).join('|'));

/** The features that show in a page's HTML, whether a directive, a plugin or the author has written it. */
export const featuresIn = (html: string): Feature[] => [
  ...(html.match(CLASS) ?? []).flatMap((name) => BY_CLASS[name] ?? []),
  ...(/<img/i.test(html) ? (['images'] as const) : []),
  ...(IS_GATHERED.test(html) ? (['library'] as const) : []),
];
