import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Settings } from '../../config/schema.ts';
import { DARK_THEMES } from '../../config/themes.ts';
import type { PageColors } from '../model/accent.ts';
import { hash } from '../model/hash.ts';
import { once, remember } from '../model/lazy.ts';
import { librariesKey } from '../model/libraries.ts';
import { libraryFile, packageFile } from '../model/package.ts';
import type { Feature } from '../model/page.ts';

/** A style sheet or script of ours, under the content-hashed name that it has in a site. */
interface Asset {
  output: string;
  read(): Buffer;
}

/** What a page loads for each of its features, in order. */
const FEATURE_ASSETS: Record<Feature, string[]> = {
  api: ['api.css'],
  previews: ['previews.css', 'previews.js'],
  requests: ['requests.js'],
  notebook: ['notebook.css'],
  hero: ['hero.css'],
  tabs: ['tabs.css'],
  announcement: ['announcement.css'],
  blog: ['blog.css'],
  blocks: ['blocks.css'],
  bootstrap: ['bootstrap.js'],
  editions: ['editions.css', 'editions.js'],

  carousel: ['carousel.css', 'carousel.js'],
  images: ['images.css', 'images.js'],
  library: ['blocks.css', 'library.css'],
  math: ['temml.css', 'math.css'],
  mermaid: ['diagrams.css', 'mermaid.js', 'diagrams.js'],

  annotations: ['annotations.css', 'annotations.js'],
  cards: ['cards.css'],
  citations: ['citations.css'],
  changes: ['changes.css'],
  icons: ['icons.css'],

  notes: ['notes.css', 'notes.js'],
  slides: ['slides.css', 'slides.js'],
};

const FROM_LIBRARIES: Record<string, string> = {
  'bootstrap.css': 'bootstrap/dist/css/bootstrap.min.css',
  'bootstrap.rtl.css': 'bootstrap/dist/css/bootstrap.rtl.min.css',
  'bootstrap.js': 'bootstrap/dist/js/bootstrap.bundle.min.js',
  'temml.css': 'temml/dist/Temml-Local.css',
};

/** A library's file as installed, but with its font inlined and its source map comment removed. */
function libraryAsset(name: string): Buffer {
  const file = libraryFile(name);
  const withFont = (_: string, font: string): string =>
    `url(data:font/woff2;base64,${readFileSync(join(dirname(file), font), 'base64')})`;
  const text = readFileSync(file, 'utf8').replace(/\n\/[*/]# sourceMappingURL.*/, '');
  return Buffer.from(text.replace(/url\('(\w+\.woff2)'\)/, withFont));
}

/** A fingerprint of all the code that makes a site, installed libraries too, and one of each asset of ours. */
export const packageBuild = once(
  (): { id: string; assets: Record<string, string>; pageColors: Record<string, PageColors> } => {
    const { id, assets, pageColors } = JSON.parse(readFileSync(packageFile('dist/build.json'), 'utf8'));
    // Pages name these files by their content, which can change without a new version.
    const installed = Object.values(FROM_LIBRARIES).map((file) => readFileSync(libraryFile(file)));
    return { id: hash(id, librariesKey(), ...installed), assets, pageColors };
  },
);

const made = new Map<string, Asset>();

export function asset(name: string): Asset {
  return remember(made, name, () => {
    const library = FROM_LIBRARIES[name];
    const read = library ? once(() => libraryAsset(library)) : () => readFileSync(packageFile('dist/assets', name));
    const fingerprint = (packageBuild().assets[name] ?? hash(read())).slice(0, 10);
    return { output: `_composer/${name.replace(/\.\w+$/, `.${fingerprint}$&`)}`, read };
  });
}

const RIGHT_TO_LEFT = /^(?:ar|he|fa|ur|ps|sd|ug|yi|dv|ckb)(?:-(?!Latn)|$)|-(?:Arab|Hebr)\b/i;

export const directionOf = ({ dir, lang }: Settings): 'ltr' | 'rtl' =>
  dir ?? (RIGHT_TO_LEFT.test(lang) ? 'rtl' : 'ltr');

export const hasOwnTheme = ({ theme }: Settings): boolean => /\.css$/i.test(theme);

/** The one script that is not deferred. It is a file, since many hosts forbid inline scripts. */
export const FIRST_SCRIPT = 'first.js';

/** The sheet that makes a page follow a dark system where no script runs. */
export const systemDarkSheet = (settings: Settings): string | undefined =>
  settings.color_mode === 'auto' && !hasOwnTheme(settings) && !DARK_THEMES.includes(settings.theme)
    ? `${settings.theme}.dark.css`
    : undefined;

/** The names of the assets that a page loads, in order. */
export function assetNames(settings: Settings, features: readonly Feature[]): string[] {
  const theme = hasOwnTheme(settings) ? [] : [`${settings.theme}${directionOf(settings) === 'rtl' ? '.rtl' : ''}.css`];
  return [
    ...theme,
    'site.css',
    'wide.css',
    ...(features.includes('tabs') ? ['tabs.js'] : []),
    'site.js',
    ...new Set(features.toSorted().flatMap((feature) => FEATURE_ASSETS[feature])),
  ];
}
