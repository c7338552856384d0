import { type Command, Option } from 'commander';
import type { Place } from '../plugins/model/diagnostic.ts';
import { isLargeBuild } from '../plugins/pipeline/head-start.ts';
import { toPosix } from '../plugins/source/guard.ts';
import { annotations } from './annotations.ts';
import { projectArgument } from './arguments.ts';
import { counted, countProblems, EXIT, paint, printReport, progressLine, shownFile } from './report.ts';
import { restartWithV8Flags } from './v8-flags.ts';

const FORMATS = ['text', 'json', 'github'] as const;

interface Flags {
  format: (typeof FORMATS)[number];
  drafts?: boolean;
}

async function check(dir: string, { format, drafts }: Flags, command: Command): Promise<void> {
  await restartWithV8Flags(() => isLargeBuild({ dir, cache: false }));
  const { checkProject } = await import('../plugins/commands/check.ts');
  const { progress, clear } = progressLine();
  const { ok, pages, diagnostics, notices, cause } = await checkProject({ dir, drafts, progress });
  clear();
  if (!ok) process.exitCode = EXIT.problem;
  if (cause && command.optsWithGlobals().debug) console.error(cause);

  if (format === 'json') {
    const shown = (one: Partial<Place>): object => ({ ...one, file: one.file && toPosix(shownFile(one.file, dir)) });
    const report = { ok, pages, diagnostics: diagnostics.map(shown), notices: notices.map(shown) };
    return console.log(JSON.stringify(report, null, 2));
  }
  if (format === 'github') for (const line of annotations({ diagnostics, notices }, dir)) console.log(line);
  else printReport({ diagnostics, notices }, dir);
  if (ok) console.log(`${paint('green', 'Checked', process.stdout)} ${counted(pages, 'page')}: no problems`);
  else console.error(`${paint('red', 'Check failed:')} ${countProblems(diagnostics)}`);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find every problem that a strict build would, and write nothing')
    .addArgument(projectArgument())
    .addOption(new Option('--format <format>', 'how to print the problems').choices(FORMATS).default('text'))
    .option('--drafts', 'check pages marked as drafts too')
    .addHelpText(
      'after',
      '\nExamples:\n  composer check\n  composer check --format github    annotate a pull request\n  composer check --format json > problems.json',
    )
    .action(check);
}
