import { sep } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { buildAsCommand } from '../plugins/commands/build.ts';
import type { BuildOptions } from '../plugins/model/api.ts';
import { isError } from '../plugins/model/diagnostic.ts';
import { PartlyWritten } from '../plugins/output/locked-files.ts';
import { isLargeBuild } from '../plugins/pipeline/head-start.ts';
import { projectArgument } from './arguments.ts';
import { counted, countProblems, EXIT, paint, printReport, progressLine, shownPath } from './report.ts';
import { restartWithV8Flags } from './v8-flags.ts';

function address(value: string): string {
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value))
    throw new InvalidArgumentError('It must start with https:// or http://.');
  return value;
}

async function build(dir: string, flags: BuildOptions & { quiet?: boolean }, command: Command): Promise<void> {
  await restartWithV8Flags(() => isLargeBuild({ ...flags, dir }));
  const { progress, clear } = progressLine();
  const { ok, pages, copies, source, hasUrl, output, diagnostics, notices, cause } = await buildAsCommand({
    ...flags,
    dir,
    progress: flags.quiet ? undefined : progress,
  });
  clear();
  const failing = flags.strict ? diagnostics : diagnostics.filter(isError);
  printReport(flags.quiet ? { diagnostics: failing } : { diagnostics, notices }, dir);
  if (cause && command.optsWithGlobals().debug) console.error(cause);

  if (!ok) {
    const state = cause instanceof PartlyWritten ? 'The output is updated only in part.' : 'The output is unchanged.';
    console.error(
      `${paint('red', 'Build failed:')} ${countProblems(diagnostics)}${flags.strict ? ' with --strict' : ''}. ${state}`,
    );
    process.exitCode = EXIT.problem;
  } else if (!flags.quiet) {
    const needsUrl = hasUrl ? '' : ' (sitemap.xml, robots.txt and feed.xml need the "url" setting)';
    const made = `${shownPath(output)}, from ${shownPath(source)}${sep} with ${counted(copies, 'copied file')}`;
    const seconds = (performance.now() / 1000).toFixed(1);
    console.log(
      `${paint('green', 'Built', process.stdout)} ${counted(pages, 'page')}, ${countProblems(diagnostics)}, in ${seconds} s: ${made}${needsUrl}`,
    );
  }
}

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('write the site')
    .addArgument(projectArgument())
    .option('-o, --output <dir>', 'where to write it (default: _site in the project)')
    .option('--url <url>', 'the public address of the site', address)
    .option('--strict', 'fail on warnings too')
    .option('--drafts', 'include pages marked as drafts')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--cache-dir <dir>', 'where to keep the cache (default: .composer-cache in the project)')
    .option('--force', 'overwrite files in the output that no earlier build wrote')
    .option('-q, --quiet', 'print only what fails the build')
    .addHelpText(
      'after',
      '\nExamples:\n  composer build\n  composer build my-project --strict --url https://example.org/docs/',
    )
    .action(build);
}
