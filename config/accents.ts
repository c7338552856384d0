/** The colours that `accent` knows by name. Only hue and saturation matter, since the shades are derived. */
const NAMED: Record<string, string> = {
  red: '#dc3030',
  pink: '#dc2468',
  purple: '#9a3cbc',
  'deep purple': '#6f48c4',
  violet: '#7445e0',
  indigo: '#4350c0',
  blue: '#1c6fdc',
  'light blue': '#0a98e0',
  cyan: '#08a8c4',
  teal: '#089486',
  green: '#34a04c',
  'light green': '#7cb440',
  lime: '#b4c428',
  yellow: '#f4d41c',
  amber: '#f8b410',
  orange: '#f48c14',
  'deep orange': '#f05824',
  brown: '#80584a',
  grey: '#70747a',
  'blue grey': '#546c7c',
  black: '#1c1e22',
  white: '#ffffff',
};

export const ACCENT_NAMES = Object.keys(NAMED);

/** An accent as `#rrggbb`, or undefined for what is no colour. */
export function accentColor(accent: string): string | undefined {
  const typed = accent.toLowerCase();
  if (/^#[\da-f]{6}$/.test(typed)) return typed;
  if (/^#[\da-f]{3}$/.test(typed)) return typed.replace(/[\da-f]/g, '$&$&');
  const name = typed.replace(/[-_]/, ' ').replace('gray', 'grey');
  return Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
}
