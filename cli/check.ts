import { type Command, Option } from 'commander';
import type { Comparison } from '../plugins/commands/against/index.ts';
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
  against?: string;
}

function printComparison({ kept, redirects }: Comparison): void {
  const lines = Object.entries(redirects).map(([from, to]) => `  ${JSON.stringify(from)}: ${JSON.stringify(to)}`);
  if (lines.length > 0)
    console.log(
      `\nTo keep the addresses, check these and add them to .composer.yml:\n\nredirects:\n${lines.join('\n')}\n`,
    );
  const shares = Object.entries(kept).flatMap(([name, [count, all]]) =>
    all > 0 ? `${Math.floor((1000 * count) / all) / 10}% of ${name} (${count} of ${all})` : [],
  );
  console.log(`Kept ${shares.join(', ')}`);
}

async function check(dir: string, { format, drafts, against }: Flags, command: Command): Promise<void> {
  await restartWithV8Flags(() => isLargeBuild({ dir, cache: false }));
  const { checkProject } = await import('../plugins/commands/check.ts');
  const { progress, clear } = progressLine();
  const { ok, pages, diagnostics, notices, cause, comparison } = await checkProject({ dir, drafts, against, progress });
  clear();
  if (!ok) process.exitCode = EXIT.problem;
  if (cause && command.optsWithGlobals().debug) console.error(cause);

  if (format === 'json') {
    const shown = (one: Partial<Place>): object => ({ ...one, file: one.file && toPosix(shownFile(one.file, dir)) });
    const report = { ok, pages, diagnostics: diagnostics.map(shown), notices: notices.map(shown), ...comparison };
    return console.log(JSON.stringify(report, null, 2));
  }
  if (format === 'github') for (const line of annotations({ diagnostics, notices }, dir)) console.log(line);
  else printReport({ diagnostics, notices }, dir);
  if (ok) console.log(`${paint('green', 'Checked', process.stdout)} ${counted(pages, 'page')}: no problems`);
  else console.error(`${paint('red', 'Check failed:')} ${countProblems(diagnostics)}`);
  if (comparison) printComparison(comparison);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find every problem that a strict build would, and write nothing')
    .addArgument(projectArgument())
    .addOption(new Option('--format <format>', 'how to print the problems').choices(FORMATS).default('text'))
    .option('--drafts', 'check pages marked as drafts too')
    .option(
      '--against <old>',
      "report what is lost from an earlier site: any generator's output folder, or a sitemap.xml",
    )
    .addHelpText(
      'after',
      '\nExamples:\n  composer check\n  composer check --against old-site    find addresses and anchors that are gone\n  composer check --format github    annotate a pull request\n  composer check --format json > problems.json',
    )
    .action(check);
}
