// The picture of a shared link: the site's name and logo, and the page's title and description.
import type Sharp from 'sharp';
import { accentColor } from '../../config/accents.ts';
import { directionOf } from '../compose/assets.ts';
import type { Build } from '../compose/context.ts';
import { siteName } from '../compose/page-view.ts';
import { CARD_SIZE, cardLibrary, cardOutput } from '../compose/sharing.ts';
import { isSourcePage } from '../compose/slots.ts';
import type { Page } from '../graph/types.ts';
import { accentShades } from '../model/accent.ts';
import { escapeHtml, printable } from '../model/escape.ts';
import { hash } from '../model/hash.ts';
import { remember } from '../model/lazy.ts';
import { packageFile } from '../model/package.ts';
import { titleText } from '../model/title.ts';
import { isExternal } from '../model/url.ts';
import { type PageSettings, placeOfSetting } from '../source/settings.ts';
import type { Product } from './product.ts';

interface Card {
  site: string;
  title: string;
  description: string;
  accent: string;
  isRightToLeft: boolean;
}

const AT_ONCE = 4;
const MARGIN = 80;
const LOGO = 72;
const USUAL_ACCENT = '#2553c7';

const cut = (text: string, most: number): string =>
  [...text].length > most
    ? `${[...text]
        .slice(0, most)
        .join('')
        .replace(/\s+\S*$/, '')}…`
    : text;

async function draw(sharp: typeof Sharp, card: Card, logo: Uint8Array | undefined): Promise<Buffer> {
  const { width, height } = CARD_SIZE;
  const { barLight, dark } = accentShades(card.accent);
  const room = width - 2 * MARGIN;
  // Other scripts fall back to the fonts of the machine.
  const words = (text: string, weight: 'Bold' | 'Regular', size: number, color: string, most: number) => {
    const markup = `<span foreground="${color}">${escapeHtml(printable(text))}</span>`;
    const font = { font: `Inter ${weight} ${size}px`, fontfile: packageFile('dist/fonts', `Inter-${weight}.ttf`) };
    const set = sharp({
      text: { text: markup, ...font, width: most, rgba: true, wrap: 'word-char', spacing: Math.round(size / 8) },
    });
    return set.png({ compressionLevel: 0 }).toBuffer({ resolveWithObject: true });
  };
  const layers: Sharp.OverlayOptions[] = [];
  const put = ({ data, info }: { data: Buffer; info: Sharp.OutputInfo }, start: number, top: number): number => {
    if (top + info.height <= height)
      layers.push({ input: data, top: Math.round(top), left: card.isRightToLeft ? width - start - info.width : start });
    return top + info.height;
  };
  const mark =
    logo &&
    (await sharp(logo, { density: 300 })
      .resize(4 * LOGO, LOGO, { fit: 'inside' })
      .png()
      .toBuffer({ resolveWithObject: true })
      .catch(() => undefined));
  if (mark) put(mark, MARGIN, MARGIN);
  const indent = mark ? mark.info.width + 24 : 0;
  if (card.site.trim()) {
    const name = await words(cut(card.site, 36), 'Bold', 36, '#ffffff', room - indent);
    put(name, MARGIN + indent, MARGIN + Math.max(0, LOGO - name.info.height) / 2);
  }
  const end = put(
    await words(cut(card.title, 90).trim() || '…', 'Bold', card.title.length > 44 ? 56 : 76, '#ffffff', room),
    MARGIN,
    220,
  );
  if (card.description.trim())
    put(await words(cut(card.description, 120), 'Regular', 32, '#d5d9e2', room), MARGIN, end + 36);
  const stripe = { create: { width, height: 16, channels: 3 as const, background: `rgb(${dark})` } };
  return sharp({ create: { width, height, channels: 3, background: `rgb(${barLight})` } })
    .composite([...layers, { input: stripe, top: height - 16, left: 0 }])
    .png()
    .toBuffer();
}

function cardOf(build: Build, page: Page): Card {
  const { values } = page.settings;
  return {
    site: titleText(siteName(build, values) ?? ''),
    title: titleText(page.title),
    description: (isSourcePage(page) && build.record(page).description) || (values.description ?? ''),
    accent: accentColor(values.accent ?? '') ?? USUAL_ACCENT,
    isRightToLeft: directionOf(values) === 'rtl',
  };
}

function logoOf({ project }: Build, settings: PageSettings): Uint8Array | undefined {
  const [files, { logo }] = [project.files.reader(), settings.values];
  return logo && !isExternal(logo)
    ? files.bytes(files.resolve(decodeURI(logo), placeOfSetting(settings, 'logo').file))
    : undefined;
}

/** A card's key covers only what it shows, so that it outlives other changes to the site. */
export function cardProducts({ build }: { build: Build }): Product[] {
  const logos = new Map<PageSettings, { bytes?: Uint8Array; key: string }>();
  const lanes: unknown[] = Array(AT_ONCE);
  let turn = 0;
  return [...build.site.pages.values()].flatMap((page): Product[] => {
    const path = cardOutput(build, page);
    if (!path) return [];
    const logo = remember(logos, page.settings, () => {
      const bytes = logoOf(build, page.settings);
      return { bytes, key: hash(bytes ?? '') };
    });
    const files = async () => {
      // Few at a time, or a large site would have all its pictures in memory.
      const lane = turn++ % lanes.length;
      const content = Promise.resolve(lanes[lane]).then(() =>
        draw(cardLibrary() as typeof Sharp, cardOf(build, page), logo.bytes),
      );
      lanes[lane] = content;
      return [{ path, content: await content }];
    };
    return [{ id: path, key: () => hash(JSON.stringify(cardOf(build, page)), logo.key), files }];
  });
}
