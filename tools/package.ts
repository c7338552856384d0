// Builds the package into dist/. Libraries in `devDependencies` are bundled, which makes the command start sooner.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchema } from '../config/reference.ts';
import { hash } from '../plugins/model/hash.ts';
import { ASSETS, buildAssets, copyThemes } from './assets.ts';
import { buildIcons } from './icons.ts';
import { licenceNotices } from './notices.ts';
import { buildPresets } from './presets.ts';
import { buildProgram } from './program.ts';
import { librariesId, sourcesId } from './sources.ts';
import { buildStemmers } from './stemmers.ts';

const RECORD = 'dist/build.json';
/** Slow to make, and made from libraries alone. So they outlive an edit to the program. */
const FROM_LIBRARIES = ['icons', 'stemmers'];
const COPIED = ['@orama/stemmers', 'bootswatch', 'bootstrap-icons', '@mermaid-js/tiny', 'tree-sitter-python'];

/** For the cards of shared links. */
function copyFonts(): void {
  const from = 'node_modules/@expo-google-fonts/inter';
  mkdirSync('dist/fonts');
  for (const weight of ['400Regular', '700Bold'])
    copyFileSync(`${from}/${weight}/Inter_${weight}.ttf`, `dist/fonts/Inter-${weight.slice(3)}.ttf`);
  copyFileSync(`${from}/LICENSE_FONT`, 'dist/fonts/LICENSE.txt');
}

/** All but the type declarations, which take longest and which only users of the package need. */
export async function buildPackage(): Promise<void> {
  // Taken first, so that a file which is edited during the build leaves dist/ stale.
  const [id, libraries] = [sourcesId(), librariesId()];
  const isKept = existsSync(RECORD) && JSON.parse(readFileSync(RECORD, 'utf8')).libraries === libraries;
  for (const name of existsSync('dist') ? readdirSync('dist') : [])
    if (!(isKept && FROM_LIBRARIES.includes(name))) rmSync(join('dist', name), { recursive: true });

  if (!isKept) await Promise.all([buildIcons(), buildStemmers()]);
  const pageColors = copyThemes();
  const [assets, program] = await Promise.all([buildAssets(), buildProgram()]);
  buildPresets();
  // Users do not install its package, which would compile a native addon.
  copyFileSync('node_modules/tree-sitter-python/tree-sitter-python.wasm', 'dist/python.wasm');
  copyFonts();
  const bundled = [...program, ...Object.keys(assets.inputs), ...COPIED.map((name) => `node_modules/${name}`)];
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licenceNotices(bundled));
  writeFileSync('dist/schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`);

  const fingerprints = readdirSync(ASSETS).map((name) => [name, hash(readFileSync(join(ASSETS, name)))]);
  writeFileSync(RECORD, JSON.stringify({ id, libraries, pageColors, assets: Object.fromEntries(fingerprints) }));
}
