// What a page shows where a link to it is shared.
import type Sharp from 'sharp';
import { isIndexed } from '../graph/site.ts';
import type { Page } from '../graph/types.ts';
import { decodeEntities } from '../model/escape.ts';
import { once, requireLibrary } from '../model/lazy.ts';
import { absoluteUrl, isExternal } from '../model/url.ts';
import { pictureUrl } from './blog.ts';
import type { Build, PageContext } from './context.ts';

export const CARD_SIZE = { width: 1200, height: 630 };

/** `sharp` is an optional dependency, with a binary that some machines lack. */
export const cardLibrary = once((): typeof Sharp | undefined => {
  try {
    return requireLibrary<typeof Sharp>('sharp');
  } catch {
    return undefined;
  }
});

/** Set for a page that gets a card. */
export function cardOutput({ project }: Build, page: Page): string | undefined {
  const { content, settings, output } = page;
  const hasImage = content.type === 'source' && content.facts.image;
  const isWanted = settings.values.social.cards && project.top.values.url && !hasImage && isIndexed(page);
  return isWanted && cardLibrary() ? `_composer/cards/${output.replace(/\.html$/, '')}.png` : undefined;
}

/** Other sites need the whole address, which is known only under `url`. */
export function sharedImage(context: PageContext): object | undefined {
  const { build, page, href, fill } = context;
  const card = cardOutput(build, page);
  const own = pictureUrl(context, page.content.type === 'source' ? page.content.facts.image : undefined);
  const address = own ?? (card ? href(card) : decodeEntities(fill(build.chrome(page.settings).urls.image[0] ?? '')));
  if (!address) return undefined;
  const { url } = build.project.top.values;
  const whole = url && !isExternal(address) ? new URL(address, absoluteUrl(url, page.output)).href : address;
  return { url: whole, ...(card && CARD_SIZE) };
}
