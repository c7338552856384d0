import { type Command, Option } from 'commander';
import { BOOK_FORMATS, type BookFormat, downloadOutput } from '../config/formats.ts';
import { isError } from '../plugins/model/diagnostic.ts';
import { projectArgument } from './arguments.ts';
import { counted, countProblems, EXIT, paint, printReport, progressLine } from './report.ts';
import { formatOfName, STANDARD_OUTPUT, sameFile, writeOutput } from './write-file.ts';

interface Flags {
  output?: string;
  to?: BookFormat;
  only?: string;
  lang?: string;
  drafts?: boolean;
  strict?: boolean;
  quiet?: boolean;
}

async function exportSite(dir: string, { to, quiet, ...flags }: Flags, command: Command): Promise<void> {
  const { output = downloadOutput(to ?? 'pdf'), ...options } = flags;
  const format = to ?? formatOfName(output);
  if (!format)
    command.error(`error: "${output}" names no format. End it in one of ${BOOK_FORMATS.join(', ')}, or add --to.`);
  const { exportBook } = await import('../plugins/commands/export.ts');
  const { progress, clear } = progressLine();
  const { book, diagnostics, notices, cause } = await exportBook({
    ...options,
    dir,
    format,
    progress: quiet ? undefined : progress,
  });
  clear();
  const failing = flags.strict ? diagnostics : diagnostics.filter(isError);
  printReport(quiet ? { diagnostics: failing } : { diagnostics, notices }, dir);
  if (cause && command.optsWithGlobals().debug) console.error(cause);

  if (!book || failing.length > 0) {
    const why = countProblems(diagnostics) + (flags.strict ? ' with --strict' : '');
    console.error(`${paint('red', 'Export failed:')} ${why}. Nothing was written.`);
    process.exitCode = EXIT.problem;
  } else if (book.sources.some((source) => sameFile(source, output))) {
    command.error(`error: the book is made from "${output}", which would be lost. Choose another --output.`);
  } else if ((await writeOutput(output, book.bytes)) && !quiet && output !== STANDARD_OUTPUT) {
    const seconds = (performance.now() / 1000).toFixed(1);
    const summary = `${counted(book.pages, 'page')}, ${countProblems(diagnostics)}, in ${seconds} s`;
    console.log(`${paint('green', 'Exported', process.stdout)} ${summary}: ${output}`);
  }
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write the site as a book: PDF, Word, OpenDocument or EPUB')
    .addArgument(projectArgument())
    .option('-o, --output <file>', 'where to write it; its ending gives the format (default: book.pdf)')
    .addOption(new Option('-t, --to <format>', 'the format, whatever the ending').choices(BOOK_FORMATS))
    .option('--only <path>', 'a page or a folder, in place of the whole site')
    .option('--lang <tag>', "one of the site's languages (default: the original)")
    .option('--strict', 'fail on warnings too')
    .option('--drafts', 'include pages marked as drafts')
    .option('-q, --quiet', 'print only what fails the export')
    .addHelpText(
      'after',
      '\nExamples:\n  composer export -o handbook.pdf\n  composer export --only guide/ -o guide.docx',
    )
    .action(exportSite);
}
