import { DOT_NAMES } from '../dialects/private-files.ts';
import { type Diagnostic, isError, Problems } from '../model/diagnostic.ts';
import type { ShownError } from '../model/live.ts';
import { ProjectFiles } from '../source/files.ts';
import { Guard } from '../source/guard.ts';

/** The browser shows at most this many errors. The terminal has all of them. */
const MOST_ERRORS = 20;
const LINE_WIDTH = 300;

/** The errors among `diagnostics`, for the browser. `dir` is the project folder. */
export function shownErrors(diagnostics: Diagnostic[], dir: string): ShownError[] {
  const ignoredProblems = new Problems();
  const lineOf = (file: string, line: number): string | undefined =>
    ignoredProblems
      .attempt(() => new ProjectFiles(new Guard(dir, DOT_NAMES)).settingsText(file, ignoredProblems))
      ?.split('\n')[line - 1];
  return diagnostics
    .filter(isError)
    .slice(0, MOST_ERRORS)
    .map(({ file, line, column, message, hint }) => ({
      place: [file, line, line && column].filter(Boolean).join(':'),
      message,
      source: file && line ? lineOf(file, line)?.slice(0, LINE_WIDTH) : undefined,
      hint,
    }));
}
