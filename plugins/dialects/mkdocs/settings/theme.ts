// The theme's options, and the styles and scripts that a site adds to it.
import { accentColor } from '../../../../config/accents.ts';
import { childAt, itemsOf, type PlacedData } from '../../../model/data.ts';
import { encodePath, folderOf, isExternal, joinPath, relativePath, splitUrl } from '../../../model/url.ts';
import { entriesOf, textAt } from '../../shared/values.ts';
import type { Translation } from './translation.ts';

/** Material's features that are mapped, or that every site of ours has. */
const FEATURES_DONE =
  /^(?:navigation\.(?:tabs|tabs\.sticky|sections|indexes|footer|path|prune)|content\.(?:code\.(?:annotate|copy)|tabs\.link|tooltips|footnote\.tooltips|action\.edit)|search\.(?:highlight|share)|toc\.follow)$/;

const KEYS_DONE = 'name variant features palette logo favicon language locale direction icon'.split(' ');
const NEAREST: Record<string, string> = { custom_dir: '_layouts', font: 'css' };

/** Composer draws formulas and diagrams, and colours code, itself. */
const NEEDLESS_SCRIPT = /mathjax|katex|mermaid|polyfill|highlight(?:\.pack|\.min)?\.js/i;
const PRIMARY_COLOR = /--md-primary-fg-color\s*:\s*(#[\da-f]{6}|#[\da-f]{3}|[a-z]+)\s*[;}!]/gi;

/** The features of Material, which Zensical shares. Undefined for another theme. */
export function featuresOf(site: Translation): Map<string, PlacedData> | undefined {
  const name = textAt(site.at('theme')) ?? textAt(site.at('theme'), 'name');
  const features = itemsOf(site.at('theme', 'features'));
  if (name !== 'material' && features.length === 0) return undefined;
  return new Map(features.map((feature) => [textAt(feature) ?? '', feature]));
}

/** The project file at an address of the site. The theme's folder is served from the top too. */
function fileAt(site: Translation, address: string): string {
  const { path } = splitUrl(address);
  const custom = textAt(site.at('theme'), 'custom_dir');
  const own = joinPath(site.source, path);
  const themed = custom && joinPath(site.folder, custom, path);
  return themed && !site.files.exists(own) && site.files.exists(themed) ? themed : own;
}

/** An address as our settings take it: from the file in which it stands. */
function linked(site: Translation, { place }: PlacedData, address: string): PlacedData {
  const value = isExternal(address) ? address : encodePath(relativePath(folderOf(place.file), fileAt(site, address)));
  return { place, value };
}

function textOfAsset(site: Translation, address: string): string {
  const file = isExternal(address) ? undefined : fileAt(site, address);
  return file && site.files.exists(file) ? site.files.text(file) : '';
}

function readAssets(
  site: Translation,
  ours: string,
  theirs: string,
  keep: (item: PlacedData, address: string) => boolean,
): void {
  const given = site.at(theirs);
  const kept = itemsOf(given).flatMap((item) => {
    const address = textAt(item) ?? textAt(item, 'path');
    return address && !NEEDLESS_SCRIPT.test(address) && keep(item, address) ? linked(site, item, address) : [];
  });
  if (given) site.settings.set(ours, { place: given.place, value: kept });
}

function canRun(site: Translation, script: PlacedData, address: string): boolean {
  const isModule = textAt(script, 'type') === 'module' || address.endsWith('.mjs');
  const needsTheme = /\b(?:(?:document|location|keyboard)\$|hljs\.)/.test(textOfAsset(site, address));
  if (isModule || needsTheme) site.leaveOut(`the script ${address}`, script);
  return !isModule && !needsTheme;
}

/** Black and white are colours for a bar, so a site that has them shows its colour in the accent. */
const isColorful = (color: string | undefined): color is string =>
  accentColor(color ?? '') !== undefined && !/^(?:black|white|#(..?)\1\1)$/i.test(color ?? '');

function readColors(site: Translation): void {
  const palettes = itemsOf(site.at('theme', 'palette'));
  const styled = itemsOf(site.at('extra_css')).flatMap(({ place, value }) =>
    [...textOfAsset(site, String(value)).matchAll(PRIMARY_COLOR)].map(([, color = '']) => ({ place, value: color })),
  );
  const named = ['primary', 'accent'].flatMap((key) => palettes.flatMap((palette) => childAt(palette, key) ?? []));
  site.copy(
    'accent',
    [...styled, ...named].find((color) => isColorful(textAt(color))),
  );

  const primary = styled[0] ?? palettes.map((palette) => childAt(palette, 'primary')).find(Boolean);
  const bar = textAt(primary)?.toLowerCase() ?? '';
  if (/^(?:black|white)$/.test(bar) || isColorful(bar))
    site.set('css_overlay', isColorful(bar) ? 'accent' : bar, primary);
  const scheme = palettes.length === 1 ? childAt(palettes[0], 'scheme') : site.at('theme', 'color_mode');
  const modes: Record<string, string> = { slate: 'dark', dark: 'dark', default: 'light', light: 'light' };
  const name = textAt(scheme) ?? '';
  if (Object.hasOwn(modes, name)) site.set('color_mode', modes[name], scheme);
}

export function readTheme(site: Translation): void {
  const theme = site.at('theme');
  for (const [ours, theirs] of Object.entries({ logo: 'logo', icon: 'favicon' })) {
    const given = childAt(theme, theirs);
    if (typeof given?.value === 'string') site.settings.set(ours, linked(site, given, given.value));
  }
  const language = childAt(theme, 'language') ?? childAt(theme, 'locale');
  site.set('lang', textAt(language)?.replaceAll('_', '-'), language);
  site.copy('dir', childAt(theme, 'direction'));
  readColors(site);
  readAssets(site, 'css', 'extra_css', () => true);
  readAssets(site, 'js', 'extra_javascript', (script, address) => canRun(site, script, address));

  const features = featuresOf(site) ?? new Map<string, PlacedData>();
  for (const key of ['navigation.tabs', 'navigation.sections'])
    if (features.has(key)) site.set(key, true, features.get(key));
  for (const [name, feature] of features) {
    const isVariant = features.has(name.replace(/\.\w+$/, ''));
    if (!FEATURES_DONE.test(name) && !isVariant) site.leaveOut(name, feature);
  }
  for (const [key, given] of entriesOf(theme))
    if (!KEYS_DONE.includes(key)) site.leaveOut(`theme.${key}`, given, NEAREST[key]);
  const drawnLogo = childAt(theme, 'icon', 'logo');
  if (drawnLogo && !childAt(theme, 'logo')) site.leaveOut('theme.icon.logo', drawnLogo, 'logo');
}
