import { type Command, InvalidArgumentError } from 'commander';
import type { Diagnostic, Report } from '../plugins/model/diagnostic.ts';
import { printable } from '../plugins/model/escape.ts';
import type { Rebuilt } from '../plugins/serve/live-site.ts';
import { projectArgument } from './arguments.ts';
import { counted, countProblems, EXIT, paint, printReport, progressLine, shownPath } from './report.ts';

interface Flags {
  port: number;
  host: string;
  open?: boolean;
  design?: boolean;
}

function portNumber(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535)
    throw new InvalidArgumentError('It must be a number up to 65535.');
  return Number(value);
}

function hostName(value: string): string {
  // Node would take an empty host to mean every interface.
  if (value.trim() === '') throw new InvalidArgumentError('It must be a name or an address.');
  return value;
}

const printFailure = (diagnostics: Diagnostic[]): void =>
  console.error(`${paint('red', 'Build failed:')} ${countProblems(diagnostics)}. Waiting for a change.`);

function printRebuilt({ ok, causes: [first, ...more], diagnostics, milliseconds }: Rebuilt): void {
  if (!ok) return void printFailure(diagnostics);
  const what = first ? ` ${printable(shownPath(first))}${more.length > 0 ? ` and ${more.length} more` : ''}` : '';
  const warnings = diagnostics.length > 0 ? ` (${countProblems(diagnostics)})` : '';
  console.log(`${paint('green', 'Rebuilt', process.stdout)}${what} in ${milliseconds} ms${warnings}`);
}

async function run(dir: string, { port, host, open, design }: Flags, command: Command): Promise<void> {
  // Exiting, and not being killed, lets the server store its cache and remove its folder.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(EXIT.success));
  const { serve } = await import('../plugins/serve/index.ts');
  const { progress, clear } = progressLine();
  const print = (report: Partial<Report>, cause?: unknown): void => {
    clear();
    printReport(report, dir);
    if (cause && command.optsWithGlobals().debug) console.error(cause);
  };
  const rebuilt = (report: Rebuilt): void => {
    print(report.news, report.cause);
    printRebuilt(report);
  };

  try {
    const { url, panelUrl, outcome } = await serve({
      design,
      dir,
      host,
      port,
      progress,
      rebuilt,
      warn: (one) => print({ diagnostics: [one] }),
    });
    const { ok, pages, diagnostics, cause } = outcome;
    print(outcome, cause);
    const seconds = (performance.now() / 1000).toFixed(1);
    if (ok)
      console.log(
        `${paint('green', 'Built', process.stdout)} ${counted(pages, 'page')}, ${countProblems(diagnostics)}, in ${seconds} s`,
      );
    else printFailure(diagnostics);
    if (panelUrl) console.log(`Design panel at ${paint('bold', panelUrl, process.stdout)}`);
    console.log(`Serving at ${paint('bold', url, process.stdout)} (Ctrl+C stops)`);
    if (!open) return;
    const { openBrowser } = await import('../plugins/serve/open-browser.ts');
    const hint = 'open the address yourself, or set BROWSER';
    openBrowser(panelUrl ?? url, (program) =>
      print({ diagnostics: [{ severity: 'warning', message: `cannot start "${program}"`, hint }] }),
    );
  } catch (error) {
    const { asDiagnostic } = await import('../plugins/pipeline/session.ts');
    print({ diagnostics: [asDiagnostic(error)] });
    process.exit(EXIT.problem);
  }
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('preview the site, with drafts, and update it on each save')
    .addArgument(projectArgument())
    .option('-p, --port <port>', 'the port; if it is taken, the next free one', portNumber, 8080)
    .option('--host <host>', 'the address to listen on; 0.0.0.0 lets other machines in', hostName, '127.0.0.1')
    .option('--open', 'open the site in a browser')
    .option('--design', 'add a panel in which to compose the layout by eye')
    .addHelpText('after', '\nExamples:\n  composer serve\n  composer serve my-docs --port 4000 --open')
    .action(run);
}
