// Where `convert` and `export` put what they have made.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { type BookFormat, isBookFormat } from '../config/formats.ts';
import { codeOf } from '../plugins/model/diagnostic.ts';
import { statOf } from '../plugins/model/stat.ts';
import { realPath } from '../plugins/source/guard.ts';
import { EXIT, printReport } from './report.ts';

export const STANDARD_OUTPUT = '-';

export function formatOfName(file: string): BookFormat | undefined {
  const ending = extname(file).slice(1).toLowerCase();
  return isBookFormat(ending) ? ending : undefined;
}

/** Compares inodes, so that symbolic links and letter case make no difference. */
export function sameFile(a: string, b: string): boolean {
  const [one, other] = [a, b].map((path) => statOf(path));
  return one?.isFile() === true && one.dev === other?.dev && one.ino === other.ino;
}

function print(content: string | Uint8Array): Promise<void> {
  return new Promise((done, fail) => {
    // The callback gets the error too. Without a listener, the event would also end the program.
    process.stdout.on('error', () => {});
    // A program such as `head` may close the pipe early, which is no error.
    process.stdout.write(content, (error) => (error && codeOf(error) !== 'EPIPE' ? fail(error) : done()));
  });
}

/** A file is replaced in one step, so a full disk leaves the earlier one as it was. */
function replace(output: string, content: string | Uint8Array): void {
  const file = realPath(resolve(output));
  const pending = join(dirname(file), `.${basename(file)}.${process.pid}`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(pending, content, { mode: statOf(file)?.mode });
    renameSync(pending, file);
  } finally {
    rmSync(pending, { force: true });
  }
}

/** Returns whether the file was written. If not, the reason has been printed. */
export async function writeOutput(output: string, content: string | Uint8Array): Promise<boolean> {
  try {
    if (output === STANDARD_OUTPUT) await print(content);
    // A pipe or a device cannot be replaced by renaming, so it is written directly.
    else if (statOf(output)?.isFile() === false) writeFileSync(output, content);
    else replace(output, content);
    return true;
  } catch (error) {
    const name = output === STANDARD_OUTPUT ? 'the standard output' : `"${output}"`;
    const hint = codeOf(error) === 'ENOSPC' ? 'the disk is full' : undefined;
    printReport(
      { diagnostics: [{ severity: 'error', message: `${name} cannot be written (${codeOf(error)})`, hint }] },
      '.',
    );
    process.exitCode = EXIT.problem;
    return false;
  }
}
