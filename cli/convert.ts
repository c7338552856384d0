import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { statOf } from '../plugins/model/stat.ts';
import { EXIT, printReport } from './report.ts';
import { formatOfName, STANDARD_OUTPUT, sameFile, writeOutput } from './write-file.ts';

interface Flags {
  from?: string;
  to?: string;
  standalone?: boolean;
  output?: string;
  dir?: string;
}

async function convert(file: string, { output = STANDARD_OUTPUT, ...flags }: Flags, command: Command): Promise<void> {
  if (sameFile(file === '-' ? '/dev/stdin' : file, output))
    command.error(`error: "${output}" is the input, and would be lost. Choose another --output.`);
  if (file !== '-' && statOf(file)?.isDirectory())
    command.error(`error: "${file}" is a folder. Name one file, or use "composer build" or "composer export".`);
  const to = flags.to ?? formatOfName(output);
  const { convertFile, WrongJob } = await import('../plugins/commands/convert/convert-file.ts');
  const { projectAround } = await import('../plugins/source/around.ts');
  const dir = flags.dir ?? projectAround(file);
  const input = file === '-' ? await buffer(process.stdin) : file;
  const { content, diagnostics, notices, cause } = await convertFile({ ...flags, to, input, dir }).catch((error) => {
    throw error instanceof WrongJob ? command.error(`error: ${error.message}`) : error;
  });
  printReport({ diagnostics, notices }, dir);
  if (cause && command.optsWithGlobals().debug) console.error(cause);
  if (content === undefined) process.exitCode = EXIT.problem;
  else if (typeof content !== 'string' && output === STANDARD_OUTPUT && process.stdout.isTTY)
    command.error('error: a terminal cannot show this format. Name a file with --output.');
  else await writeOutput(output, content);
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('convert one file to HTML, slides, text, PDF, Word, OpenDocument or EPUB')
    .argument('<file>', 'a Markdown file, a man page or a file that a plugin reads; - is standard input')
    .option(
      '-t, --to <format>',
      'html (the default), slides, text, pdf, docx, odt, epub, or a format that a plugin writes',
    )
    .option('-f, --from <ending>', 'read it as a file with this ending: md, man, or one that a plugin reads')
    .option('-s, --standalone', 'write a whole page, with its styles, scripts and images in it')
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .option('--dir <dir>', 'the project whose settings apply (default: the one around the file)')
    .addHelpText(
      'after',
      '\nExamples:\n  composer convert notes.md\n  composer convert notes.md --standalone --output notes.html\n  composer convert notes.md --output notes.pdf\n  composer convert talk.md --to slides --output talk.html\n  cat ls.1 | composer convert - --to text',
    )
    .action(convert);
}
