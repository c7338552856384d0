import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { TOOLS } from '../../plugins/dialects/tools.ts';
import { ROOT } from '../support/site.ts';

const WITHOUT_A_ROW = ['zensical', 'pymdown', 'kramdown', 'obsidian', 'vuepress'];
/** `.nojekyll` is what GitHub Pages asks for. */
const NAME = new RegExp(`(?<!\\.no)(?:${[...Object.keys(TOOLS), ...WITHOUT_A_ROW].join('|')})`, 'i');
const MAY_NAME = /^(?:plugins\/dialects\/|config\/(?:schema|dialects)\.ts$)/;

/** A comment may say where a piece of syntax comes from. */
const COMMENT = /^[ \t]*(?:\/\/.*|\/\*[\s\S]*?\*\/|\{#[\s\S]*?#\})/gm;

function linesNamingATool(file: string, text: string) {
  const lines = text.replace(COMMENT, (comment) => comment.replace(/.+/g, '')).split('\n');
  return lines.flatMap((line, index) => (NAME.test(line) ? [`${file}:${index + 1}`] : []));
}

test('no code outside dialects/ and the settings schema names another tool', () => {
  const files = ['plugins', 'config', 'cli', 'layouts']
    .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true }).map((file) => `${top}/${file}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.(?:ts|njk|css)$/.test(file) && !MAY_NAME.test(file));
  assert.ok(files.includes('plugins/source/inventory.ts'));
  const found = files.flatMap((file) => linesNamingATool(file, readFileSync(join(ROOT, file), 'utf8')));
  assert.deepEqual(found, [], 'make what differs a field of Dialect, and set it in the folder of that tool');
});

test('the check finds a name in a string or an identifier, and none in a comment', () => {
  const text =
    "/**\n * As in MkDocs.\n */\n// Hugo too.\nif (dialect === 'mdbook') run();\n/** Old. */ let isVitePress;";
  assert.deepEqual(linesNamingATool('a.ts', text), ['a.ts:5', 'a.ts:6']);
});
