import { basename } from 'node:path';
import type { Command } from 'commander';
import { SETTINGS_NAMES } from '../plugins/dialects/tools.ts';
import { isError, type Place } from '../plugins/model/diagnostic.ts';
import { printable } from '../plugins/model/escape.ts';
import { SETTINGS_FILES } from '../plugins/source/guard.ts';
import { SETTINGS_FILE } from './arguments.ts';
import { EXIT, paint, printReport, shownFile } from './report.ts';

/** Where the comments start, unless a value is longer. */
const COLUMN = 56;

function origin(place: Place | undefined, dir: string): string {
  if (!place) return 'default';
  return place.file.startsWith('<') ? place.file.slice(1, -1) : `${shownFile(place.file, dir)}:${place.line}`;
}

async function config(given: string | undefined, flags: { dir?: string }): Promise<void> {
  const { explainSettings } = await import('../plugins/commands/config.ts');
  const { projectAround } = await import('../plugins/source/around.ts');
  const namesProject = !flags.dir && SETTINGS_FILE.test(given ?? '') && !SETTINGS_FILES.includes(basename(given ?? ''));
  const page = namesProject ? undefined : given;
  const dir = flags.dir ?? (namesProject && given ? given : projectAround(page));
  const { settings, diagnostics, notices } = await explainSettings(dir, page);
  const lines = settings.map(({ key, value, place }) => {
    const from = printable(`# ${origin(place, dir)}`);
    return `${`${key}: ${JSON.stringify(value)}`.padEnd(COLUMN)}  ${paint(place ? 'cyan' : 'dim', from, process.stdout)}`;
  });
  if (lines.length > 0) console.log(lines.join('\n'));
  printReport({ diagnostics, notices }, dir);
  if (diagnostics.some(isError)) process.exitCode = EXIT.problem;
}

export function addConfig(program: Command): void {
  program
    .command('config')
    .description('show the settings in force, and the file that each came from')
    .argument(
      '[page]',
      `a page, a folder, or a settings file such as ${SETTINGS_NAMES[0]} (default: the top of the source)`,
    )
    .option('--dir <dir>', 'the project folder (default: the current folder)')
    .addHelpText(
      'after',
      '\nExamples:\n  composer config\n  composer config docs/guide/install.md\n  composer config | grep -v "# default"    only what has been set',
    )
    .action(config);
}
