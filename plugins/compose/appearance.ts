// The accent colours, repository link and other looks that the settings give to the page chrome.
import { accentColor } from '../../config/accents.ts';
import type { Settings } from '../../config/schema.ts';
import { bootstrapIcons } from '../directives/icon.ts';
import { hueOf, type Rgb, readableOn, rgbOf, shade } from '../model/color.ts';
import { hostOf, repositoryHome } from '../model/repository.ts';

/** The backgrounds of `tokens.css`. */
const PAGE = { light: rgbOf('#ffffff'), dark: rgbOf('#15171b') };

/** More than WCAG's 4.5, since a link may stand in code, in a callout, or on a theme's own background. */
const CONTRAST = { light: 6, dark: 8 };

/** For links and marks, and for the bars, in each mode. */
export function accentShades(hex: string): Record<'light' | 'dark' | 'barLight' | 'barDark', Rgb> {
  const color = rgbOf(hex);
  // Dark orange, yellow and lime look muddy, so their bars stay close to grey.
  const strength = hueOf(color) > 35 && hueOf(color) < 135 ? 0.1 : 1;
  return {
    light: readableOn(PAGE.light, color, CONTRAST.light),
    dark: readableOn(PAGE.dark, color, CONTRAST.dark),
    barLight: shade(color, 0.26 + 0.07 * strength, 0.085 * strength),
    barDark: shade(color, 0.245, 0.04 * strength),
  };
}

/** The link in the top bar, named like `owner/project`. */
function repoView(url: string): object {
  const home = repositoryHome(url);
  const { hostname, pathname } = new URL(home);
  return {
    url: home,
    label: pathname.split('/').filter(Boolean).slice(-2).join('/') || hostname,
    drawing: bootstrapIcons().get(hostOf(url)?.name ?? '') ?? bootstrapIcons().get('git'),
  };
}

export function appearance({ repo, accent }: Settings): object {
  const color = accent && accentColor(accent);
  return { repo: repo.url && repoView(repo.url), accent: color && accentShades(color) };
}
