// The shades of an accent, or of a theme's own colour.
import { hueOf, type Rgb, readableOn, rgbOf, shade } from './color.ts';

/** The background of a page in each mode. */
export type PageColors = Record<'light' | 'dark', Rgb>;

/** Those of `tokens.css`. */
const USUAL_PAGE: PageColors = { light: rgbOf('#ffffff'), dark: rgbOf('#15171b') };
/** More than WCAG's 4.5, since a link may stand in code or in a callout. */
const CONTRAST = { light: 6, dark: 8 };

/** For links and marks, and for the bars, in each mode. */
export function accentShades(hex: string, page = USUAL_PAGE): Record<'light' | 'dark' | 'barLight' | 'barDark', Rgb> {
  const color = rgbOf(hex);
  // Dark orange, yellow and lime look muddy, so their bars stay close to grey.
  const strength = hueOf(color) > 35 && hueOf(color) < 135 ? 0.1 : 1;
  return {
    light: readableOn(page.light, color, CONTRAST.light),
    dark: readableOn(page.dark, color, CONTRAST.dark),
    barLight: shade(color, 0.26 + 0.07 * strength, 0.085 * strength),
    barDark: shade(color, 0.245, 0.04 * strength),
  };
}
