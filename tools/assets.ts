// Builds what sites load: our styles and scripts, and the parts of libraries that go with them.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Metafile } from 'esbuild';
import { DARK_THEMES, THEMES } from '../config/themes.ts';
import type { PageColors } from '../plugins/model/accent.ts';
import { interfaceIcons } from './interface-icons.ts';
import { writeSystemDarkSheets } from './system-dark.ts';
import { readableTheme } from './theme-colors.ts';

export const ASSETS = 'dist/assets';

/** The files at the top of these folders are entry points; their parts are in sub-folders. */
const entriesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.d.ts'))
    .map((entry) => join(folder, entry.name));

/** A theme that is dark by design is shown in dark mode, which would paint over its own page, text and link colours. */
const withOwnColors = (css: string): string =>
  css.replace(/\[data-bs-theme=dark\]\{color-scheme:dark;[^}]*/, (rule) =>
    rule.replace(/--bs-(?:body-bg|body-color|link(?:-hover)?-color)(?:-rgb)?:[^;]*;/g, ''),
  );

/** Gives the backgrounds of each, on which an accent has to be readable. */
export function copyThemes(): Record<string, PageColors> {
  mkdirSync(ASSETS, { recursive: true });
  const pageColors: Record<string, PageColors> = {};
  for (const theme of THEMES.filter((name) => name !== 'bootstrap')) {
    for (const direction of ['', '.rtl']) {
      const css = readFileSync(`node_modules/bootswatch/dist/${theme}/bootstrap${direction}.min.css`, 'utf8');
      // A site asks nothing of other hosts, so a theme does without its web fonts.
      const local = css.replace(/@import url\([^)]*\);|\/\*# sourceMappingURL.*/g, '');
      const isDark = DARK_THEMES.includes(theme);
      const readable = readableTheme(isDark ? withOwnColors(local) : local, isDark);
      writeFileSync(join(ASSETS, `${theme}${direction}.css`), readable.css);
      pageColors[theme] = readable.pageColors;
    }
  }
  return pageColors;
}

function gatherIcons(): void {
  const folder = 'node_modules/bootstrap-icons/icons';
  const drawing = (file: string): string =>
    readFileSync(join(folder, file), 'utf8').replace(/<\/?svg[^>]*>|\n\s*/g, '');
  writeFileSync(
    join(ASSETS, 'icons.json'),
    JSON.stringify(
      readdirSync(folder)
        .sort()
        .map((file) => [file.replace('.svg', ''), drawing(file)]),
    ),
  );
}

export async function buildAssets(): Promise<Metafile> {
  gatherIcons();
  copyFileSync('node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js', join(ASSETS, 'mermaid.js'));
  const { metafile } = await build({
    entryPoints: [...entriesIn('layouts/styles'), ...entriesIn('layouts/scripts')],
    entryNames: '[name]',
    outdir: ASSETS,
    bundle: true,
    minify: true,
    metafile: true,
    // Classic scripts, because browsers do not load modules from disk.
    format: 'iife',
    target: ['chrome114', 'firefox125', 'safari17'],
    loader: { '.svg': 'dataurl', '.woff2': 'dataurl' },
    plugins: [interfaceIcons()],
    logLevel: 'warning',
  });
  writeSystemDarkSheets(ASSETS);
  return metafile;
}
