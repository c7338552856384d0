// Parses and checks the presets when the package is built, so that a site with no YAML of its own never loads the parser.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkSettings } from '../config/check.ts';
import { readYaml } from '../config/yaml.ts';
import { Problems } from '../plugins/model/diagnostic.ts';

const FOLDER = 'config/presets';

export function buildPresets(): void {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.yml'));
  for (const file of files) {
    const name = file.replace(/\.yml$/, '').replaceAll('\\', '/');
    const layer = checkSettings(readYaml(readFileSync(join(FOLDER, file), 'utf8'), `<preset ${name}>`), new Problems());
    const output = `dist/presets/${name}.json`;
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(
      output,
      JSON.stringify(layer, (_, part) => (part instanceof Map ? { entries: [...part] } : part)),
    );
  }
}
