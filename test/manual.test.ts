import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkSettings } from '../config/check.ts';
import { readYaml } from '../config/yaml.ts';
import { DIRECTIVES } from '../plugins/directives/index.ts';
import { Problems } from '../plugins/model/diagnostic.ts';
import { REFERENCE_FILE, settingsReference } from '../tools/settings-reference.ts';
import { built, inProcess, ROOT } from './support/site.ts';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

test('the manual builds with no warning, and its examples run', async () => {
  const site = await built({}, ROOT, '--no-cache', '--output', '_site');
  assert.equal(site.page('directives.html')('.live-result > .fold-group > details').length, 2);
});

test('the settings reference is current', () => {
  assert.equal(read(REFERENCE_FILE), settingsReference(), 'run "npm run settings-reference"');
});

test('every directive is in the reference', () => {
  const text = read('site/directives.md');
  assert.deepEqual(
    Object.keys(DIRECTIVES).filter((name) => !text.includes(`>> ${name} `) && !text.includes(`\`${name}`)),
    [],
  );
});

test('the page on commands has every command with its flags, and no other flags', async () => {
  const flagsIn = (text: string) => [...new Set(text.match(/(?<=[ `])--?[a-zA-Z][\w-]*/g))].sort();
  const help = async (...command: string[]) => (await inProcess([...command, '--help'])).stdout;
  /** The flags in the left column of a help text. */
  const offered = (text: string) => flagsIn(text.match(/^ {2}(?:-\w, )?--[\w-]+/gm)?.join('') ?? '');
  const [opening, ...sections] = read('site/commands.md').split(/^## /m);

  const overview = await help();
  const common = offered(overview);
  assert.deepEqual(flagsIn(opening), common);

  const commands = overview.match(/(?<=^ {2})(?!help)\w+(?= \[options\])/gm) ?? [];
  assert.ok(commands.includes('build'));
  for (const command of commands) {
    const section = sections.find((text) => text.startsWith(`${command}\n`)) ?? '';
    const own = offered(await help(command)).filter((flag) => !common.includes(flag));
    // Code that names another command, such as `build --strict`, is about that command.
    assert.deepEqual(flagsIn(section.match(/`-[^`]*`/g)?.join('') ?? ''), own, command);
  }
});

test('the tree and the README name every page of the manual', () => {
  const pages = readdirSync(join(ROOT, 'site')).filter((name) => /^(?!_|index).*\.md$/.test(name));
  const [settings, readme] = [read('.composer.yml'), read('README.md').replace('_settings', 'settings')];
  assert.deepEqual(
    pages.filter((name) => !settings.includes(`- ${name}\n`) || !readme.includes(`(site/${name})`)),
    [],
  );
});

test('every example of settings in the manual is valid', () => {
  const problems = new Problems();
  let count = 0;
  for (const file of readdirSync(join(ROOT, 'site'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  )) {
    for (const [, yaml] of read(`site/${file}`).matchAll(/^```yaml(?: title="\.composer\.yml")?\n(.*?)^```/gms)) {
      checkSettings(readYaml(yaml, file), problems);
      count++;
    }
  }
  assert.ok(count > 10);
  assert.deepEqual(problems.list(), []);
});
