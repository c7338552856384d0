/** These leave the headers of boxes and folds neutral. */
export const BAR_OVERLAYS = ['accent', 'white', 'black'] as const;

export const OVERLAYS = [
  'primary',
  'secondary',
  'success',
  'danger',
  'warning',
  'info',
  'light',
  'dark',
  ...BAR_OVERLAYS,
] as const;

/** The Bootswatch themes that are dark by design, and so have no light mode to switch to. */
export const DARK_THEMES = ['cyborg', 'darkly', 'quartz', 'slate', 'solar', 'superhero', 'vapor'];

const LIGHT_THEMES =
  'brite cerulean cosmo flatly journal litera lumen lux materia minty morph pulse sandstone simplex sketchy spacelab united yeti zephyr';

export const THEMES = ['bootstrap', ...[...LIGHT_THEMES.split(' '), ...DARK_THEMES].sort()];
