// Shades a Bootswatch theme's colours until they meet WCAG AA, as an accent's are shaded. The `bare` preset is left as it is.
import { accentShades, type PageColors } from '../plugins/model/accent.ts';
import { contrast, type Rgb, readableOn, rgbOf } from '../plugins/model/color.ts';

const DOCS = ':where([data-preset=docs])';
const [WHITE, BLACK] = [rgbOf('#ffffff'), rgbOf('#000000')];
/** With a margin over 4.5, for text on the tint of a callout or a table. */
const CONTRAST = { text: 7, button: 5, other: 5.6 };
const TONES = ['primary', 'secondary', 'success', 'info', 'warning', 'danger', 'light', 'dark'];

type Values = Map<string, string>;

/** The declarations of all rules that have just this selector, the last winning. */
function valuesOf(css: string, selector: string): Values {
  const rules = css.split('}').filter((rule) =>
    rule
      .slice(0, rule.indexOf('{'))
      .split(/,|\*\//)
      .map((one) => one.trim())
      .includes(selector),
  );
  return new Map(
    rules.flatMap((rule) =>
      [...rule.matchAll(/([\w-]+):\s*([^;]+)/g)].map(([, name = '', value = '']) => [name, value.trim()]),
    ),
  );
}

function colorOf(value = ''): Rgb | undefined {
  if (/^#[\da-f]{3}$/i.test(value)) return rgbOf(value.replace(/[\da-f]/gi, '$&$&'));
  if (/^#[\da-f]{6}$/i.test(value)) return rgbOf(value);
  const parts = /^rgb\(([\d.]+)(%?), *([\d.]+)%?, *([\d.]+)%?\)$/.exec(value);
  return parts
    ? ([1, 3, 4].map((index) => Math.round(Number(parts[index]) * (parts[2] ? 2.55 : 1))) as Rgb)
    : undefined;
}

const hexOf = (color: Rgb): string => `#${color.map((part) => part.toString(16).padStart(2, '0')).join('')}`;

/** A page that is neither light nor dark leaves no room for coloured text. */
const roomy = (page: Rgb, mode: 'light' | 'dark'): Rgb =>
  readableOn(mode === 'light' ? BLACK : WHITE, page, mode === 'light' ? 18 : 13.5);

function modeRule(values: Values, page: Rgb): string {
  const readable = (name: string, wanted: number): Rgb =>
    readableOn(page, colorOf(values.get(name)) ?? (contrast(page, WHITE) > 5 ? WHITE : BLACK), wanted);
  const text = readable('--bs-body-color', CONTRAST.text);
  const heading = colorOf(values.get('--bs-heading-color'))
    ? `rgb(${readable('--bs-heading-color', CONTRAST.other)})`
    : 'inherit';
  return [
    `--bs-body-bg:rgb(${page});--bs-body-bg-rgb:${page}`,
    `--bs-body-color:rgb(${text});--bs-body-color-rgb:${text};--bs-secondary-color:rgb(${readableOn(page, text, CONTRAST.other)})`,
    `--bs-emphasis-color:rgb(${readable('--bs-emphasis-color', CONTRAST.text)});--bs-heading-color:${heading}`,
    `--bs-code-color:rgb(${readable('--bs-code-color', CONTRAST.other)})`,
    '--bs-link-color:rgb(var(--composer-accent-rgb));--bs-link-color-rgb:var(--composer-accent-rgb)',
    '--bs-link-hover-color:var(--bs-link-color);--bs-link-hover-color-rgb:var(--composer-accent-rgb)',
  ].join(';');
}

/** A button keeps the colour of its words, and its fill gives way. */
function buttonRule(css: string, tone: string): string {
  const values = valuesOf(css, `.btn-${tone}`);
  // A fill that lets the page show through has no contrast that can be known, so it becomes a grey.
  const [words = WHITE, given = rgbOf('#6c757d')] = ['--bs-btn-color', '--bs-btn-bg'].map((name) =>
    colorOf(values.get(name)),
  );
  const fill = `rgb(${readableOn(words, given, CONTRAST.button)})`;
  const [bg, color] =
    tone === 'primary'
      ? [`var(--composer-button,${fill})`, `var(--composer-on-button,rgb(${words}))`]
      : [fill, `rgb(${words})`];
  const states = ['', '-hover', '-active'].map((state) => `--bs-btn${state}-color:${color};--bs-btn${state}-bg:${bg}`);
  return `${DOCS} .btn-${tone}{${states.join(';')};--bs-btn-border-color:${bg};color:${color};background:${bg}}${DOCS} .btn-${tone}:hover{filter:brightness(.92)}`;
}

export function readableTheme(css: string, isDark: boolean): { css: string; pageColors: PageColors } {
  const light = valuesOf(css, ':root');
  const dark = new Map([...light, ...valuesOf(css, '[data-bs-theme=dark]')]);
  const pageOf = (values: Values, mode: 'light' | 'dark'): Rgb =>
    roomy(colorOf(values.get('--bs-body-bg')) ?? WHITE, mode);
  const pageColors = { light: isDark ? WHITE : pageOf(light, 'light'), dark: pageOf(dark, 'dark') };
  const own = (name: string): string => hexOf(colorOf(light.get(name)) ?? BLACK);
  const [links, bars] = [
    accentShades(own('--bs-link-color'), pageColors),
    accentShades(own('--bs-primary'), pageColors),
  ];
  const shades = `--composer-accent-light:${links.light};--composer-accent-dark:${links.dark};--composer-bar-light:${bars.barLight};--composer-bar-dark:${bars.barDark};--composer-brand:${rgbOf(own('--bs-primary'))}`;
  const rules = [
    `:root${DOCS}{${shades};${modeRule(light, isDark ? pageColors.dark : pageColors.light)}}`,
    `[data-bs-theme=dark]${DOCS}{${modeRule(dark, pageColors.dark)}}`,
    `${DOCS} body{background-image:none}`,
    `${DOCS} mark{color:var(--bs-emphasis-color)}`,
    `${DOCS} table :is(th,td){background-color:transparent}`,
    ...TONES.map((tone) => buttonRule(css, tone)),
    `${DOCS} .btn-outline-primary{--bs-btn-color:var(--composer-accent);--bs-btn-border-color:currentColor;color:var(--bs-btn-color)}`,
    `${DOCS} .btn-outline-secondary{--bs-btn-color:var(--bs-body-color);color:var(--bs-btn-color)}`,
    `${DOCS} :is(.btn-outline-primary,.btn-outline-secondary){background:none}`,
    `${DOCS} :is(.btn-outline-primary,.btn-outline-secondary):is(:hover,:active){color:var(--bs-btn-color);background:var(--composer-tint)}`,
  ];
  return { css: `${css.trimEnd()}\n${rules.join('')}`, pageColors };
}
